package igs.optim.kernel;

/** Powers that are linear in the covariances, m = Σ_i Σ_b bᵀ X_i b, each over its own taps b of each user i. */
public final class Meters {
    private final Basis basis;
    private final double[][][][] taps;

    final int count;

    /** Takes the taps by meter and user, without copying them. */
    public Meters(Basis basis, double[][][][] taps) {
        this.basis = basis;
        this.taps = taps;
        count = taps.length;
    }

    /** Overwrites {@code out} with every meter's reading. */
    void read(Point point, double[] out) {
        for (int s = 0; s < count; s++) {
            double sum = 0;
            for (int i = 0; i < basis.users; i++) {
                for (double[] tap : taps[s][i]) {
                    for (int a = basis.firstStream[i]; a < basis.firstStream[i + 1]; a++) {
                        double amplitude = Dense.dot(tap, point.columns[a], 0, tap.length);
                        sum += amplitude * amplitude;
                    }
                }
            }
            out[s] = sum;
        }
    }

    /** Adds a multiple of one meter's gradient to {@code out}. It overwrites {@code scratch}, an entry per stream. */
    void addGradient(int meter, Point point, double factor, double[] out, double[] scratch) {
        for (int i = 0; i < basis.users; i++) {
            for (double[] tap : taps[meter][i]) {
                for (int a = basis.firstStream[i]; a < basis.firstStream[i + 1]; a++) {
                    scratch[a] = Dense.dot(tap, point.columns[a], 0, tap.length);
                }
                basis.addSquare(scratch, factor, basis.firstCoordinate[i], basis.firstCoordinate[i + 1], out);
            }
        }
    }
}
