package igs.optim.lowrank;

import igs.optim.kernel.Dense;

/** The derivatives D_i of a priced sum of the readings by each covariance, or their change, as maps of beams. */
final class Slope {
    /** The slope in each receiver's interference. */
    private final double[][][] cross;

    /** The slope in each receiver's own signal. */
    private final double[][][] own;

    /** The price of each meter, with the harm that its distortion does. */
    final double[] meters;

    /** The slope in each user's power, per budget. */
    final double[] powers;

    /** For each transmitter, the meters' part of D as {@link Taps#priced} gives it. */
    final double[][][] antennas;

    private final Reception at;

    /** Returns the derivatives at a point. */
    static Slope of(Reception at, Readings prices) {
        double[][][] cross = new double[at.links.users][][];
        double[][][] own = new double[at.links.users][][];
        for (int k = 0; k < cross.length; k++) {
            double weight = Receiver.BITS * prices.rates()[k];
            cross[k] = Products.scaled(-weight, at.receivers[k].harm);
            own[k] = Products.scaled(weight, at.receivers[k].gain);
        }
        return new Slope(at, cross, own, prices);
    }

    /** Returns the change of the derivatives when the receivers and the prices change. */
    static Slope change(Reception at, Readings prices, Receiver.Change[] receivers, Readings priceChange) {
        double[][][] cross = new double[at.links.users][][];
        double[][][] own = new double[at.links.users][][];
        for (int k = 0; k < cross.length; k++) {
            double weight = Receiver.BITS * prices.rates()[k];
            double change = Receiver.BITS * priceChange.rates()[k];
            cross[k] = Products.sum(-change, at.receivers[k].harm, -weight, receivers[k].harm());
            own[k] = Products.sum(change, at.receivers[k].gain, weight, receivers[k].gain());
        }
        return new Slope(at, cross, own, priceChange);
    }

    private Slope(Reception at, double[][][] cross, double[][][] own, Readings prices) {
        this.at = at;
        this.cross = cross;
        this.own = own;
        Links links = at.links;
        meters = prices.meters().clone();
        powers = new double[links.users];
        for (int k = 0; k < links.users; k++) {
            powers[k] = prices.powers()[k] * links.of(k).power;
            if (links.distortions > 0) {
                double[] entries = new double[links.shapes[k].length];
                for (int r = 0; r < cross[k].length; r++) {
                    System.arraycopy(cross[k][r], 0, entries, r * cross[k].length, cross[k].length);
                }
                Dense.addCombination(meters, entries, links.shapes[k], entries.length, 0, links.distortions);
            }
        }
        antennas = new double[links.transmitters.length][][];
        for (int t = 0; t < antennas.length; t++) {
            antennas[t] = links.transmitters[t].taps.priced(meters, links.transmitters[t].size);
        }
    }

    /** One summand of a product: a slope, and beams with their arrivals. */
    record Term(Slope slope, Beams beams, Arrivals arrivals) {}

    /** Returns the sum of D_i f over some terms, for each beam f; for proper signals, with the proper part of D_i. */
    static Beams product(Term... terms) {
        Reception at = terms[0].slope.at;
        Links links = at.links;
        int count = terms[0].beams.count();
        Arrivals weights =
                new Arrivals(new double[links.users][][], new double[links.users][][], new double[links.users][][]);
        at.team.each(links.users, terms.length * at.receiverWork(), k -> {
            int beams = terms[0].beams.of()[k].length;
            weights.cross()[k] = Dense.matrix(links.outputs(k), count);
            weights.own()[k] = Dense.matrix(beams, links.outputs(k));
            weights.tapped()[k] = Dense.matrix(beams, links.of(k).taps.wideMeters().length);
            for (Term term : terms) {
                term.slope.weigh(k, term.arrivals, weights);
            }
        });
        double[][][] product = weights.pulledBack(links, at.team);
        for (int i = 0; i < links.users; i++) {
            for (Term term : terms) {
                term.slope.addLocal(i, term.beams.of()[i], product[i]);
            }
            if (links.proper) {
                Proper.pair(product[i]);
            }
        }
        return new Beams(product, new double[links.budgets]);
    }

    /** Adds user k's part of the slope at the receivers and wide taps, times some arrivals, to {@code weights}. */
    private void weigh(int k, Arrivals arrivals, Arrivals weights) {
        // No interference harms a user who is silent.
        for (int r = 0; r < cross[k].length && at.beams.of()[k].length > 0; r++) {
            Products.addCombination(weights.cross()[k][r], cross[k][r], arrivals.cross()[k]);
        }
        int[] wideMeters = at.links.of(k).taps.wideMeters();
        for (int c = 0; c < arrivals.own()[k].length; c++) {
            Products.addCombination(weights.own()[k][c], arrivals.own()[k][c], own[k]);
            double[] outputs = arrivals.tapped()[k][c];
            double[] tapped = weights.tapped()[k][c];
            for (int t = 0; t < wideMeters.length; t++) {
                tapped[t] += meters[wideMeters[t]] * outputs[t];
            }
        }
    }

    /** Adds the part of D_i that passes no channel, times some beams, to {@code product}. */
    private void addLocal(int i, double[][] beams, double[][] product) {
        double[] diagonal = antennas[at.links.serving[i]][0];
        double[] coupling = antennas[at.links.serving[i]][1];
        double power = powers[i];
        for (int c = 0; c < beams.length; c++) {
            double[] beam = beams[c];
            double[] out = product[c];
            for (int x = 0; x < out.length; x++) {
                out[x] += (diagonal[x] + power) * beam[x];
            }
            for (int x = 0; x < coupling.length; x++) {
                out[x] += coupling[x] * beam[x ^ 1];
            }
        }
    }
}
