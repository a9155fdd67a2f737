package igs.optim.dense;

import igs.model.RealMatrix;
import igs.model.Solution.Effort;
import igs.optim.kernel.InteriorPoint;
import igs.optim.local.Candidate;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.Optional;

/** The interior-point method on the true rates, with MM steps to get it going again when it stalls. */
public record DenseNewton(Scaling scaling) implements LocalSolver {
    /** The kernels aim at this share of the gap. The rest is for the round-off between them and the model. */
    private static final double KERNEL_SHARE = 0.5;

    /** A few MM iterations leave the spot where the line search failed; more would only crawl. */
    private static final int RESCUE_ITERATIONS = 10;

    private static final int RESCUES = 3;

    /** Each rescue multiplies the first prices by this, since a price that is too low leads out of the constraints. */
    private static final double CAUTION = 30;

    /** A run that ends just short of its rival goes on to this share of its gap, for a few steps each time. */
    private static final double REFINEMENT = 0.01;

    private static final int REFINING_STEPS = 30;

    private static final int USUAL_STEPS = 25;

    @Override
    public Candidate run(Start start, Stopping stop, Log log) {
        InteriorPoint solver = newSolver(log);
        Candidate best = follow(solver, start, stop, 1);
        Majorization rescue = new Majorization(stop.withCap(RESCUE_ITERATIONS));
        int iterations = 0;
        int rescueSteps = 0;
        for (int round = 1; round <= RESCUES && !best.isStationary() && !stop.isSpent(solver.steps()); round++) {
            Candidate stepped = rescue.run(scaling, best.covariances(), log.within("mm"));
            iterations += stepped.effort().iterations();
            rescueSteps += stepped.effort().newtonSteps();
            if (!stepped.isFeasible()) {
                best = stepped;
                break;
            }
            Candidate resumed = stepped.isStationary()
                    ? stepped
                    : follow(solver, Start.near(start.name(), stepped.covariances()), stop, Math.pow(CAUTION, round));
            best = resumed.isStationary() || resumed.beats(stepped) ? resumed : stepped;
        }
        return best.withHistory(List.of()).with(new Effort(iterations, solver.steps() + rescueSteps, 1, 1));
    }

    /** Has no rescue, which for a point that misses a constraint would be the same feasibility run from every start. */
    @Override
    public Candidate scout(Start start, Stopping stop, Log log) {
        InteriorPoint solver = newSolver(log);
        return follow(solver, start, stop, 1).after(0, solver.steps());
    }

    /** Takes the multipliers of the MM step from the point. */
    @Override
    public Optional<Candidate> assess(List<RealMatrix> covariances, Stopping stop) {
        return Optional.of(new Majorization(stop.withCap(0)).run(scaling, covariances, Log.SILENT));
    }

    @Override
    public double runSeconds() {
        return USUAL_STEPS * scaling.footprint().stepSeconds();
    }

    @Override
    public int mostAtOnce() {
        return scaling.footprint().capacity();
    }

    private InteriorPoint newSolver(Log log) {
        InteriorPoint solver = new InteriorPoint(scaling.scaled());
        if (log.isOn()) {
            solver.listen(() -> log.point(
                    solver.steps(),
                    scaling.instance(),
                    () -> scaling.covariances(solver.point()),
                    () -> scaling.multipliers(solver),
                    1));
        }
        return solver;
    }

    private Candidate follow(InteriorPoint solver, Start start, Stopping stop, double caution) {
        solver.restart(scaling.point(start.covariances(), start.towardsCentre()), start.barrier(), caution);
        Stopping rules = stop.scaled(KERNEL_SHARE).withCap(stop.cap() - solver.steps());
        Exit exit = solver.run(rules);
        Candidate reached = judge(solver, stop, exit);
        while (exit == Exit.CONVERGED && stop.isJustShort(reached.value()) && rules.canBeFiner()) {
            rules = rules.scaled(REFINEMENT).withCap(Math.min(REFINING_STEPS, stop.cap() - solver.steps()));
            exit = solver.run(rules);
            Candidate closer = judge(solver, stop, exit);
            reached = closer.isStationary() ? closer : reached;
        }
        return reached;
    }

    private Candidate judge(InteriorPoint solver, Stopping stop, Exit exit) {
        return Candidate.judge(
                scaling.instance(), scaling.covariances(solver.point()), scaling.multipliers(solver), stop, exit);
    }
}
