package igs.verify.oracle;

import static igs.verify.oracle.BigMatrix.DIGITS;
import static igs.verify.oracle.BigMatrix.decimal;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import igs.model.Hardware;
import igs.model.Iqimbal;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.verify.protocol.Results;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A network stage by stage, without either lemma: transmit imbalance, transmit distortion and noise, channel, receive
 * distortion and noise, receive imbalance. Every matrix is {@linkplain Augmented augmented}.
 */
final class SignalPath {
    /** An augmented determinant counts every complex dimension twice. */
    private static final BigDecimal BITS =
            Augmented.HALF.divide(BigDecimalMath.log(BigDecimal.valueOf(2), DIGITS), DIGITS);

    private static final BigDecimal DEGREE = BigDecimalMath.pi(DIGITS).divide(BigDecimal.valueOf(180), DIGITS);

    private final Network network;
    private final List<BigMatrix> transmitters;
    private final List<List<BigMatrix>> channels;
    private final List<BigMatrix> receivers;

    SignalPath(Network network) {
        this.network = network;
        transmitters = network.tx().stream().map(SignalPath::imbalance).toList();
        channels = Results.perLink(
                network.users(),
                network.transmitters(),
                (k, b) -> Augmented.of(BigMatrix.of(network.channels().get(k).get(b))));
        receivers = network.rx().stream().map(SignalPath::imbalance).toList();
    }

    /** Returns the map from the signal of user i to the output of receiver k. */
    BigMatrix link(int k, int i) {
        return receivers.get(k).times(channel(k, i)).times(transmitters.get(serving(i)));
    }

    /** Returns the covariance at the output of receiver k when every transmitter is silent. */
    BigMatrix noise(int k) {
        return receivers.get(k).carry(additiveNoise(k));
    }

    /** Returns the rate of user k in bits. */
    BigDecimal rate(int k, List<RealMatrix> covariances) {
        Received received = received(k, covariances);
        return inBits(received.total(), received.interference(), BigDecimal.ZERO);
    }

    /** Returns the minorant of user k's rate in bits. */
    BigDecimal minorant(int k, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        BigMatrix anchored = received(k, anchor).interference();
        Received received = received(k, covariances);
        BigMatrix change = received.interference().minus(anchored);
        return inBits(
                received.total(), anchored, anchored.inverse().times(change).trace());
    }

    /**
     * Returns the derivative of user k's rate by each real covariance: S⁻¹ and S⁻¹ − Q⁻¹, taken backwards through the
     * stages. A distortion is its own adjoint.
     */
    List<RealMatrix> gradient(int k, List<RealMatrix> covariances) {
        Received received = received(k, covariances);
        BigMatrix back = receivers.get(k).adjoint();
        BigMatrix own = back.carry(received.total().inverse());
        BigMatrix cross = own.minus(back.carry(received.interference().inverse()));
        BigMatrix distorted = distortion(network.rx().get(k), cross);
        return IntStream.range(0, network.users())
                .mapToObj(i -> {
                    BigMatrix h = channel(k, i).adjoint();
                    BigMatrix radiated = h.carry((i == k ? own : cross).plus(distorted))
                            .plus(distortion(network.tx().get(serving(i)), h.carry(cross)));
                    return Augmented.real(transmitters
                            .get(serving(i))
                            .adjoint()
                            .carry(radiated)
                            .times(BITS));
                })
                .toList();
    }

    private static BigDecimal inBits(BigMatrix total, BigMatrix interference, BigDecimal tangent) {
        return total.logDeterminant()
                .subtract(interference.logDeterminant())
                .subtract(tangent)
                .multiply(BITS, DIGITS);
    }

    /** S_k and Q_k. */
    private record Received(BigMatrix total, BigMatrix interference) {}

    private Received received(int k, List<RealMatrix> covariances) {
        BigMatrix unwanted = additiveNoise(k);
        BigMatrix wanted = unwanted.times(BigDecimal.ZERO);
        for (int i = 0; i < network.users(); i++) {
            BigMatrix radiated = transmitters.get(serving(i)).carry(Augmented.covariance(covariances.get(i)));
            BigMatrix arriving = channel(k, i).carry(radiated);
            unwanted = unwanted.plus(channel(k, i).carry(distortion(network.tx().get(serving(i)), radiated)))
                    .plus(distortion(network.rx().get(k), arriving));
            if (i == k) {
                wanted = arriving;
            } else {
                unwanted = unwanted.plus(arriving);
            }
        }
        BigMatrix mixer = receivers.get(k);
        return new Received(mixer.carry(unwanted.plus(wanted)), mixer.carry(unwanted));
    }

    /** Returns the noise at the antennas of receiver k: its own, and that of each transmitter once. */
    private BigMatrix additiveNoise(int k) {
        BigMatrix sum = Augmented.of(BigMatrix.of(network.rx().get(k).noise()));
        for (int b = 0; b < network.transmitters(); b++) {
            sum = sum.plus(channels.get(k)
                    .get(b)
                    .carry(Augmented.of(BigMatrix.of(network.tx().get(b).noise()))));
        }
        return sum;
    }

    /** Returns proper, uncorrelated noise of κ times a signal's power on each antenna. */
    private static BigMatrix distortion(Hardware hardware, BigMatrix signal) {
        return Augmented.of(BigMatrix.diagonal(
                hardware.antennas(),
                n -> signal.get(n, n).multiply(decimal(hardware.distortion().get(n)), DIGITS)));
    }

    private BigMatrix channel(int k, int user) {
        return channels.get(k).get(serving(user));
    }

    private int serving(int user) {
        return network.serving().get(user);
    }

    /** The map with V1 = (1 + a e^{jθ})/2 and V2 = 1 − V1*, or with V1, V2 = (g ± 1/g)/2 for an iqimbal. */
    private static BigMatrix imbalance(Hardware hardware) {
        int antennas = hardware.antennas();
        if (hardware.iqimbal().isPresent()) {
            BigMatrix g = halfGain(hardware.iqimbal().get(), BigDecimal.ONE);
            BigMatrix inverse = halfGain(hardware.iqimbal().get(), BigDecimal.ONE.negate());
            return Augmented.of(g.plus(inverse), g.minus(inverse));
        }
        BigMatrix direct = BigMatrix.diagonal(
                antennas,
                n -> turn(decimal(hardware.phaseDeg().get(n)))
                        .multiply(decimal(hardware.amplitude().get(n)))
                        .add(BigComplex.ONE)
                        .multiply(Augmented.HALF, DIGITS));
        return Augmented.of(
                direct, BigMatrix.diagonal(antennas, n -> BigComplex.ONE).minus(direct.adjoint()));
    }

    /** Returns half of a power of g = 10^(A/40) e^{−jP/2}. */
    private static BigMatrix halfGain(Iqimbal iqimbal, BigDecimal power) {
        return BigMatrix.diagonal(iqimbal.phaseDeg().size(), n -> {
            BigDecimal exponent =
                    decimal(iqimbal.amplitudeDb().get(n)).multiply(power).divide(BigDecimal.valueOf(40), DIGITS);
            return turn(decimal(-iqimbal.phaseDeg().get(n)).multiply(power).multiply(Augmented.HALF))
                    .multiply(BigDecimalMath.pow(BigDecimal.TEN, exponent, DIGITS))
                    .multiply(Augmented.HALF, DIGITS);
        });
    }

    private static BigComplex turn(BigDecimal degrees) {
        BigDecimal phase = degrees.multiply(DEGREE, DIGITS);
        return BigComplex.valueOf(BigDecimalMath.cos(phase, DIGITS), BigDecimalMath.sin(phase, DIGITS));
    }
}
