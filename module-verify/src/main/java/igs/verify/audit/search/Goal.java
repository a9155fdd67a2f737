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

    /** Returns whether to stop, when the least gap is known to lie between two figures in the unit of the objective t. */
    boolean isSettled(double lower, double upper, double t) {
        double unit = t == 0 ? 1 : Math.abs(t);
        return upper <= enough * unit || lower > hopeless * unit;
    }
}
