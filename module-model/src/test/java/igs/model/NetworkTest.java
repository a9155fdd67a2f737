package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final Hardware TX = Hardware.uniform(1, 1, 0, 0);
    private static final Hardware RX = Hardware.uniform(1, 1, 0, 1);
    private static final ComplexMatrix ONE = ComplexMatrix.scalar(1, 0);

    private static Network link(ComplexMatrix h, double budget, Hardware tx, Hardware rx) {
        return new Network(List.of(List.of(h)), List.of(budget), List.of(tx), List.of(rx));
    }

    private static Hardware withNoise(RealMatrix re, RealMatrix im) {
        return new Hardware(List.of(1.0, 1.0), List.of(0.0, 0.0), new ComplexMatrix(re, im));
    }

    @Test
    void anImbalanceKeepsTheInPhaseBranchAndScalesAndTurnsTheOther() {
        assertClose(Hardware.uniform(1, 2, 30, 0).imbalance().toReal(), matrix(2, 1, 0, 1, Math.sqrt(3)));
    }

    @Test
    void theNoiseOfBothEndsPassesThroughTheReceiversImbalance() {
        RealModel model = link(
                        ComplexMatrix.scalar(0, 2), 1, Hardware.uniform(1, 0.5, 0, 0.25), Hardware.uniform(1, 3, 0, 5))
                .realModel();
        assertClose(model.channel(0, 0), matrix(2, 0, -1, 6, 0));
        assertClose(model.noise().get(0), RealMatrix.diagonal(3, 27));
    }

    @Test
    void onlyIpgsIsDesignedOnIdealIqAndItKeepsTheNoise() {
        Network impaired = link(ONE, 2, Hardware.uniform(1, 0.6, 5, 0.2), Hardware.uniform(1, 0.7, -5, 3));
        assertThat(Signaling.I_PGS.design(impaired))
                .isEqualTo(link(ONE, 2, Hardware.uniform(1, 1, 0, 0.2), Hardware.uniform(1, 1, 0, 3)));
        assertThat(Signaling.PGS.design(impaired)).isEqualTo(impaired);
        assertThat(Signaling.IGS.design(impaired)).isEqualTo(impaired);
    }

    @Test
    void hardwareIsChecked() {
        assertRefused("antennas", "> 0", () -> Hardware.uniform(0, 1, 0, 0));
        assertRefused("amplitude[0]", "is -1.0, expected a finite number >= 0", () -> Hardware.uniform(1, -1, 0, 0));
        assertRefused("phaseDeg[0]", "NaN", () -> Hardware.uniform(1, 1, Double.NaN, 0));
        assertRefused("noise", "is -1.0", () -> Hardware.uniform(1, 1, 0, -1));
        assertRefused("phaseDeg", "has 0 entries, expected 1", () -> new Hardware(List.of(1.0), List.of(), ONE));
        assertRefused("noise", "1x2, expected 2x2", () -> withNoise(matrix(2, 1, 1), matrix(2, 0, 0)));
        assertRefused("noise", "2x1, expected 2x2", () -> withNoise(matrix(1, 1, 1), matrix(1, 0, 0)));
        assertRefused("noise", "finite", () -> withNoise(RealMatrix.identity(2), RealMatrix.diagonal(0, Double.NaN)));
    }

    @Test
    void noiseIsHermitianAndSemidefiniteUpToRoundOffInAnyUnit() {
        RealMatrix zero = RealMatrix.zeros(2, 2);
        for (double unit : new double[] {1e-13, 1, 1e9}) {
            assertRefused(
                    "noise",
                    "Hermitian",
                    () -> withNoise(matrix(2, 1, 1e-5, 0, 1).times(unit), zero));
            assertRefused(
                    "noise",
                    "Hermitian",
                    () -> withNoise(zero, RealMatrix.identity(2).times(unit)));
            // The determinant of its real form is positive.
            assertRefused(
                    "noise",
                    "semidefinite",
                    () -> withNoise(RealMatrix.diagonal(1, -1e-10).times(unit), zero));
            assertClose(
                    withNoise(matrix(2, 1, 2e-8, 0, 1).times(unit), zero)
                            .noise()
                            .re(),
                    matrix(2, 1, 1e-8, 1e-8, 1).times(unit));
            assertThat(withNoise(RealMatrix.diagonal(1, -1e-14).times(unit), zero)
                            .antennas())
                    .isEqualTo(2);
        }
    }

    @Test
    void countsAndShapesMustAgree() {
        List<List<ComplexMatrix>> h = List.of(List.of(ONE));
        List<Double> power = List.of(1.0);
        assertRefused("channels", "empty", () -> new Network(List.of(), List.of(), List.of(), List.of()));
        assertRefused("power", "one per user", () -> new Network(h, List.of(), List.of(TX), List.of(RX)));
        assertRefused("tx", "has 2", () -> new Network(h, power, List.of(TX, TX), List.of(RX)));
        assertRefused("rx", "has 2", () -> new Network(h, power, List.of(TX), List.of(RX, RX)));
        assertRefused(
                "channels[0]", "has 2", () -> new Network(List.of(List.of(ONE, ONE)), power, List.of(TX), List.of(RX)));
        assertRefused("channels[0][0]", "1x1, expected 1x2", () -> link(ONE, 1, Hardware.uniform(2, 1, 0, 0), RX));
        assertRefused("channels[0][0]", "1x1, expected 2x1", () -> link(ONE, 1, TX, Hardware.uniform(2, 1, 0, 1)));
        assertRefused(
                "channels[0][0]", "finite", () -> link(ComplexMatrix.scalar(0, Double.POSITIVE_INFINITY), 1, TX, RX));
        assertRefused("power[0]", "> 0", () -> link(ONE, 0, TX, RX));
        assertRefused(
                "problem.profile",
                "has 2",
                () -> new Scenario(link(ONE, 1, TX, RX), Problem.of(Objective.SUM_RATE, 2)));
    }

    @Test
    void aReceiverNeedsNoiseAndTwoDistinctBranches() {
        assertRefused("rx[0].amplitude[0]", "> 0", () -> link(ONE, 1, TX, Hardware.uniform(1, 0, 0, 1)));
        assertRefused("rx[0].phaseDeg[0]", "90 degrees", () -> link(ONE, 1, TX, Hardware.uniform(1, 1, -90, 1)));
        assertRefused("rx[0].noise", "positive definite", () -> link(ONE, 1, TX, TX));
        ComplexMatrix tall = ComplexMatrix.ofReal(matrix(1, 1, 1));
        RealMatrix zero = RealMatrix.zeros(2, 2);
        assertRefused(
                "rx[0].noise",
                "positive definite",
                () -> link(tall, 1, TX, withNoise(RealMatrix.diagonal(1, 1e-16), zero)));
        assertThat(link(ONE, 1, Hardware.uniform(1, 0, 90, 0), Hardware.uniform(1, 1, 180, 1))
                        .users())
                .isEqualTo(1);
    }

    @Test
    void aLinkOver150DecibelsIsRefusedAsAMistakeOfUnits() {
        // |h|² (budget a² + transmit noise) / receiver noise = 25 · (2·9 + 2) / noise.
        ComplexMatrix h = ComplexMatrix.scalar(3, 4);
        Hardware tx = Hardware.uniform(1, 3, 0, 2);
        assertThat(link(h, 2, tx, Hardware.uniform(1, 1, 0, 5.1e-13)).users()).isEqualTo(1);
        assertRefused("channels[0][0]", "check the units", () -> link(h, 2, tx, Hardware.uniform(1, 1, 0, 4.9e-13)));
    }
}
