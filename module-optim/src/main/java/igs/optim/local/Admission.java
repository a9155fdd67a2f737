package igs.optim.local;

import igs.model.ComplexCovariance;
import igs.model.InvalidInputException;
import igs.model.PowerLimits;
import igs.model.PowerLimits.Budget;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.List;

/** Checks covariances that come from outside, and removes their round-off. */
public final class Admission {
    /** What a point may be off by, as a share of the budget, when another solver or a rounded file gave it. */
    public static final double ROUNDING = 1e-5;

    private Admission() {}

    /**
     * Returns the nearest covariances that are symmetric, positive semidefinite, within the limits, and proper if the
     * instance asks for that.
     *
     * @throws InvalidInputException naming {@code field}, if one is off by more than a share of a limit
     */
    public static List<RealMatrix> admit(Instance instance, String field, List<RealMatrix> covariances, double share) {
        instance.model().checkShapes(field, covariances);
        List<RealMatrix> admitted = new ArrayList<>(covariances);
        for (Budget budget : instance.limits().budgets()) {
            double allowed = share * budget.power();
            for (int i : budget.users()) {
                admitted.set(i, covariance(instance, field + "[" + i + "]", covariances.get(i), allowed));
            }
            double given = budget.used(covariances);
            boolean alone = budget.users().size() == 1;
            require(
                    given <= budget.power() + allowed,
                    alone ? field + "[" + budget.users().get(0) + "]" : field,
                    "has the power " + given + (alone ? "" : " under " + budget.name())
                            + ", expected at most the budget " + budget.power());
            double used = budget.used(admitted);
            if (used > budget.power()) {
                budget.users().forEach(i -> admitted.set(i, Instance.times(admitted.get(i), budget.power() / used)));
            }
        }
        for (PowerLimits.Row limit : instance.limits().rows()) {
            double given = limit.meter().read(covariances);
            require(
                    given <= (1 + share) * limit.bound(),
                    field,
                    "has the power " + given + " under " + limit.name() + ", expected at most " + limit.bound());
        }
        return instance.withinFurtherLimits(admitted);
    }

    /** A matrix that is kept as a factor is positive semidefinite as it is, and too large to decompose. */
    private static RealMatrix covariance(Instance instance, String name, RealMatrix given, double allowed) {
        boolean factored = given.factor().isPresent();
        RealMatrix p = factored ? given : given.symmetricPart();
        require(
                factored || given.minus(p).maxAbs() <= allowed,
                name,
                "is not Hermitian (symmetric in real form), expected a covariance");
        if (instance.signaling().isProper()) {
            RealMatrix proper = ComplexCovariance.properPart(p);
            require(
                    p.minus(proper).maxAbs() <= allowed,
                    name,
                    "is improper, expected a zero pseudo-covariance for proper signaling");
            p = proper;
        }
        if (factored) {
            return p;
        }
        Spectrum spectrum = Spectrum.of(p);
        require(
                spectrum.min() >= -allowed,
                name,
                "has the eigenvalue " + spectrum.min() + ", expected a positive semidefinite matrix");
        return spectrum.min() < 0 ? spectrum.map(x -> Math.max(x, 0)) : p;
    }

    private static void require(boolean holds, String field, String reason) {
        if (!holds) {
            throw new InvalidInputException(field, reason);
        }
    }
}
