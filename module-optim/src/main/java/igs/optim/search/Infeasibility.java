package igs.optim.search;

import igs.model.LinearForm;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.Optional;

/**
 * A proof that a constraint cannot be met, even if every user had its interference-free capacity.
 *
 * @param constraint its index in the program
 * @param most the most that it can be
 */
public record Infeasibility(int constraint, double most) {
    /** A bound must fail by this share of the constraint's constant, so that round-off proves nothing. */
    private static final double MARGIN = 1e-12;

    /** The gap to which a capacity is found. A floor that lies within it is neither proved infeasible nor met. */
    private static final double TIGHTNESS = 1e-8;

    /** Returns the first constraint that is proved to fail, if there is one. */
    public static Optional<Infeasibility> prove(Instance instance) {
        List<LinearForm> constraints = instance.program().constraints();
        double[] capacities = new double[instance.users()];
        for (int j = 0; j < constraints.size(); j++) {
            LinearForm row = constraints.get(j);
            double[] powers = new double[instance.users()];
            for (int k = 0; k < instance.users(); k++) {
                powers[k] = row.powerWeights().get(k) > 0
                        ? instance.limits().budgetOf(k).power()
                        : 0;
                if (row.rateWeights().get(k) > 0 && capacities[k] == 0) {
                    capacities[k] = capacityBound(instance, k);
                }
            }
            double most = row.at(capacities, powers);
            if (most < -MARGIN * Math.abs(row.constant())) {
                return Optional.of(new Infeasibility(j, most));
            }
        }
        return Optional.empty();
    }

    /** A lone user's rate is concave, so the certificate at any point bounds it; near the optimum, tightly. */
    private static double capacityBound(Instance instance, int user) {
        Instance alone = instance.alone(user);
        if (!alone.usersWhoZeroTheObjective().isEmpty()) {
            return 0;
        }
        Candidate best = new Scheme(alone.signaling(), alone, 1)
                .solver()
                .scout(Start.CENTRE, Stopping.of(TIGHTNESS, Stopping.NEWTON_STEPS), Log.SILENT);
        return alone.certificate(alone.model(), best.covariances(), best.multipliers())
                .bound();
    }
}
