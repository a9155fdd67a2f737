package igs.optim.kernel;

import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;

/**
 * The primal-dual interior-point method. It keeps its point and multipliers from one run to the next. The public
 * constructor gives it the true rates; a {@link MinorantSolver} keeps one for its minorants.
 */
public final class InteriorPoint implements PrimalDual {
    private final Rows program;
    private final State state;
    private final Barrier barrier;
    private final Prices prices;
    private final Damping damping = new Damping();
    private final NewtonSystem system;
    private final Direction direction;
    private final LineSearch search;
    private final Saddles saddles;
    private final boolean concave;
    private Runnable listener = () -> {};
    private int steps;

    /** Allocates the workspace for the true rates. */
    public InteriorPoint(ScaledInstance scaled) {
        this(scaled, new State(scaled, Rates.exact(scaled)));
    }

    InteriorPoint(ScaledInstance scaled, State state) {
        this.state = state;
        program = scaled.rows;
        concave = state.rates.isConcave();
        barrier = new Barrier(state);
        prices = new Prices(state);
        system = new NewtonSystem(scaled.basis, program.count);
        direction = new Direction(scaled.basis, system, program.count);
        search = new LineSearch(state, system);
        saddles = new Saddles(state, system, direction, search);
    }

    /** Sets what is run after each step. */
    public void listen(Runnable value) {
        listener = value;
    }

    @Override
    public Point point() {
        return state.current.point;
    }

    @Override
    public double value() {
        return program.value(state.current.rates, point().power);
    }

    @Override
    public boolean isFeasible() {
        return state.current.isFeasible(state.rows);
    }

    @Override
    public double multiplier(int row) {
        return state.duals.y[row] / program.denominator(row, point().power);
    }

    @Override
    public int steps() {
        return steps;
    }

    /**
     * Starts afresh at a point strictly inside the cone and the budgets.
     *
     * @param gap the gap of the first point of the central path to aim at, as a share of the objective's size
     * @param caution a factor, 1 or more, on the first price of breaking a constraint
     */
    public void restart(Point point, double gap, double caution) {
        state.rows = program;
        state.place(point);
        barrier.setGap(gap * state.size());
        damping.reset();
        prices.begin(caution);
        state.guessMultipliers(barrier.mu);
    }

    /** Follows the central path until the gap is proved and no saddle is in sight. */
    public Exit run(Stopping stop) {
        return run(stop, 1, Double.POSITIVE_INFINITY);
    }

    /** As the public method for a share of the tolerance, but also ends once it has risen enough above a level. */
    Exit run(Stopping stop, double share, double level) {
        state.settle(barrier.mu);
        barrier.forgetJams();
        boolean saddleFree = concave;
        int idle = 0;
        for (int taken = 0; !(saddleFree && proves(stop, share)); taken++) {
            if (stop.isSpent(taken)) {
                return Exit.CAPPED;
            }
            if (!findDirection()) {
                return Exit.STALLED;
            }
            boolean centred = barrier.isCentred(direction.slope, state.duals.roundOff);
            boolean escaped = centred && leaveSaddle();
            saddleFree = concave || (centred && !escaped);
            if (escaped) {
                continue;
            }
            if (centred && raisePrices()) {
                if (prices.areExhausted(barrier.mu)) {
                    return Exit.BLOCKED;
                }
                continue;
            }
            if (centred && stop.isOutrun(state.current.value, barrier.gap())) {
                return Exit.OUTRUN;
            }
            if (centred) {
                lowerBarrier(allowedGap(stop, share));
            }
            idle = Stopping.idleAfter(idle, direction.slope, barrier.gap());
            if (Stopping.hasStalled(idle) || !takeStep()) {
                return Exit.STALLED;
            }
            if (barrier.hasJammed(search.length, direction.slope)) {
                raiseBarrier();
            }
            if (Stopping.endsRound(state.current.value - level, direction.slope + barrier.gap())) {
                break;
            }
        }
        return Exit.CONVERGED;
    }

    /** Returns whether the certificate proves a share of the tolerance at the present point. */
    boolean proves(Stopping stop, double share) {
        return state.duals.provesGap(state.current, state.rows, allowedGap(stop, share));
    }

    private boolean findDirection() {
        system.assemble(state.current, state.rates, state.rows, state.duals, barrier.mu);
        if (!damping.factor(system, concave)) {
            return false;
        }
        direction.aim(state.current, state.rows, state.duals, barrier.mu);
        return true;
    }

    private boolean leaveSaddle() {
        boolean found = saddles.findWayOut(barrier);
        if (found) {
            advance();
        }
        return found;
    }

    private boolean raisePrices() {
        boolean raised = prices.raise(direction.y);
        if (raised) {
            state.settle(barrier.mu);
        }
        return raised;
    }

    private void lowerBarrier(double allowedGap) {
        barrier.lower(direction.slope, state.size(), allowedGap);
        direction.aim(state.current, state.rows, state.duals, barrier.mu);
    }

    /** Returns false, with the point unchanged, if no share of the direction raises the merit. */
    private boolean takeStep() {
        if (!search.climb(direction, barrier.mu)) {
            return false;
        }
        damping.adapt(search.length, concave);
        advance();
        return true;
    }

    /** Raises μ, and moves the point as far from the boundary as suits it. */
    private void raiseBarrier() {
        double share = barrier.raise(direction.slope, state.size());
        search.loosen(barrier.mu, share);
        state.acceptTrial();
    }

    private void advance() {
        state.acceptTrial();
        steps++;
        listener.run();
    }

    /** A minorant is a difference of larger parts, and cannot be told more closely than its round-off. */
    private double allowedGap(Stopping stop, double share) {
        double wanted = share * stop.allowedGap(state.current.value, state.size());
        return concave ? Math.max(wanted, Stopping.provableGap(state.duals.roundOff)) : wanted;
    }
}
