package igs.bound;

import igs.bound.search.Incumbent;
import igs.bound.search.Search;
import igs.model.Scenario;
import java.util.List;
import java.util.Optional;

/** Proves how good any solution of a scenario can be. It is safe to call from several threads. */
public final class Bounds {
    /** The seconds between two reports to the observer. */
    private static final double TICK = 0.1;

    private Bounds() {}

    /**
     * Brackets the global optimum. If the calling thread is interrupted, the bracket so far is returned at once and the
     * thread stays interrupted. On several threads, the ends may differ from run to run within the gap.
     *
     * @throws igs.model.InvalidInputException if the settings' start does not have the scenario's shapes
     */
    public static Bracket of(Scenario scenario, BoundSettings settings) {
        long began = System.nanoTime();
        try (Search search = new Search(scenario, settings.signaling(), settings.gap(), settings.nodes())) {
            search.start(settings.start(), settings.threads());
            double left = settings.seconds() - since(began);
            while (left > 0 && !search.await(Math.min(left, TICK))) {
                settings.observer().accept(bracket(search, settings));
                left = settings.seconds() - since(began);
            }
            return bracket(search, settings);
        }
    }

    private static Bracket bracket(Search search, BoundSettings settings) {
        // In this order, a point that is found in between cannot be missing from a search that has ended.
        double upper = search.upper();
        Optional<Incumbent.Point> best = search.best();
        if (best.isEmpty()) {
            return new Bracket(
                    settings.signaling(),
                    upper < 0 ? Bracket.Status.INFEASIBLE : Bracket.Status.NO_FEASIBLE_POINT,
                    Double.NaN,
                    upper < 0 ? Double.NEGATIVE_INFINITY : upper,
                    List.of(),
                    search.nodes());
        }
        double lower = best.get().value();
        return new Bracket(
                settings.signaling(),
                upper <= lower * (1 + settings.gap()) ? Bracket.Status.PROVED : Bracket.Status.TIME_LIMIT,
                lower,
                // A point may miss a floor by round-off, and so lie just above a bound.
                Math.max(upper, lower),
                best.get().covariances(),
                search.nodes());
    }

    private static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) * 1e-9;
    }
}
