package igs.model.linalg;

import igs.model.RealMatrix;
import java.util.List;

/** Operations on the columns of factors, and on sums that are built up in place. */
public final class Columns {
    private Columns() {}

    /** Returns matrices of one height side by side. */
    public static RealMatrix beside(List<RealMatrix> matrices) {
        int width = matrices.stream().mapToInt(RealMatrix::columns).sum();
        double[][] rows = new double[matrices.get(0).rows()][width];
        int first = 0;
        for (RealMatrix matrix : matrices) {
            for (int r = 0; r < rows.length; r++) {
                for (int c = 0; c < matrix.columns(); c++) {
                    rows[r][first + c] = matrix.get(r, c);
                }
            }
            first += matrix.columns();
        }
        return RealMatrix.of(rows);
    }

    /** Returns J X: each column {@code [Re x; Im x]} becomes that of jx. */
    public static RealMatrix turned(RealMatrix x) {
        int half = x.rows() / 2;
        return RealMatrix.of(x.rows(), x.columns(), (r, c) -> r < half ? -x.get(r + half, c) : x.get(r - half, c));
    }

    /** Returns [F, J F]/√2, a factor of the proper part of F Fᵀ. */
    public static RealMatrix properFactor(RealMatrix factor) {
        return beside(List.of(factor, turned(factor))).times(Math.sqrt(0.5));
    }

    /** Adds a multiple of a vector to {@code sum}. */
    public static void addMultiple(double[] sum, double factor, double[] vector) {
        addMultiple(sum, factor, vector, sum.length);
    }

    /** Every product comes down to this loop, so the JVM compiles it early and once. */
    private static void addMultiple(double[] sum, double factor, double[] vector, int length) {
        for (int n = 0; n < length; n++) {
            sum[n] += factor * vector[n];
        }
    }

    /** Adds multiples of the first vectors to {@code sum}, in order. Four at a time save most loads and stores of it. */
    public static void addCombination(double[] sum, double[] factors, double[][] vectors, int count) {
        int m = 0;
        for (; m + 4 <= count; m += 4) {
            double a = factors[m], b = factors[m + 1], c = factors[m + 2], d = factors[m + 3];
            double[] first = vectors[m], second = vectors[m + 1], third = vectors[m + 2], fourth = vectors[m + 3];
            for (int n = 0; n < sum.length; n++) {
                sum[n] = sum[n] + a * first[n] + b * second[n] + c * third[n] + d * fourth[n];
            }
        }
        for (; m < count; m++) {
            addMultiple(sum, factors[m], vectors[m]);
        }
    }

    /** Returns the inner product of two vectors. */
    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int n = 0; n < left.length; n++) {
            sum += left[n] * right[n];
        }
        return sum;
    }

    /** Adds a multiple of v vᵀ to the lower triangle of {@code sum}, and skips the zeros of v. */
    public static void addOuterProduct(double[][] sum, double factor, double[] vector) {
        for (int r = 0; r < sum.length; r++) {
            if (vector[r] != 0) {
                addMultiple(sum[r], factor * vector[r], vector, r + 1);
            }
        }
    }

    /** Returns the symmetric matrix with a given lower triangle. */
    public static RealMatrix mirrored(double[][] lower) {
        return RealMatrix.of(lower.length, lower.length, (r, c) -> lower[Math.max(r, c)][Math.min(r, c)]);
    }
}
