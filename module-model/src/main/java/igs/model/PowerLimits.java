package igs.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Every limit on the covariances, as linear rows. The budgets stand apart, because they keep each covariance bounded
 * and so need no multiplier in the {@link Certificate}.
 *
 * @param budgets bounds on groups of users; each user is in exactly one
 * @param rows the further limits, in the order of {@link Multipliers#limits()}
 */
public record PowerLimits(List<Budget> budgets, List<Row> rows) {
    /**
     * The limit Σ tr P_i ≤ power over a group of users.
     *
     * @param name the key of the scenario that states it, such as {@code power[1]}
     * @param users at least one
     * @param power the bound, &gt; 0
     */
    public record Budget(String name, List<Integer> users, double power) {
        /** Checks the bound. */
        public Budget {
            users = List.copyOf(users);
            Range.POSITIVE.check(name, power);
        }

        /** Returns Σ tr P_i. */
        public double used(List<RealMatrix> covariances) {
            double sum = 0;
            for (int i : users) {
                sum += covariances.get(i).trace();
            }
            return sum;
        }
    }

    /**
     * The limit m(P) ≤ bound.
     *
     * @param name the key of the scenario that states it, such as {@code antennaPower[0][3]}
     * @param meter the power m that is limited
     * @param bound &gt; 0
     */
    public record Row(String name, PowerMeter meter, double bound) {
        /** Checks the bound. */
        public Row {
            Range.POSITIVE.check(name, bound);
        }
    }

    /** Checks that the budgets share out the users. */
    public PowerLimits {
        budgets = List.copyOf(budgets);
        rows = List.copyOf(rows);
        int next = 0;
        for (int user : budgets.stream()
                .flatMap(budget -> budget.users().stream())
                .sorted()
                .toList()) {
            if (user != next++) {
                throw new InvalidInputException("budgets", "do not hold each user exactly once");
            }
        }
    }

    /** Returns the paper's limits: one budget for each user, and nothing else. */
    public static PowerLimits perUser(List<Double> power) {
        return new PowerLimits(
                IntStream.range(0, power.size())
                        .mapToObj(k -> new Budget("power[" + k + "]", List.of(k), power.get(k)))
                        .toList(),
                List.of());
    }

    /** Returns the budget that a user draws on. */
    public Budget budgetOf(int user) {
        return budgets.stream()
                .filter(budget -> budget.users().contains(user))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the greatest share of a limit that is used. Dividing the covariances by it meets that limit exactly. */
    public double load(List<RealMatrix> covariances) {
        double load = 0;
        for (Budget budget : budgets) {
            load = Math.max(load, budget.used(covariances) / budget.power());
        }
        for (Row row : rows) {
            load = Math.max(load, row.meter().read(covariances) / row.bound());
        }
        return load;
    }
}
