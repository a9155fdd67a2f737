package igs.optim.kernel;

import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;

/** Solves the concave programs of MM, each started warm from the one before. It owns the minorants and their anchor. */
public final class MinorantSolver implements PrimalDual {
    /** Dinkelbach's iteration converges superlinearly, so only round-off can use up so many rounds. */
    private static final int DINKELBACH_ROUNDS = 200;

    private final Rows program;
    private final Rows linearized;
    private final Rates<MinorantReceiver> minorants;
    private final State state;
    private final InteriorPoint path;

    /** Allocates the workspace for the minorants at a point, which may be singular. */
    public MinorantSolver(ScaledInstance scaled, Point anchor) {
        program = scaled.rows;
        linearized = program.blank();
        minorants = Rates.minorants(scaled, anchor);
        state = new State(scaled, minorants);
        path = new InteriorPoint(scaled, state);
    }

    /** Sets what is run after each step. */
    public void listen(Runnable listener) {
        path.listen(listener);
    }

    /** Starts afresh at a point strictly inside the cone and the budgets, far up the central path. */
    public void restart(Point point) {
        path.restart(point, 1, 1);
    }

    /** Maximises the minorant program. */
    public Exit solve(Stopping stop) {
        return program.isFractional() ? dinkelbach(stop) : path.run(stop);
    }

    /**
     * Moves the anchor to the present point, and keeps the multipliers. From then on {@link #value} and {@link
     * #isFeasible} are those of the true rates there.
     */
    public void moveAnchor() {
        Rates.moveAnchor(minorants, point());
        state.rows = program;
        state.current.adopt(minorants, program);
        state.differentiate();
    }

    /** Returns whether the certificate proves the tolerance at the present point. */
    public boolean proves(Stopping stop) {
        return path.proves(stop, 1);
    }

    @Override
    public Point point() {
        return path.point();
    }

    @Override
    public double value() {
        return path.value();
    }

    @Override
    public boolean isFeasible() {
        return path.isFeasible();
    }

    @Override
    public double multiplier(int row) {
        return path.multiplier(row);
    }

    @Override
    public int steps() {
        return path.steps();
    }

    /**
     * Runs Dinkelbach's iteration, or its generalised form for several ratios, until a round has nothing left to do.
     * That proves the tolerance for the ratios themselves.
     */
    private Exit dinkelbach(Stopping stop) {
        for (int round = 0; round < DINKELBACH_ROUNDS; round++) {
            double level = value();
            double share = program.linearize(level, point().power, linearized);
            state.restate(linearized);
            int before = steps();
            Exit exit = path.run(stop, share, level);
            // Round-off may withhold a round's proof, but a level that has moved still calls for another.
            boolean moved = !stop.reaches(level, value()) || !stop.reaches(value(), level);
            if (exit == Exit.STALLED ? !moved : exit != Exit.CONVERGED || steps() == before) {
                return exit;
            }
        }
        return Exit.CAPPED;
    }
}
