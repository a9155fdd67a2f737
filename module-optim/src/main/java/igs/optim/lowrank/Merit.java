package igs.optim.lowrank;

import igs.optim.lowrank.Rows.Form;
import java.util.Arrays;

/**
 * Polyak's modified barrier at one point: the greatest t + Σ (y/κ) ψ(κ·slack) over t, where the slack of a ratio is its
 * excess over t. It is defined everywhere, so no step jams against a curved row, and its maximum solves the program
 * once the y are the multipliers, without κ having to grow.
 */
final class Merit {
    /** Newton's next step from a sum that is off by less than this leaves only round-off. */
    private static final double LEVEL_SETTLED = 1e-8;

    private static final int LEVEL_STEPS = 50;

    final Penalty penalty;

    /** The least ratio. */
    final double value;

    /** The function that a step must raise. */
    final double height;

    /** The multipliers of the ratios that the point implies. */
    final double[] weights;

    /** Those of the floors and limits, per unit of each row's size. */
    final double[] constraintPrices;

    private final Rows rows;
    private final Readings at;
    private final double[] ratios;
    private final double[] denominators;

    /** How fast each weight falls as its ratio rises. */
    private final double[] bends;

    /** By how much of its size each floor and limit is met. */
    private final double[] slacks;

    Merit(Penalty penalty, Readings at) {
        this.penalty = penalty;
        this.at = at;
        rows = penalty.rows();
        int count = rows.numerators().length;
        ratios = new double[count];
        denominators = new double[count];
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < count; j++) {
            denominators[j] = rows.denominators()[j].at(at);
            ratios[j] = rows.numerators()[j].at(at) / denominators[j];
            least = Math.min(least, ratios[j]);
        }
        value = least;
        double level = level();
        double total = level;
        weights = new double[count];
        bends = new double[count];
        for (int j = 0; j < count; j++) {
            double u = sharpness() * (ratios[j] - level);
            weights[j] = penalty.weights()[j] * slope(u);
            bends[j] = penalty.weights()[j] * sharpness() * bend(u);
            total += penalty.weights()[j] * reward(u) / sharpness();
        }
        slacks = slackChanges(at);
        constraintPrices = new double[slacks.length];
        for (int j = 0; j < slacks.length; j++) {
            slacks[j] += j < rows.floors().length ? rows.floors()[j].constant() / rowSize(j) - penalty.margin() : 1;
            double u = penalty.stiffness() * slacks[j];
            constraintPrices[j] = penalty.prices()[j] * slope(u);
            total += penalty.prices()[j] * reward(u) / penalty.stiffness();
        }
        height = total;
    }

    /** ψ(u): ln(1 + u) where a row holds, and the parabola that continues it where the row is broken. */
    private static double reward(double u) {
        return u > 0 ? StrictMath.log1p(u) : u - u * u / 2;
    }

    /** ψ′(u). */
    private static double slope(double u) {
        return u > 0 ? 1 / (1 + u) : 1 - u;
    }

    /** −ψ″(u). */
    private static double bend(double u) {
        return u > 0 ? 1 / ((1 + u) * (1 + u)) : 1;
    }

    /** Returns the t at which the weights sum to 1. Their sum is convex in t, so Newton's method needs no guard. */
    private double level() {
        double level = value;
        for (int n = 0; n < LEVEL_STEPS; n++) {
            double excess = -1;
            double growth = 0;
            for (int j = 0; j < ratios.length; j++) {
                double u = sharpness() * (ratios[j] - level);
                excess += penalty.weights()[j] * slope(u);
                growth += penalty.weights()[j] * sharpness() * bend(u);
            }
            level -= excess / growth;
            if (!(Math.abs(excess) > LEVEL_SETTLED)) {
                break;
            }
        }
        return level;
    }

    /** Returns the slopes of the height. */
    Readings prices() {
        Readings prices = constraintPrices(constraintPrices);
        for (int j = 0; j < ratios.length; j++) {
            rows.numerators()[j].addTo(prices, multiplier(j));
            rows.denominators()[j].addTo(prices, -multiplier(j) * ratios[j]);
        }
        return prices;
    }

    /** Returns the change of the slopes for a change of the readings. */
    Readings priceChange(Readings change) {
        double[] moves = slackChanges(change);
        for (int j = 0; j < moves.length; j++) {
            moves[j] *= -penalty.stiffness() * penalty.prices()[j] * bend(penalty.stiffness() * slacks[j]);
        }
        Readings prices = constraintPrices(moves);
        double[] stretches = new double[ratios.length];
        double[] rises = new double[ratios.length];
        for (int j = 0; j < ratios.length; j++) {
            stretches[j] = rows.denominators()[j].change(change) / denominators[j];
            rises[j] = rows.numerators()[j].change(change) / denominators[j] - ratios[j] * stretches[j];
        }
        double mean = Products.dot(bends, rises) / Arrays.stream(bends).sum();
        for (int j = 0; j < ratios.length; j++) {
            double shift = -(bends[j] * (rises[j] - mean) + weights[j] * stretches[j]) / denominators[j];
            rows.numerators()[j].addTo(prices, shift);
            rows.denominators()[j].addTo(prices, -shift * ratios[j] - multiplier(j) * rises[j]);
        }
        return prices;
    }

    /** Returns the multiplier of a ratio in the certificate's scale. */
    double multiplier(int ratio) {
        return weights[ratio] / denominators[ratio];
    }

    /** Returns that of a floor or limit. */
    double constraintMultiplier(int row) {
        return constraintPrices[row] / rowSize(row);
    }

    /** Returns the size of the objective's terms. */
    double size() {
        return rows.size(weights, at);
    }

    /** Returns what the rows add to the gap, with what it would cost to mend the broken ones. */
    double error() {
        double error = 0;
        for (int j = 0; j < ratios.length; j++) {
            error += weights[j] * (ratios[j] - value);
        }
        double broken = 0;
        for (int j = 0; j < slacks.length; j++) {
            error += constraintPrices[j] * Math.abs(slacks[j]);
            broken = Math.max(broken, -slacks[j]);
        }
        return error + size() * Math.min(broken, 1);
    }

    /** Returns, for each user, the greatest share of a row's size that one bit of its rate makes up. */
    double[] sensitivities() {
        double[] most = new double[at.rates().length];
        for (Form[] forms : new Form[][] {rows.numerators(), rows.floors()}) {
            for (Form form : forms) {
                double size = Math.max(form.size(at), Double.MIN_NORMAL);
                for (int n = 0; n < form.users().length; n++) {
                    most[form.users()[n]] = Math.max(most[form.users()[n]], form.rateWeights()[n] / size);
                }
            }
        }
        return most;
    }

    private double sharpness() {
        return penalty.stiffness() / penalty.size();
    }

    private double rowSize(int row) {
        int floors = rows.floors().length;
        return row < floors ? rows.floorSizes()[row] : rows.bounds()[row - floors];
    }

    private double[] slackChanges(Readings change) {
        int floors = rows.floors().length;
        double[] changes = new double[rows.constraints()];
        for (int j = 0; j < changes.length; j++) {
            changes[j] =
                    (j < floors ? rows.floors()[j].change(change) : -change.meters()[rows.firstLimit() + j - floors])
                            / rowSize(j);
        }
        return changes;
    }

    private Readings constraintPrices(double[] perSize) {
        int users = at.rates().length;
        int floors = rows.floors().length;
        Readings prices = new Readings(new double[users], new double[users], new double[at.meters().length]);
        for (int j = 0; j < perSize.length; j++) {
            if (j < floors) {
                rows.floors()[j].addTo(prices, perSize[j] / rowSize(j));
            } else {
                prices.meters()[rows.firstLimit() + j - floors] = -perSize[j] / rowSize(j);
            }
        }
        return prices;
    }
}
