package igs.bound.node;

import igs.bound.proof.Box;
import java.util.Arrays;

/**
 * Linear inequalities in the entries of Q and its pivots d, which hold throughout a box and are exact to second order.
 *
 * <p>With U the box's straightener, Q' = U Q Uᵀ = Σ_c d_c l_c l_cᵀ has slopes |l_jc| ≤ ρ_jc. So
 *
 * <pre>
 * Q'_jj ≤ d_j + Σ_{c&lt;j} ρ_jc² d_c        |Q'_jc| ≤ ρ_jc d_c + Σ_{i&lt;c} ρ_ji ρ_ci d_i
 * </pre>
 *
 * <p>The first pivot is Q_00 itself, and has no coefficient of its own.
 */
final class Cuts {
    /** Each interval is at least this wide, in relative terms, so that the rows leave an interior. */
    private static final double LEAST_WIDTH = 1e-6;

    /** Each cut's coefficients: on the entries of Q, and then on the pivots after the first. */
    final double[][] coefficients;

    final double[] constants;
    final double[] units;
    private final int size;
    private final int entries;
    private final double[][] spread;

    Cuts(int size) {
        this.size = size;
        entries = Box.number(size, 0);
        int count = 2 * entries + size - 1;
        coefficients = new double[count][entries + size - 1];
        constants = new double[count];
        units = new double[count];
        spread = new double[size][size];
    }

    /** Returns the place of a pivot among the coefficients. */
    int pivot(int j) {
        return j == 0 ? 0 : entries + j - 1;
    }

    /** Returns the slope of the chord of ln d_j, which starts at the lower end. */
    static double chordSlope(Box box, int j) {
        double width = box.high(j, j) - box.low(j, j);
        return width > 0 ? Math.log1p(width / box.low(j, j)) / width : 1 / box.low(j, j);
    }

    void fit(Box box) {
        double[][] u = box.straightener();
        for (double[] cut : coefficients) {
            Arrays.fill(cut, 0);
        }
        int n = 0;
        for (int j = 0; j < size; j++) {
            double margin = LEAST_WIDTH * box.low(j, j);
            double width = 2 * (box.radius(j, j) + margin);
            start(n++, margin - box.low(j, j), width)[pivot(j)] = 1;
            start(n++, margin + box.high(j, j), width)[pivot(j)] = -1;
            double bend = 0;
            for (int c = 0; c < j; c++) {
                spread[j][c] = box.spread(u, j, c) + LEAST_WIDTH * Math.sqrt(box.low(j, j) / box.high(c, c));
                bend += spread[j][c] * spread[j][c] * box.middle(c, c);
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] cut = start(n++, 0, 2 * spread[j][c] * box.middle(c, c));
                    addEntry(cut, sign, u[j], u[c]);
                    for (int i = 0; i <= c; i++) {
                        cut[pivot(i)] += spread[j][i] * (i == c ? 1 : spread[c][i]);
                    }
                }
            }
            if (j > 0) {
                double[] above = start(n++, 0, width + bend);
                addEntry(above, -1, u[j], u[j]);
                for (int c = 0; c <= j; c++) {
                    above[pivot(c)] += c == j ? 1 : spread[j][c] * spread[j][c];
                }
            }
        }
    }

    private double[] start(int n, double constant, double unit) {
        constants[n] = constant;
        units[n] = unit;
        return coefficients[n];
    }

    /** Adds sign · aᵀ Q b. */
    private void addEntry(double[] cut, double sign, double[] a, double[] b) {
        for (int r = 0, e = 0; r < size; r++) {
            for (int c = 0; c <= r; c++, e++) {
                cut[e] += sign * (r == c ? a[r] * b[r] : a[r] * b[c] + a[c] * b[r]);
            }
        }
    }
}
