package igs.verify.audit;

import igs.model.PowerLimits;
import igs.model.RealMatrix;
import igs.verify.audit.Finding.Criterion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A budget or a further limit, read at a point.
 *
 * @param criterion {@link Criterion#BUDGET} or {@link Criterion#LIMIT}
 * @param name the key of the scenario that states it
 * @param users those whose power counts
 * @param used the power that they take
 * @param bound the most that they may take
 */
record Limit(Criterion criterion, String name, List<Integer> users, double used, double bound) {
    /** Of a large array's antennas, only this many are named. */
    private static final int MOST_NAMED = 8;

    private static List<Limit> read(PowerLimits limits, List<RealMatrix> point) {
        List<Limit> all = new ArrayList<>();
        for (PowerLimits.Budget budget : limits.budgets()) {
            all.add(new Limit(Criterion.BUDGET, budget.name(), budget.users(), budget.used(point), budget.power()));
        }
        for (PowerLimits.Row row : limits.rows()) {
            List<Integer> users = IntStream.range(0, point.size())
                    .filter(i -> !row.meter().taps().get(i).isEmpty())
                    .boxed()
                    .toList();
            all.add(new Limit(Criterion.LIMIT, row.name(), users, row.meter().read(point), row.bound()));
        }
        return all;
    }

    /** Returns a finding for each budget, and for the worst further limits, that are exceeded by more than a share. */
    static List<Finding> breaches(PowerLimits limits, List<RealMatrix> point, double share) {
        List<Limit> broken = read(limits, point).stream()
                .filter(limit -> !(limit.used - limit.bound <= share * limit.bound))
                .toList();
        List<Finding> findings = new ArrayList<>();
        broken.stream().filter(limit -> limit.criterion == Criterion.BUDGET).forEach(b -> findings.add(b.finding()));
        List<Limit> rows = broken.stream()
                .filter(limit -> limit.criterion == Criterion.LIMIT)
                .sorted(Comparator.comparingDouble(limit -> limit.bound / limit.used))
                .toList();
        rows.stream().limit(MOST_NAMED).forEach(row -> findings.add(row.finding()));
        if (rows.size() > MOST_NAMED) {
            findings.add(Finding.of(Criterion.LIMIT, "%d more limits are exceeded", rows.size() - MOST_NAMED));
        }
        return findings;
    }

    /** Returns the point with each user turned down as far as its limits ask. */
    static List<RealMatrix> meet(PowerLimits limits, List<RealMatrix> point) {
        double[] scales = new double[point.size()];
        Arrays.fill(scales, 1);
        for (Limit limit : read(limits, point)) {
            limit.users.forEach(i -> scales[i] = Math.min(scales[i], limit.bound / Math.max(limit.used, limit.bound)));
        }
        return IntStream.range(0, scales.length)
                .mapToObj(i -> point.get(i).times(scales[i]))
                .toList();
    }

    /** Returns the power that a user could spread evenly over all directions if the others were silent. */
    static double reach(PowerLimits limits, int user, int size) {
        double reach = limits.budgetOf(user).power();
        for (PowerLimits.Row row : limits.rows()) {
            double trace = row.meter().taps().get(user).stream()
                    .flatMapToDouble(tap -> IntStream.range(0, tap.size()).mapToDouble(tap::weight))
                    .map(weight -> weight * weight)
                    .sum();
            reach = Math.min(reach, row.bound() * size / trace);
        }
        return reach;
    }

    private Finding finding() {
        if (criterion == Criterion.LIMIT) {
            return Finding.of(
                    criterion, "%s is exceeded by %.3g, expected a power of at most %.6g", name, used - bound, bound);
        }
        return Finding.of(
                criterion,
                "covariances%s %s a trace %.3g over the budget, expected at most %s = %.6g",
                users,
                users.size() == 1 ? "has" : "together have",
                used - bound,
                name,
                bound);
    }
}
