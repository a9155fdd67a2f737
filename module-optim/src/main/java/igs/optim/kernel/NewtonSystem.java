package igs.optim.kernel;

import java.util.Arrays;

/**
 * The primal-dual Newton equations with the multipliers, t and the elastic variables eliminated: one symmetric matrix
 * with a row per coordinate. The cone's dual matrix is Z = νI − ∇(Σ y row), so dual feasibility always holds.
 */
final class NewtonSystem {
    // On the central path each product of a slack and its multiplier is μ. Off it, a product may be near zero or
    // negative, and would allow an endless step. So each enters the matrix with at least its share of μ below.
    private static final double LEAST_STREAM_PRODUCT = 0.3;
    private static final double LEAST_TURN_PRODUCT = 0.5;
    private static final double LEAST_ROW_PRODUCT = 0.1;

    /** The share of the weaker stream's entry of Z in the metric of a turn. It keeps a turn towards a dead one finite. */
    private static final double TURN_METRIC = 0.1;

    /**
     * The weight in that metric of what Z lacks of being definite. Without it, a turn that is almost free but has
     * negative curvature would need a damping that stops every other coordinate.
     */
    private static final double DEFICIT_METRIC = 4;

    private final Basis basis;
    private final int size;
    private final double[][] hessian;
    private final double[][] factor;
    private final double[][] dual;
    private final double[] scratch;
    private final double[] mean;
    private final double[] cost;
    private final double[] strength;

    /** Each row's gradient; for an objective row, less the gradient that t follows. */
    final double[][] relative;

    /** How fast each multiplier falls as its row, or its budget's slack, rises. */
    final double[] stiffness;

    final double[] budgetStiffness;

    /** The share of a constraint's change that goes to its slack and not to its excess. */
    final double[] slackShare;

    /** Z's entry for each diagonal coordinate, seen through F. */
    final double[] complementarity;

    /** The weights of the norm in which a step is damped. */
    final double[] metric;

    /** The metric of a step that changes a stream by as much as its own size. */
    final double[] reach;

    /** The multiple of the metric that the last factorisation added. */
    double damping;

    NewtonSystem(Basis basis, int rows) {
        this.basis = basis;
        size = basis.size;
        hessian = Dense.matrix(size, size);
        factor = Dense.matrix(size, size);
        dual = Dense.matrix(basis.largest, basis.largest);
        scratch = new double[Math.max(basis.terms, rows)];
        mean = new double[size];
        cost = new double[size];
        strength = new double[basis.streams];
        relative = Dense.matrix(rows, size);
        stiffness = new double[rows];
        slackShare = new double[rows];
        budgetStiffness = new double[basis.members.length];
        complementarity = new double[size];
        metric = new double[size];
        reach = new double[size];
    }

    /** Builds the matrix at an iterate whose slacks are settled for μ. */
    void assemble(Iterate at, Rates<?> rates, Rows rows, Lagrangian duals, double mu) {
        rates.curvature(duals.rateWeight, hessian, strength);
        addRatios(at, rows, duals);
        for (int i = 0; i < basis.users; i++) {
            setDual(i, duals, mu, rates.isConcave());
            addCone(i, mu);
            if (!rates.isConcave()) {
                addTurnCouplings(i);
            }
        }
        for (int g = 0; g < budgetStiffness.length; g++) {
            addBudget(g, at, duals, mu);
        }
        addRows(at, rows, duals, mu);
    }

    /** Factors the matrix plus a multiple of the metric; false unless that is positive definite. */
    boolean factor(double shift) {
        damping = shift;
        return Dense.cholesky(hessian, shift, metric, factor, size, scratch);
    }

    /** Overwrites x with the solution for the right-hand side x. */
    void solve(double[] x) {
        Dense.solve(factor, x, size);
    }

    /** Overwrites {@code out} with the gradient that t follows: the objective rows' mean, weighted by stiffness. */
    void meanGradient(double[] out) {
        System.arraycopy(mean, 0, out, 0, size);
    }

    /** Adds what a power in the denominator contributes: y (∇row ∇uᵀ + ∇u ∇rowᵀ)/u. */
    private void addRatios(Iterate at, Rows rows, Lagrangian duals) {
        for (int j = 0; j < rows.objectives && rows.isFractional(); j++) {
            double weight = duals.y[j] / rows.denominator(j, at.point.power);
            int end = 0;
            for (int i = 0; i < basis.users; i++) {
                for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                    cost[c] = weight * rows.q[j][i] * duals.powerGradient[c];
                }
                end = rows.q[j][i] != 0 ? basis.firstCoordinate[i + 1] : end;
            }
            double[] gradient = duals.rowGradient[j];
            for (int c = 0; c < end; c++) {
                Dense.add2(hessian[c], cost[c], gradient, gradient[c], cost, c, size);
            }
        }
    }

    /** Sets one user's Z, seen through F, and leaves each of its streams' powers in the scratch array. */
    private void setDual(int user, Lagrangian duals, double mu, boolean concave) {
        int from = basis.firstCoordinate[user];
        int to = basis.firstCoordinate[user + 1];
        for (int c = from; c < to; c++) {
            complementarity[c] = duals.nu[basis.budgetOf[user]] * duals.powerGradient[c] - duals.gradient[c];
        }
        basis.toMatrix(complementarity, user, dual);
        for (int c = from; c < to; c++) {
            if (basis.isDiagonal(c)) {
                int first = basis.row[c * basis.width] - basis.firstStream[user];
                complementarity[c] = Math.max(dual[first][first], LEAST_STREAM_PRODUCT * mu);
                for (int a = first; a < first + basis.width; a++) {
                    scratch[a] = duals.powerGradient[c];
                    // A concave program keeps a definite matrix; the true rates need the sign to show a saddle.
                    dual[a][a] = concave ? Math.max(dual[a][a], LEAST_TURN_PRODUCT * mu) : dual[a][a];
                }
            }
        }
    }

    /**
     * Adds the cone's curvature. A stream's strength is paired with its entry of Z as in linear programming; a turn
     * towards a weaker stream costs twice that stream's entry. Sets the metric too.
     */
    private void addCone(int user, double mu) {
        int first = basis.firstStream[user];
        int width = basis.width;
        double importance = 0;
        for (int c = basis.firstCoordinate[user]; c < basis.firstCoordinate[user + 1]; c++) {
            int a = basis.row[c * width] - first;
            int b = basis.column[c * width] - first;
            if (a == b) {
                hessian[c][c] += width * complementarity[c];
                importance = width * Math.max(complementarity[c], mu);
                for (int part = 0; part < width; part++) {
                    importance += strength[first + a + part];
                }
                metric[c] = importance;
            } else {
                hessian[c][c] += 2 * width * dual[a][a];
                metric[c] = 2 * importance * Math.min(1, scratch[a] / scratch[b])
                        + width * (TURN_METRIC * Math.max(dual[a][a], mu) + DEFICIT_METRIC * deficit(user, a, b));
            }
            reach[c] = importance;
        }
    }

    /** Returns Gershgorin's bound on the negative curvature of turning a user's stream b towards a weaker one, a. */
    private double deficit(int user, int a, int b) {
        double sum = -2 * dual[a][a];
        for (int other = b + basis.width; other < basis.dimension(user); other++) {
            sum += Math.abs(dual[a][other]);
        }
        return Math.max(0, sum);
    }

    /** Adds the rest of the cone's exact curvature: two turns of one stream are coupled by an entry of Z. */
    private void addTurnCouplings(int user) {
        int to = basis.firstCoordinate[user + 1];
        for (int c = basis.firstCoordinate[user]; c < to; c++) {
            for (int d = c + 1; d < to && !basis.isDiagonal(d); d++) {
                hessian[c][d] += turnCoupling(c, d, basis.firstStream[user]);
            }
        }
    }

    private double turnCoupling(int c, int d, int firstStream) {
        double sum = 0;
        for (int s = c * basis.width; s < (c + 1) * basis.width; s++) {
            for (int t = d * basis.width; t < (d + 1) * basis.width; t++) {
                if (basis.column[s] == basis.column[t]) {
                    double entry = dual[basis.row[s] - firstStream][basis.row[t] - firstStream];
                    sum += basis.weight[s] * basis.weight[t] > 0 ? 2 * entry : -2 * entry;
                }
            }
        }
        return sum;
    }

    private void addBudget(int budget, Iterate at, Lagrangian duals, double mu) {
        double stiff = stiffness(duals.nu[budget], at.point.spare(budget), mu);
        budgetStiffness[budget] = stiff;
        for (int i : basis.members[budget]) {
            for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                for (int other : basis.members[budget]) {
                    int from = Math.max(c, basis.firstCoordinate[other]);
                    int to = basis.firstCoordinate[other + 1];
                    Dense.add(hessian[c], stiff * duals.powerGradient[c], duals.powerGradient, from, to);
                }
            }
        }
    }

    private void addRows(Iterate at, Rows rows, Lagrangian duals, double mu) {
        double total = 0;
        int stiffest = 0;
        for (int j = 0; j < rows.count; j++) {
            stiffness[j] = stiffness(duals.y[j], at.slack[j], mu);
            if (j < rows.objectives) {
                total += stiffness[j];
                stiffest = stiffness[j] > stiffness[stiffest] ? j : stiffest;
            } else {
                double elastic = stiffness(duals.price[j] - duals.y[j], at.excess[j], mu);
                slackShare[j] = elastic / (elastic + stiffness[j]);
                stiffness[j] *= slackShare[j];
            }
        }
        Arrays.fill(mean, 0);
        for (int j = 0; j < rows.objectives; j++) {
            Dense.add(mean, stiffness[j] / total, duals.rowGradient[j], 0, size);
        }
        for (int j = 0; j < rows.count; j++) {
            System.arraycopy(duals.rowGradient[j], 0, relative[j], 0, size);
            if (j < rows.objectives) {
                Dense.add(relative[j], -1, mean, 0, size);
            }
        }
        for (int c = 0; c < size && rows.count > 1; c++) {
            for (int j = 0; j < rows.count; j++) {
                scratch[j] = stiffness[j] * relative[j][c];
            }
            Dense.addCombination(hessian[c], scratch, relative, rows.count, c, size);
        }
    }

    /** Returns multiplier/slack, kept from falling far below the barrier's own μ/slack². */
    private static double stiffness(double multiplier, double slack, double mu) {
        return Math.max(multiplier, LEAST_ROW_PRODUCT * mu / slack) / slack;
    }
}
