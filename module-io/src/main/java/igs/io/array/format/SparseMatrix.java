package igs.io.array.format;

import java.util.Optional;

/** Fills a full matrix from the entries that a sparse one stores. */
final class SparseMatrix {
    private final Dimensions dimensions;
    private final double[] re;
    private final double[] im;
    private final boolean complex;

    SparseMatrix(Dimensions dimensions, boolean complex, Allowance allowance) {
        allowance.spend(dimensions.size(), (complex ? 2L : 1L) * Double.BYTES);
        this.dimensions = dimensions;
        this.complex = complex;
        re = new double[dimensions.size()];
        im = new double[complex ? re.length : 0];
    }

    /** Adds to an entry, counted from 0. */
    void add(double row, double column, double real, double imaginary) {
        int rows = dimensions.length(0);
        if (!(row >= 0 && row < rows && column >= 0 && column < dimensions.length(1)) || re.length == 0) {
            throw Format.damaged("has an entry outside its " + dimensions + " sparse matrix");
        }
        int position = (int) row + rows * (int) column;
        re[position] += real;
        if (complex) {
            im[position] += imaginary;
        }
    }

    /** Returns the matrix whose column or row n has the entries from {@code starts[n]} up to {@code starts[n + 1]}. */
    Value compressed(boolean byColumn, Value.Numbers starts, Value.Numbers indices, Value.Numbers entries) {
        int lines = dimensions.length(byColumn ? 1 : 0);
        int stored = Math.min(indices.dimensions().size(), entries.dimensions().size());
        if (starts.dimensions().size() <= lines || !(starts.real(lines) <= stored)) {
            throw Format.damaged("has a sparse matrix with fewer entries than it declares");
        }
        int n = 0;
        for (int line = 0; line < lines; line++) {
            for (; n < Math.min(starts.real(line + 1), stored); n++) {
                double index = indices.real(n);
                add(byColumn ? index : line, byColumn ? line : index, entries.real(n), entries.imaginary(n));
            }
        }
        return full();
    }

    Value full() {
        return new Value.Numbers(dimensions, true, n -> re[n], complex ? Optional.of(n -> im[n]) : Optional.empty());
    }
}
