package igs.optim.lowrank;

/** Decides when the multipliers are updated, and how stiff the rows are from then on. */
final class Schedule {
    /** An update is due once the squared gradient has fallen to this share of what the last one left. */
    private static final double SOLVED = 0.04;

    /** None is due above this squared relative gradient, since multipliers taken so far from a maximum mislead. */
    private static final double ROUGHEST = 1e-2;

    /** One is due at once if the squared gradient is below this share of the rows' squared error. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The rows stiffen whenever an update has left more than this share of their error, beside the barrier's. */
    private static final double SLOW = 0.2;

    private static final double STUCK = 0.9;
    private static final double STIFFENING = 2;

    /** Conjugate gradients take about the root of the stiffness in products. */
    private static final double STIFFEST = 1e4;

    private double firstSquare = Double.NaN;
    private double lastError = Double.POSITIVE_INFINITY;

    /** Takes the squared gradient and the rows' error, both relative. Right after an update, none is due. */
    boolean isDue(double square, double error) {
        if (Double.isNaN(firstSquare)) {
            firstSquare = square;
            return square == 0;
        }
        return square <= Math.max(Math.min(SOLVED * firstSquare, ROUGHEST), NEGLIGIBLE * error * error);
    }

    /** Returns whether the last update has hardly lowered the rows' error, as when a row's user has no beam left. */
    boolean isStuck(double error) {
        return error > STUCK * lastError;
    }

    /** Returns the parameters that follow those of a merit. */
    Penalty next(Merit merit, double tolerance) {
        Penalty penalty = merit.penalty;
        double error = merit.error();
        boolean slow = error > SLOW * lastError && error > 2 * penalty.barrier() * merit.size();
        lastError = error;
        firstSquare = Double.NaN;
        double stiffness = slow ? Math.min(STIFFENING * penalty.stiffness(), STIFFEST) : penalty.stiffness();
        return penalty.updated(merit, stiffness, tolerance);
    }
}
