package igs.bound.node;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some affine forms of the unknowns, which all depend on the same few of them. */
final class Forms {
    /** The unknowns that count, ascending. */
    final int[] support;

    /** Each form's coefficients on the support. */
    final double[][] rows;

    final double[] constants;

    /** Makes forms that are zero. */
    Forms(int[] support, int count) {
        this.support = support;
        rows = new double[count][support.length];
        constants = new double[count];
    }

    /** Returns the linear forms with the given coefficients on all unknowns. */
    static Forms of(List<double[]> dense, IntStream alsoOn) {
        int[] support = IntStream.concat(
                        alsoOn,
                        dense.stream()
                                .flatMapToInt(
                                        row -> IntStream.range(0, row.length).filter(a -> row[a] != 0)))
                .distinct()
                .sorted()
                .toArray();
        Forms forms = new Forms(support, dense.size());
        for (int r = 0; r < dense.size(); r++) {
            for (int a = 0; a < support.length; a++) {
                forms.rows[r][a] = dense.get(r)[support[a]];
            }
        }
        return forms;
    }

    int count() {
        return rows.length;
    }

    /** Overwrites one form with a combination of others that have the same support. */
    void combine(int r, double[] weights, Forms others) {
        double[] row = rows[r];
        Arrays.fill(row, 0);
        constants[r] = 0;
        for (int q = 0; q < others.count(); q++) {
            if (weights[q] != 0) {
                for (int a = 0; a < row.length; a++) {
                    row[a] += weights[q] * others.rows[q][a];
                }
                constants[r] += weights[q] * others.constants[q];
            }
        }
    }

    /** Writes the forms' values from {@code out[at]} on; for a direction, without their constants. */
    void apply(double[] v, boolean isDirection, double[] out, int at) {
        int r = 0;
        for (; r + 4 <= rows.length; r += 4) {
            double[] a0 = rows[r];
            double[] a1 = rows[r + 1];
            double[] a2 = rows[r + 2];
            double[] a3 = rows[r + 3];
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int a = 0; a < support.length; a++) {
                double x = v[support[a]];
                s0 += a0[a] * x;
                s1 += a1[a] * x;
                s2 += a2[a] * x;
                s3 += a3[a] * x;
            }
            out[at + r] = s0;
            out[at + r + 1] = s1;
            out[at + r + 2] = s2;
            out[at + r + 3] = s3;
        }
        for (; r < rows.length; r++) {
            double[] row = rows[r];
            double sum = 0;
            for (int a = 0; a < support.length; a++) {
                sum += row[a] * v[support[a]];
            }
            out[at + r] = sum;
        }
        for (r = 0; !isDirection && r < rows.length; r++) {
            out[at + r] += constants[r];
        }
    }

    /** Adds the forms' gradients to {@code sum}, with the weights from {@code weights[at]} on. */
    void addGradients(double[] weights, int at, double[] sum) {
        int r = 0;
        for (; r + 4 <= rows.length; r += 4) {
            add(sum, support.length, weights[at + r], weights[at + r + 1], weights[at + r + 2], weights[at + r + 3], r);
        }
        for (; r < rows.length; r++) {
            add(sum, support.length, weights[at + r], rows[r]);
        }
    }

    /** Adds Aᵀ diag(weights) A to a lower triangle, where A holds the rows. */
    void addSquares(double[] weights, int at, double[][] lower) {
        int r = 0;
        for (; r + 4 <= rows.length; r += 4) {
            for (int a = 0; a < support.length; a++) {
                add(
                        lower[support[a]],
                        a + 1,
                        weights[at + r] * rows[r][a],
                        weights[at + r + 1] * rows[r + 1][a],
                        weights[at + r + 2] * rows[r + 2][a],
                        weights[at + r + 3] * rows[r + 3][a],
                        r);
            }
        }
        for (; r < rows.length; r++) {
            for (int a = 0; a < support.length; a++) {
                add(lower[support[a]], a + 1, weights[at + r] * rows[r][a], rows[r]);
            }
        }
    }

    /** Adds Aᵀ K A to a lower triangle, for a symmetric kernel K. */
    void addSquares(double[][] kernel, double[][] lower) {
        for (int a = 0; a < support.length; a++) {
            int r = 0;
            for (; r + 4 <= rows.length; r += 4) {
                double w0 = 0;
                double w1 = 0;
                double w2 = 0;
                double w3 = 0;
                for (int q = 0; q < rows.length; q++) {
                    double[] k = kernel[q];
                    double x = rows[q][a];
                    w0 += k[r] * x;
                    w1 += k[r + 1] * x;
                    w2 += k[r + 2] * x;
                    w3 += k[r + 3] * x;
                }
                add(lower[support[a]], a + 1, w0, w1, w2, w3, r);
            }
            for (; r < rows.length; r++) {
                double w = 0;
                for (int q = 0; q < rows.length; q++) {
                    w += kernel[q][r] * rows[q][a];
                }
                add(lower[support[a]], a + 1, w, rows[r]);
            }
        }
    }

    /** Four rows in one pass: the loops are so short that starting them is most of the work. */
    private void add(double[] sum, int length, double w0, double w1, double w2, double w3, int first) {
        double[] a0 = rows[first];
        double[] a1 = rows[first + 1];
        double[] a2 = rows[first + 2];
        double[] a3 = rows[first + 3];
        for (int a = 0; a < length; a++) {
            sum[support[a]] += w0 * a0[a] + w1 * a1[a] + (w2 * a2[a] + w3 * a3[a]);
        }
    }

    private void add(double[] sum, int length, double weight, double[] row) {
        for (int a = 0; a < length; a++) {
            sum[support[a]] += weight * row[a];
        }
    }
}
