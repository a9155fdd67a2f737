package igs.bound.proof;

import igs.model.RealMatrix;

/**
 * The matrices Q = L D Lᵀ, with L unit lower triangular and D diagonal, whose factors lie in given intervals.
 *
 * <p>The {@linkplain #number numbers} of a box run through the lower triangle row by row: (j, j) is the pivot d_j, and
 * (j, c) the slope L_jc. Then ln det Q = Σ ln d_j, and Q = Σ_c d_c l_c l_cᵀ over the columns l_c of L.
 */
public final class Box {
    private final int size;
    private final double[] low;
    private final double[] high;

    Box(int size, double[] low, double[] high) {
        this.size = size;
        this.low = low;
        this.high = high;
    }

    /** Returns the place of an entry of the lower triangle. */
    public static int number(int row, int column) {
        return row * (row + 1) / 2 + column;
    }

    /** Returns the rows of Q. */
    public int size() {
        return size;
    }

    /** Returns the lower end of an interval. */
    public double low(int row, int column) {
        return low[number(row, column)];
    }

    /** Returns the upper end of an interval. */
    public double high(int row, int column) {
        return high[number(row, column)];
    }

    /** Returns the middle of an interval: for a pivot, that of its logarithm. */
    public double middle(int row, int column) {
        return row == column
                ? Math.sqrt(low(row, row)) * Math.sqrt(high(row, row))
                : (low(row, column) + high(row, column)) / 2;
    }

    /** Returns half the width of an interval. */
    public double radius(int row, int column) {
        return (high(row, column) - low(row, column)) / 2;
    }

    /** Returns the point of an interval that is nearest to a value; its middle for NaN. */
    public double clamp(int row, int column, double value) {
        return Math.min(
                Math.max(Double.isNaN(value) ? middle(row, column) : value, low(row, column)), high(row, column));
    }

    /** Returns the part of this box in which one number is at most a value. */
    public Box below(int row, int column, double value) {
        double[] ends = high.clone();
        ends[number(row, column)] = clamp(row, column, value);
        return new Box(size, low, ends);
    }

    /** Returns the part of this box in which one number is at least a value. */
    public Box above(int row, int column, double value) {
        double[] ends = low.clone();
        ends[number(row, column)] = clamp(row, column, value);
        return new Box(size, ends, high);
    }

    /** Returns U, the inverse of the middle L. U Q Uᵀ has the pivots of Q, and slopes near zero. */
    public double[][] straightener() {
        double[][] inverse = new double[size][];
        for (int j = 0; j < size; j++) {
            inverse[j] = new double[size];
            inverse[j][j] = 1;
            for (int i = 0; i < j; i++) {
                for (int c = 0; c <= i; c++) {
                    inverse[j][c] -= middle(j, i) * inverse[i][c];
                }
            }
        }
        return inverse;
    }

    /** Returns how large the slope (row, column) of U Q Uᵀ can be, for the {@link #straightener} U. */
    public double spread(double[][] straightener, int row, int column) {
        double sum = 0;
        for (int i = column + 1; i <= row; i++) {
            sum += Math.abs(straightener[row][i]) * radius(i, column);
        }
        return sum;
    }

    /** Returns a matrix that is ⪰ Q⁻¹ for each Q ⪰ I in the box. */
    public RealMatrix inverseCeiling() {
        double[][] u = straightener();
        // Entry by entry, this bounds the inverse of the factor of U Q Uᵀ.
        double[][] most = new double[size][];
        double[] diagonal = new double[size];
        for (int j = 0; j < size; j++) {
            most[j] = new double[size];
            most[j][j] = 1;
            for (int i = 0; i < j; i++) {
                for (int c = 0; c <= i; c++) {
                    most[j][c] += spread(u, j, i) * most[i][c];
                }
            }
            // Cauchy and Schwarz: (Σ a_c x_c)² ≤ (Σ a_c s_c) (Σ a_c x_c² / s_c), here with s_c = √d_c.
            double weight = 0;
            for (int c = 0; c <= j; c++) {
                weight += most[j][c] * Math.sqrt(low(c, c));
            }
            for (int c = 0; c <= j; c++) {
                diagonal[c] += weight * most[j][c] / Math.sqrt(low(c, c)) / low(j, j);
            }
        }
        RealMatrix ceiling = RealMatrix.of(size, size, (r, c) -> {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += diagonal[j] * (u[j][r] * u[j][c]);
            }
            return sum;
        });
        return ceiling.trace() < size ? ceiling : RealMatrix.identity(size);
    }

    /**
     * Returns at least the maximum of −weight · ln d_c − d_c l_cᵀ M l_c over the box, which is the share of column c in
     * −weight · ln det Q − ⟨M, Q⟩. It is convex in d_c, so greatest at an end. Up to size 2 the result is exact.
     */
    double columnMaximum(int c, double weight, RealMatrix m) {
        double least = leastQuadratic(c, m);
        return Math.max(
                -weight * Math.log(low(c, c)) - low(c, c) * least, -weight * Math.log(high(c, c)) - high(c, c) * least);
    }

    /** Returns at least the greatest trace in the box, and at least the sum of the pivots' logarithms. */
    double magnitude() {
        double sum = 0;
        for (int c = 0; c < size; c++) {
            double length = 1;
            for (int j = c + 1; j < size; j++) {
                length += Math.max(low(j, c) * low(j, c), high(j, c) * high(j, c));
            }
            sum += high(c, c) * length;
        }
        return sum;
    }

    /**
     * Expands l_cᵀ M l_c about the middle, and takes each slope's own terms, and each product of two, at their least.
     */
    private double leastQuadratic(int c, RealMatrix m) {
        double sum = m.get(c, c);
        for (int j = c + 1; j < size; j++) {
            double halfSlope = m.get(j, c);
            for (int i = c + 1; i < size; i++) {
                halfSlope += m.get(j, i) * middle(i, c);
            }
            sum += middle(j, c) * (m.get(j, c) + halfSlope);
            double radius = radius(j, c);
            double pull = Math.abs(halfSlope);
            double curvature = m.get(j, j);
            double step = curvature * radius > pull ? pull / curvature : radius;
            sum += step * (curvature * step - 2 * pull);
            for (int i = c + 1; i < j; i++) {
                sum -= 2 * Math.abs(m.get(j, i)) * radius * radius(i, c);
            }
        }
        return sum;
    }
}
