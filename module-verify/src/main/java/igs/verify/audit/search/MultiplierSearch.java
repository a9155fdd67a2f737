package igs.verify.audit.search;

import igs.model.Multipliers;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RateFunction;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.slope.Derivative;
import java.util.List;
import java.util.stream.IntStream;

/** Minimises the gap of a point over the multipliers, in the way that suits its size. */
public final class MultiplierSearch {
    /** Small matrices are taken whole, and then the least gap is found to this share of itself. */
    private static final double ACCURACY = 1e-7;

    private MultiplierSearch() {}

    /** Returns multipliers with Σ y_j u_j = 1, for a point that is exactly feasible. */
    public static Multipliers minimise(
            RateFunction function,
            PowerLimits limits,
            Program program,
            Signaling signaling,
            List<RealMatrix> point,
            Goal goal) {
        Lagrangian lagrangian = new Lagrangian(function, limits, program, signaling, point);
        if (lagrangian.rows().size() == 1) {
            return lagrangian.multipliers(new double[] {1 / lagrangian.rows().get(0).unit()});
        }
        if (IntStream.range(0, point.size()).anyMatch(lagrangian::splits)) {
            return lagrangian.multipliers(new SubspaceSearch(lagrangian).minimise(goal));
        }
        GapFunction gap = lagrangian.gap(Derivative::matrix);
        return lagrangian.multipliers(BarrierSearch.minimise(gap, gap.firstGuess(), ACCURACY, new Goal(0, goal.hopeless()))
                .multipliers());
    }
}
