package igs.model;

import igs.model.slope.Derivative;
import igs.model.slope.RateSlopes;
import java.util.List;

/**
 * How far a feasible point is from the KKT conditions, by eigenvalues alone.
 *
 * <p>With the multipliers y scaled so that Σ y_j u_j = 1, let L = Σ y_j (row_j − t u_j) + Σ z_l (bound_l − m_l(P)) and
 * D_i = ∂L/∂P_i, its proper part for proper signaling. The gap is L plus, for each budget, its power times the greatest
 * of 0 and its users' λ_max(D_i), less their ⟨D_i, P_i⟩. No term is negative at a
 * feasible point, and the sum is zero exactly at a KKT point. That proves stationarity, not global optimality. For a
 * {@link Minorant}, which is concave, it also bounds the optimum: see {@link #bound()}.
 *
 * @param value the objective t at the point
 * @param absoluteGap the gap, in the unit of t
 * @param bound t + gap / Σ y_j a_j, where a_j is the constant of the denominator u_j. If the rates are concave, no
 *     feasible point has a greater objective.
 */
public record Certificate(double value, double absoluteGap, double bound) {
    /** Evaluates the certificate where each user has a budget of its own, and there is no other limit. */
    public static Certificate of(
            RateFunction rateFunction,
            List<Double> budgets,
            Program program,
            Signaling signaling,
            List<RealMatrix> covariances,
            Multipliers multipliers) {
        return of(rateFunction, PowerLimits.perUser(budgets), program, signaling, covariances, multipliers);
    }

    /**
     * Evaluates the certificate.
     *
     * @param rateFunction the true rates of the network that was designed for, or a minorant
     * @param limits the network's limits
     * @param program the objective and constraints
     * @param signaling whether the covariances range over proper matrices only
     * @param covariances a feasible point
     * @param multipliers any multipliers, in any scale, with some weight on the objective
     */
    public static Certificate of(
            RateFunction rateFunction,
            PowerLimits limits,
            Program program,
            Signaling signaling,
            List<RealMatrix> covariances,
            Multipliers multipliers) {
        List<Double> prices = multipliers.limits();
        if (!prices.isEmpty()) {
            Range.checkSize("multipliers.limits", prices, limits.rows().size(), "limit");
        }
        Range.checkSize(
                "multipliers.objective",
                multipliers.objective(),
                program.objective().size(),
                "row");
        Range.checkSize(
                "multipliers.minRate",
                multipliers.constraints(),
                program.constraints().size(),
                "row");
        double[] rates = rateFunction.rates(covariances);
        double[] powers = Program.powers(covariances);
        double t = program.value(rates, powers);

        LinearForm rows = weighted(program.constraints(), multipliers.constraints(), program.users())
                .plus(weighted(
                        program.objective().stream().map(Ratio::numerator).toList(),
                        multipliers.objective(),
                        program.users()));
        LinearForm unit = weighted(
                program.objective().stream().map(Ratio::denominator).toList(),
                multipliers.objective(),
                program.users());
        if (unit.isZero()) {
            throw new InvalidInputException(
                    "multipliers.objective", "is " + multipliers.objective() + ", expected an entry > 0");
        }
        LinearForm lagrangian = rows.plus(unit.times(-t));

        Derivative d = new RateSlopes(rateFunction, signaling, covariances).of(lagrangian, limits.rows(), prices);
        double gap = lagrangian.at(rates, powers) - d.alongPoint();
        for (int l = 0; l < prices.size(); l++) {
            PowerLimits.Row row = limits.rows().get(l);
            gap += prices.get(l) * (row.bound() - row.meter().read(covariances));
        }
        for (PowerLimits.Budget budget : limits.budgets()) {
            gap += budget.power() * d.steepest(budget.users());
        }
        // Round-off can leave the sum of non-negative terms just below zero.
        gap = Math.max(gap, 0);
        return new Certificate(t, gap / unit.at(rates, powers), t + gap / unit.constant());
    }

    /** Returns the gap divided by |t|, or undivided when t = 0. This is the {@code gap} of a solution. */
    public double gap() {
        return value == 0 ? absoluteGap : absoluteGap / Math.abs(value);
    }

    private static LinearForm weighted(List<LinearForm> forms, List<Double> weights, int users) {
        LinearForm sum = LinearForm.constant(users, 0);
        for (int j = 0; j < forms.size(); j++) {
            if (weights.get(j) != 0) {
                sum = sum.plus(forms.get(j).times(weights.get(j)));
            }
        }
        return sum;
    }
}
