package igs.optim.lowrank;

import java.util.Arrays;

/** An orthonormal basis that grows by Gram and Schmidt's method. For proper signals it grows in pairs (u, Ju). */
final class Subspace {
    /** A vector that loses more than this share of its length has cancelled, and is orthogonalised once more. */
    private static final double CANCELLED = 0.3;

    private final int dimension;
    private final boolean proper;
    private final double negligible;
    private double[][] basis = new double[0][];

    /** Starts empty. A vector with less than the share {@code negligible} of its length outside counts as inside. */
    Subspace(int dimension, boolean proper, double negligible) {
        this.dimension = dimension;
        this.proper = proper;
        this.negligible = negligible;
    }

    /** Extends the basis to hold a vector, and returns the vector's coordinates; those that are left out are zero. */
    double[] extend(double[] vector) {
        int size = basis.length;
        double[] coordinates = new double[size + (proper ? 2 : 1)];
        double[] rest = vector.clone();
        double length = Math.sqrt(Products.dot(rest, rest));
        double left = length;
        for (int pass = 0; pass < 2; pass++) {
            double[] overlaps = Products.dots(rest, basis, size);
            for (int b = 0; b < size; b++) {
                coordinates[b] += overlaps[b];
                overlaps[b] = -overlaps[b];
            }
            Products.addCombination(rest, overlaps, basis);
            left = Math.sqrt(Products.dot(rest, rest));
            if (left > (1 - CANCELLED) * length) {
                break;
            }
        }
        if (size < dimension && left > negligible * length) {
            coordinates[size] = left;
            basis = Arrays.copyOf(basis, coordinates.length);
            basis[size] = Products.scaled(1 / left, rest);
            if (proper) {
                basis[size + 1] = Proper.turned(basis[size]);
            }
        }
        return coordinates;
    }

    void extend(double[][] vectors) {
        for (int n = 0; n < vectors.length && basis.length < dimension; n++) {
            extend(vectors[n]);
        }
    }

    double[][] basis() {
        return basis;
    }
}
