package igs.io.cbf;

import igs.model.RealMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * The symmetric matrix B that one scalar variable multiplies in a real covariance.
 *
 * @param entries its non-zeros on and below the diagonal
 */
record Coordinate(List<Entry> entries) {
    /** An entry of ±1, with {@code row >= column}. */
    record Entry(int row, int column, int sign) {}

    /**
     * Returns the coordinates of a 2N×2N covariance: its lower triangle by rows; or for a proper one {@code [A -B; B
     * A]}, the lower triangle of A by rows and then what is below the diagonal of B.
     */
    static List<Coordinate> basis(int antennas, boolean proper) {
        List<Coordinate> basis = new ArrayList<>();
        for (int r = 0; r < (proper ? antennas : 2 * antennas); r++) {
            for (int c = 0; c <= r; c++) {
                Entry entry = new Entry(r, c, 1);
                basis.add(new Coordinate(
                        proper ? List.of(entry, new Entry(antennas + r, antennas + c, 1)) : List.of(entry)));
            }
        }
        for (int r = 0; proper && r < antennas; r++) {
            for (int c = 0; c < r; c++) {
                basis.add(new Coordinate(List.of(new Entry(antennas + r, c, 1), new Entry(antennas + c, r, -1))));
            }
        }
        return basis;
    }

    /** Returns the size of {@link #basis}. */
    static int count(int antennas, boolean proper) {
        return proper ? antennas * antennas : antennas * (2 * antennas + 1);
    }

    /** Returns ⟨M, B⟩ for a symmetric M. */
    double inner(RealMatrix.Entries matrix) {
        double sum = 0;
        for (Entry entry : entries) {
            sum += entry.sign * matrix.at(entry.row, entry.column) * (entry.row == entry.column ? 1 : 2);
        }
        return sum;
    }
}
