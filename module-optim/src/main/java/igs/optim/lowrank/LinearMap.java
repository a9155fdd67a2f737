package igs.optim.lowrank;

/**
 * A matrix that is kept by rows and by columns. The JIT vectorises a sum of multiples of long rows but not a dot
 * product, so each direction of the map takes the form that makes it such a sum.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record LinearMap(double[][] rows, double[][] columns) {
    /** Below this length a vectorised loop does not repay its start, and dot products the other way are faster. */
    private static final int SHORT = 12;

    static LinearMap of(double[][] rows, int columns) {
        return new LinearMap(rows, Products.transposed(rows, columns));
    }

    /** Returns Ax. */
    double[] times(double[] x) {
        return product(x, rows, columns);
    }

    /** Returns Aᵀy. */
    double[] transposeTimes(double[] y) {
        return product(y, columns, rows);
    }

    private static double[] product(double[] x, double[][] byOutput, double[][] byInput) {
        if (byOutput.length < SHORT && byOutput.length < byInput.length) {
            return Products.dots(x, byOutput, byOutput.length);
        }
        double[] out = new double[byOutput.length];
        Products.addCombination(out, x, byInput);
        return out;
    }
}
