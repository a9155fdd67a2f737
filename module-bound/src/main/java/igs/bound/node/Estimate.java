package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Split;
import java.util.List;
import java.util.Optional;

/**
 * What the point at which the solver stopped is really worth, and where the relaxation flatters it most.
 *
 * @param value the objective there, by the solver's own arithmetic; minus infinity if a floor is missed
 * @param split where to divide the node; nowhere if its boxes are as narrow as round-off allows
 */
public record Estimate(double value, Optional<Split> split) {
    /** A rate that is in no row that falls short still has this share of the greatest weight. */
    private static final double LEAST_WEIGHT = 0.01;

    /** A split with a lower score would gain less than the allowance for round-off. */
    private static final double LEAST_SCORE = 1e-18;

    /**
     * Weighs each rate's errors by how far its rows fall short. The multipliers are poor weights: they go on dividing
     * the box of a user who already has its share.
     */
    static Estimate of(InteriorPoint method, List<Box> boxes) {
        double[] truth = method.unknowns.clone();
        Reception[] receptions = new Reception[method.receivers.length];
        for (int n = 0; n < receptions.length; n++) {
            receptions[n] = method.receivers[n].reception(method.unknowns);
            truth[method.layout.rate(receptions[n].user)] = receptions[n].logRatio;
        }
        double[] weights = new double[boxes.size()];
        double value = method.demands.weigh(truth, weights);
        double heaviest = Double.MIN_NORMAL;
        for (double weight : weights) {
            heaviest = Math.max(heaviest, weight);
        }
        Optional<Split> best = Optional.empty();
        double greatest = LEAST_SCORE;
        for (Reception reception : receptions) {
            Box box = boxes.get(reception.user);
            double[] scores = reception.scores(box);
            for (int n = 0; n < scores.length; n++) {
                double score = (weights[reception.user] / heaviest + LEAST_WEIGHT) * scores[n];
                if (score > greatest) {
                    greatest = score;
                    best = Optional.of(reception.split(box, n));
                }
            }
        }
        return new Estimate(value, best);
    }
}
