package igs.optim.search;

import igs.model.Signaling;
import igs.optim.dense.Scaling;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import org.jspecify.annotations.Nullable;

/** One scheme's instance, and its solvers. Each is made when it is first needed, since it may be large. */
final class Scheme {
    final Signaling signaling;
    final Instance instance;

    private final int threads;
    private @Nullable Scaling scaling;
    private @Nullable LocalSolver solver;

    Scheme(Signaling signaling, Instance instance, int threads) {
        this.signaling = signaling;
        this.instance = instance;
        this.threads = threads;
    }

    Scaling scaling() {
        if (scaling == null) {
            scaling = new Scaling(instance);
        }
        return scaling;
    }

    LocalSolver solver() {
        if (solver == null) {
            solver = LocalSolvers.choose(instance, threads, this::scaling);
        }
        return solver;
    }
}
