package igs.verify.audit.search;

/**
 * When a search may end before it has the least gap. Both figures are gaps relative to the objective.
 *
 * @param enough a gap that needs no further lowering
 * @param hopeless a gap above which the figure is of no interest
 */
public record Goal(double enough, double hopeless) {
    /** Returns the goal of a gap that is low enough, or else the least. */
    public static Goal under(double enough) {
        return new Goal(enough, Double.POSITIVE_INFINITY);
    }

    /** Returns whether a gap is low enough. It is in the unit of the objective t, as for a certificate. */
    boolean isReachedAt(double gap, double t) {
        return gap <= enough * unit(t);
    }

    /** Returns whether there is no interest in a gap that is at least some figure, in the unit of t. */
    boolean isMissedAt(double lowerBound, double t) {
        return lowerBound > hopeless * unit(t);
    }

    private static double unit(double t) {
        return t == 0 ? 1 : Math.abs(t);
    }
}
