package igs.optim.search;

import igs.optim.dense.DenseNewton;
import igs.optim.dense.Footprint;
import igs.optim.dense.Scaling;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.lowrank.LowRankNewton;
import java.util.function.Supplier;

/** Chooses the local solver by the size of the instance alone, so that no result depends on the machine. */
final class LocalSolvers {
    /** The two solvers take about equally long here, and below it the dense one's central path finds better points. */
    private static final double MOST_DENSE_UNKNOWNS = 250;

    /** The dense solver stands by as long as a hundred of its steps take about ten seconds. */
    private static final double LONGEST_DENSE_STEP = 0.1;

    private LocalSolvers() {}

    /**
     * Returns the solver for an instance.
     *
     * @param threads how many one run may use
     * @param scaling the instance in the dense kernels' coordinates, made when it is first asked for
     * @throws igs.model.InvalidInputException if the solver's workspace would not fit in the heap
     */
    static LocalSolver choose(Instance instance, int threads, Supplier<Scaling> scaling) {
        Footprint dense = Footprint.atMost(instance);
        if (dense.unknowns() <= MOST_DENSE_UNKNOWNS) {
            return new DenseNewton(scaling.get());
        }
        LocalSolver lowRank = new LowRankNewton(instance, threads);
        boolean affordable = dense.stepSeconds() <= LONGEST_DENSE_STEP && dense.capacity() > 0;
        return affordable ? new Relay(lowRank, () -> new DenseNewton(scaling.get())) : lowRank;
    }
}
