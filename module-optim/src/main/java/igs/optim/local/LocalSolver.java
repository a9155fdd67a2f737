package igs.optim.local;

import igs.model.RealMatrix;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.Optional;

/** Climbs from a start to a stationary point of one {@link Instance}. Several threads may run it at once. */
public interface LocalSolver {
    /** Runs until the rules stop it, and tries whatever it can to meet the constraints and the tolerance. */
    Candidate run(Start start, Stopping stop, Log log);

    /** Runs as one of many, so it may give up where {@link #run} would persist. */
    default Candidate scout(Start start, Stopping stop, Log log) {
        return run(start, stop, log);
    }

    /** Returns a feasible point as it is, with multipliers of its own, if this solver can find such. */
    default Optional<Candidate> assess(List<RealMatrix> covariances, Stopping stop) {
        return Optional.empty();
    }

    /** Returns about how long one run takes on an ordinary core. It must not depend on the machine. */
    default double runSeconds() {
        return 0;
    }

    /** Returns how many runs may be under way at once: at most as many as fit in the heap. */
    default int mostAtOnce() {
        return 1;
    }
}
