package igs.bound.node;

/** The constraint P_i ⪰ 0. */
final class Cone {
    final Pair pair;
    private final int[] coordinates;
    private final double[] signs;
    private final double[] packed;
    private final double[][] kernel;

    Cone(Layout layout, int i) {
        int size = layout.model.transmitSize(i);
        // A proper 2×2 covariance is a multiple of I.
        pair = new Pair(layout.model.isProper() && size == 2 ? 1 : size);
        coordinates = new int[pair.entries];
        signs = new double[pair.entries];
        for (int r = 0, e = 0; r < pair.size; r++) {
            for (int c = 0; c <= r; c++, e++) {
                coordinates[e] = layout.coordinate(i, r, c);
                signs[e] = layout.sign(i, r, c);
            }
        }
        packed = new double[pair.entries];
        kernel = new double[pair.entries][pair.entries];
    }

    /** Returns whether the point is inside. */
    boolean load(double[] v) {
        return pair.load(gather(v));
    }

    /**
     * Moves the point that was loaded into the cone, by barrier · W⁻¹ but by no more than half its mean eigenvalue.
     * From the boundary, where a solve ends, a beam could turn only in tiny steps.
     */
    void lift(double[] v, double barrier) {
        int n = pair.size;
        double trace = 0;
        for (int r = 0; r < n; r++) {
            trace += pair.primal[r * n + r];
        }
        double[] stiffened = pair.dual.clone();
        for (int r = 0; r < n; r++) {
            stiffened[r * n + r] += barrier * 2 * n / trace;
        }
        double[] room = new double[n * n];
        Small.invert(n, stiffened, room);
        for (int r = 0, e = 0; r < n; r++) {
            for (int c = 0; c <= r; c++, e++) {
                if (signs[e] != 0) {
                    v[coordinates[e]] = signs[e] * (pair.primal[r * n + c] + barrier * room[r * n + c]);
                }
            }
        }
    }

    void addHessian(double[][] lower) {
        pair.kernel(kernel);
        for (int e = 0; e < packed.length; e++) {
            double[] row = lower[coordinates[e]];
            for (int f = 0; f < packed.length; f++) {
                // What lands above the diagonal is never read.
                row[coordinates[f]] += signs[e] * signs[f] * kernel[e][f];
            }
        }
    }

    void addPull(double barrier, double[] right) {
        pair.pull(barrier, packed);
        for (int e = 0; e < packed.length; e++) {
            right[coordinates[e]] += signs[e] * packed[e];
        }
    }

    void aim(double[] step, double barrier) {
        pair.loadStep(gather(step));
        pair.aim(barrier);
    }

    private double[] gather(double[] v) {
        for (int e = 0; e < packed.length; e++) {
            packed[e] = signs[e] * v[coordinates[e]];
        }
        return packed;
    }
}
