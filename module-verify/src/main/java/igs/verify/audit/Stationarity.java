package igs.verify.audit;

import igs.model.Certificate;
import igs.model.LinearForm;
import igs.model.Multipliers;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RateFunction;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.verify.audit.search.Goal;
import igs.verify.audit.search.MultiplierSearch;
import java.util.List;
import java.util.Optional;

/**
 * The best certificate of a point that came without multipliers.
 *
 * @param certificate the certificate with the least gap
 * @param multipliers its multipliers, scaled so that Σ y_j u_j = 1
 */
public record Stationarity(Certificate certificate, Multipliers multipliers) {
    /** Minimises the gap where each user has a budget of its own, and there is no other limit. */
    public static Stationarity of(
            RateFunction rateFunction,
            List<Double> budgets,
            Program program,
            Signaling signaling,
            List<RealMatrix> covariances) {
        return of(rateFunction, PowerLimits.perUser(budgets), program, signaling, covariances);
    }

    /**
     * Minimises the gap over the multipliers, to round-off or about six digits. Past eight antennas it is about three,
     * and fewer far from a KKT point.
     *
     * <p>Round-off in the point earns it nothing. The gap is that of the nearby point which is exactly symmetric,
     * semidefinite, within its limits and, if the scheme asks, proper; and a constraint that is broken by some amount
     * is charged as if it were slack by that amount.
     *
     * @param rateFunction the true rates of the network that was designed for, or a minorant
     * @param limits the network's limits
     * @param program the objective and constraints
     * @param signaling whether the covariances range over proper matrices only
     * @param covariances a point that is feasible up to round-off
     */
    public static Stationarity of(
            RateFunction rateFunction,
            PowerLimits limits,
            Program program,
            Signaling signaling,
            List<RealMatrix> covariances) {
        List<RealMatrix> point = Feasibility.mend(limits, signaling, covariances);
        return search(rateFunction, limits, program, signaling, point, Goal.under(0))
                .orElseThrow();
    }

    /** Searches at a point that has been found feasible. For large arrays, a gap that is low enough ends the search. */
    static Stationarity of(Feasibility feasible, Program program, double enough) {
        return search(feasible, program, Goal.under(enough)).orElseThrow();
    }

    /** Searches at a point that has been found feasible, and gives up once the goal is known to be missed. */
    static Optional<Stationarity> search(Feasibility feasible, Program program, Goal goal) {
        return search(feasible.model(), feasible.limits(), program, feasible.signaling(), feasible.mended(), goal);
    }

    private static Optional<Stationarity> search(
            RateFunction rateFunction,
            PowerLimits limits,
            Program program,
            Signaling signaling,
            List<RealMatrix> point,
            Goal goal) {
        Program met = withBreachesAsSlack(program, rateFunction.rates(point), Program.powers(point));
        return MultiplierSearch.minimise(rateFunction, limits, met, signaling, point, goal)
                .map(y -> new Stationarity(Certificate.of(rateFunction, limits, met, signaling, point, y), y));
    }

    private static Program withBreachesAsSlack(Program program, double[] rates, double[] powers) {
        List<LinearForm> constraints = program.constraints().stream()
                .map(row -> row.plus(2 * Math.max(0, -row.at(rates, powers))))
                .toList();
        return new Program(program.objective(), constraints);
    }
}
