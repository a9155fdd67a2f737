package igs.optim.kernel;

/**
 * Coordinates for a step of all covariances: a basis of the symmetric matrices, or of the proper ones, for each user.
 *
 * <p>All users' streams (the columns of their factors) are numbered in one sequence. A <em>term</em> is the matrix
 * {@code weight·(e_a e_bᵀ + e_b e_aᵀ)} for two streams a ≥ b of one user, with weight ½ on the diagonal and ±1 off it.
 * A coordinate is one term, or for proper signals the sum of two consecutive terms. Coordinates are ordered by column
 * b, each column starting with its diagonal.
 */
public final class Basis {
    /** Terms per coordinate, which is also real streams per complex stream: 2 if proper, else 1. */
    final int width;

    final int users;
    final int streams;
    final int size;
    final int terms;
    final int largest;

    /** Where each user's streams start, and one past the last. */
    final int[] firstStream;

    /** Where each user's coordinates start, and one past the last. */
    final int[] firstCoordinate;

    /** The users who share each budget, and each user's budget. */
    final int[][] members;

    final int[] budgetOf;

    final int[] row;
    final int[] column;
    final double[] weight;

    /**
     * Lays out users with the given numbers of real dimensions, which are even if {@code proper}.
     *
     * @param members the users of each budget, in rising order; every user has one budget, and every budget a user
     */
    public Basis(int[] dimensions, int[][] members, boolean proper) {
        this.members = members;
        width = proper ? 2 : 1;
        users = dimensions.length;
        budgetOf = new int[users];
        for (int g = 0; g < members.length; g++) {
            for (int i : members[g]) {
                budgetOf[i] = g;
            }
        }
        firstStream = new int[users + 1];
        firstCoordinate = new int[users + 1];
        int most = 0;
        for (int i = 0; i < users; i++) {
            firstStream[i + 1] = firstStream[i] + dimensions[i];
            firstCoordinate[i + 1] = firstCoordinate[i] + (int) coordinates(dimensions[i], proper);
            most = Math.max(most, dimensions[i]);
        }
        largest = most;
        streams = firstStream[users];
        size = firstCoordinate[users];
        terms = size * width;
        row = new int[terms];
        column = new int[terms];
        weight = new double[terms];
        int t = 0;
        for (int i = 0; i < users; i++) {
            for (int b = firstStream[i]; b < firstStream[i + 1]; b += width) {
                for (int a = b; a < firstStream[i + 1]; a += width) {
                    for (int part = 0; part < width; part++) {
                        t = put(t, a + part, b + part, a == b ? 0.5 : 1);
                    }
                    if (proper && a != b) {
                        t = put(put(t, a + 1, b, 1), a, b + 1, -1);
                    }
                }
            }
        }
    }

    /** Returns the number of coordinates of one user with the given number of real dimensions. */
    public static long coordinates(long dimension, boolean proper) {
        return proper ? dimension * dimension / 4 : dimension * (dimension + 1) / 2;
    }

    int dimension(int user) {
        return firstStream[user + 1] - firstStream[user];
    }

    boolean isDiagonal(int coordinate) {
        return row[coordinate * width] == column[coordinate * width];
    }

    /** Returns ⟨G, I⟩ for one user, where {@code gradient} holds ⟨G, B⟩ for each basis matrix B. */
    double trace(double[] gradient, int user) {
        double sum = 0;
        for (int c = firstCoordinate[user]; c < firstCoordinate[user + 1]; c++) {
            sum += isDiagonal(c) ? gradient[c] : 0;
        }
        return sum;
    }

    /** Returns p·q over the coordinates of the users of one budget. */
    double dot(double[] p, double[] q, int budget) {
        double sum = 0;
        for (int i : members[budget]) {
            sum += Dense.dot(p, q, firstCoordinate[i], firstCoordinate[i + 1]);
        }
        return sum;
    }

    /** Adds factor·⟨u uᵀ, B⟩ to {@code out} for the basis matrices B in [from, to), where u has an entry per stream. */
    void addSquare(double[] u, double factor, int from, int to, double[] out) {
        for (int t = from * width; t < to * width; t++) {
            out[t >> (width - 1)] += 2 * factor * weight[t] * u[row[t]] * u[column[t]];
        }
    }

    /** Overwrites {@code out} with one user's symmetric (and proper) G, where {@code gradient} holds each ⟨G, B⟩. */
    void toMatrix(double[] gradient, int user, double[][] out) {
        int first = firstStream[user];
        for (int a = 1; a < dimension(user); a += 2) {
            out[a][a - 1] = 0;
            out[a - 1][a] = 0;
        }
        for (int t = firstCoordinate[user] * width; t < firstCoordinate[user + 1] * width; t++) {
            double entry = gradient[t >> (width - 1)] / (2 * width * weight[t]);
            out[row[t] - first][column[t] - first] = entry;
            out[column[t] - first][row[t] - first] = entry;
        }
    }

    /** Overwrites the lower triangle of {@code out} with one user's Δ, the sum of step·B over its basis matrices B. */
    void toStep(double[] step, int user, double[][] out) {
        int first = firstStream[user];
        for (int a = 1; a < dimension(user); a += 2) {
            out[a][a - 1] = 0;
        }
        for (int t = firstCoordinate[user] * width; t < firstCoordinate[user + 1] * width; t++) {
            double entry = step[t >> (width - 1)];
            out[row[t] - first][column[t] - first] = weight[t] < 0 ? -entry : entry;
        }
    }

    private int put(int term, int a, int b, double factor) {
        row[term] = a;
        column[term] = b;
        weight[term] = factor;
        return term + 1;
    }
}
