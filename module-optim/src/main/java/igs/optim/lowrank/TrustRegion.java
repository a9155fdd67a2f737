package igs.optim.lowrank;

import java.util.Optional;

/** Takes Newton steps, and learns how far the expansion holds. Its radius is relative to the objective's size. */
final class TrustRegion {
    /** The merit's round-off, as a share of its size. A step that promises less is taken on trust. */
    static final double ROUND_OFF = 1e-12;

    /** Shares of the promised rise: the least that is taken, one that shrinks the region, and one that widens it. */
    private static final double ENOUGH = 0.1;

    private static final double POOR = 0.3;
    private static final double GOOD = 0.7;

    /** The first region holds the gradient's own step, and is at least this wide. */
    private static final double FIRST = 0.05;

    /** A step of length 1 changes the beams by about their own length. */
    private static final double WIDEST = 1;

    private static final double WIDENING = 2;

    /** Shortening a step that fails costs one evaluation, where solving again would cost many products. */
    private static final double BACKTRACK = 0.4;

    private static final double SHORTEST = 1e-8;

    /** A step of this length moves the beams, and what the receivers hear, by a few percent. */
    private static final double CLOSE = 0.03;

    private double radius = Double.NaN;
    private boolean binds;
    private double length;

    /** Returns whether the last step was so short that the point's matrices have hardly changed. */
    boolean stayedClose() {
        return !binds && length < CLOSE;
    }

    /** Returns the radius if it has held the last step back, and else 0. */
    double bindingRadius() {
        return binds ? radius : 0;
    }

    /** Returns a higher point, unless no share of the step leads to one. */
    Optional<Reception> step(Survey survey) {
        Expansion model = survey.model();
        double size = model.merit.size();
        if (Double.isNaN(radius)) {
            radius = Math.min(Math.max(Math.sqrt(survey.square()), FIRST), WIDEST);
        }
        Step step = Step.of(survey, radius * Math.sqrt(size));
        Reception at = model.at;
        for (double share = 1; share > SHORTEST; share *= BACKTRACK) {
            Reception next = at.at(Ranks.sorted(at.beams.plus(share, step.direction()), at.links));
            double rise = new Merit(model.merit.penalty, next.readings).height - model.merit.height;
            double kept = (rise + ROUND_OFF * size) / (step.promise(share) + ROUND_OFF * size);
            if (kept > ENOUGH) {
                length = share * step.length() / Math.sqrt(size);
                binds = share < 1 || step.isCut();
                if (share < 1) {
                    radius = length;
                } else if (kept < POOR) {
                    radius = length / WIDENING;
                } else if (kept > GOOD && step.isCut()) {
                    radius = Math.min(WIDENING * radius, WIDEST);
                }
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }
}
