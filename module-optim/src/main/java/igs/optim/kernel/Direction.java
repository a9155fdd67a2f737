package igs.optim.kernel;

import java.util.Arrays;

/** A solution of the {@link NewtonSystem}: a step of the covariances and the multipliers that go with it. */
final class Direction {
    /** Inverse iteration need only show the sign of the curvature, not converge. */
    private static final int INVERSE_ITERATIONS = 6;

    /** Curvature, in units of the metric, that is too slight to be worth a step. */
    private static final double FLAT = 1e-6;

    /** The share of its own size by which a step along negative curvature may change a stream. */
    private static final double ESCAPE_REACH = 0.5;

    /** Its multiples fill the unit interval evenly, with no period that a network's symmetry could share. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final Basis basis;
    private final NewtonSystem system;
    private final double[] residual;

    final double[] step;

    /** The multipliers after a full step. */
    final double[] y;

    final double[] nu;

    /** The change of each row's slack after a full step, to first order. */
    final double[] slackChange;

    /** The merit's slope along the step: the squared Newton decrement. */
    double slope;

    Direction(Basis basis, NewtonSystem system, int rows) {
        this.basis = basis;
        this.system = system;
        residual = new double[basis.size];
        step = new double[basis.size];
        y = new double[rows];
        nu = new double[basis.members.length];
        slackChange = new double[rows];
    }

    /** Aims at the point of the central path for μ, which may be below the μ that the iterate is settled for. */
    void aim(Iterate at, Rows rows, Lagrangian duals, double mu) {
        double missing = 1;
        double total = 0;
        for (int j = 0; j < rows.count; j++) {
            y[j] = mu / at.slack[j];
            if (j < rows.objectives) {
                missing -= y[j];
                total += system.stiffness[j];
            } else {
                y[j] += (1 - system.slackShare[j]) * (duals.price[j] - mu / at.excess[j] - y[j]);
            }
        }
        system.meanGradient(residual);
        Dense.addCombination(residual, y, system.relative, rows.count, 0, basis.size);
        for (int g = 0; g < nu.length; g++) {
            nu[g] = mu / at.point.spare(g);
        }
        for (int i = 0; i < basis.users; i++) {
            double price = nu[basis.budgetOf[i]];
            for (int c = basis.firstCoordinate[i]; c < basis.firstCoordinate[i + 1]; c++) {
                residual[c] += (basis.isDiagonal(c) ? basis.width * mu : 0) - price * duals.powerGradient[c];
            }
        }
        System.arraycopy(residual, 0, step, 0, basis.size);
        system.solve(step);
        slope = Dense.dot(residual, step, 0, basis.size) + missing * missing / total;
        for (int j = 0; j < rows.count; j++) {
            slackChange[j] = j < rows.objectives ? -missing / total : 0;
        }
        respond(rows, duals);
    }

    /** Sets the second-order correction: the step that takes back each row's error against its linear prediction. */
    void correct(double[] error, Rows rows, Lagrangian duals) {
        double total = 0;
        double shared = 0;
        for (int j = 0; j < rows.objectives; j++) {
            total += system.stiffness[j];
            shared += system.stiffness[j] * error[j];
        }
        for (int j = 0; j < rows.count; j++) {
            slackChange[j] = j < rows.objectives ? error[j] - shared / total : error[j];
            y[j] = -system.stiffness[j] * slackChange[j];
        }
        Arrays.fill(step, 0);
        Dense.addCombination(step, y, system.relative, rows.count, 0, basis.size);
        system.solve(step);
        Arrays.fill(y, 0);
        Arrays.fill(nu, 0);
        respond(rows, duals);
    }

    /**
     * Looks for negative curvature by inverse iteration on the damped system. The step then changes no stream by more
     * than half its size and leaves the multipliers alone; the slope is twice the rise that the curvature promises.
     *
     * @return whether there is some; the step is overwritten either way
     */
    boolean aimAlongNegativeCurvature(Rows rows, Lagrangian duals) {
        double[] metric = system.metric;
        for (int c = 0; c < basis.size; c++) {
            step[c] = ((c + 1) * (c + 3) * GOLDEN_RATIO % 1 - 0.5) / Math.sqrt(metric[c]);
        }
        double curvature = 0;
        for (int round = 0; round < INVERSE_ITERATIONS; round++) {
            for (int c = 0; c < basis.size; c++) {
                residual[c] = metric[c] * step[c];
                step[c] = residual[c];
            }
            system.solve(step);
            double norm = 0;
            for (int c = 0; c < basis.size; c++) {
                norm += metric[c] * step[c] * step[c];
            }
            curvature = Dense.dot(residual, step, 0, basis.size) / norm - system.damping;
            Dense.scale(step, 1 / Math.sqrt(norm), 0, basis.size);
        }
        double longest = 0;
        for (int c = 0; c < basis.size; c++) {
            longest = Math.max(longest, Math.abs(step[c]) * Math.sqrt(metric[c] / system.reach[c]));
        }
        double length = ESCAPE_REACH / longest;
        Dense.scale(step, length, 0, basis.size);
        slope = -curvature * length * length;
        System.arraycopy(duals.y, 0, y, 0, rows.count);
        System.arraycopy(duals.nu, 0, nu, 0, nu.length);
        Arrays.fill(slackChange, 0);
        return curvature < -FLAT;
    }

    /** Adds the step's own effect to the slacks, and the slacks' effect to the multipliers. */
    private void respond(Rows rows, Lagrangian duals) {
        for (int j = 0; j < rows.count; j++) {
            slackChange[j] += Dense.dot(system.relative[j], step, 0, basis.size);
            y[j] -= system.stiffness[j] * slackChange[j];
        }
        for (int g = 0; g < nu.length; g++) {
            nu[g] += system.budgetStiffness[g] * basis.dot(duals.powerGradient, step, g);
        }
    }
}
