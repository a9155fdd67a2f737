package igs.bound.proof;

import igs.model.PowerLimits;
import igs.model.PowerLimits.Budget;
import igs.model.PowerLimits.Row;
import igs.model.PowerMeter.Tap;
import igs.model.RealModel;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lowers each budget to what the further limits leave of it. The first boxes and the cheap bounds see budgets alone.
 */
final class ImpliedBudgets {
    /** Keeps a sum of limits above its round-off, and the budget's row apart from theirs. */
    private static final double ROOM = 1 + 1e-9;

    private ImpliedBudgets() {}

    /** Returns limits that allow the same points. */
    static PowerLimits of(RealModel model, PowerLimits limits) {
        return new PowerLimits(
                limits.budgets().stream()
                        .map(budget -> lowered(model, budget, limits.rows()))
                        .toList(),
                limits.rows());
    }

    /** Tries each row on its own, as a total limit is, and those that read less together, as antenna limits do. */
    private static Budget lowered(RealModel model, Budget budget, List<Row> rows) {
        List<Row> partial = rows.stream()
                .filter(row ->
                        !Taps.of(model, row.meter(), budget.users().get(0)).isTrace())
                .toList();
        double power = Stream.concat(rows.stream().map(List::of), Stream.of(partial))
                .filter(some -> budget.users().stream().allMatch(i -> readTrace(model, some, i)))
                .mapToDouble(
                        some -> ROOM * some.stream().mapToDouble(Row::bound).sum())
                .reduce(budget.power(), Math::min);
        return new Budget(budget.name(), budget.users(), power);
    }

    private static boolean readTrace(RealModel model, List<Row> rows, int user) {
        List<Tap> taps = rows.stream()
                .flatMap(row -> row.meter().taps().get(user).stream())
                .toList();
        return !taps.isEmpty() && new Taps(taps, model.channel(user, user).columns()).isTrace();
    }
}
