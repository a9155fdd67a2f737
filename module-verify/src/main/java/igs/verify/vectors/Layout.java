package igs.verify.vectors;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.verify.protocol.Results;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A kind of network to draw.
 *
 * @param rx each user's receive antennas
 * @param tx each transmitter's antennas
 * @param serving each user's transmitter
 * @param snr the budget over the receiver's noise; each user's own budget is up to half less
 * @param amplitudeUnit what every channel entry is multiplied by
 * @param powerUnit what every budget and transmit noise is multiplied by
 */
record Layout(
        List<Integer> rx,
        List<Integer> tx,
        List<Integer> serving,
        double snr,
        Links links,
        Imbalance imbalance,
        Noise noise,
        double amplitudeUnit,
        double powerUnit) {
    /** How the links differ from independent Rayleigh fading. */
    enum Links {
        RAYLEIGH,
        RANK_ONE,
        REPEATED,
        REAL,
        NO_CROSS,
        WEAK_CROSS,
        STRONG_CROSS,
        ONE_SIDED,
        DEAD_DIRECT
    }

    /** Which antennas have which I/Q imbalance. */
    enum Imbalance {
        IDEAL,
        PAPER,
        PER_USER,
        PER_ANTENNA,
        TX_ONLY,
        RX_ONLY,
        AMPLITUDE_ONLY,
        PHASE_ONLY,
        SEVERE,
        DEAD_BRANCH
    }

    /** The additive noise: by default white, with the variance 0.2 at a transmitter and 1 at a receiver. */
    enum Noise {
        WHITE,
        PER_ANTENNA,
        CORRELATED,
        SINGULAR_TX,
        RX_ONLY,
        DOMINANT_TX
    }

    /** Returns users with the same antenna counts at 10 dB, and hardware that differs between antennas. */
    static Layout of(int users, int rx, int tx) {
        return of(Collections.nCopies(users, rx), Collections.nCopies(users, tx));
    }

    static Layout of(List<Integer> rx, List<Integer> tx) {
        return of(rx, tx, IntStream.range(0, rx.size()).boxed().toList());
    }

    static Layout of(List<Integer> rx, List<Integer> tx, List<Integer> serving) {
        return new Layout(rx, tx, serving, 10, Links.RAYLEIGH, Imbalance.PER_ANTENNA, Noise.WHITE, 1, 1);
    }

    Layout atDb(int decibels) {
        double ratio = Draw.cut(StrictMath.pow(10, decibels / 10.0));
        return new Layout(rx, tx, serving, ratio, links, imbalance, noise, amplitudeUnit, powerUnit);
    }

    Layout with(Links other) {
        return new Layout(rx, tx, serving, snr, other, imbalance, noise, amplitudeUnit, powerUnit);
    }

    Layout with(Imbalance other) {
        return new Layout(rx, tx, serving, snr, links, other, noise, amplitudeUnit, powerUnit);
    }

    Layout with(Noise other) {
        return new Layout(rx, tx, serving, snr, links, imbalance, other, amplitudeUnit, powerUnit);
    }

    Layout inUnits(double amplitude, double power) {
        return new Layout(rx, tx, serving, snr, links, imbalance, noise, amplitude, power);
    }

    Network draw(Draw draw) {
        int users = rx.size();
        List<List<ComplexMatrix>> faded = Results.perLink(users, tx.size(), (k, i) -> fading(draw, k, i));
        return new Network(
                Results.perLink(
                        users,
                        tx.size(),
                        (k, i) -> Draw.tidy(faded.get(k)
                                .get(links == Links.REPEATED ? 0 : i)
                                .times(amplitudeUnit * gain(k, i)))),
                draw.between(0.5, 1, tx.size()).stream()
                        .map(share -> Draw.tidy((imbalance == Imbalance.PAPER ? 1 : share) * snr * powerUnit))
                        .toList(),
                tx.stream().map(n -> hardware(draw, n, true)).toList(),
                rx.stream().map(n -> hardware(draw, n, false)).toList(),
                serving);
    }

    private ComplexMatrix fading(Draw draw, int k, int i) {
        ComplexMatrix full = draw.hundredths(rx.get(k), tx.get(i)).times(0.01);
        return switch (links) {
            case RANK_ONE ->
                draw.hundredths(rx.get(k), 1)
                        .times(draw.hundredths(1, tx.get(i)))
                        .times(1e-4);
            case REAL -> ComplexMatrix.ofReal(full.re());
            default -> full;
        };
    }

    private double gain(int k, int i) {
        boolean direct = serving.get(k) == i;
        return switch (links) {
            case NO_CROSS -> direct ? 1 : 0;
            case WEAK_CROSS -> direct ? 1 : 0.4;
            case STRONG_CROSS -> direct ? 1 : 10;
            case ONE_SIDED -> serving.get(k) <= i ? 1 : 0;
            case DEAD_DIRECT -> k == 0 && direct ? 0 : 1;
            default -> 1;
        };
    }

    private Hardware hardware(Draw draw, int antennas, boolean transmits) {
        double unit = transmits ? powerUnit : powerUnit * amplitudeUnit * amplitudeUnit;
        ComplexMatrix covariance = Draw.tidy(noise(draw, antennas, transmits).times(unit));
        List<Double> amplitude = draw.between(0.5, 1.3, antennas);
        List<Double> phase = draw.between(-20, 20, antennas);
        Hardware drawn = new Hardware(amplitude, phase, covariance);
        Hardware ideal = drawn.withIdealIq();
        return switch (imbalance) {
            case IDEAL -> ideal;
            case PAPER -> alike(0.6, 5, covariance);
            case PER_USER -> alike(amplitude.get(0), phase.get(0), covariance);
            case PER_ANTENNA -> drawn;
            case TX_ONLY -> transmits ? drawn : ideal;
            case RX_ONLY -> transmits ? ideal : drawn;
            case AMPLITUDE_ONLY -> new Hardware(amplitude, ideal.phaseDeg(), covariance);
            case PHASE_ONLY -> new Hardware(ideal.amplitude(), phase, covariance);
            case SEVERE -> new Hardware(draw.between(0.1, 0.3, antennas), draw.between(30, 60, antennas), covariance);
            case DEAD_BRANCH -> transmits ? alike(0, 0, covariance) : drawn;
        };
    }

    private static Hardware alike(double amplitude, double phase, ComplexMatrix noise) {
        return new Hardware(
                Collections.nCopies(noise.rows(), amplitude), Collections.nCopies(noise.rows(), phase), noise);
    }

    private ComplexMatrix noise(Draw draw, int antennas, boolean transmits) {
        double variance = transmits ? 0.2 : 1;
        ComplexMatrix white = ComplexMatrix.ofReal(RealMatrix.identity(antennas).times(variance));
        return switch (noise) {
            case WHITE -> white;
            case PER_ANTENNA ->
                ComplexMatrix.ofReal(RealMatrix.diagonal(draw.between(0.3, 2, antennas).stream()
                        .mapToDouble(share -> share * variance)
                        .toArray()));
            case CORRELATED -> white.times(0.3).plus(draw.hermitian(antennas, antennas, variance * antennas));
            case SINGULAR_TX -> transmits ? draw.hermitian(antennas, 1, variance * antennas) : white;
            case RX_ONLY -> white.times(transmits ? 0 : 1);
            case DOMINANT_TX -> white.times(transmits ? 5 : 0.01);
        };
    }
}
