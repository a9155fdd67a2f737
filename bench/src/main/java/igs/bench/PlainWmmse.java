package igs.bench;

import igs.model.ComplexCovariance;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The textbook WMMSE iteration for the proper sum rate on ideal hardware, as a user would write it: from the direct
 * links' singular vectors at full power, until it gains no more. It shares no code with the solver.
 */
final class PlainWmmse {
    private static final int ITERATIONS = 2000;
    private static final double LEAST_GAIN = 1e-6;
    private static final int BISECTIONS = 60;

    private PlainWmmse() {}

    /** Returns the sum rate that it reaches, on a network in which each user has its own transmitter. */
    static double sumRate(Network network) {
        RealModel model = network.realModel();
        int users = model.users();
        List<RealMatrix> precoders = IntStream.range(0, users)
                .mapToObj(k -> matched(model.channel(k, k), network.power().get(k)))
                .toList();
        double value = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            List<RealMatrix> covariances =
                    precoders.stream().map(RealMatrix::gram).toList();
            double before = value;
            value = Arrays.stream(model.rates(covariances)).sum();
            if (value - before < LEAST_GAIN * value) {
                break;
            }
            precoders = next(network, model, precoders, model.interference(covariances));
        }
        return value;
    }

    private static List<RealMatrix> next(
            Network network, RealModel model, List<RealMatrix> precoders, List<RealMatrix> interference) {
        List<RealMatrix> weightedFilters = new ArrayList<>();
        List<RealMatrix> costs = new ArrayList<>();
        for (int k = 0; k < model.users(); k++) {
            RealMatrix signal = model.channel(k, k).times(precoders.get(k));
            RealMatrix total = interference.get(k).plus(RealMatrix.gram(signal));
            RealMatrix filter = Cholesky.require(total).inverse().times(signal);
            RealMatrix error = RealMatrix.identity(signal.columns())
                    .minus(filter.transpose().times(signal));
            weightedFilters.add(
                    filter.times(Cholesky.require(error.symmetricPart()).inverse()));
            costs.add(weightedFilters.get(k).times(filter.transpose()));
        }
        return IntStream.range(0, model.users())
                .mapToObj(i -> withinBudget(
                        IntStream.range(0, model.users())
                                .mapToObj(k -> model.channel(k, i).transpose().congruence(costs.get(k)))
                                .reduce(RealMatrix::plus)
                                .orElseThrow(),
                        model.channel(i, i).transpose().times(weightedFilters.get(i)),
                        network.power().get(i)))
                .toList();
    }

    /** Returns (A + ν I)⁻¹ B, with ν found by bisection. */
    private static RealMatrix withinBudget(RealMatrix a, RealMatrix b, double budget) {
        Spectrum spectrum = Spectrum.of(a);
        double[] eigenvalues = spectrum.values();
        RealMatrix shares = spectrum.vectors().transpose().congruence(RealMatrix.gram(b));
        double[] pull = IntStream.range(0, eigenvalues.length)
                .mapToDouble(n -> shares.get(n, n))
                .toArray();
        double low = 0;
        double high = Math.sqrt(b.inner(b) / budget) + Double.MIN_NORMAL;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            double power = 0;
            for (int n = 0; n < pull.length; n++) {
                double level = Math.max(eigenvalues[n], 0) + middle;
                power += pull[n] / level / level;
            }
            low = power > budget ? middle : low;
            high = power > budget ? high : middle;
        }
        double nu = high;
        // In real arithmetic, round-off would grow into an improper signal.
        return ComplexCovariance.properPart(
                spectrum.map(x -> 1 / (Math.max(x, 0) + nu)).times(b));
    }

    private static RealMatrix matched(RealMatrix link, double budget) {
        int size = link.columns();
        int streams = Math.min(link.rows(), size);
        RealMatrix vectors =
                Spectrum.of(link.transpose().times(link).symmetricPart()).vectors();
        RealMatrix strongest = RealMatrix.of(size, streams, (r, c) -> vectors.get(r, size - 1 - c));
        return strongest.times(strongest.transpose()).times(Math.sqrt(budget / streams));
    }
}
