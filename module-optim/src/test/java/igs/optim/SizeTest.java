package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Many antennas, and too many. */
class SizeTest {
    /** The certificate is computed over all 64 antennas, so it would show what the span had left out. */
    @ParameterizedTest
    @EnumSource
    void theSpanOfTheChannelsHoldsTheOptimum(Signaling scheme) {
        Scenario scenario = Scenarios.of(Networks.paper(0, 4, 1, 64, 0), Objective.RATE_PROFILE);
        Solution solution = Scenarios.solve(scenario, Method.NEWTON, scheme);
        assertThat(solution.covariances().get(0).rows()).isEqualTo(128);
        assertThat(Scenarios.certificate(scenario, solution).gap()).isLessThanOrEqualTo(1e-6);
    }

    @Test
    void antennasThatReachNobodyChangeNothing() {
        Network small = Networks.paper(0, 2, 2, 2, 0);
        ComplexMatrix embedding = ComplexMatrix.ofReal(RealMatrix.of(2, 30, (r, c) -> c == 7 * r + 3 ? 1 : 0));
        Network large = new Network(
                small.channels().stream()
                        .map(row -> row.stream().map(h -> h.times(embedding)).toList())
                        .toList(),
                small.power(),
                Collections.nCopies(2, Hardware.uniform(30, 0.6, 5, 0.2)),
                small.rx());
        for (Signaling scheme : Signaling.values()) {
            double expected = Scenarios.solve(Scenarios.of(small, Objective.SUM_RATE), Method.BEST, scheme)
                    .value();
            assertThat(Scenarios.solve(Scenarios.of(large, Objective.SUM_RATE), Method.BEST, scheme)
                                    .value()
                            / expected)
                    .isCloseTo(1, within(1e-4));
        }
    }

    /** The Newton matrix and its factor would take 300 GB. */
    @Test
    void aProblemTooLargeForTheHeapIsRefusedWithItsSize() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 17, 4, 64, 10), Objective.SUM_RATE);
        assertThatThrownBy(() -> Scenarios.solve(scenario, Method.MM, Signaling.IGS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching("channels: give 140352 unknowns, which need \\d+ MB; the limit is \\d+ MB.*");
    }
}
