package igs.optim.kernel;

/** Overwrites the trial of a {@link State} with points that stay strictly inside the cone and the budgets. */
final class Moves {
    /** What a stream may lose to keep a step straight, which suits a concave program best. */
    private static final double STRAIGHT = 0.35;

    /** A step leaves a variable half of its centred distance to the boundary, within these shares of the present one. */
    private static final double MOST_KEPT = 0.1;

    private static final double LEAST_KEPT = 1e-8;

    /** The least share of its power that a user keeps, so that its factor can still be scaled. */
    private static final double LEAST_POWER = 1e-12;

    /** The least spare share of a budget, per user, that subtracting the powers from 1 does not lose. */
    private static final double LEAST_SPARE = 1e-15;

    private final Basis basis;
    private final State state;
    private final Lagrangian duals;
    private final NewtonSystem system;
    private final double[] clipped;
    private final double[] powers;

    Moves(State state, NewtonSystem system) {
        this.state = state;
        this.system = system;
        basis = state.basis;
        duals = state.duals;
        clipped = new double[basis.size];
        powers = new double[basis.users];
    }

    /** Returns the length, at most 1, at which the first stream, budget or row reaches its boundary to first order. */
    double longest(Direction direction) {
        Iterate from = state.current;
        double worst = 1;
        for (int c = 0; c < basis.size; c++) {
            worst = basis.isDiagonal(c) ? Math.max(worst, -direction.step[c]) : worst;
        }
        for (int g = 0; g < duals.nu.length; g++) {
            worst = Math.max(worst, basis.dot(duals.powerGradient, direction.step, g) / from.point.spare(g));
        }
        for (int j = 0; j < state.rows.count; j++) {
            if (j < state.rows.objectives || from.row[j] > 0) {
                worst = Math.max(worst, -direction.slackChange[j] / (from.slack[j] + direction.slope));
            }
        }
        return worst > 1 ? 1 / worst : 1;
    }

    /**
     * Takes a step, stopping each stream and budget short of its boundary, and returns the merit there.
     *
     * @param nu the budgets' multipliers after the step
     */
    double reach(double[] step, double[] nu, double mu) {
        Iterate from = state.current;
        for (int c = 0; c < basis.size; c++) {
            clipped[c] = basis.isDiagonal(c) ? Math.max(step[c], keep(mu / system.complementarity[c]) - 1) : step[c];
        }
        for (int i = 0; i < basis.users; i++) {
            double power = from.point.power[i];
            powers[i] = Math.max(power + spent(i), LEAST_POWER * power);
        }
        for (int g = 0; g < nu.length; g++) {
            double spare = from.point.spare(g);
            leaveSpare(g, spare * keep(mu / (spare * Math.max(duals.nu[g], nu[g]))));
        }
        double straight = state.rates.isConcave() ? STRAIGHT : 0;
        state.trial.logDet = from.logDet + state.trial.point.move(from.point, clipped, powers, straight);
        double merit = evaluateTrial(mu);
        return Double.isNaN(merit) ? Double.NEGATIVE_INFINITY : merit;
    }

    /** Gives the weak streams and the spare power the sizes that suit a μ just raised, up to a share of the budgets. */
    void loosen(double mu, double share) {
        Point from = state.current.point;
        for (int g = 0; g < duals.nu.length; g++) {
            int streams = 0;
            for (int i : basis.members[g]) {
                streams += basis.dimension(i);
            }
            double most = share / (streams + 1);
            for (int i : basis.members[g]) {
                for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                    double own = duals.powerGradient[c];
                    double z = Math.abs(duals.nu[g] * own - duals.gradient[c]);
                    clipped[c] = basis.isDiagonal(c) ? Math.max(0, basis.width * Math.min(mu / z, most / own) - 1) : 0;
                }
                powers[i] = from.power[i] + spent(i);
            }
            leaveSpare(g, Math.min(mu / duals.nu[g], most));
        }
        state.trial.point.move(from, clipped, powers, 0);
        evaluateTrial(mu);
    }

    private double spent(int user) {
        return Dense.dot(duals.powerGradient, clipped, basis.firstCoordinate[user], basis.firstCoordinate[user + 1]);
    }

    /** Scales down the powers of a budget's users, if they would leave less than a share of it. */
    private void leaveSpare(int budget, double spare) {
        int[] members = basis.members[budget];
        double most = 1 - Math.max(spare, LEAST_SPARE * members.length);
        double sum = 0;
        for (int i : members) {
            sum += powers[i];
        }
        for (int m = 0; m < members.length && sum > most; m++) {
            powers[members[m]] = most * (powers[members[m]] / sum);
        }
    }

    private double evaluateTrial(double mu) {
        state.trial.evaluate(state.rates, state.rows);
        state.trial.settle(state.rows, mu, duals.price);
        return state.trial.merit(mu);
    }

    /** Returns the least share of its distance to the boundary that a variable keeps, given its centred share. */
    private static double keep(double centred) {
        return Math.max(LEAST_KEPT, Math.min(MOST_KEPT, centred / 2));
    }
}
