package igs.optim.lowrank;

import igs.optim.kernel.Dense;

/** Products of vectors and matrices. None overwrites an argument unless it says so. */
final class Products {
    private Products() {}

    static double dot(double[] p, double[] q) {
        return Dense.dot(p, q, 0, p.length);
    }

    /** Returns the sum of the products of two matrices' entries. */
    static double inner(double[][] a, double[][] b) {
        double sum = 0;
        for (int r = 0; r < a.length; r++) {
            sum += dot(a[r], b[r]);
        }
        return sum;
    }

    /** Adds c·p to {@code out}. */
    static void add(double[] out, double c, double[] p) {
        Dense.add(out, c, p, 0, out.length);
    }

    /** Adds Σ_r weights[r]·rows[r] to {@code out}. This is the vectorised loop in which a solve spends most time. */
    static void addCombination(double[] out, double[] weights, double[][] rows) {
        Dense.addCombination(out, weights, rows, rows.length, 0, out.length);
    }

    static double[] scaled(double c, double[] p) {
        double[] out = new double[p.length];
        add(out, c, p);
        return out;
    }

    static double[][] scaled(double c, double[][] a) {
        double[][] out = new double[a.length][];
        for (int r = 0; r < a.length; r++) {
            out[r] = scaled(c, a[r]);
        }
        return out;
    }

    /** Returns cA + dB. */
    static double[][] sum(double c, double[][] a, double d, double[][] b) {
        double[][] out = new double[a.length][];
        for (int r = 0; r < a.length; r++) {
            out[r] = new double[a[r].length];
            Dense.add2(out[r], c, a[r], d, b[r], 0, a[r].length);
        }
        return out;
    }

    /** Returns AB, where B has {@code columns} columns even if it has no rows. */
    static double[][] times(double[][] a, double[][] b, int columns) {
        double[][] out = Dense.matrix(a.length, columns);
        for (int r = 0; r < a.length; r++) {
            addCombination(out[r], a[r], b);
        }
        return out;
    }

    /** Returns the products of x with the first rows of a matrix. Four sums at a time hide the wait for each. */
    static double[] dots(double[] x, double[][] rows, int count) {
        double[] out = new double[rows.length];
        int r = 0;
        for (; r + 4 <= count; r += 4) {
            double[] p = rows[r];
            double[] q = rows[r + 1];
            double[] u = rows[r + 2];
            double[] v = rows[r + 3];
            double xp = 0, xq = 0, xu = 0, xv = 0;
            for (int t = 0; t < x.length; t++) {
                xp += x[t] * p[t];
                xq += x[t] * q[t];
                xu += x[t] * u[t];
                xv += x[t] * v[t];
            }
            out[r] = xp;
            out[r + 1] = xq;
            out[r + 2] = xu;
            out[r + 3] = xv;
        }
        for (; r < count; r++) {
            out[r] = dot(x, rows[r]);
        }
        return out;
    }

    /** Returns ABᵀ. */
    static double[][] timesTransposed(double[][] a, double[][] b) {
        double[][] out = new double[a.length][];
        for (int r = 0; r < a.length; r++) {
            out[r] = dots(a[r], b, b.length);
        }
        return out;
    }

    /** Returns the lower triangle of AAᵀ, in a square matrix. */
    static double[][] lowerGram(double[][] a) {
        double[][] out = new double[a.length][];
        for (int r = 0; r < a.length; r++) {
            out[r] = dots(a[r], a, Math.min(a.length, (r | 3) + 1));
        }
        return out;
    }

    /** Returns AᵀA, where A has {@code columns} columns. */
    static double[][] square(double[][] a, int columns) {
        return times(transposed(a, columns), a, columns);
    }

    static double[][] transposed(double[][] a, int columns) {
        double[][] out = new double[columns][];
        for (int c = 0; c < columns; c++) {
            double[] column = new double[a.length];
            for (int r = 0; r < a.length; r++) {
                column[r] = a[r][c];
            }
            out[c] = column;
        }
        return out;
    }

    static double[][] identity(int size) {
        double[][] out = Dense.matrix(size, size);
        for (int r = 0; r < size; r++) {
            out[r][r] = 1;
        }
        return out;
    }

    /** Returns L⁻¹B, for L as {@link Dense#factorIdentityPlus} leaves it. */
    static double[][] whitened(double[][] factor, double[][] b, int columns) {
        double[][] out = Dense.matrix(b.length, columns);
        Dense.whiten(factor, b, out, 0, columns, new double[b.length]);
        return out;
    }

    /** Returns the rows of A, then those of B. The rows are shared, not copied. */
    static double[][] stacked(double[][] a, double[][] b) {
        double[][] out = new double[a.length + b.length][];
        System.arraycopy(a, 0, out, 0, a.length);
        System.arraycopy(b, 0, out, a.length, b.length);
        return out;
    }
}
