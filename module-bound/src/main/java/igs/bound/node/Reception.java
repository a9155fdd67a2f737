package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Split;

/**
 * One receiver at the point where the solver stopped, and which numbers of its box the relaxation's error is due to.
 */
final class Reception {
    /** The share of a number's greatest error in the box that counts beside its error at the point. */
    private static final double OF_GREATEST = 0.05;

    /** Halving a slope's interval takes away less of its error than halving a pivot's. */
    private static final double OF_SLOPE = 0.5;

    /** Where the rate's other row takes the errors away, they still count this much. */
    private static final double LEAST_EFFECT = 0.05;

    /** A split lies this share of the way from the middle to the point: the first pivot's, another's, a slope's. */
    private static final double TOWARDS_FIRST_PIVOT = 0.3;

    private static final double TOWARDS_PIVOT = 0.5;
    private static final double TOWARDS_SLOPE = 0.7;

    final int user;

    /** ln det S − ln det Q. */
    final double logRatio;

    private final int size;
    private final double[] factors;
    private final double[] relaxedPivots;
    private final double relaxedRatio;

    /**
     * Takes the numbers as they are.
     *
     * @param factors those of Q, as {@link Small#factor} leaves them
     * @param relaxedPivots what the program takes the pivots for; none if Q is always I
     * @param relaxedRatio what it takes {@code logRatio} for
     */
    Reception(int user, int size, double[] factors, double[] relaxedPivots, double logRatio, double relaxedRatio) {
        this.user = user;
        this.size = size;
        this.factors = factors;
        this.relaxedPivots = relaxedPivots;
        this.logRatio = logRatio;
        this.relaxedRatio = relaxedRatio;
    }

    /**
     * Returns, for each {@linkplain Box#number number} of the box, about how much of r a split there would take away.
     */
    double[] scores(Box box) {
        double[] errors = new double[Box.number(relaxedPivots.length, 0)];
        double[] greatest = new double[errors.length];
        for (int j = 0; j < relaxedPivots.length; j++) {
            double pivot = box.clamp(j, j, relaxedPivots[j]);
            double low = box.low(j, j);
            double span = Math.log(box.high(j, j) / low);
            errors[Box.number(j, j)] = Math.max(Math.log(pivot / low) - Cuts.chordSlope(box, j) * (pivot - low), 0);
            // A chord's error is span²/8 for a narrow interval, and near the span for a wide one.
            greatest[Box.number(j, j)] = span * span / (8 + span);
            double bends = Double.MIN_NORMAL;
            for (int c = 0; c < j; c++) {
                bends += bend(box, j, c);
            }
            double hidden = j == 0 ? 0 : Math.max(Math.log(factors[j * size + j] / pivot), 0);
            for (int c = 0; c < j; c++) {
                errors[Box.number(j, c)] = OF_SLOPE * hidden * (bend(box, j, c) / bends);
                greatest[Box.number(j, c)] = Math.log1p(bend(box, j, c) / pivot);
            }
        }
        double total = Double.MIN_NORMAL;
        for (double error : errors) {
            total += error;
        }
        double effect = Math.min(Math.max(relaxedRatio - logRatio, 0) / total, 1) + LEAST_EFFECT;
        for (int n = 0; n < errors.length; n++) {
            errors[n] = effect * (errors[n] + OF_GREATEST * greatest[n]);
        }
        return errors;
    }

    /** Returns the split of one number. */
    Split split(Box box, int number) {
        int row = 0;
        while (Box.number(row + 1, 0) <= number) {
            row++;
        }
        int column = number - Box.number(row, 0);
        double middle = box.middle(row, column);
        double at = row == column
                ? middle
                        * Math.pow(
                                box.clamp(row, row, relaxedPivots[row]) / middle,
                                row == 0 ? TOWARDS_FIRST_PIVOT : TOWARDS_PIVOT)
                : middle + TOWARDS_SLOPE * (box.clamp(row, column, factors[row * size + column]) - middle);
        return new Split(user, row, column, at);
    }

    /** Returns how much of pivot j the width of one slope can hide. */
    private double bend(Box box, int j, int c) {
        return box.radius(j, c) * box.radius(j, c) * box.clamp(c, c, factors[c * size + c]);
    }
}
