package igs.optim.kernel;

/**
 * Dense kernels. Each inner loop runs along rows with one index for all arrays and at most four sources, which is the
 * shape that the JIT vectorises.
 */
public final class Dense {
    /** A product of pivots goes into the logarithm before it can overflow. */
    private static final double LARGEST_EXCESS = 1e100;

    private Dense() {}

    /** Returns zeros. Row by row is several times faster than the JVM's own allocation of a small matrix. */
    public static double[][] matrix(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int r = 0; r < rows; r++) {
            zeros[r] = new double[columns];
        }
        return zeros;
    }

    /** Adds c·p to {@code out} on [from, to). */
    public static void add(double[] out, double c, double[] p, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] += c * p[t];
        }
    }

    /** Adds Σ_r weights[r]·rows[r], over r &lt; count, to {@code out} on [from, to). */
    public static void addCombination(double[] out, double[] weights, double[][] rows, int count, int from, int to) {
        int r = 0;
        for (; r + 4 <= count; r += 4) {
            add4(out, weights, rows, r, from, to);
        }
        if (r + 2 <= count) {
            add2(out, weights[r], rows[r], weights[r + 1], rows[r + 1], from, to);
            r += 2;
        }
        if (r < count) {
            add(out, weights[r], rows[r], from, to);
        }
    }

    /** Adds c·p + d·q to {@code out} on [from, to). */
    public static void add2(double[] out, double c, double[] p, double d, double[] q, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] += c * p[t] + d * q[t];
        }
    }

    private static void add4(double[] out, double[] weights, double[][] rows, int r, int from, int to) {
        double c = weights[r];
        double d = weights[r + 1];
        double e = weights[r + 2];
        double f = weights[r + 3];
        double[] p = rows[r];
        double[] q = rows[r + 1];
        double[] u = rows[r + 2];
        double[] v = rows[r + 3];
        for (int t = from; t < to; t++) {
            out[t] += c * p[t] + d * q[t] + e * u[t] + f * v[t];
        }
    }

    /** Multiplies {@code out} by c on [from, to). */
    public static void scale(double[] out, double c, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] *= c;
        }
    }

    /** Returns p·q on [from, to). Two running sums halve the wait for each addition. */
    public static double dot(double[] p, double[] q, int from, int to) {
        double even = 0;
        double odd = 0;
        int t = from;
        for (; t + 1 < to; t += 2) {
            even += p[t] * q[t];
            odd += p[t + 1] * q[t + 1];
        }
        return t < to ? even + odd + p[t] * q[t] : even + odd;
    }

    /** Adds Σ v vᵀ, over the columns v in [from, to), to the 2×2 blocks of {@code out} on and below the diagonal. */
    public static void addGram(double[][] out, double[][] rows, int from, int to) {
        for (int r = 0; r < rows.length && from < to; r += 2) {
            double[] p = rows[r];
            double[] q = rows[r + 1];
            for (int c = 0; c <= r; c += 2) {
                double[] u = rows[c];
                double[] v = rows[c + 1];
                double pu = 0, pv = 0, qu = 0, qv = 0;
                for (int t = from; t < to; t++) {
                    pu += p[t] * u[t];
                    pv += p[t] * v[t];
                    qu += q[t] * u[t];
                    qv += q[t] * v[t];
                }
                out[r][c] += pu;
                out[r][c + 1] += pv;
                out[r + 1][c] += qu;
                out[r + 1][c + 1] += qv;
            }
        }
    }

    /**
     * Overwrites the upper triangle of {@code u} with the factor U of A + shift·diag(metric) = UᵀU, reading the upper
     * triangle of {@code a}, which may be {@code u} itself.
     *
     * @return false unless the matrix is positive definite; NaN fails too
     */
    public static boolean cholesky(double[][] a, double shift, double[] metric, double[][] u, int n, double[] scratch) {
        for (int i = 0; i < n; i++) {
            double[] row = u[i];
            System.arraycopy(a[i], i, row, i, n - i);
            row[i] += shift * metric[i];
            for (int r = 0; r < i; r++) {
                scratch[r] = -u[r][i];
            }
            addCombination(row, scratch, u, i, i, n);
            if (!(row[i] > 0 && row[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            scale(row, 1 / Math.sqrt(row[i]), i, n);
        }
        return true;
    }

    /** Overwrites x with (UᵀU)⁻¹ x. Taking two rows at a time halves the number of short loops. */
    public static void solve(double[][] u, double[] x, int n) {
        int paired = n - n % 2;
        for (int i = 0; i < paired; i += 2) {
            x[i] /= u[i][i];
            x[i + 1] = (x[i + 1] - x[i] * u[i][i + 1]) / u[i + 1][i + 1];
            add2(x, -x[i], u[i], -x[i + 1], u[i + 1], i + 2, n);
        }
        if (paired < n) {
            x[paired] /= u[paired][paired] * u[paired][paired];
        }
        for (int i = paired - 2; i >= 0; i -= 2) {
            double[] upper = u[i];
            double[] lower = u[i + 1];
            double upperSum = 0;
            double lowerSum = 0;
            // From the far end, so that the sums need not wait for the entries that were solved last.
            for (int t = n - 1; t > i + 1; t--) {
                upperSum += upper[t] * x[t];
                lowerSum += lower[t] * x[t];
            }
            x[i + 1] = (x[i + 1] - lowerSum) / lower[i + 1];
            x[i] = (x[i] - upperSum - upper[i + 1] * x[i + 1]) / upper[i];
        }
    }

    /**
     * Overwrites the lower triangle of a small symmetric A with the factor L of I + A = L Lᵀ, the diagonal inverted.
     *
     * @return ln det(I + A), accurate even for a tiny A; NaN unless I + A is positive definite
     */
    public static double factorIdentityPlus(double[][] a, int n) {
        double logarithm = 0;
        double excess = 0;
        for (int r = 0; r < n; r++) {
            double[] row = a[r];
            double pivot = row[r];
            for (int c = 0; c < r; c++) {
                double[] above = a[c];
                double sum = row[c];
                for (int m = 0; m < c; m++) {
                    sum -= row[m] * above[m];
                }
                row[c] = sum * above[c];
                pivot -= row[c] * row[c];
            }
            if (!(pivot > -1)) {
                return Double.NaN;
            }
            row[r] = 1 / Math.sqrt(1 + pivot);
            if (excess > LARGEST_EXCESS || excess < -0.5) {
                logarithm += StrictMath.log1p(excess);
                excess = 0;
            }
            excess += pivot + excess * pivot;
        }
        return logarithm + StrictMath.log1p(excess);
    }

    /** Writes L⁻¹ B to {@code out} on the columns [from, to), for L as {@link #factorIdentityPlus} leaves it. */
    public static void whiten(double[][] l, double[][] b, double[][] out, int from, int to, double[] scratch) {
        for (int r = 0; r < b.length; r++) {
            double inverse = l[r][r];
            double[] source = b[r];
            double[] row = out[r];
            for (int t = from; t < to; t++) {
                row[t] = inverse * source[t];
            }
            for (int m = 0; m < r; m++) {
                scratch[m] = -inverse * l[r][m];
            }
            addCombination(row, scratch, out, r, from, to);
        }
    }
}
