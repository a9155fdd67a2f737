package igs.bound.node;

import java.util.Arrays;

/** The lower triangle of Newton's matrix, and in its place Cholesky's factor. */
final class NewtonMatrix {
    /** A pivot that cancellation has left below this share of its diagonal entry is noise. */
    private static final double LOST = 1e-15;

    final double[][] lower;

    /** The reciprocals of the factor's diagonal. A lost pivot has 0, which holds its unknown still. */
    private final double[] reciprocal;

    NewtonMatrix(int size) {
        lower = new double[size][size];
        reciprocal = new double[size];
    }

    void clear() {
        for (double[] row : lower) {
            Arrays.fill(row, 0);
        }
    }

    /** Works column by column, on four rows at a time, so that four sums are under way at once. */
    void factor() {
        int n = lower.length;
        for (int c = 0; c < n; c++) {
            double[] top = lower[c];
            double diagonal = top[c];
            int r = c;
            for (; r + 4 <= n; r += 4) {
                double[] a0 = lower[r];
                double[] a1 = lower[r + 1];
                double[] a2 = lower[r + 2];
                double[] a3 = lower[r + 3];
                double s0 = a0[c];
                double s1 = a1[c];
                double s2 = a2[c];
                double s3 = a3[c];
                for (int m = 0; m < c; m++) {
                    double x = top[m];
                    s0 -= a0[m] * x;
                    s1 -= a1[m] * x;
                    s2 -= a2[m] * x;
                    s3 -= a3[m] * x;
                }
                a0[c] = s0;
                a1[c] = s1;
                a2[c] = s2;
                a3[c] = s3;
            }
            for (; r < n; r++) {
                lower[r][c] -= dot(lower[r], top, c);
            }
            double scale = top[c] > LOST * diagonal ? 1 / Math.sqrt(top[c]) : 0;
            reciprocal[c] = scale;
            for (r = c + 1; r < n; r++) {
                lower[r][c] *= scale;
            }
        }
    }

    /** Overwrites a right side with the solution. */
    void solve(double[] x) {
        for (int r = 0; r < x.length; r++) {
            x[r] = (x[r] - dot(lower[r], x, r)) * reciprocal[r];
        }
        for (int r = x.length - 1; r >= 0; r--) {
            double[] row = lower[r];
            double value = x[r] * reciprocal[r];
            x[r] = value;
            for (int m = 0; m < r; m++) {
                x[m] -= row[m] * value;
            }
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int m = 0; m < length; m++) {
            sum += a[m] * b[m];
        }
        return sum;
    }
}
