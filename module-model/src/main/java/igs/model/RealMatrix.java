package igs.model;

import igs.model.linalg.Columns;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real matrix with at least one row and one column. It holds its entries, or only a factor if it was made
 * by {@link #gram}.
 */
public final class RealMatrix {
    /** The entry of a matrix at a position. */
    @FunctionalInterface
    public interface Entries {
        /** Returns the entry in a row and a column, both counted from 0. */
        double at(int row, int column);
    }

    /** The entries, or those of F if this is F Fᵀ. */
    private final double[][] stored;

    private final boolean factored;

    private RealMatrix(double[][] entries) {
        this(entries, false);
    }

    private RealMatrix(double[][] stored, boolean factored) {
        this.stored = stored;
        this.factored = factored;
    }

    /**
     * Returns F Fᵀ, and keeps only F. A large covariance of low rank then takes little memory, and its trace and its
     * {@linkplain #congruence congruences} little time.
     */
    public static RealMatrix gram(RealMatrix factor) {
        return new RealMatrix(factor.entries(), true);
    }

    /** Returns the matrix with the given entries. */
    public static RealMatrix of(int rows, int columns, Entries entries) {
        checkShape(rows, columns);
        double[][] values = allocate(rows, columns);
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                values[r][c] = entries.at(r, c);
            }
        }
        return new RealMatrix(values);
    }

    /** Returns the matrix with a copy of the given rows. */
    public static RealMatrix of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (int r = 0; r < rows.length; r++) {
            if (rows[r].length != columns) {
                throw new InvalidInputException(
                        "[" + r + "]", "has " + rows[r].length + " entries, expected " + columns + " as in row 0");
            }
        }
        checkShape(rows.length, columns);
        return new RealMatrix(new RealMatrix(rows).toArray());
    }

    /** Returns a matrix of zeros. */
    public static RealMatrix zeros(int rows, int columns) {
        return of(rows, columns, (r, c) -> 0);
    }

    /** Returns the identity matrix. */
    public static RealMatrix identity(int size) {
        return of(size, size, (r, c) -> r == c ? 1 : 0);
    }

    /** Returns the square matrix with the given diagonal. */
    public static RealMatrix diagonal(double... diagonal) {
        return of(diagonal.length, diagonal.length, (r, c) -> r == c ? diagonal[r] : 0);
    }

    /** Returns the number of rows. */
    public int rows() {
        return stored.length;
    }

    /** Returns the number of columns. */
    public int columns() {
        return factored ? stored.length : stored[0].length;
    }

    /** Returns one entry. */
    public double get(int row, int column) {
        return factored ? Columns.dot(stored[row], stored[column]) : stored[row][column];
    }

    /** Returns F, if this matrix is kept as F Fᵀ. */
    public Optional<RealMatrix> factor() {
        return factored ? Optional.of(new RealMatrix(stored)) : Optional.empty();
    }

    /** Returns a copy of the rows. */
    public double[][] toArray() {
        if (factored) {
            return entries();
        }
        double[][] copy = new double[rows()][];
        for (int r = 0; r < copy.length; r++) {
            copy[r] = stored[r].clone();
        }
        return copy;
    }

    /** Returns the rows, which the caller must not change. Those of F Fᵀ are not kept, as they would fill the heap. */
    private double[][] entries() {
        return factored ? timesTranspose(stored, stored) : stored;
    }

    /** Returns the sum A + B. */
    public RealMatrix plus(RealMatrix other) {
        return plus(1, other);
    }

    /** Returns A + cB. */
    public RealMatrix plus(double factor, RealMatrix other) {
        requireSameShape(other);
        double[][] left = entries();
        double[][] right = other.entries();
        double[][] sum = allocate(rows(), columns());
        for (int r = 0; r < sum.length; r++) {
            for (int c = 0; c < sum[r].length; c++) {
                sum[r][c] = left[r][c] + factor * right[r][c];
            }
        }
        return new RealMatrix(sum);
    }

    /** Returns the difference A − B. */
    public RealMatrix minus(RealMatrix other) {
        return plus(-1, other);
    }

    /** Returns the multiple cA. That of F Fᵀ stays a factor, unless c is negative. */
    public RealMatrix times(double factor) {
        if (factored && factor >= 0) {
            return gram(new RealMatrix(stored).times(Math.sqrt(factor)));
        }
        double[][] multiple = toArray();
        for (double[] row : multiple) {
            for (int c = 0; c < row.length; c++) {
                row[c] *= factor;
            }
        }
        return new RealMatrix(multiple);
    }

    /** Returns the product AB. */
    public RealMatrix times(RealMatrix other) {
        if (columns() != other.rows()) {
            throw new IllegalArgumentException("cannot multiply " + shape() + " by " + other.shape());
        }
        double[][] left = entries();
        double[][] right = other.entries();
        double[][] product = allocate(rows(), other.columns());
        for (int r = 0; r < product.length; r++) {
            Columns.addCombination(product[r], left[r], right, right.length);
        }
        return new RealMatrix(product);
    }

    /** Returns ABᵀ, whose entries are sums along two rows. */
    private static double[][] timesTranspose(double[][] left, double[][] right) {
        double[][] product = allocate(left.length, right.length);
        for (int r = 0; r < left.length; r++) {
            for (int c = 0; c < right.length; c++) {
                product[r][c] = Columns.dot(left[r], right[c]);
            }
        }
        return product;
    }

    /** Returns the transpose Aᵀ. */
    public RealMatrix transpose() {
        if (factored) {
            return this;
        }
        double[][] flipped = allocate(columns(), rows());
        for (int r = 0; r < flipped.length; r++) {
            for (int c = 0; c < stored.length; c++) {
                flipped[r][c] = stored[c][r];
            }
        }
        return new RealMatrix(flipped);
    }

    /** Returns the symmetric part (A + Aᵀ)/2 of a square matrix. */
    public RealMatrix symmetricPart() {
        if (factored) {
            return this;
        }
        RealMatrix mean = transpose();
        requireSameShape(mean);
        for (int r = 0; r < stored.length; r++) {
            for (int c = 0; c < stored.length; c++) {
                mean.stored[r][c] = (stored[r][c] + stored[c][r]) * 0.5;
            }
        }
        return mean;
    }

    /** Returns A P Aᵀ, exactly symmetric: the covariance of Ax when x has the covariance P. */
    public RealMatrix congruence(RealMatrix covariance) {
        if (covariance.factored) {
            return gram(times(new RealMatrix(covariance.stored)));
        }
        RealMatrix half = times(covariance);
        requireSameShape(half);
        return new RealMatrix(timesTranspose(half.stored, entries())).symmetricPart();
    }

    /** Returns the sum of the diagonal of a square matrix. */
    public double trace() {
        double sum = 0;
        for (int r = 0; r < rows(); r++) {
            sum += get(r, r);
        }
        return sum;
    }

    /** Returns the inner product ⟨A, B⟩ = tr(AᵀB). */
    public double inner(RealMatrix other) {
        requireSameShape(other);
        double sum = 0;
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns(); c++) {
                sum += get(r, c) * other.get(r, c);
            }
        }
        return sum;
    }

    /** Returns the largest absolute entry, or NaN if any entry is NaN. */
    public double maxAbs() {
        double largest = 0;
        if (factored) {
            // No entry of F Fᵀ exceeds its diagonal.
            for (double[] row : stored) {
                largest = Math.max(largest, Columns.dot(row, row));
            }
            return largest;
        }
        for (double[] row : stored) {
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(entry));
            }
        }
        return largest;
    }

    /** Returns whether every entry off the diagonal is zero. */
    boolean isDiagonal() {
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns(); c++) {
                if (r != c && get(r, c) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void checkShape(int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw new InvalidInputException(
                    "", "is a " + rows + "x" + columns + " matrix, expected at least one row and one column");
        }
    }

    /** Row by row is several times faster than the JVM's own allocation of a small two-dimensional array. */
    private static double[][] allocate(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int r = 0; r < rows; r++) {
            zeros[r] = new double[columns];
        }
        return zeros;
    }

    String shape() {
        return rows() + "x" + columns();
    }

    private void requireSameShape(RealMatrix other) {
        if (rows() != other.rows() || columns() != other.columns()) {
            throw new IllegalArgumentException("shapes differ: " + shape() + " and " + other.shape());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealMatrix matrix && Arrays.deepEquals(entries(), matrix.entries());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(entries());
    }

    @Override
    public String toString() {
        return Arrays.deepToString(entries());
    }
}
