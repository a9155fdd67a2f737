package igs.optim.lowrank;

import igs.optim.kernel.Dense;

/** The inverse of Λ + BᵀB for a positive diagonal Λ, worked out along the shorter side of B. */
final class Inverse {
    /** The least entry of Λ, as a share of the trace of BᵀB, that survives the round-off of the sum. */
    private static final double LEAST_SHIFT = 1e-13;

    /** Λ⁻¹ where Woodbury's identity is used, so that the inverse is Λ⁻¹ − YᵀY; empty where the inverse is YᵀY. */
    private final double[] diagonal;

    private final LinearMap root;

    /** Takes Λ and the rows of B, which it overwrites. */
    Inverse(double[] shifts, double[][] rows) {
        int size = shifts.length;
        double least = LEAST_SHIFT * Products.inner(rows, rows);
        double[] scales = new double[size];
        for (int x = 0; x < size; x++) {
            scales[x] = 1 / Math.sqrt(Math.max(shifts[x], least));
        }
        scaleColumns(rows, scales);
        boolean woodbury = rows.length < size;
        double[][] factor = Products.lowerGram(woodbury ? rows : Products.transposed(rows, size));
        Dense.factorIdentityPlus(factor, factor.length);
        double[][] y = Products.whitened(factor, woodbury ? rows : Products.identity(size), size);
        scaleColumns(y, scales);
        root = LinearMap.of(y, size);
        diagonal = new double[woodbury ? size : 0];
        for (int x = 0; x < diagonal.length; x++) {
            diagonal[x] = scales[x] * scales[x];
        }
    }

    double[] times(double[] vector) {
        double[] out = root.transposeTimes(root.times(vector));
        for (int x = 0; x < diagonal.length; x++) {
            out[x] = diagonal[x] * vector[x] - out[x];
        }
        return out;
    }

    private static void scaleColumns(double[][] rows, double[] scales) {
        for (double[] row : rows) {
            for (int x = 0; x < row.length; x++) {
                row[x] *= scales[x];
            }
        }
    }
}
