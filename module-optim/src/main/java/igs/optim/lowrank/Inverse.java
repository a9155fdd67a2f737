package igs.optim.lowrank;

import igs.optim.kernel.Dense;

/** The inverse of Λ + BᵀB for a positive diagonal Λ, worked out along the shorter side of B. */
final class Inverse {
    /** The least entry of Λ, as a share of the trace of BᵀB, that survives the round-off of the sum. */
    private static final double LEAST_SHIFT = 1e-13;

    /** Λ⁻¹ where Woodbury's identity is used, so that the inverse is Λ⁻¹ − YᵀY; empty where the inverse is YᵀY. */
    private final double[] diagonal;

    private final LinearMap root;

    /** Takes Λ, the rows of B, and whether only the proper part of BᵀB counts. */
    Inverse(double[] shifts, double[][] b, boolean proper) {
        int size = shifts.length;
        double least = LEAST_SHIFT * Products.inner(b, b);
        double[] scales = new double[size];
        for (int x = 0; x < size; x++) {
            scales[x] = 1 / Math.sqrt(Math.max(shifts[x], least));
        }
        boolean woodbury = (proper ? 2 : 1) * b.length < size;
        double[][] rows = scaledColumns(woodbury && proper ? Proper.part(b) : b, scales);
        double[][] factor = Products.lowerGram(woodbury ? rows : Products.transposed(rows, size));
        if (proper && !woodbury) {
            Proper.keepPart(factor);
        }
        Dense.factorIdentityPlus(factor, factor.length);
        double[][] y = Products.whitened(factor, woodbury ? rows : Products.identity(size), size);
        root = LinearMap.of(scaledColumns(y, scales), size);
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

    private static double[][] scaledColumns(double[][] rows, double[] scales) {
        double[][] scaled = Dense.matrix(rows.length, scales.length);
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            double[] out = scaled[r];
            for (int x = 0; x < out.length; x++) {
                out[x] = row[x] * scales[x];
            }
        }
        return scaled;
    }
}
