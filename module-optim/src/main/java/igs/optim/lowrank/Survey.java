package igs.optim.lowrank;

import igs.optim.lowrank.Preconditioner.Preconditioned;
import igs.optim.stop.Stopping;

/**
 * What an iteration knows of its point before it moves. The numbers are relative to the objective's size.
 *
 * @param square the squared gradient, which is about what a step can gain
 * @param error what the rows add to the gap
 * @param allowed the gap that the rules allow
 */
record Survey(
        Expansion model, Preconditioner metric, Preconditioned gradient, double square, double error, double allowed) {
    /** The share of the gradient that a step may leave: far from the end, and at best. */
    private static final double ROUGH_STEP = 0.1;

    private static final double FINE_STEP = 1e-3;

    /** Until the multipliers have settled, the next update undoes any more accuracy than this. */
    private static final double UNSETTLED_STEP = 0.05;

    static Survey of(Expansion model, Preconditioner metric, Stopping stop) {
        Merit merit = model.merit;
        double size = merit.size();
        Preconditioned gradient = metric.apply(model.gradient);
        double allowed = stop.allowedGap(merit.value, size);
        return new Survey(model, metric, gradient, gradient.size() / size, merit.error() / size, allowed / size);
    }

    /** Returns whether the multipliers need no more updates: the floors hold, and the rows leave half of the gap. */
    boolean isSettled() {
        return error <= allowed / 2 && model.merit.penalty.rows().meetsFloors(model.at.readings);
    }

    /** Returns the share of the gradient that a step may leave. It falls with the gradient, for a superlinear end. */
    double accuracy() {
        double share = Math.max(Math.sqrt(Math.sqrt(square)), isSettled() ? FINE_STEP : UNSETTLED_STEP);
        return Math.min(share, ROUGH_STEP);
    }
}
