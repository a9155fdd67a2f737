package igs.optim.lowrank;

import java.util.Arrays;
import java.util.Optional;

/** Keeps the beams few: it merges those that are parallel, and drops those that are dying away. */
final class Ranks {
    /** A beam with less than this share of its user's power is round-off. */
    private static final double NEGLIGIBLE = 1e-20;

    /** A beam that does more harm than good is dropped once it makes up less than this share of any row. */
    private static final double FADED = 1e-5;

    /** Up to this SINR, a rate is close to its parabola. */
    private static final double WEAK = 0.1;

    private Ranks() {}

    /** Returns the same point with its beams in falling order and nearly orthogonal, so that weak ones show. */
    static Beams sorted(Beams point, Links links) {
        double[][][] beams = new double[links.users][][];
        for (int i = 0; i < beams.length; i++) {
            beams[i] = principal(point.of()[i], links.proper);
        }
        return new Beams(beams, point.spare());
    }

    /** Returns the point without the beams that have faded, if there are any. */
    static Optional<Beams> pruned(Expansion model) {
        Reception at = model.at;
        int width = at.links.proper ? 2 : 1;
        double[] sensitivities = model.merit.sensitivities();
        double[][][] beams = at.beams.of().clone();
        double[] spare = at.beams.spare().clone();
        for (int i = 0; i < beams.length; i++) {
            int budget = at.links.of(i).budget;
            for (int c = beams[i].length - width; c >= 0; c -= width) {
                double share = 0;
                for (int n = c; n < c + width; n++) {
                    share += at.receivers[i].share(at.arrivals.own()[i][n]);
                }
                // The user's loss exceeds its slope by about share²/2. The others gain at least what theirs promises.
                double gain = -width * Products.dot(beams[i][c], model.gradient.of()[i][c]);
                if (!(share * sensitivities[i] <= FADED
                        && share < WEAK
                        && gain > 2 * model.weight(i) * share * share)) {
                    break;
                }
                if (model.budgetPrices[budget] <= 0) {
                    spare[budget] =
                            Math.sqrt(spare[budget] * spare[budget] + width * Products.dot(beams[i][c], beams[i][c]));
                }
                beams[i] = Arrays.copyOf(beams[i], c);
            }
        }
        Beams rest = new Beams(beams, spare);
        return rest.count() < at.beams.count() ? Optional.of(rest) : Optional.empty();
    }

    /** Cholesky's method with pivots, on the beams themselves: each new beam takes all power along the longest one. */
    private static double[][] principal(double[][] beams, boolean proper) {
        double[][] rest = Products.scaled(1, beams);
        double[][] principal = new double[beams.length][];
        double least = NEGLIGIBLE * Products.inner(beams, beams);
        int count = 0;
        while (count < beams.length) {
            double[] longest = rest[0];
            double most = 0;
            for (double[] beam : rest) {
                double power = Products.dot(beam, beam);
                longest = power > most ? beam : longest;
                most = Math.max(most, power);
            }
            if (!(most > least)) {
                break;
            }
            double[] pivot = longest.clone();
            principal[count++] = extract(rest, pivot);
            if (proper) {
                extract(rest, Proper.turned(pivot));
                principal[count] = Proper.turned(principal[count - 1]);
                count++;
            }
        }
        return Arrays.copyOf(principal, count);
    }

    /** Returns P u / √(uᵀ P u), and overwrites the beams of P with those of the rest. */
    private static double[] extract(double[][] beams, double[] pivot) {
        double[] overlaps = Products.dots(pivot, beams, beams.length);
        double length = Math.sqrt(Products.dot(overlaps, overlaps));
        double[] shares = Products.scaled(length > 0 ? 1 / length : 0, overlaps);
        double[] beam = new double[pivot.length];
        Products.addCombination(beam, shares, beams);
        for (int c = 0; c < beams.length; c++) {
            Products.add(beams[c], -shares[c], beam);
        }
        return beam;
    }
}
