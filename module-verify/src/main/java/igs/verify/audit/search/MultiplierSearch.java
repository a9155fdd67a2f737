package igs.verify.audit.search;

import igs.model.Multipliers;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RateFunction;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.slope.Derivative;
import java.util.List;
import java.util.Optional;

/** Minimises the gap of a point over the multipliers, in the way that suits its size. */
public final class MultiplierSearch {
    /** Small matrices are taken whole, and then the least gap is found to this share of itself. */
    private static final double ACCURACY = 1e-7;

    private MultiplierSearch() {}

    /** Returns multipliers with Σ y_j u_j = 1, for a point that is exactly feasible; or none, if the goal is missed. */
    public static Optional<Multipliers> minimise(
            RateFunction function,
            PowerLimits limits,
            Program program,
            Signaling signaling,
            List<RealMatrix> point,
            Goal goal) {
        Lagrangian lagrangian = new Lagrangian(function, limits, program, signaling, point);
        return minimise(lagrangian, goal).map(lagrangian::multipliers);
    }

    private static Optional<double[]> minimise(Lagrangian lagrangian, Goal goal) {
        if (lagrangian.rows().size() == 1) {
            return Optional.of(new double[] {1 / lagrangian.rows().get(0).unit()});
        }
        if (lagrangian.budgets().stream()
                .flatMap(budget -> budget.users().stream())
                .anyMatch(lagrangian::splits)) {
            return new SubspaceSearch(lagrangian).minimise(goal);
        }
        GapFunction gap = lagrangian.gap(Derivative::matrix);
        return BarrierSearch.minimise(gap, gap.firstGuess(), ACCURACY, new Goal(0, goal.hopeless()))
                .map(SmoothGap::multipliers);
    }
}
