package igs.optim.kernel;

import java.util.Arrays;

/** The multipliers, the first derivatives at an iterate, and the test of the certificate that they make together. */
final class Lagrangian {
    private final Basis basis;
    private final Meters limits;
    private final double[][] matrix;
    private final double[] scratch;
    private final double[] bound;
    private final double[] ceiling;
    private final double[] offset;

    /** One multiplier per row; those of the objective sum to 1. */
    final double[] y;

    /** One multiplier per budget. */
    final double[] nu;

    /** The price ρ of breaking each constraint, which its multiplier stays below. */
    final double[] price;

    final double[][] rowGradient;
    final double[] powerGradient;

    /** Σ y ∇row. */
    final double[] gradient;

    /** The weight of each rate in Σ y row. */
    final double[] rateWeight;

    /** About how much of Σ y row is round-off. */
    double roundOff;

    Lagrangian(ScaledInstance scaled) {
        basis = scaled.basis;
        limits = scaled.limits;
        int rows = scaled.rows.count;
        y = new double[rows];
        price = new double[rows];
        nu = new double[basis.members.length];
        rowGradient = Dense.matrix(rows, basis.size);
        powerGradient = new double[basis.size];
        gradient = new double[basis.size];
        rateWeight = new double[basis.users];
        matrix = Dense.matrix(basis.largest, basis.largest);
        scratch = new double[basis.streams];
        bound = new double[basis.size];
        ceiling = new double[nu.length];
        offset = new double[basis.users];
    }

    /** Sets the derivatives at an iterate, at which the rates have been differentiated. */
    void differentiate(Iterate at, Rates<?> rates, Rows rows) {
        at.point.powerGradient(powerGradient);
        Arrays.fill(rateWeight, 0);
        roundOff = 0;
        for (int j = 0; j < rows.count; j++) {
            double[] out = rowGradient[j];
            Arrays.fill(out, 0);
            double inverse = 1 / rows.denominator(j, at.point.power);
            for (int k = 0; k < basis.users; k++) {
                double weight = rows.w[j][k] * inverse;
                if (weight != 0) {
                    Dense.add(out, weight, rates.receivers[k].gradient, 0, basis.size);
                    rateWeight[k] += y[j] * weight;
                    roundOff += y[j] * weight * rates.receivers[k].roundOff;
                }
                double cost = (rows.c[j][k] - at.row[j] * rows.q[j][k]) * inverse;
                if (cost != 0) {
                    Dense.add(out, cost, powerGradient, basis.firstCoordinate[k], basis.firstCoordinate[k + 1]);
                }
            }
            if (j >= rows.firstLimit) {
                limits.addGradient(j - rows.firstLimit, at.point, -1, out, scratch);
            }
            roundOff += y[j] * Math.ulp(1.0) * rows.magnitude(j, at.rates, at.point.power);
        }
        Arrays.fill(gradient, 0);
        Dense.addCombination(gradient, y, rowGradient, rows.count, 0, basis.size);
    }

    /**
     * Returns whether the certificate's gap is proved to be at most {@code allowed}. It bounds each λ_max(D) by a
     * Cholesky factorisation of Fᵀ(λI − D)F, with an equal share of the allowance for each budget.
     */
    boolean provesGap(Iterate at, Rows rows, double allowed) {
        double spare = allowed;
        for (int j = 0; j < rows.count; j++) {
            spare -= y[j] * (j < rows.objectives ? at.row[j] - at.value : at.row[j]);
        }
        for (int g = 0; g < nu.length; g++) {
            ceiling[g] = 0;
            for (int i : basis.members[g]) {
                offset[i] = powerOffset(at, rows, i);
                double inner = basis.trace(gradient, i) + offset[i] * at.point.power[i];
                ceiling[g] = Math.max(ceiling[g], inner / at.point.power[i]);
                spare += inner;
            }
            spare -= ceiling[g];
        }
        if (!(spare >= 0) || !at.isFeasible(rows)) {
            return false;
        }
        for (int i = 0; i < basis.users; i++) {
            double eigenvalue = ceiling[basis.budgetOf[i]] - offset[i] + spare / nu.length;
            for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                bound[c] = eigenvalue * powerGradient[c] - gradient[c];
            }
            basis.toMatrix(bound, i, matrix);
            if (!Dense.cholesky(matrix, 0, scratch, matrix, basis.dimension(i), scratch)) {
                return false;
            }
        }
        return true;
    }

    /** The certificate prices a user's power at t, where a row's gradient prices it at the row's own value. */
    private double powerOffset(Iterate at, Rows rows, int user) {
        double sum = 0;
        for (int j = 0; j < rows.objectives; j++) {
            if (rows.q[j][user] != 0) {
                sum += y[j] * (at.row[j] - at.value) * rows.q[j][user] / rows.denominator(j, at.point.power);
            }
        }
        return sum;
    }
}
