package igs.verify.mistakes;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.verify.Extension;
import igs.verify.SkippedException;
import igs.verify.protocol.Results;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A network as code with some slips sees it. Where a slip has no definite effect, {@link SkippedException} is thrown. */
record MistakenNetwork(Network network, Set<Slip> slips) {
    MistakenNetwork {
        if (makes(slips, Mistake.LINK_ORDER)
                && !(network.isPaired() && isUniform(network.tx()) && isUniform(network.rx()))) {
            throw new SkippedException("the links differ in shape");
        }
        if (Extension.DISTORTION.isIn(network)) {
            throw new SkippedException("no mistake is made with distortion");
        }
    }

    /** Returns the real form of Lemma 1 for the signal of user i. */
    RealMatrix link(int k, int i) {
        return has(Slip.LINKS_SWAPPED) ? product(i, k) : product(k, i);
    }

    RealModel realModel() {
        return new RealModel(
                Results.perLink(
                        network.users(), (k, i) -> ordered(has(Slip.LINKS_SWAPPED) ? realLink(i, k) : realLink(k, i))),
                IntStream.range(0, network.users())
                        .mapToObj(k -> ordered(noise(k)))
                        .toList());
    }

    /** Returns a matrix on vectors {@code [Re x; Im x]} as one on vectors Re x1, Im x1, Re x2, …. */
    static RealMatrix interleaved(RealMatrix real) {
        int m = real.rows() / 2;
        int n = real.columns() / 2;
        return RealMatrix.of(2 * m, 2 * n, (r, c) -> real.get(r % 2 * m + r / 2, c % 2 * n + c / 2));
    }

    private RealMatrix ordered(RealMatrix real) {
        return has(Slip.PARTS_INTERLEAVED) ? interleaved(real) : real;
    }

    private RealMatrix product(int k, int i) {
        return gamma(k).times(linkChannel(k, i)).times(v(i));
    }

    private RealMatrix realLink(int k, int i) {
        if (has(Slip.GAMMA_IN_PRODUCT) || has(Slip.BOTH_IMBALANCES)) {
            return misprinted(gamma(k))
                    .times(linkChannel(k, i))
                    .times(has(Slip.BOTH_IMBALANCES) ? misprinted(v(i)) : v(i));
        }
        return has(Slip.EVERY_REAL_FORM) ? misprinted(product(k, i)) : product(k, i);
    }

    private RealMatrix noise(int k) {
        RealMatrix sum = noise(network.rx().get(k), Slip.RX_NOISE_SQUARED);
        if (has(Slip.RX_NOISE_INVERTED)) {
            sum = entrywise(sum, variance -> 1 / variance);
        }
        for (int b = 0; b < network.transmitters(); b++) {
            if (b == network.serving().get(k) || !has(Slip.OWN_LINK_ONLY)) {
                sum = sum.plus(channel(k, b, Slip.SWAPPED_IN_NOISE)
                        .congruence(noise(network.tx().get(b), Slip.TX_NOISE_SQUARED)));
            }
        }
        RealMatrix gamma = makes(slips, Mistake.GAMMA_SIGN) ? misprinted(gamma(k)) : gamma(k);
        return gamma.congruence(sum.times(has(Slip.NOISE_DOUBLED) ? 1 : 0.5));
    }

    private RealMatrix noise(Hardware hardware, Slip squaredHere) {
        RealMatrix noise = hardware.noise().lift();
        return has(Slip.BOTH_NOISES_SQUARED) || has(squaredHere) ? entrywise(noise, x -> x * x) : noise;
    }

    /** Code that takes a variance for something else has no one way to treat correlations. */
    private static RealMatrix entrywise(RealMatrix noise, DoubleUnaryOperator change) {
        return RealMatrix.of(noise.rows(), noise.rows(), (r, c) -> {
            if (r != c && noise.get(r, c) != 0) {
                throw new SkippedException("the noise is correlated");
            }
            return r == c ? change.applyAsDouble(noise.get(r, c)) : 0;
        });
    }

    private RealMatrix linkChannel(int k, int user) {
        return channel(k, network.serving().get(user), Slip.SWAPPED_IN_LINKS);
    }

    private RealMatrix channel(int k, int b, Slip swappedHere) {
        ComplexMatrix h = has(Slip.CHANNELS_SWAPPED) || has(swappedHere)
                ? network.channels().get(b).get(k)
                : network.channels().get(k).get(b);
        if (makes(slips, Mistake.CHANNEL_TRANSPOSE)) {
            if (h.rows() != h.columns()) {
                throw new SkippedException("the link is not square");
            }
            h = has(Slip.ADJOINT) ? h.adjoint() : h.adjoint().conjugate();
        }
        return (has(Slip.CONJUGATED) ? h.conjugate() : h).lift();
    }

    private RealMatrix gamma(int k) {
        return imbalance(network.rx().get(k), false);
    }

    private RealMatrix v(int user) {
        return imbalance(network.tx().get(network.serving().get(user)), true);
    }

    private RealMatrix imbalance(Hardware hardware, boolean transmits) {
        int n = hardware.antennas();
        List<double[][]> mixers = IntStream.range(0, n)
                .mapToObj(antenna -> mixer(
                        hardware.amplitude().get(antenna), hardware.phaseDeg().get(antenna), transmits))
                .toList();
        return RealMatrix.of(2 * n, 2 * n, (r, c) -> r % n == c % n ? mixers.get(r % n)[r / n][c / n] : 0);
    }

    /** Returns the map from (Re x, Im x) to (Re y, Im y) on one antenna. */
    private double[][] mixer(double amplitude, double phaseDeg, boolean transmits) {
        double a = has(Slip.DECIBELS) ? StrictMath.pow(10, amplitude / 20) : amplitude;
        a += has(Slip.ONE_ADDED) ? 1 : 0;
        boolean unconverted = has(Slip.EVERY_PHASE) || has(transmits ? Slip.TX_PHASE : Slip.RX_PHASE);
        boolean negated =
                has(Slip.BOTH_PHASES_NEGATED) || has(transmits ? Slip.TX_PHASE_NEGATED : Slip.RX_PHASE_NEGATED);
        double phase = (unconverted ? phaseDeg : Math.toRadians(phaseDeg)) * (negated ? -1 : 1);
        if (has(Slip.BOTH_SYMMETRIC) || (transmits && has(Slip.TX_SYMMETRIC))) {
            if (a == 0) {
                throw new SkippedException("a dead branch has no symmetric form");
            }
            double g = Math.sqrt(a);
            double cos = StrictMath.cos(phase / 2);
            double sin = StrictMath.sin(phase / 2);
            return new double[][] {{g * cos, -sin / g}, {-g * sin, cos / g}};
        }
        double cos = a * StrictMath.cos(phase);
        double sin = a * StrictMath.sin(phase);
        return has(Slip.BOTH_IN_TRANSMIT_FORM) || (transmits && has(Slip.TX_IN_TRANSMIT_FORM))
                ? new double[][] {{1, -sin}, {0, cos}}
                : new double[][] {{1, 0}, {sin, cos}};
    }

    /** Returns a real form with its upper left block, Re(A + B), also at the lower right. */
    private static RealMatrix misprinted(RealMatrix real) {
        int m = real.rows() / 2;
        int n = real.columns() / 2;
        return RealMatrix.of(2 * m, 2 * n, (r, c) -> r >= m && c >= n ? real.get(r - m, c - n) : real.get(r, c));
    }

    private static boolean isUniform(List<Hardware> frontEnds) {
        return frontEnds.stream().map(Hardware::antennas).distinct().count() == 1;
    }

    static boolean makes(Set<Slip> slips, Mistake mistake) {
        return slips.stream().anyMatch(slip -> slip.mistake() == mistake);
    }

    private boolean has(Slip slip) {
        return slips.contains(slip);
    }
}
