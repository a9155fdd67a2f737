package igs.optim.search;

import igs.model.RealMatrix;
import igs.optim.local.Candidate;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A quick solver, and a slower one that takes over where the first ends without a certificate.
 *
 * @param reserve makes the slower one, when it is first needed
 */
record Relay(LocalSolver first, Supplier<LocalSolver> reserve) implements LocalSolver {
    /** A run that has not ended after so many steps is creeping along a curved valley. */
    private static final int PATIENCE = 400;

    @Override
    public Candidate run(Start start, Stopping stop, Log log) {
        Candidate reached = first.run(start, patient(stop), log);
        int steps = reached.effort().newtonSteps();
        if (reached.isStationary() || stop.isSpent(steps)) {
            return reached;
        }
        Start next = reached.isFeasible() ? Start.near(start.name(), reached.covariances()) : start;
        Candidate taken = reserve.get().run(next, stop.withCap(stop.cap() - steps), log.within("dense"));
        return taken.isStationary() || taken.beats(reached) ? taken.after(reached) : reached.after(taken);
    }

    @Override
    public Candidate scout(Start start, Stopping stop, Log log) {
        return first.scout(start, patient(stop), log);
    }

    @Override
    public Optional<Candidate> assess(List<RealMatrix> covariances, Stopping stop) {
        return reserve.get().assess(covariances, stop);
    }

    @Override
    public double runSeconds() {
        return first.runSeconds();
    }

    @Override
    public int mostAtOnce() {
        return first.mostAtOnce();
    }

    private static Stopping patient(Stopping stop) {
        return stop.withCap(Math.min(stop.cap(), PATIENCE));
    }
}
