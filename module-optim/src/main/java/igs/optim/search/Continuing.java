package igs.optim.search;

import igs.model.Multipliers;
import igs.model.RealMatrix;
import igs.model.Status;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.List;

/** Continues from a point, and never returns one that is worse by more than round-off. */
record Continuing(Instance instance, LocalSolver solver, Stopping stop) {
    /** Values that differ by this share are equal but for round-off. */
    private static final double ROUND_OFF = 1e-13;

    /** Continues from any point within the limits. */
    Candidate from(List<RealMatrix> start, Log log) {
        double value = instance.value(instance.model(), start);
        log.row(0, value, Double.NaN, 0);
        if (!instance.isFeasible(instance.model(), start)) {
            return solver.run(Start.near("start", start), stop, log);
        }
        Candidate result = solver.run(Start.near("start", start), stop.against(value), log);
        return isAtLeast(result, value) ? result : closely(start, value, log).after(result);
    }

    /** Continues from a feasible point of a given value, with a barrier too low to lead away from it. */
    Candidate closely(List<RealMatrix> start, double value, Log log) {
        Candidate result = solver.run(Start.at("start", start), stop.against(value), log);
        if (isAtLeast(result, value)) {
            return result;
        }
        Candidate kept = asItIs(start, result);
        boolean tied = result.isStationary() && result.value() >= value - ROUND_OFF * Math.abs(value);
        return tied && !kept.isStationary() ? result.after(kept) : kept.after(result);
    }

    /** Judges the start by the multipliers of the point that a run from it reached, or by its own if they are better. */
    private Candidate asItIs(List<RealMatrix> start, Candidate reached) {
        Multipliers borrowed = reached.isFeasible() ? reached.multipliers() : evenMultipliers();
        Exit exit = reached.status() == Status.ITERATION_LIMIT ? Exit.CAPPED : Exit.STALLED;
        Candidate kept = Candidate.judge(instance, start, borrowed, stop, exit);
        if (kept.isStationary()) {
            return kept;
        }
        return solver.assess(start, stop)
                .map(own -> own.gap() < kept.gap()
                        ? Candidate.judge(instance, start, own.multipliers(), stop, exit)
                                .after(own)
                        : kept.after(own))
                .orElse(kept);
    }

    private Multipliers evenMultipliers() {
        Multipliers none = instance.noMultipliers();
        List<Double> weights = instance.program().objective().stream()
                .map(row -> row.isAbsent() ? 0.0 : 1.0)
                .toList();
        return new Multipliers(weights, none.constraints(), none.limits());
    }

    private static boolean isAtLeast(Candidate result, double value) {
        return result.isFeasible() && result.value() >= value;
    }
}
