package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.model.PowerLimits.Budget;
import igs.model.PowerLimits.Row;
import igs.model.PowerMeter.Tap;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** Shared transmitters and further limits, on networks that can be followed by hand. */
class PowerLimitsTest {
    private static final double LN2 = Math.log(2);
    private static final Hardware TX = Hardware.uniform(2, 1, 0, 0);
    private static final Hardware RX = Hardware.uniform(1, 1, 0, 1);
    private static final List<RealMatrix> POINT =
            List.of(RealMatrix.diagonal(1, 2, 3, 4), RealMatrix.diagonal(5, 0, 0, 0), RealMatrix.diagonal(0, 1, 0, 1));

    private static ComplexMatrix row(double... gains) {
        return ComplexMatrix.ofReal(matrix(gains.length, gains));
    }

    /** Three users and three transmitters. */
    private static Network cells(Integer... serving) {
        return new Network(
                Collections.nCopies(3, Collections.nCopies(3, row(1, 1))),
                List.of(10.0, 20.0, 30.0),
                Collections.nCopies(3, TX),
                Collections.nCopies(3, RX),
                List.of(serving));
    }

    @Test
    void aTransmitterThatServesNobodyHasNoLimit() {
        PowerLimits limits = cells(2, 0, 2)
                .withAntennaPower(List.of(List.of(6.0, 7.0), List.of(1.0, 1.0), List.of(8.0, 5.0)))
                .withTotalPower(34)
                .limits();

        assertThat(limits.budgets())
                .containsExactly(new Budget("power[0]", List.of(1), 10), new Budget("power[2]", List.of(0, 2), 30));
        assertThat(limits.budgetOf(2).used(POINT)).isEqualTo(12);
        assertThat(limits.rows().stream().map(Row::name))
                .containsExactly(
                        "antennaPower[0][0]",
                        "antennaPower[0][1]",
                        "antennaPower[2][0]",
                        "antennaPower[2][1]",
                        "totalPower");
        assertThat(limits.rows().stream().map(Row::bound)).containsExactly(6.0, 7.0, 8.0, 5.0, 34.0);
        assertThat(limits.rows().stream().map(row -> row.meter().read(POINT)))
                .containsExactly(5.0, 0.0, 4.0, 8.0, 17.0);
        assertThat(limits.load(POINT)).isEqualTo(8.0 / 5);
        assertThat(cells(2, 0, 2).limits().load(POINT)).isEqualTo(0.5);
    }

    @Test
    void onlyAnAntennaWithSignalsAndAPositiveKappaDistorts() {
        Network network = cells(0, 0, 0)
                .withHardware(
                        Collections.nCopies(3, TX.withDistortion(List.of(0.0, 0.1))),
                        List.of(RX, RX.withDistortion(List.of(0.2)), RX));

        assertThat(network.realModel().distortions().stream()
                        .map(distortion -> List.copyOf(distortion.noise().keySet())))
                .containsExactly(List.of(0, 1, 2), List.of(1));
    }

    /** |h|² · budget · gain · (1 + κ_T) · (1 + κ_R) / noise = 2 · 10 · 100 · 1.5 · 1.25 / noise, at 40 dB of imbalance. */
    @Test
    void imbalanceAndDistortionCountTowardsTheStrengthOfALink() {
        Hardware tx = TX.withIqimbal(Iqimbal.uniform(2, 40, 60)).withDistortion(List.of(0.5, 0.0));
        DoubleFunction<Network> withNoise = noise -> new Network(
                List.of(List.of(row(1, 1))),
                List.of(10.0),
                List.of(tx),
                List.of(Hardware.uniform(1, 1, 0, noise).withDistortion(List.of(0.25))));

        assertThat(withNoise.apply(3.76e-12).users()).isOne();
        assertRefused("channels[0][0]", "check the units", () -> withNoise.apply(3.74e-12));
        assertThat(Iqimbal.uniform(1, 150, 0).amplitudeDb()).containsExactly(150.0);
    }

    @Test
    void aNoiseWhoseRealPartIsDiagonalMayStillBeIndefinite() {
        assertRefused(
                "noise",
                "semidefinite",
                () -> TX.withNoise(new ComplexMatrix(RealMatrix.identity(2), matrix(2, 0, 2, -2, 0))));
        assertRefused("noise", "semidefinite", () -> TX.withNoise(ComplexMatrix.ofReal(matrix(2, 1, 2, 2, 1))));
    }

    @Test
    void everyReceiverHasALinkFromEveryTransmitter() {
        List<ComplexMatrix> all = Collections.nCopies(3, row(1, 1));
        assertRefused(
                "channels[2]",
                "one per transmitter",
                () -> cells(0, 0, 0).withChannels(List.of(all, all, List.of(row(1, 1)))));
    }

    @Test
    void onlyThePapersNetworkIsPaired() {
        assertThat(cells(0, 1, 2).isPaired()).isTrue();
        assertThat(cells(0, 2, 1).isPaired()).isFalse();
        assertThat(cells(0, 1, 2).limits()).isEqualTo(PowerLimits.perUser(List.of(10.0, 20.0, 30.0)));
        assertThat(cells(0, 0, 0).txAntennasOf(2)).isEqualTo(2);
    }

    @Test
    void changingOnePartKeepsTheOthers() {
        Hardware impaired = TX.withDistortion(List.of(0.1, 0.2)).withIqimbal(Iqimbal.uniform(2, 1, 2));
        Network network = cells(0, 0, 1)
                .withTotalPower(3)
                .withHardware(Collections.nCopies(3, impaired), Collections.nCopies(3, RX));
        Network other = network.withIdealIq().withChannels(Collections.nCopies(3, Collections.nCopies(3, row(2, 0))));

        assertThat(other.limits()).isEqualTo(network.limits()).hasSameHashCodeAs(network.limits());
        assertThat(other.tx()).containsOnly(TX.withDistortion(List.of(0.1, 0.2)));
        assertThat(impaired.withNoise(TX.noise())).isEqualTo(impaired);
    }

    @Test
    void badLimitsAndFrontEndsAreRefused() {
        Network network = cells(0, 1, 1);
        assertRefused("serving[1]", "from 0 to 2", () -> cells(0, 3, 1));
        assertRefused("serving[2]", "is -1", () -> cells(0, 0, -1));
        assertRefused("serving", "one per user", () -> cells(0, 0));
        assertRefused("totalPower", "> 0", () -> network.withTotalPower(0));
        assertRefused("antennaPower", "one per transmitter", () -> network.withAntennaPower(List.of(List.of(1.0))));
        assertRefused(
                "antennaPower[0][1]",
                "> 0",
                () -> network.withAntennaPower(Collections.nCopies(3, List.of(1.0, -1.0))));
        assertRefused("tx", "one per transmitter", () -> network.withHardware(List.of(TX), network.rx()));
        assertRefused("distortion[0]", ">= 0", () -> RX.withDistortion(List.of(-0.1)));
        assertRefused("iqimbal.amplitudeDb", "one per antenna", () -> RX.withIqimbal(Iqimbal.uniform(2, 1, 2)));
        assertRefused("amplitudeDb[0]", "decibels", () -> Iqimbal.uniform(1, -151, 0));
        for (Hardware stated : List.of(Hardware.uniform(1, 0.9, 0, 1), Hardware.uniform(1, 1, 2, 1))) {
            assertRefused(
                    "iqimbal",
                    "one form",
                    () -> new Hardware(
                            stated.amplitude(),
                            stated.phaseDeg(),
                            stated.noise(),
                            stated.distortion(),
                            Optional.of(Iqimbal.uniform(1, 1, 0))));
        }
        assertRefused(
                "rx[0].iqimbal.phaseDeg[0]",
                "90 degrees",
                () -> network.withHardware(
                        network.tx(), Collections.nCopies(3, RX.withIqimbal(Iqimbal.uniform(1, 0, 90)))));
        assertRefused(
                "channels[0][0]",
                "check the units",
                () -> network.withHardware(
                        Collections.nCopies(3, TX.withDistortion(List.of(0.0, 1e7))),
                        Collections.nCopies(3, RX.withDistortion(List.of(1e7)))));
        assertRefused("a", "> 0", () -> new Budget("a", List.of(0), 0));
        assertRefused("b", "> 0", () -> new Row("b", new PowerMeter(List.of()), 0));
        assertRefused(
                "budgets",
                "exactly once",
                () -> new PowerLimits(List.of(new Budget("a", List.of(0, 0), 1)), List.of()));
    }

    @Test
    void aMeterSumsThePowersOfItsTaps() {
        Tap tap = Tap.of(2, 0, -1);
        PowerMeter meter = new PowerMeter(List.of(List.of(tap, Tap.of(0, 1, 0))));
        RealMatrix factor = matrix(2, 1, 0, 2, 1, 3, 2);

        assertThat(tap)
                .isEqualTo(Tap.of(new int[] {0, 2}, new double[] {2, -1}))
                .hasToString("[2.0, -1.0] at [0, 2]");
        assertThat(tap).isNotEqualTo(Tap.of(2, -1, 0)).isNotEqualTo(Tap.of(2, 0, 1));
        assertClose(meter.derivative(0, 3), matrix(3, 4, 0, -2, 0, 1, 0, -2, 0, 1));
        assertThat(meter.read(List.of(RealMatrix.gram(factor)))).isEqualTo(10);
        assertThat(meter.read(List.of(factor.times(factor.transpose())))).isEqualTo(10);
    }

    /** h = (1, 1) with antenna limits 1 and 4: the beam (1, 2) is optimal, with z_a = 3 / (10 ln 2 · beam_a). */
    @Test
    void antennaLimitsNeedTheirMultipliers() {
        Network network = new Network(List.of(List.of(row(1, 1))), List.of(9.0), List.of(TX), List.of(RX))
                .withAntennaPower(List.of(List.of(1.0, 4.0)));
        List<RealMatrix> beam = List.of(
                WidelyLinearMap.of(ComplexMatrix.ofReal(matrix(1, 1, 2))).covariance());
        double z = 0.3 / LN2;

        assertThat(gap(network, beam, List.of(z, z / 2))).isCloseTo(0, within(1e-14));
        // Without them the gap is 9 λ_max − ⟨D, P⟩, with D = h hᵀ / (10 ln 2).
        assertThat(gap(network, beam, List.of())).isCloseTo(0.9 / LN2, within(1e-14));
        // A price on a limit that is not reached counts: 2·(7 − 5), and then −⟨D − 2I, P⟩.
        assertThat(gap(network.withAntennaPower(List.of()).withTotalPower(7), beam, List.of(2.0)))
                .isCloseTo(4 + 10 - 0.9 / LN2, within(1e-13));
        assertRefused("multipliers.limits", "expected 2", () -> gap(network, beam, List.of(z)));
        assertRefused("multipliers.limits[0]", ">= 0", () -> gap(network, beam, List.of(-z, z)));
    }

    /** Two users on separate antennas of one transmitter, with gains 1 and 4: water-filling gives 1 and 1.75. */
    @Test
    void usersOfOneTransmitterShareItsPrice() {
        Network network = new Network(
                List.of(List.of(row(1, 0)), List.of(row(0, 2))),
                List.of(2.75),
                List.of(TX),
                List.of(RX, RX),
                List.of(0, 0));

        assertThat(gap(network, separate(1, 1.75), List.of())).isCloseTo(0, within(1e-14));
        assertThat(gap(network, separate(2, 0.75), List.of())).isCloseTo((2.75 - 2.0 / 3 - 0.75) / LN2, within(1e-14));
    }

    private static List<RealMatrix> separate(double first, double second) {
        return List.of(
                RealMatrix.diagonal(first / 2, 0, first / 2, 0), RealMatrix.diagonal(0, second / 2, 0, second / 2));
    }

    private static double gap(Network network, List<RealMatrix> point, List<Double> prices) {
        return Certificate.of(
                        network.realModel(),
                        network.limits(),
                        Problem.of(Objective.SUM_RATE, network.users()).program(),
                        Signaling.IGS,
                        point,
                        new Multipliers(List.of(1.0), Collections.nCopies(network.users(), 0.0), prices))
                .absoluteGap();
    }
}
