package igs.optim.search;

import igs.model.Method;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.optim.dense.Scaling;
import igs.optim.dense.Stepper;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How to search, as the caller's settings have it.
 *
 * @param iterations the cap on each phase, if it is not the method's own
 * @param starts the number of further starts of {@code best}, if the search is not to decide it
 * @param effort the factor on what {@code best} may spend
 * @param start the point to start from, not yet checked
 * @param steppers makes what takes the recipe's MM steps for a scheme
 */
public record Plan(
        Method method,
        OptionalInt iterations,
        double tolerance,
        OptionalInt starts,
        double effort,
        long seed,
        int threads,
        Optional<List<RealMatrix>> start,
        Steppers steppers) {
    /** Makes what takes MM steps. */
    @FunctionalInterface
    public interface Steppers {
        /** Returns the stepper from a feasible start. */
        Stepper of(Signaling scheme, Scaling scaling, List<RealMatrix> start);
    }

    /** Returns the rules for each phase of the recipe. */
    public Stopping recipeRules() {
        return Stopping.of(tolerance, iterations.orElse(Stopping.MM_ITERATIONS));
    }

    Stopping newtonRules() {
        int own = Stopping.NEWTON_STEPS;
        return Stopping.of(tolerance, method == Method.NEWTON ? iterations.orElse(own) : own);
    }
}
