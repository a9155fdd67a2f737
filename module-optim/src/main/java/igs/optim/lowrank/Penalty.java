package igs.optim.lowrank;

import java.util.Arrays;

/**
 * The parameters of a {@link Merit}. A row's stiffness is proportional to its multiplier, as the curvature of the beams
 * that serve it is, so that one preconditioner suits weak and strong rows alike.
 *
 * @param weights the multiplier of each ratio; they sum to 1
 * @param prices the multiplier of each floor and then each limit, per unit of the row's size
 * @param size the size of the objective's terms
 * @param stiffness κ: a row that is broken by 1/κ of its size doubles its multiplier
 * @param barrier the relative gap that the rows with room to spare keep together. It holds their multipliers above
 *     zero, so that a step feels such a row before it breaks it.
 * @param margin the share of its size by which each floor is raised, so that the iterates end above it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Penalty(
        Rows rows, double[] weights, double[] prices, double size, double stiffness, double barrier, double margin) {
    /** Soft rows make wide valleys, in which the first steps are long. */
    private static final double SOFTEST = 5;

    /** Stiffer rows than this, before their multipliers are known, would let a run only creep. */
    private static final double STIFFEST_AT_FIRST = 100;

    private static final double HIGHEST_BARRIER = 0.1;

    /** The first price of a floor, as a share of the objective for each user. */
    private static final double FIRST_FLOOR_PRICE = 0.3;

    /** The first price of all limits together, as a share of the objective; about what the budgets are worth. */
    private static final double FIRST_LIMIT_PRICE = 0.1;

    /** An update cuts the barrier to this share at most; a deeper cut leaves the next point far from its centre. */
    private static final double BARRIER_CUT = 0.15;

    /** Nor does the barrier fall below this share of the rows' error. */
    private static final double BARRIER_PER_ERROR = 0.03;

    /** The most that the least multipliers may come to together, since the weights must sum to 1. */
    private static final double MOST_RAISED = 0.3;

    /** The shares of the tolerance that the last barrier and the floors' margins may cost. */
    private static final double LAST_BARRIER = 0.1;

    private static final double MARGIN = 0.2;

    /** A floor that is still broken at this multiple of the objective will be broken at any price. */
    private static final double HIGHEST_PRICE = 1e7;

    /**
     * Returns the parameters for a start.
     *
     * @param barrier the relative gap to aim at first; a low one makes the rows stiff, which keeps a run near its start
     * @param caution a factor on the first prices of the floors
     */
    static Penalty first(Rows rows, Readings at, double barrier, double caution) {
        double[] weights = new double[rows.numerators().length];
        Arrays.fill(weights, 1.0 / weights.length);
        double size = rows.size(weights, at);
        double[] prices = new double[rows.constraints()];
        Arrays.fill(prices, FIRST_LIMIT_PRICE * size / Math.max(1, rows.bounds().length));
        Arrays.fill(prices, 0, rows.floors().length, caution * FIRST_FLOOR_PRICE * size / at.rates().length);
        double first = Math.min(barrier, HIGHEST_BARRIER);
        double stiffness = Math.min(SOFTEST * Math.sqrt(HIGHEST_BARRIER / first), STIFFEST_AT_FIRST);
        return new Penalty(rows, weights, prices, size, stiffness, first, 0);
    }

    /** Returns the parameters with the multipliers that a merit has arrived at, on the way to a relative tolerance. */
    Penalty updated(Merit merit, double newStiffness, double tolerance) {
        double newSize = merit.size();
        double cut = Math.max(BARRIER_CUT * barrier, BARRIER_PER_ERROR * merit.error() / newSize);
        double newBarrier = Math.max(Math.min(barrier, cut), LAST_BARRIER * tolerance);
        double least = Math.min(newBarrier * newStiffness, MOST_RAISED);
        double[] newWeights = raised(merit.weights, least);
        double[] newPrices = raised(merit.constraintPrices, least * newSize);
        double floorPrices = Arrays.stream(newPrices, 0, rows.floors().length).sum();
        return new Penalty(
                rows,
                Products.scaled(1 / Arrays.stream(newWeights).sum(), newWeights),
                newPrices,
                newSize,
                newStiffness,
                newBarrier,
                MARGIN * tolerance * newSize / Math.max(newSize, floorPrices));
    }

    /** Returns the same parameters for an objective of another size. */
    Penalty resized(double newSize) {
        return new Penalty(rows, weights, Products.scaled(newSize / size, prices), newSize, stiffness, barrier, margin);
    }

    boolean isBlocked() {
        return Arrays.stream(prices).anyMatch(price -> price > HIGHEST_PRICE * size);
    }

    private static double[] raised(double[] multipliers, double together) {
        return Arrays.stream(multipliers)
                .map(multiplier -> Math.max(multiplier, together / multipliers.length))
                .toArray();
    }
}
