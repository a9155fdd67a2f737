package igs.optim.dense;

import igs.model.Multipliers;
import igs.model.RealMatrix;
import igs.optim.kernel.MinorantSolver;
import igs.optim.kernel.Point;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.List;

/** Takes MM steps with the built-in interior-point method, each started warm from the one before. */
public final class InteriorPointStepper implements Stepper {
    /** Each program is solved to a relative duality gap of 1e-8, of which a tenth is left for the model's round-off. */
    private static final Stopping COLD = Stopping.of(0.9e-8, 400);

    /** A warm start takes a few steps; one that takes more than a cold one would has gone wrong. */
    private static final int WARM_STEPS = 40;

    /** A cold start is this share of the way from the anchor to the centre. */
    private static final double TOWARDS_CENTRE = 0.03;

    /** Near a stationary point a step gains less than its gap, which is then cut to this share, again and again. */
    private static final double REFINEMENT = 0.1;

    /** The margin keeps round-off between the kernels and the model from undoing an early stop. */
    private static final double EARLY_STOP = 0.99;

    private final Scaling scaling;
    private final MinorantSolver solver;
    private final Point anchor;
    private final List<RealMatrix> start;
    private Stopping warm = COLD.withCap(WARM_STEPS);
    private double value;
    private boolean solved;
    private boolean moved;

    /** Anchors the minorants at a point within the limits. */
    public InteriorPointStepper(Scaling scaling, List<RealMatrix> start) {
        this.scaling = scaling;
        this.start = start;
        anchor = scaling.point(start, 0);
        solver = new MinorantSolver(scaling.scaled(), anchor);
        value = scaling.instance().value(scaling.instance().model(), start);
    }

    /** Solves the minorant program at the anchor, which stays. */
    public Exit solve() {
        Exit exit = solved ? solver.solve(warm) : Exit.STALLED;
        if (exit != Exit.CONVERGED) {
            solver.restart(scaling.point(covariances(), TOWARDS_CENTRE));
            exit = solver.solve(warm.withCap(COLD.cap()));
        }
        solved = true;
        return exit;
    }

    /** Returns the maximiser that {@link #solve} found. */
    public List<RealMatrix> maximizer() {
        return scaling.covariances(solver.point());
    }

    @Override
    public boolean advance(Runnable pulse) {
        solver.listen(pulse);
        Exit exit = solve();
        while (exit == Exit.CONVERGED && solver.value() < value && warm.canBeFiner()) {
            warm = warm.scaled(REFINEMENT);
            exit = solver.solve(warm);
        }
        // The true rates decide. They are above the minorants, which round-off may have left just short of a floor.
        solver.moveAnchor();
        if (!solver.isFeasible() || !(solver.value() >= value)) {
            return false;
        }
        value = solver.value();
        anchor.set(solver.point());
        moved = true;
        return true;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public List<RealMatrix> covariances() {
        return moved ? scaling.covariances(anchor) : start;
    }

    @Override
    public Multipliers multipliers() {
        if (!solved) {
            solve();
        }
        return scaling.multipliers(solver);
    }

    /** At its anchor a minorant has the true rates' gradient, so the solver's certificate is the true one there. */
    @Override
    public boolean isStationary(Stopping stop) {
        return moved && solver.proves(stop.scaled(EARLY_STOP));
    }

    @Override
    public int newtonSteps() {
        return solver.steps();
    }
}
