package igs.bound.node;

/** Kernels for small square matrices, each stored row by row in one array. Sizes 1 and 2 are nearly all the work. */
final class Small {
    /** A step to the boundary of a larger cone is found to one part in 2⁵. */
    private static final int BISECTIONS = 5;

    /** A step that has been halved this often is as good as none. */
    private static final int HALVINGS = 30;

    private Small() {}

    /** Overwrites {@code out} with AB. */
    static void product(int n, double[] a, double[] b, double[] out) {
        if (n == 2) {
            out[0] = a[0] * b[0] + a[1] * b[2];
            out[1] = a[0] * b[1] + a[1] * b[3];
            out[2] = a[2] * b[0] + a[3] * b[2];
            out[3] = a[2] * b[1] + a[3] * b[3];
            return;
        }
        for (int r = 0; r < n; r++) {
            int c = 0;
            for (; c + 4 <= n; c += 4) {
                double s0 = 0;
                double s1 = 0;
                double s2 = 0;
                double s3 = 0;
                for (int m = 0; m < n; m++) {
                    double x = a[r * n + m];
                    s0 += x * b[m * n + c];
                    s1 += x * b[m * n + c + 1];
                    s2 += x * b[m * n + c + 2];
                    s3 += x * b[m * n + c + 3];
                }
                out[r * n + c] = s0;
                out[r * n + c + 1] = s1;
                out[r * n + c + 2] = s2;
                out[r * n + c + 3] = s3;
            }
            for (; c < n; c++) {
                double sum = 0;
                for (int m = 0; m < n; m++) {
                    sum += a[r * n + m] * b[m * n + c];
                }
                out[r * n + c] = sum;
            }
        }
    }

    /**
     * Overwrites the lower triangle of a symmetric matrix with its pivots and, below them, the slopes of L D Lᵀ; the
     * upper triangle is scratch. Returns whether the matrix was positive definite.
     */
    static boolean factor(int n, double[] a) {
        for (int c = 0; c < n; c++) {
            double pivot = a[c * n + c];
            if (!(pivot > 0)) {
                return false;
            }
            for (int r = c + 1; r < n; r++) {
                a[c * n + r] = a[r * n + c];
                double slope = a[r * n + c] / pivot;
                a[r * n + c] = slope;
                for (int m = c + 1; m <= r; m++) {
                    a[r * n + m] -= slope * a[c * n + m];
                }
            }
        }
        return true;
    }

    /** Overwrites {@code out} with the inverse, and returns whether the matrix is positive definite. */
    static boolean invert(int n, double[] a, double[] out) {
        if (n == 2) {
            double scale = 1 / (a[0] * a[3] - a[1] * a[1]);
            out[0] = a[3] * scale;
            out[1] = -a[1] * scale;
            out[2] = out[1];
            out[3] = a[0] * scale;
            return a[0] > 0 && scale > 0;
        }
        // Gauss and Jordan's elimination in place, which needs no pivoting here.
        System.arraycopy(a, 0, out, 0, n * n);
        for (int c = 0; c < n; c++) {
            if (!(out[c * n + c] > 0)) {
                return false;
            }
            double scale = 1 / out[c * n + c];
            out[c * n + c] = 1;
            for (int m = 0; m < n; m++) {
                out[c * n + m] *= scale;
            }
            for (int r = 0; r < n; r++) {
                double factor = out[r * n + c];
                if (r != c) {
                    out[r * n + c] = 0;
                    for (int m = 0; m < n; m++) {
                        out[r * n + m] -= factor * out[c * n + m];
                    }
                }
            }
        }
        return true;
    }

    /** Returns ln det A, or NaN unless A is positive definite. */
    static double logDet(int n, double[] a, double[] scratch) {
        if (n <= 2) {
            return Math.log(n == 1 ? a[0] : a[0] * a[3] - a[1] * a[1]);
        }
        System.arraycopy(a, 0, scratch, 0, n * n);
        double sum = factor(n, scratch) ? 0 : Double.NaN;
        for (int r = 0; r < n; r++) {
            sum += Math.log(scratch[r * n + r]);
        }
        return sum;
    }

    /** Returns about the longest step, up to {@code most}, that keeps A + step · D positive semidefinite. */
    static double longestStep(int n, double[] a, double[] d, double most, double[] scratch) {
        if (n == 1) {
            return a[0] + most * d[0] > 0 ? most : -a[0] / d[0];
        }
        if (n == 2) {
            double constant = a[0] * a[3] - a[1] * a[1];
            double half = (a[0] * d[3] + a[3] * d[0]) / 2 - a[1] * d[1];
            double square = d[0] * d[3] - d[1] * d[1];
            double shrinking = Math.sqrt(Math.max(half * half - constant * square, 0)) - half;
            return shrinking * most > constant ? constant / shrinking : most;
        }
        double step = most;
        for (int halving = 0; !isInside(n, a, d, step, scratch); halving++) {
            step /= 2;
            if (halving == HALVINGS) {
                return 0;
            }
        }
        double width = step;
        for (int bisection = 0; step < most && bisection < BISECTIONS; bisection++) {
            width /= 2;
            step += isInside(n, a, d, step + width, scratch) ? width : 0;
        }
        return step;
    }

    private static boolean isInside(int n, double[] a, double[] d, double step, double[] scratch) {
        for (int e = 0; e < n * n; e++) {
            scratch[e] = a[e] + step * d[e];
        }
        return factor(n, scratch);
    }
}
