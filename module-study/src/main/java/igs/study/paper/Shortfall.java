package igs.study.paper;

import igs.bound.BoundSettings;
import igs.bound.Bounds;
import igs.bound.Bracket;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;

/**
 * What the paper's recipe and {@code best} reach on one draw, beside the bracket of the global optimum.
 *
 * @param where the problem
 * @param recipe the value of {@code mm}
 * @param best the value of {@code best}
 * @param lower the best value that is known
 * @param upper the proved bound
 */
record Shortfall(Case where, double recipe, double best, double lower, double upper) {
    /** Nodes and not seconds end a search, so that a figure is the same on every machine. Few draws need a tenth. */
    static final BoundSettings SEARCH =
            BoundSettings.defaults().withSeconds(Double.POSITIVE_INFINITY).withNodes(1_000_000);

    /** One problem that each draw is posed. */
    record Case(Objective objective, double snrDb, Signaling scheme) {}

    static Shortfall of(Case where, Scenario scenario) {
        Settings settings = Settings.defaults().withSignaling(where.scheme());
        Solution recipe = Solver.solve(scenario, settings.withMethod(Method.MM));
        Solution best = Solver.solve(scenario, settings);
        Bracket bracket =
                Bounds.of(scenario, SEARCH.withSignaling(where.scheme()).withStart(best.covariances()));
        return new Shortfall(where, recipe.value(), best.value(), bracket.lower(), bracket.upper());
    }

    /** Returns the percentage of the optimum that {@code mm} or {@code best} reaches. */
    double share(Method method) {
        return 100 * Math.min((method == Method.MM ? recipe : best) / lower, 1);
    }

    boolean isProved() {
        return upper <= lower * (1 + SEARCH.gap());
    }

    List<Double> numbers() {
        return List.of(recipe, best, lower, upper);
    }
}
