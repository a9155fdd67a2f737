package igs.optim.lowrank;

import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import java.util.Arrays;
import java.util.Optional;

/**
 * What the gradient of the beams cannot see: the direction in which each user would best send more power, which is the
 * top eigenvector of D_i, and budgets that would be better left partly unused. It estimates the certificate's gap.
 */
final class Openings {
    /** A search direction with less than this share of its length outside the others adds only round-off. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The most of a budget that a new beam takes. */
    private static final double LARGEST_SHARE = 0.1;

    /** An opening is taken if it promises so many times more than the gradient, which sees those within the beams. */
    private static final double ADVANTAGE = 4;

    /** Openings that make up less than this share of the allowed gap are left as they are. */
    private static final double WORTH_TAKING = 0.25;

    /** The new power is cut to this share, a few times at most, until the merit rises. */
    private static final double BACKTRACK = 0.2;

    private static final int TRIALS = 8;

    private final Survey survey;
    private final Expansion model;
    private final Links links;

    /** For each user, the best direction as one unit beam, or a pair of them; none if that was not looked for. */
    private final double[][][] directions;

    /** The slope along it, less the budget's price. */
    private final double[] excess;

    /** Looks at the budgets alone, which costs nothing. */
    Openings(Survey survey) {
        this.survey = survey;
        model = survey.model();
        links = model.at.links;
        directions = new double[links.users][0][];
        excess = new double[links.users];
    }

    /**
     * Seeks the eigenvectors by Davidson's method. D_i − ν is the own link's term less H_i, so if the preconditioner
     * is exact, an eigenvector whose eigenvalue is near ν lies in the span of H_i⁻¹ G_iiᵀ, and one round finds it.
     */
    Openings(Survey survey, int rounds) {
        this(survey);
        Subspace[] spaces = new Subspace[links.users];
        double[][][] residuals = new double[links.users][][];
        for (int i = 0; i < links.users; i++) {
            spaces[i] = new Subspace(links.of(i).size, links.proper, NEGLIGIBLE);
            spaces[i].extend(model.at.beams.of()[i]);
            residuals[i] = links.link(i, i);
            if (rounds > 1) {
                // Power that is rewarded for itself may go where no channel leads.
                double[] generic = new double[links.of(i).size];
                Arrays.setAll(generic, x -> StrictMath.sin(1.0 + x * x));
                spaces[i].extend(generic);
            }
        }
        double work = 4 * links.work(links.outputs());
        for (int round = 0; round < rounds; round++) {
            double[][][] bases = new double[links.users][][];
            model.at.team.each(links.users, work, i -> {
                for (double[] residual : residuals[i]) {
                    spaces[i].extend(survey.metric().solve(i, residual));
                }
                bases[i] = spaces[i].basis();
            });
            double[][][] images = model.slopeTimes(bases);
            model.at.team.each(links.users, work, i -> residuals[i] = project(i, bases[i], images[i]));
        }
    }

    /** Returns the budgets' part of the relative gap. It is no more than the certificate's. */
    double gap() {
        double[] gaps = Products.scaled(-1, model.budgetPrices);
        for (int i = 0; i < links.users; i++) {
            gaps[links.of(i).budget] = Math.max(gaps[links.of(i).budget], excess[i]);
        }
        return Arrays.stream(gaps).sum() / model.merit.size();
    }

    /** Returns a higher point that takes the openings which promise more than a step, if there is one. */
    Optional<Reception> taken() {
        if (!(gap() > WORTH_TAKING * survey.allowed())) {
            return Optional.empty();
        }
        double gain = survey.gradient().size();
        double[] shares = new double[links.users];
        double[] released = new double[links.budgets];
        double promise = 0;
        for (int i = 0; i < links.users; i++) {
            if (directions[i].length > 0) {
                double[] arrival = Products.dots(directions[i][0], links.link(i, i), links.outputs(i));
                double heard = model.at.receivers[i].share(arrival);
                double curvature = model.weight(i) * heard * heard + model.earnings[links.of(i).budget];
                shares[i] = share(excess[i], curvature, gain);
                promise += shares[i] * excess[i];
            }
        }
        for (int b = 0; b < released.length; b++) {
            double spare = model.at.beams.spare()[b];
            double share = share(-model.budgetPrices[b], model.earnings[b], gain / ADVANTAGE);
            released[b] = share > ADVANTAGE * spare * spare ? share : 0;
            promise -= released[b] * model.budgetPrices[b];
        }
        for (int trial = 0; trial < TRIALS && promise > 0; trial++) {
            double scale = Math.pow(BACKTRACK, trial);
            Reception next = model.at.at(widened(shares, released, scale));
            if (new Merit(model.merit.penalty, next.readings).height > model.merit.height) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** Returns the power at the top of a parabola, or 0 unless that promises much more than a gain. */
    private static double share(double slope, double curvature, double gain) {
        double share = slope > 0 ? Math.min(slope / curvature, LARGEST_SHARE) : 0;
        return share * slope > ADVANTAGE * gain ? share : 0;
    }

    private Beams widened(double[] shares, double[] released, double scale) {
        double[][][] beams = model.at.beams.of().clone();
        for (int i = 0; i < beams.length; i++) {
            if (shares[i] > 0) {
                double amplitude = Math.sqrt(scale * shares[i] / directions[i].length);
                beams[i] = Products.stacked(beams[i], Products.scaled(amplitude, directions[i]));
            }
        }
        double[] spare = model.at.beams.spare().clone();
        Arrays.setAll(spare, b -> Math.sqrt(spare[b] * spare[b] + scale * released[b]));
        return Ranks.sorted(new Beams(beams, spare), links);
    }

    /** Takes a user's best direction within a basis, and returns the residuals of its best few. */
    private double[][] project(int i, double[][] basis, double[][] images) {
        double price = model.budgetPrices[links.of(i).budget];
        if (basis.length == 0) {
            excess[i] = -price;
            return basis;
        }
        Spectrum spectrum = Spectrum.of(RealMatrix.of(Products.timesTransposed(basis, images)));
        double[] values = spectrum.values();
        double[][] vectors = spectrum.vectors().transpose().toArray();
        double[][] residuals = new double[Math.min(basis.length, model.at.beams.of()[i].length + 2)][];
        for (int n = 0; n < residuals.length; n++) {
            int place = values.length - 1 - n;
            double[] vector = new double[links.of(i).size];
            Products.addCombination(vector, vectors[place], basis);
            residuals[n] = Products.scaled(-values[place], vector);
            Products.addCombination(residuals[n], vectors[place], images);
            if (n == 0) {
                directions[i] = links.proper ? new double[][] {vector, Proper.turned(vector)} : new double[][] {vector};
                excess[i] = values[place] - price;
            }
        }
        return residuals;
    }
}
