package igs.optim.search;

import igs.model.PowerLimits.Budget;
import igs.optim.kernel.Dense;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The transmitters' half of a {@link Wmmse} iteration: the best beams within the budgets, for given receivers. */
final class WmmseBeams {
    /** Each budget is met to this share, by a few Newton steps on its multiplier. */
    private static final double BUDGET_ACCURACY = 1e-3;

    private static final int MULTIPLIER_STEPS = 20;

    /** The least multiplier as a share of the greatest that can be needed. It keeps a singular matrix definite. */
    private static final double LEAST_MULTIPLIER = 1e-10;

    private final List<Budget> budgets;
    private final int[] twin;
    private final double[] multipliers;

    /** The columns of each user's F and B, and its matrix A. */
    final double[][][] beams;

    final double[][][] targets;
    final double[][][] leakage;

    /** Takes, for each user, the first who has the same A. */
    WmmseBeams(List<Budget> budgets, int[] twin) {
        this.budgets = budgets;
        this.twin = twin;
        multipliers = new double[budgets.size()];
        beams = new double[twin.length][][];
        targets = new double[twin.length][][];
        leakage = new double[twin.length][][];
    }

    /** Each update starts from the multipliers of the one before, unless this is called. */
    void forgetMultipliers() {
        Arrays.fill(multipliers, 0);
    }

    /** Overwrites every F. */
    void update() {
        for (int index = 0; index < multipliers.length; index++) {
            setBeams(index);
        }
    }

    /** Sets F_i = (A_i + ν I)⁻¹ B_i for the users of a budget, with the least ν that keeps them within it. */
    private void setBeams(int index) {
        Budget budget = budgets.get(index);
        double pull = budget.users().stream()
                .mapToDouble(i -> squaredNorm(targets[i]))
                .sum();
        double most = Math.sqrt(pull / budget.power());
        double nu = multipliers[index] > 0 ? Math.min(multipliers[index], most) : most;
        double power = 0;
        for (int step = 0; step < MULTIPLIER_STEPS && most > 0; step++) {
            double curvature = solve(budget.users(), nu);
            if (Double.isNaN(curvature)) {
                nu = Math.sqrt(nu * most);
                continue;
            }
            power = budget.users().stream()
                    .mapToDouble(i -> squaredNorm(beams[i]))
                    .sum();
            double excess = Math.sqrt(power / budget.power()) - 1;
            // Newton's step on 1/‖F‖, which is nearly linear in ν.
            double next = Math.max(nu + excess * power / curvature, LEAST_MULTIPLIER * most);
            if (Math.abs(excess) < BUDGET_ACCURACY || next == nu) {
                break;
            }
            nu = next;
        }
        multipliers[index] = nu;
        double share = power > budget.power() * (1 - 2 * BUDGET_ACCURACY) ? Math.sqrt(budget.power() / power) : 1;
        for (int i : budget.users()) {
            for (double[] beam : beams[i]) {
                Dense.scale(beam, share, 0, beam.length);
            }
        }
    }

    /** Sets some users' beams for a ν, and returns Σ fᵀ (A + ν I)⁻¹ f over them; NaN if round-off prevents that. */
    private double solve(List<Integer> users, double nu) {
        Map<Integer, double[][]> factors = new HashMap<>();
        double curvature = 0;
        for (int i : users) {
            int size = leakage[i].length;
            double[] scratch = new double[size];
            if (!factors.containsKey(twin[i])) {
                double[] ones = new double[size];
                Arrays.fill(ones, 1);
                factors.put(twin[i], Dense.matrix(size, size));
                if (!Dense.cholesky(leakage[i], nu, ones, factors.get(twin[i]), size, scratch)) {
                    return Double.NaN;
                }
            }
            double[][] factor = factors.get(twin[i]);
            for (int a = 0; a < beams[i].length; a++) {
                System.arraycopy(targets[i][a], 0, beams[i][a], 0, size);
                Dense.solve(factor, beams[i][a], size);
                System.arraycopy(beams[i][a], 0, scratch, 0, size);
                Dense.solve(factor, scratch, size);
                curvature += Dense.dot(scratch, beams[i][a], 0, size);
            }
        }
        return curvature;
    }

    private static double squaredNorm(double[][] columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> Dense.dot(column, column, 0, column.length))
                .sum();
    }
}
