package igs.optim.dense;

import igs.model.RealMatrix;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One phase of the paper's recipe: MM iterations on one scheme, after a feasibility phase if the start needs one.
 *
 * @param stop the cap on the MM iterations, and the gap at which the phase ends early
 * @param steppers makes what takes the MM steps from a feasible start; the feasibility phase never uses it
 */
public record Majorization(Stopping stop, BiFunction<Scaling, List<RealMatrix>, Stepper> steppers) {
    /** The paper has no cap here, since it assumes a feasible start. Where MM takes longer than this, it crawls. */
    private static final int FEASIBILITY_ITERATIONS = 200;

    /** Makes a phase with the built-in solver. */
    public Majorization(Stopping stop) {
        this(stop, InteriorPointStepper::new);
    }

    /** Runs from a point within the limits. */
    public Candidate run(Scaling scaling, List<RealMatrix> start, Log log) {
        Instance instance = scaling.instance();
        if (instance.isFeasible(instance.model(), start)) {
            return climb(scaling, start, log);
        }
        Scaling feasibility = new Scaling(instance.feasibility());
        Stepper stepper = new InteriorPointStepper(feasibility, start);
        int taken = findFeasiblePoint(feasibility.instance(), stepper, log.within("feasibility"));
        List<RealMatrix> reached = stepper.covariances();
        int newtonSteps = stepper.newtonSteps();
        if (!instance.isFeasible(instance.model(), reached)) {
            // MM crawls where a user must be freed from strong interference.
            Candidate other = new DenseNewton(feasibility)
                    .run(Start.CENTRE, Stopping.of(stop.tolerance(), Stopping.NEWTON_STEPS), log.withoutRows());
            reached = other.value() > stepper.value() ? other.covariances() : reached;
            newtonSteps += other.effort().newtonSteps();
        }
        Candidate result = instance.isFeasible(instance.model(), reached)
                ? climb(scaling, reached, log)
                : Candidate.infeasible(instance, reached);
        return result.after(taken, newtonSteps);
    }

    /** Raises the least constraint until it is positive or stationary, and returns the iterations taken. */
    private int findFeasiblePoint(Instance feasibility, Stepper stepper, Log log) {
        Stopping rules = stop.withCap(FEASIBILITY_ITERATIONS);
        log.row(0, stepper.value(), Double.NaN, 0);
        int taken = 0;
        while (stepper.value() <= 0 && advance(feasibility, stepper, rules, taken, log)) {
            taken++;
        }
        return taken;
    }

    private Candidate climb(Scaling scaling, List<RealMatrix> start, Log log) {
        Instance instance = scaling.instance();
        Stepper stepper = steppers.apply(scaling, start);
        List<Double> history = new ArrayList<>(List.of(stepper.value()));
        log.row(0, stepper.value(), Double.NaN, 0);
        if (instance.constantRowProof(start).isPresent()) {
            return Candidate.judge(instance, start, instance.noMultipliers(), stop, Exit.CONVERGED)
                    .withHistory(history);
        }
        int taken = 0;
        while (advance(instance, stepper, stop, taken, log)) {
            history.add(stepper.value());
            taken++;
        }
        Exit exit = stop.isSpent(taken) ? Exit.CAPPED : Exit.STALLED;
        return Candidate.judge(instance, stepper.covariances(), stepper.multipliers(), stop, exit)
                .withHistory(history)
                .after(taken, stepper.newtonSteps());
    }

    /** Takes one more iteration, if the rules allow it and it gains. */
    private static boolean advance(Instance instance, Stepper stepper, Stopping rules, int taken, Log log) {
        if (rules.isSpent(taken) || stepper.isStationary(rules)) {
            return false;
        }
        int before = stepper.newtonSteps();
        boolean moved = stepper.advance(() -> log.working(taken + 1));
        if (moved) {
            log.point(taken + 1, instance, stepper::covariances, stepper::multipliers, stepper.newtonSteps() - before);
        }
        return moved;
    }
}
