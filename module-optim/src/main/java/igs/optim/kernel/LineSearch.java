package igs.optim.kernel;

/**
 * Finds how much of a {@link Direction} raises the merit, bending it along the rows that it would otherwise leave. A
 * search that succeeds leaves a better trial in the {@link State}, evaluated, and has moved the multipliers.
 */
final class LineSearch {
    private static final double BACKTRACK = 0.4;

    /** Armijo's share of the promised rise that a Newton step must give, and the length at which the search gives up. */
    private static final double NEWTON_SHARE = 1e-4;

    private static final double NEWTON_SHORTEST = 1e-10;

    /** The same for leaving a saddle, which is optional and so must be worth it. */
    private static final double ESCAPE_SHARE = 0.01;

    private static final double ESCAPE_SHORTEST = 0.01;

    /** A step that gives less than this share of the promised rise is tried again with a bend. */
    private static final double GOOD_SHARE = 0.25;

    /** Two merits can be told apart only beyond this multiple of the rows' round-off. */
    private static final double MERIT_NOISE = 8;

    /** A multiplier that a step would push below zero keeps this share of its present or its centred value. */
    private static final double KEPT_MULTIPLIER = 0.1;

    private final State state;
    private final Lagrangian duals;
    private final Direction correction;
    private final Moves moves;
    private final double[] step;
    private final double[] error;
    private final double[] y;
    private final double[] nu;

    /** The share of the direction that the last search took. */
    double length;

    LineSearch(State state, NewtonSystem system) {
        this.state = state;
        duals = state.duals;
        correction = new Direction(state.basis, system, state.rows.count);
        moves = new Moves(state, system);
        step = new double[state.basis.size];
        error = new double[state.rows.count];
        y = new double[state.rows.count];
        nu = new double[duals.nu.length];
    }

    /** Searches along a Newton direction. Once round-off hides the rise, a step is taken on trust. */
    boolean climb(Direction direction, double mu) {
        return search(direction, mu, NEWTON_SHARE, -noise(), NEWTON_SHORTEST);
    }

    /** Searches along negative curvature, for a gain beyond a rise that can be had anyway. */
    boolean escape(Direction direction, double mu, double rise) {
        return search(direction, mu, ESCAPE_SHARE, rise + noise(), ESCAPE_SHORTEST);
    }

    /** As {@link Moves#loosen}. */
    void loosen(double mu, double share) {
        moves.loosen(mu, share);
    }

    /** A step must give a share of the rise that the slope promises, and {@code least} beside that. */
    private boolean search(Direction direction, double mu, double share, double least, double shortest) {
        double base = state.current.merit(mu);
        for (length = moves.longest(direction); length >= shortest; length *= BACKTRACK) {
            for (int c = 0; c < step.length; c++) {
                step[c] = length * direction.step[c];
            }
            for (int j = 0; j < y.length; j++) {
                y[j] = duals.y[j] + length * (direction.y[j] - duals.y[j]);
            }
            for (int g = 0; g < nu.length; g++) {
                nu[g] = duals.nu[g] + length * (direction.nu[g] - duals.nu[g]);
            }
            double promised = length * direction.slope;
            double needed = base + least + share * promised;
            double wanted = Math.max(needed, base + GOOD_SHARE * promised - noise());
            if (reachBent(mu, needed, wanted) >= needed) {
                moveMultipliers(mu);
                return true;
            }
        }
        state.rejectTrial();
        return false;
    }

    private double noise() {
        return MERIT_NOISE * duals.roundOff;
    }

    /** Takes the step, bent by a correction if the merit is not the one wanted and that helps, and returns the merit. */
    private double reachBent(double mu, double needed, double wanted) {
        double merit = moves.reach(step, nu, mu);
        if (y.length == 1 || merit >= wanted) {
            return merit;
        }
        bend();
        double bent = moves.reach(step, nu, mu);
        if (bent > merit || merit < needed) {
            return bent;
        }
        apply(-1);
        return moves.reach(step, nu, mu);
    }

    /** Adds a second-order correction for the error of the rows against their linear prediction. */
    private void bend() {
        for (int j = 0; j < error.length; j++) {
            error[j] =
                    state.trial.row[j] - state.current.row[j] - Dense.dot(duals.rowGradient[j], step, 0, step.length);
        }
        correction.correct(error, state.rows, duals);
        apply(1);
    }

    private void apply(double sign) {
        Dense.add(step, sign, correction.step, 0, step.length);
        Dense.add(y, sign, correction.y, 0, y.length);
        Dense.add(nu, sign, correction.nu, 0, nu.length);
    }

    /** Keeps each multiplier positive on its own: one that the step would push below zero is about to vanish. */
    private void moveMultipliers(double mu) {
        Iterate at = state.trial;
        double sum = 0;
        for (int j = 0; j < y.length; j++) {
            duals.y[j] = Math.max(y[j], KEPT_MULTIPLIER * Math.min(duals.y[j], mu / at.slack[j]));
            if (j < state.rows.objectives) {
                sum += duals.y[j];
            } else {
                duals.y[j] = Math.min(duals.y[j], duals.price[j]);
            }
        }
        Dense.scale(duals.y, 1 / sum, 0, state.rows.objectives);
        for (int g = 0; g < nu.length; g++) {
            duals.nu[g] = Math.max(nu[g], KEPT_MULTIPLIER * Math.min(duals.nu[g], mu / at.point.spare(g)));
        }
    }
}
