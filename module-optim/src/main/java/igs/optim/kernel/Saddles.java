package igs.optim.kernel;

/** Leaves saddles. At one, the Newton step has nothing to offer although its matrix needs damping. */
final class Saddles {
    /** Less damping than this is left over from earlier steps, or makes up for round-off. */
    private static final double LEAST_DAMPING = 1e-5;

    /** While the Newton step promises more than this share of the barrier's gap, it finds the way down by itself. */
    private static final double MOST_RISE = 0.01;

    private final State state;
    private final NewtonSystem system;
    private final Direction direction;
    private final LineSearch search;

    Saddles(State state, NewtonSystem system, Direction direction, LineSearch search) {
        this.state = state;
        this.system = system;
        this.direction = direction;
        this.search = search;
    }

    /**
     * Looks along negative curvature for a trial that gains more than the Newton direction would. It overwrites that
     * direction, but for its slope if there is no such trial.
     */
    boolean findWayOut(Barrier barrier) {
        double newtonRise = direction.slope;
        if (state.rates.isConcave() || system.damping < LEAST_DAMPING || newtonRise > MOST_RISE * barrier.gap()) {
            return false;
        }
        if (direction.aimAlongNegativeCurvature(state.rows, state.duals)
                && search.escape(direction, barrier.mu, newtonRise)) {
            return true;
        }
        direction.slope = newtonRise;
        return false;
    }
}
