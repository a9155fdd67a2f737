package igs.verify.audit.search;

import igs.verify.audit.search.SmoothGap.Step;
import java.util.Arrays;
import java.util.Optional;

/**
 * Minimises a {@link GapFunction} by a barrier method: damped Newton steps on a {@link SmoothGap}, whose weight μ falls
 * until the excess that it can cause is negligible.
 */
final class BarrierSearch {
    /** The gap cannot be known better than to this share of the objective. */
    private static final double ROUND_OFF = 1e-14;

    private static final double MU_FALL = 0.1;
    private static final int MAX_STAGES = 40;
    private static final int MAX_STEPS_PER_STAGE = 50;
    private static final int MAX_HALVINGS = 20;

    /** A stage ends when the squared Newton decrement is under this multiple of μ. */
    private static final double CENTRED = 0.1;

    /** A step must bring this share of the decrease that its slope promises. */
    private static final double SUFFICIENT = 0.1;

    private BarrierSearch() {}

    /**
     * Returns the best multipliers found, with their gap; empty as soon as the goal is known to be missed.
     *
     * @param start positive multipliers in any scale
     * @param accuracy the search ends when the least gap is known to this share of itself, if not at the goal
     */
    static Optional<SmoothGap> minimise(GapFunction gap, double[] start, double accuracy, Goal goal) {
        int terms = gap.barrierTerms();
        SmoothGap best = new SmoothGap(gap, gap.firstGuess(), start, 1);
        SmoothGap current = best;
        double mu = best.exact() / terms;
        for (int stage = 0; stage < MAX_STAGES && best.exact() > 0; stage++) {
            current = centre(current.withMu(mu));
            best = current.exact() < best.exact() ? current : best;
            double excess = mu * terms;
            if (goal.isMissedAt(best.exact() - excess, gap.value())) {
                return Optional.empty();
            }
            if (excess < accuracy * best.exact() + ROUND_OFF * Math.abs(gap.value())
                    || goal.isReachedAt(best.exact(), gap.value())) {
                break;
            }
            mu *= MU_FALL;
        }
        return Optional.of(best);
    }

    private static SmoothGap centre(SmoothGap start) {
        SmoothGap current = start;
        for (int count = 0; count < MAX_STEPS_PER_STAGE; count++) {
            SmoothGap from = current;
            Optional<SmoothGap> next = from.newtonStep()
                    .filter(step -> step.decrease() > CENTRED * from.mu())
                    .flatMap(step -> lineSearch(from, step));
            if (next.isEmpty()) {
                break;
            }
            current = next.get();
        }
        return current;
    }

    /**
     * Returns a better point along a step, at which no multiplier has fallen faster than μ does between stages; empty
     * if round-off hides every improvement.
     */
    static Optional<SmoothGap> lineSearch(SmoothGap from, Step step) {
        double steepestFall = -Arrays.stream(step.change()).min().orElseThrow();
        double longest = 1 / Math.max(1, steepestFall / (1 - MU_FALL));
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double length = Math.scalb(longest, -halvings);
            SmoothGap trial = from.moved(step, length);
            if (trial.smooth() < from.smooth() - SUFFICIENT * length * step.decrease()) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }
}
