package igs.optim.kernel;

/**
 * An instance as the kernels take it: the noise is white, every budget and every limit is 1, and a proper signal's real
 * and imaginary parts alternate. The arrays are shared, and nothing may write to them.
 */
public final class ScaledInstance {
    final Basis basis;
    final double[][][] channels;
    final int[][] shapeOf;
    final Meters distortions;
    final Rows rows;
    final Meters limits;

    /**
     * Takes the parts without copying them.
     *
     * @param channels for each receiver, a row per real dimension: all users' channels side by side, and then the
     *     columns n of the shapes Σ n nᵀ of the distortions that reach it
     * @param shapeOf for each receiver, the distortion that each of those further columns belongs to
     * @param distortions the power that scales each distortion
     * @param rows the program, ending with one row per limit
     * @param limits the share of each limit that is used
     */
    public ScaledInstance(
            Basis basis, double[][][] channels, int[][] shapeOf, Meters distortions, Rows rows, Meters limits) {
        this.basis = basis;
        this.channels = channels;
        this.shapeOf = shapeOf;
        this.distortions = distortions;
        this.rows = rows;
        this.limits = limits;
    }

    /** Returns the point X = 0. */
    public Point newPoint() {
        return new Point(basis);
    }
}
