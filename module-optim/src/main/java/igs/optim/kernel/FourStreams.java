package igs.optim.kernel;

import java.util.Arrays;

/**
 * The {@link Derivatives} for the commonest size, two antennas at both ends of every link. It builds the Hessian for
 * one pair of users at a time, and sums only the ten entries of each symmetric block. Its loops have constant strides,
 * so that the JIT drops their bounds checks.
 */
final class FourStreams implements Derivatives {
    private static final int SIDE = 4;
    private static final int AREA = SIDE * SIDE;
    private static final double[] SIGNS = {1, 1, 1, 1, -1, -1, -1, -1};

    private final Basis basis;

    /** Each user's block of V, by log-determinant, receive dimension and stream. */
    private final double[][] blocks;

    /** One user's two blocks at one receiver. */
    private final double[] both = new double[2 * AREA];

    /** The rows of one pair's block of M, by log-determinant and column. */
    private final double[][] couplings;

    FourStreams(Basis basis) {
        this.basis = basis;
        blocks = Dense.matrix(basis.users, 2 * basis.users * AREA);
        couplings = Dense.matrix(SIDE, 2 * basis.users * SIDE);
    }

    static boolean fits(Basis basis, int[] antennas) {
        return basis.largest == SIDE
                && basis.streams == SIDE * basis.users
                && Arrays.stream(antennas).allMatch(count -> count == SIDE);
    }

    @Override
    public void gradient(int receiver, double[][] total, double[][] interference, double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < basis.users; i++) {
            for (int r = 0; r < SIDE; r++) {
                System.arraycopy(total[r], i * SIDE, both, r * SIDE, SIDE);
                System.arraycopy(interference[r], i * SIDE, both, AREA + r * SIDE, SIDE);
            }
            System.arraycopy(both, 0, blocks[i], receiver * AREA, AREA);
            System.arraycopy(both, AREA, blocks[i], (basis.users + receiver) * AREA, AREA);
            addSquares(both, SIGNS, SIGNS.length, Receiver.BITS, out, basis.firstCoordinate[i]);
        }
    }

    @Override
    public void curvature(double[] weights, int sources, double[][] out, double[] strength) {
        for (int i = 0; i < basis.users; i++) {
            for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                Arrays.fill(out[c], basis.firstCoordinate[i], basis.size, 0);
            }
            for (int j = basis.users - 1; j >= i; j--) {
                couple(blocks[i], blocks[j], 0, sources);
                couple(blocks[i], blocks[j], 2, sources);
                addPair(i, basis.firstCoordinate[j], weights, sources, out);
            }
            for (int a = 0; a < SIDE; a++) {
                double sum = 0;
                for (int k = 0; k < basis.users; k++) {
                    sum += weights[k] * couplings[a][k * SIDE + a] * couplings[a][k * SIDE + a];
                }
                strength[i * SIDE + a] = sum;
            }
        }
    }

    /** Sets two rows of M = Xᵀ Y for every log-determinant. */
    private void couple(double[] x, double[] y, int row, int sources) {
        double[] upper = couplings[row];
        double[] lower = couplings[row + 1];
        for (int k = 0; k < sources; k++) {
            int p = k * AREA + row;
            double u0 = x[p], u1 = x[p + SIDE], u2 = x[p + 2 * SIDE], u3 = x[p + 3 * SIDE];
            double l0 = x[p + 1], l1 = x[p + 1 + SIDE], l2 = x[p + 1 + 2 * SIDE], l3 = x[p + 1 + 3 * SIDE];
            for (int c = 0; c < SIDE; c++) {
                int q = k * AREA + c;
                double y0 = y[q], y1 = y[q + SIDE], y2 = y[q + 2 * SIDE], y3 = y[q + 3 * SIDE];
                upper[k * SIDE + c] = u0 * y0 + u1 * y1 + (u2 * y2 + u3 * y3);
                lower[k * SIDE + c] = l0 * y0 + l1 * y1 + (l2 * y2 + l3 * y3);
            }
        }
    }

    /** Adds the couplings' block of the Hessian to a user's rows, from a column on. */
    private void addPair(int user, int column, double[] weights, int sources, double[][] out) {
        for (int t = basis.firstCoordinate[user] * basis.width;
                t < basis.firstCoordinate[user + 1] * basis.width;
                t++) {
            double[] x = couplings[basis.row[t] - user * SIDE];
            double[] y = couplings[basis.column[t] - user * SIDE];
            double[] row = out[t >> (basis.width - 1)];
            if (basis.row[t] == basis.column[t]) {
                addSquares(x, weights, sources, 1, row, column);
            } else {
                addProducts(x, y, weights, sources, 2 * basis.weight[t], row, column);
            }
        }
    }

    /** Adds factor·⟨Σ_k weights[k]·x_k x_kᵀ, B⟩ to {@code out}, from c on, for one user's basis matrices B. */
    private void addSquares(double[] x, double[] weights, int count, double factor, double[] out, int c) {
        double s00 = 0, s10 = 0, s20 = 0, s30 = 0, s11 = 0, s21 = 0, s31 = 0, s22 = 0, s32 = 0, s33 = 0;
        for (int k = 0; k < count; k++) {
            double x0 = x[k * SIDE], x1 = x[k * SIDE + 1], x2 = x[k * SIDE + 2], x3 = x[k * SIDE + 3];
            double y0 = weights[k] * x0, y1 = weights[k] * x1, y2 = weights[k] * x2;
            s00 += x0 * y0;
            s10 += x1 * y0;
            s20 += x2 * y0;
            s30 += x3 * y0;
            s11 += x1 * y1;
            s21 += x2 * y1;
            s31 += x3 * y1;
            s22 += x2 * y2;
            s32 += x3 * y2;
            s33 += x3 * x3 * weights[k];
        }
        addDiagonal(out, c, factor, s00, s11, s22, s33);
        addOffDiagonal(out, c, 2 * factor, s10, s20, s30, s21, s31, s32);
    }

    /** As {@link #addSquares} for Σ_k weights[k]·x_k y_kᵀ. */
    private void addProducts(double[] x, double[] y, double[] weights, int count, double factor, double[] out, int c) {
        double s00 = 0, s10 = 0, s20 = 0, s30 = 0, s11 = 0, s21 = 0, s31 = 0, s22 = 0, s32 = 0, s33 = 0;
        for (int k = 0; k < count; k++) {
            int p = k * SIDE;
            double weight = weights[k];
            double y0 = weight * y[p], y1 = weight * y[p + 1], y2 = weight * y[p + 2], y3 = weight * y[p + 3];
            double x0 = x[p], x1 = x[p + 1], x2 = x[p + 2], x3 = x[p + 3];
            s00 += x0 * y0;
            s11 += x1 * y1;
            s22 += x2 * y2;
            s33 += x3 * y3;
            s10 += x1 * y0 + x0 * y1;
            s20 += x2 * y0 + x0 * y2;
            s30 += x3 * y0 + x0 * y3;
            s21 += x2 * y1 + x1 * y2;
            s31 += x3 * y1 + x1 * y3;
            s32 += x3 * y2 + x2 * y3;
        }
        addDiagonal(out, c, factor, s00, s11, s22, s33);
        addOffDiagonal(out, c, factor, s10, s20, s30, s21, s31, s32);
    }

    private void addDiagonal(double[] out, int c, double factor, double s00, double s11, double s22, double s33) {
        if (basis.width == 1) {
            out[c] += factor * s00;
            out[c + 4] += factor * s11;
            out[c + 7] += factor * s22;
            out[c + 9] += factor * s33;
        } else {
            out[c] += factor * (s00 + s11);
            out[c + 3] += factor * (s22 + s33);
        }
    }

    private void addOffDiagonal(
            double[] out, int c, double f, double s10, double s20, double s30, double s21, double s31, double s32) {
        if (basis.width == 1) {
            out[c + 1] += f * s10;
            out[c + 2] += f * s20;
            out[c + 3] += f * s30;
            out[c + 5] += f * s21;
            out[c + 6] += f * s31;
            out[c + 8] += f * s32;
        } else {
            out[c + 1] += f * (s20 + s31);
            out[c + 2] += f * (s30 - s21);
        }
    }
}
