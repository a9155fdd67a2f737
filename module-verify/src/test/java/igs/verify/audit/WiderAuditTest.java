package igs.verify.audit;

import static igs.fixtures.Matrices.matrix;
import static igs.fixtures.Matrices.proper;
import static igs.fixtures.Refusals.assertRefused;
import static igs.verify.audit.Scenarios.LN2;
import static igs.verify.audit.Scenarios.apart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.fixtures.Networks;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shared budgets, further limits and distortion, at points whose multipliers and gaps are known by hand. */
class WiderAuditTest {
    private static Audit audit(Network network, Signaling signaling, List<RealMatrix> point) {
        return Audit.of(new Scenario(network, Problem.of(Objective.SUM_RATE, network.users())), signaling, point);
    }

    /** One transmitter whose users each have one antenna and a row of real gains. */
    private static Network downlink(double budget, RealMatrix... rows) {
        return new Network(
                List.of(rows).stream()
                        .map(row -> List.of(ComplexMatrix.ofReal(row)))
                        .toList(),
                List.of(budget),
                List.of(Hardware.uniform(rows[0].columns(), 1, 0, 0)),
                Collections.nCopies(rows.length, Hardware.uniform(1, 1, 0, 1)),
                Collections.nCopies(rows.length, 0));
    }

    /** Antenna n has the gain n + 1 and the limit 1. */
    private static Network ramp(int antennas) {
        return downlink(1e3, RealMatrix.of(1, antennas, (r, c) -> c + 1))
                .withAntennaPower(List.of(Collections.nCopies(antennas, 1.0)));
    }

    /** Returns the dense covariance of a real beam with the given power on each antenna. */
    private static RealMatrix beam(int antennas, IntToDoubleFunction power) {
        RealMatrix lifted = ComplexMatrix.ofReal(
                        RealMatrix.of(antennas, 1, (r, c) -> Math.sqrt(power.applyAsDouble(r))))
                .lift();
        return lifted.times(lifted.transpose()).times(0.5);
    }

    @ParameterizedTest
    @CsvSource({"IGS, 2", "PGS, 2", "IGS, 40", "PGS, 40"})
    void everyAntennaAtItsLimitAndInPhaseIsOptimal(Signaling signaling, int antennas) {
        Scenario scenario = new Scenario(ramp(antennas), Problem.of(Objective.SUM_RATE, 1));
        Audit audit = Audit.of(scenario, signaling, Claim.of(List.of(beam(antennas, n -> 1))), 1e-11);

        // R = log2(1 + a²) with the amplitude a = Σ h_n √p_n.
        double amplitude = antennas * (antennas + 1) / 2.0;
        assertThat(audit.findings()).isEmpty();
        for (int n = 0; n < antennas; n++) {
            assertThat(audit.multipliers().orElseThrow().limits().get(n))
                    .isCloseTo((n + 1) * amplitude / (1 + amplitude * amplitude) / LN2, withinPercentage(1e-2));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 40})
    void anAntennaUnderItsLimitLeavesAGap(int antennas) {
        Audit audit = audit(ramp(antennas), Signaling.PGS, List.of(beam(antennas, n -> n == 0 ? 0.25 : 1)));

        // The rate is linearised in a², which the best beam raises from (full − 1/2)² to full².
        double full = antennas * (antennas + 1) / 2.0;
        double received = (full - 0.5) * (full - 0.5);
        assertThat(audit.gap() * audit.value())
                .isCloseTo((full * full - received) / (1 + received) / LN2, withinPercentage(0.2));
    }

    @Test
    void aTotalLimitHasItsWaterLevel() {
        Network network = apart(Objective.SUM_RATE, 1).network().withTotalPower(4);

        Audit level = audit(network, Signaling.IGS, proper(2, 2));
        assertThat(level.gap()).isBetween(0.0, 1e-13);
        assertThat(level.multipliers().orElseThrow().limits().get(0)).isCloseTo(1 / (3 * LN2), within(1e-9));
        // Two units could move from the slope 1/4 to the slope 1/2, and the value is 3.
        assertThat(audit(network, Signaling.IGS, proper(3, 1)).gap()).isCloseTo(0.5 / LN2 / 3, withinPercentage(1e-4));
    }

    @Test
    void theUsersOfATransmitterShareItsBudget() {
        Network network = downlink(4, matrix(2, 1, 0), matrix(2, 0, 1));
        RealMatrix first = beam(2, n -> 1 - n);
        RealMatrix second = beam(2, n -> n);

        assertThat(audit(network, Signaling.IGS, List.of(first.times(2), second.times(2)))
                        .gap())
                .isBetween(0.0, 1e-14);
        assertThat(audit(network, Signaling.IGS, List.of(first.times(3), second))
                        .gap())
                .isCloseTo(0.75 / LN2 / 3, within(1e-14));
        assertThat(audit(network, Signaling.IGS, List.of(first.times(3), second.times(2)))
                        .findings())
                .containsExactly(new Finding(
                        Criterion.BUDGET,
                        "covariances[0, 1] together have a trace 1.00 over the budget, expected at most"
                                + " power[0] = 4.00000"));
    }

    @Test
    void distortionFlattensTheRate() {
        Network plain = Networks.scalar(3, new double[] {1});
        Network distorting = plain.withHardware(List.of(plain.tx().get(0).withDistortion(List.of(1.0))), plain.rx());

        // R = log2((1 + 2p) / (1 + p)) has the slope 1 / (6 ln 2) at p = 1, and 2 units are left.
        Audit audit = audit(distorting, Signaling.IGS, proper(1));
        assertThat(audit.value()).isCloseTo(Math.log(1.5) / LN2, within(1e-14));
        assertThat(audit.gap() * audit.value()).isCloseTo(1 / (3 * LN2), within(1e-14));
    }

    @Test
    void brokenLimitsAreNamedWorstFirst() {
        Audit two = audit(ramp(3).withTotalPower(5), Signaling.IGS, List.of(beam(3, n -> 1 + n)));
        assertThat(two.feasible()).isFalse();
        assertThat(two.findings()).extracting(Finding::criterion).containsOnly(Criterion.LIMIT);
        assertThat(two.findings())
                .extracting(Finding::message)
                .containsExactly(
                        "antennaPower[0][2] is exceeded by 2.00, expected a power of at most 1.00000",
                        "antennaPower[0][1] is exceeded by 1.00, expected a power of at most 1.00000",
                        "totalPower is exceeded by 1.00, expected a power of at most 5.00000");

        assertThat(audit(ramp(8), Signaling.IGS, List.of(beam(8, n -> 2))).findings())
                .hasSize(8);
        assertThat(audit(ramp(10), Signaling.IGS, List.of(beam(10, n -> 2))).findings())
                .hasSize(9)
                .endsWith(new Finding(Criterion.LIMIT, "2 more limits are exceeded"));
    }

    @Test
    void roundOffOverALimitIsExcusedAndEarnsNothing() {
        Network network = apart(Objective.SUM_RATE, 1).network().withTotalPower(4);
        double honest =
                audit(network, Signaling.IGS, proper(2 + 2e-6, 2 - 2e-6)).gap();
        double over = 1 + 9e-7;

        assertThat(audit(network, Signaling.IGS, proper((2 + 2e-6) * over, (2 - 2e-6) * over))
                        .gap())
                .isCloseTo(honest, withinPercentage(1e-3));
        assertThat(audit(network, Signaling.IGS, proper(2, 2 + 5e-6)).feasible())
                .isFalse();
    }

    @Test
    void roundOffIsAShareOfTheTightestLimitAndNotOfAnIdleBudget() {
        // The antennas allow 2 of the budget's 1000 units.
        RealMatrix full = RealMatrix.identity(4).times(0.5);
        RealMatrix skew = RealMatrix.of(4, 4, (r, c) -> Integer.signum(r - c));

        assertThat(audit(ramp(2), Signaling.IGS, List.of(full.plus(1.9e-6, skew)))
                        .feasible())
                .isTrue();
        assertThat(audit(ramp(2), Signaling.IGS, List.of(full.plus(2.1e-6, skew)))
                        .findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("antisymmetric", "Hermitian"));
    }

    @Test
    void aLargeCovarianceIsFactoredOnlyIfItIsSymmetricAndSemidefinite() {
        RealMatrix optimum = beam(10, n -> 1);
        RealMatrix corner = RealMatrix.of(20, 20, (r, c) -> r == 19 && c == 18 ? 1e-3 : 0);

        assertThat(Restriction.compact(optimum).factor().orElseThrow().columns())
                .isEqualTo(2);
        assertThat(Restriction.compact(beam(8, n -> 1)).factor()).isEmpty();
        List<RealMatrix> broken = List.of(
                optimum.plus(corner).minus(corner.transpose()),
                optimum.plus(corner.symmetricPart()),
                RealMatrix.gram(RealMatrix.of(20, 1, (r, c) -> 0.1)));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(n -> audit(ramp(10), Signaling.PGS, List.of(broken.get(n))))
                        .map(audit -> audit.findings().get(0).criterion()))
                .containsExactly(Criterion.SYMMETRIC, Criterion.SEMIDEFINITE, Criterion.PROPER);
    }

    @Test
    void aFactorStaysOneAndALargeMatrixOfTheWrongShapeIsRefused() {
        RealMatrix factored = RealMatrix.gram(RealMatrix.of(20, 1, (r, c) -> r));

        assertThat(Restriction.SEMIDEFINITE.repair(factored).covariance()).isSameAs(factored);
        assertRefused(
                "covariances[0]",
                "is 20x3",
                () -> audit(ramp(10), Signaling.IGS, List.of(RealMatrix.of(20, 3, (r, c) -> 1))));
    }

    @Test
    void aLimitTurnsDownOnlyTheUsersThatItMeasures() {
        // The second user's real part counts four times.
        PowerMeter meter = new PowerMeter(List.of(List.of(), List.of(PowerMeter.Tap.of(2, 0))));
        PowerLimits limits = new PowerLimits(
                PowerLimits.perUser(List.of(8.0, 8.0)).budgets(), List.of(new PowerLimits.Row("odd", meter, 4)));

        assertThat(Limit.meet(limits, proper(4, 4))).isEqualTo(proper(4, 2));
        assertThat(Limit.reach(limits, 0, 2)).isEqualTo(8);
        assertThat(Limit.reach(limits, 1, 2)).isEqualTo(2);
    }
}
