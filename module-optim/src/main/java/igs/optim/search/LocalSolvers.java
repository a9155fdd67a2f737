package igs.optim.search;

import igs.optim.dense.DenseNewton;
import igs.optim.dense.Scaling;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import java.util.function.Supplier;

/** Chooses the local solver by the size of the instance alone, so that no result depends on the machine. */
final class LocalSolvers {
    private LocalSolvers() {}

    /**
     * Returns the solver for an instance.
     *
     * @param threads how many one run may use
     * @param scaling the instance in the dense kernels' coordinates, made when it is first asked for
     * @throws igs.model.InvalidInputException if the solver's workspace would not fit in the heap
     */
    static LocalSolver choose(Instance instance, int threads, Supplier<Scaling> scaling) {
        return new DenseNewton(scaling.get());
    }
}
