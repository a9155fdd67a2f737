package igs.verify.audit.search;

import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import java.util.List;

/** Symmetric matrices A_j of one size, stored entry by entry so that work on all of them runs along j. */
final class Pencil {
    private final double[][][] entries;

    Pencil(List<RealMatrix> matrices) {
        int size = matrices.get(0).rows();
        entries = new double[size][size][matrices.size()];
        for (int j = 0; j < matrices.size(); j++) {
            for (int r = 0; r < size; r++) {
                for (int c = 0; c < size; c++) {
                    entries[r][c][j] = matrices.get(j).get(r, c);
                }
            }
        }
    }

    /** Returns the number of rows of each matrix. */
    int size() {
        return entries.length;
    }

    /** Returns the largest absolute entry of A_j. */
    double maxAbs(int j) {
        double largest = 0;
        for (double[][] row : entries) {
            for (double[] entry : row) {
                largest = Math.max(largest, Math.abs(entry[j]));
            }
        }
        return largest;
    }

    /** Returns Σ y_j A_j. */
    RealMatrix at(double[] y) {
        return RealMatrix.of(size(), size(), (r, c) -> Columns.dot(entries[r][c], y));
    }

    /** Returns the lower triangles of the Uᵀ A_j U, at {@code [row][column][j]}. */
    double[][][] inBasis(RealMatrix u) {
        int count = entries[0][0].length;
        double[][][] lower = new double[size()][][];
        for (int a = 0; a < lower.length; a++) {
            lower[a] = new double[a + 1][count];
            for (int r = 0; r < lower.length; r++) {
                double[] half = new double[count];
                for (int c = 0; c < lower.length; c++) {
                    Columns.addMultiple(half, u.get(c, a), entries[r][c]);
                }
                for (int b = 0; b <= a; b++) {
                    Columns.addMultiple(lower[a][b], u.get(r, b), half);
                }
            }
        }
        return lower;
    }
}
