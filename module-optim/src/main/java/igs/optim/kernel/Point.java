package igs.optim.kernel;

import java.util.Arrays;

/**
 * All users' covariances in the factored form X = F Fᵀ, with nearly orthogonal columns, the strongest first.
 *
 * <p>A step Δ = N + D + Nᵀ (strictly lower, diagonal) leads to F (I + N)(I + D)(I + N)ᵀ Fᵀ. To first order that is the
 * straight step X + FΔFᵀ. The second-order part turns a strong stream as a whole, where a straight step would leave
 * the cone after an angle of √(weak/strong); only D has a boundary.
 */
public final class Point {
    /** The squared cosine under which two columns are left as they are. */
    private static final double ORTHOGONAL = 1e-4;

    /** A product of many factors goes into a sum of logarithms before it can overflow or vanish. */
    private static final double LARGEST_PRODUCT = 1e100;

    private final Basis basis;

    /** The columns of every F, by stream. */
    final double[][] columns;

    /** Each user's tr X. */
    final double[] power;

    private final double[][] turn;
    private final double[] solved;

    /** Makes the point X = 0. */
    Point(Basis basis) {
        this.basis = basis;
        columns = new double[basis.streams][];
        for (int i = 0; i < basis.users; i++) {
            for (int a = basis.firstStream[i]; a < basis.firstStream[i + 1]; a++) {
                columns[a] = new double[basis.dimension(i)];
            }
        }
        power = new double[basis.users];
        turn = Dense.matrix(basis.largest, basis.largest);
        solved = new double[basis.largest];
    }

    /** Returns a copy of the columns of one user's F. */
    public double[][] factor(int user) {
        double[][] factor = new double[basis.dimension(user)][];
        Arrays.setAll(factor, a -> columns[basis.firstStream[user] + a].clone());
        return factor;
    }

    /** Sets one user's F from its columns. For a proper signal each odd column is J times the one before. */
    public void setFactor(int user, double[][] factor) {
        for (int a = 0; a < factor.length; a++) {
            System.arraycopy(factor[a], 0, columns[basis.firstStream[user] + a], 0, factor.length);
        }
        power[user] = squaredNorm(user);
        straighten(user);
    }

    /** Overwrites this point with another. */
    public void set(Point other) {
        for (int a = 0; a < columns.length; a++) {
            System.arraycopy(other.columns[a], 0, columns[a], 0, columns[a].length);
        }
        System.arraycopy(other.power, 0, power, 0, power.length);
    }

    /** Returns the share of a budget that is not spent. */
    double spare(int budget) {
        double spare = 1;
        for (int i : basis.members[budget]) {
            spare -= power[i];
        }
        return spare;
    }

    static boolean isExtreme(double product) {
        return product < 1 / LARGEST_PRODUCT || product > LARGEST_PRODUCT;
    }

    /** Overwrites {@code out} with the derivative of each user's power along its own coordinates. */
    void powerGradient(double[] out) {
        for (int c = 0; c < basis.size; c++) {
            int t = c * basis.width;
            double[] a = columns[basis.row[t]];
            out[c] = 2 * basis.width * basis.weight[t] * Dense.dot(a, columns[basis.column[t]], 0, a.length);
        }
    }

    /**
     * Overwrites this point with {@code from} moved by a step whose diagonal is above −1, and then scaled so that each
     * user has the given power.
     *
     * @param straight the most that a stream may lose to keep the step straight, as a share of itself
     * @return the growth of Σ ln det X
     */
    double move(Point from, double[] step, double[] powers, double straight) {
        double growth = 0;
        double product = 1;
        for (int i = 0; i < basis.users; i++) {
            int first = basis.firstStream[i];
            int n = basis.dimension(i);
            basis.toStep(step, i, turn);
            decompose(n, straight);
            double moved = 0;
            for (int b = 0; b < n; b++) {
                double[] target = columns[first + b];
                System.arraycopy(from.columns[first + b], 0, target, 0, n);
                for (int a = b + 1; a < n; a++) {
                    double[] source = from.columns[first + a];
                    double amount = turn[a][b];
                    for (int r = 0; r < n; r++) {
                        target[r] += amount * source[r];
                    }
                }
                moved += turn[b][b] * Dense.dot(target, target, 0, n);
            }
            for (int b = 0; b < n; b++) {
                double stretch = turn[b][b] * powers[i] / moved;
                Dense.scale(columns[first + b], Math.sqrt(stretch), 0, n);
                product *= stretch;
                if (isExtreme(product)) {
                    growth += StrictMath.log(product);
                    product = 1;
                }
            }
            power[i] = powers[i];
            straighten(i);
        }
        return growth + StrictMath.log(product);
    }

    /**
     * Overwrites the lower triangle of Δ with L, and its diagonal with S, where I + Δ = L S Lᵀ. A row whose pivot would
     * lose more than the given share keeps its entries of N and I + D.
     */
    private void decompose(int n, double straight) {
        for (int a = 0; a < n; a++) {
            double[] row = turn[a];
            row[a] += 1;
            double loss = 0;
            for (int b = 0; b < a && loss < straight * row[a]; b++) {
                double[] above = turn[b];
                double sum = row[b];
                for (int c = 0; c < b; c++) {
                    sum -= solved[c] * above[c] * turn[c][c];
                }
                solved[b] = sum / above[b];
                loss += solved[b] * sum;
            }
            if (loss < straight * row[a]) {
                System.arraycopy(solved, 0, row, 0, a);
                row[a] -= loss;
            }
        }
    }

    private double squaredNorm(int user) {
        double sum = 0;
        for (int a = basis.firstStream[user]; a < basis.firstStream[user + 1]; a++) {
            sum += Dense.dot(columns[a], columns[a], 0, columns[a].length);
        }
        return sum;
    }

    /** One sweep of one-sided Jacobi rotations that also sorts. It leaves X as it is, so it need not converge. */
    private void straighten(int user) {
        int width = basis.width;
        int end = basis.firstStream[user + 1];
        for (int b = basis.firstStream[user]; b < end; b += width) {
            for (int a = b + width; a < end; a += width) {
                rotate(columns[b], columns[a]);
                if (width == 2) {
                    quarterTurn(columns[a], columns[a + 1]);
                    rotate(columns[b], columns[a + 1]);
                    quarterTurn(columns[a + 1], columns[a]);
                }
            }
            if (width == 2) {
                quarterTurn(columns[b], columns[b + 1]);
            }
        }
        if (width == 2) {
            quarterTurn(columns[end - 2], columns[end - 1]);
        }
    }

    /** Rotates two columns in their plane until they are orthogonal and the first is the longer. */
    private static void rotate(double[] first, double[] second) {
        double firstNorm = 0;
        double secondNorm = 0;
        double overlap = 0;
        for (int r = 0; r < first.length; r++) {
            firstNorm += first[r] * first[r];
            secondNorm += second[r] * second[r];
            overlap += first[r] * second[r];
        }
        double half = (firstNorm - secondNorm) / 2;
        if (half >= 0 && overlap * overlap <= ORTHOGONAL * firstNorm * secondNorm) {
            return;
        }
        double larger = Math.abs(half) + Math.sqrt(half * half + overlap * overlap);
        double length = 1 / Math.sqrt(larger * larger + overlap * overlap);
        if (!Double.isFinite(length)) {
            return;
        }
        double cos = (half >= 0 ? larger : overlap) * length;
        double sin = (half >= 0 ? overlap : larger) * length;
        for (int r = 0; r < first.length; r++) {
            double x = first[r];
            first[r] = cos * x + sin * second[r];
            second[r] = cos * second[r] - sin * x;
        }
    }

    /** Overwrites {@code out} with J·x, the column x multiplied by the imaginary unit. */
    public static void quarterTurn(double[] x, double[] out) {
        for (int r = 0; r < x.length; r += 2) {
            out[r] = -x[r + 1];
            out[r + 1] = x[r];
        }
    }
}
