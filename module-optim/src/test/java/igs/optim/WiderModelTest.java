package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Shared transmitters, distortion and further limits, against closed forms. */
class WiderModelTest {
    private static final Network CELLS = Scenarios.cells(0, List.of(1, 0, 1), 1, 2, 10, 0.01)
            .withAntennaPower(List.of(List.of(2.0, 9.0), List.of(6.0, 3.0)));

    /** The water level over the noise levels 1 and 1/4 is 2, however far the budgets are above the total. */
    @ParameterizedTest
    @EnumSource
    void aTotalLimitIsSharedByWaterFilling(Method method) {
        for (double budget : new double[] {2.75, 1e6}) {
            Network apart = Networks.scalar(budget, new double[] {1, 0}, new double[] {0, 2});
            Solution solution = solve(apart.withTotalPower(2.75), Objective.SUM_RATE, method);
            assertThat(solution.value()).isCloseTo(4, within(1e-5));
            assertThat(solution.multipliers().limits().get(0)).isCloseTo(1 / (2 * Math.log(2)), within(1e-4));
        }
    }

    /** Each antenna sends at its limit, in phase at the receiver: the amplitude is 1·1 + 0.5·2. */
    @ParameterizedTest
    @EnumSource
    void antennaLimitsGiveEqualGainTransmission(Method method) {
        Scenario scenario = Scenarios.of(twoAntennas(0), Objective.SUM_RATE);
        assertThat(solve(scenario.network(), Objective.SUM_RATE, method).value())
                .isCloseTo(Math.log(5) / Math.log(2), within(1e-5));
        assertThat(Scenarios.solve(Networks.withFloors(scenario, 2.33), method, Signaling.IGS)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    /** The same signal of power 4 brings a distortion of 0.25·4 at the receiver, beside the noise of 1. */
    @ParameterizedTest
    @EnumSource
    void distortionGrowsWithTheSignal(Method method) {
        assertThat(solve(twoAntennas(0.25), Objective.SUM_RATE, method).value())
                .isCloseTo(Math.log(3) / Math.log(2), within(1e-5));
    }

    /** The bound is computed over all antennas, so it would show what a span had wrongly left out. */
    @ParameterizedTest
    @CsvSource({"0, 0.05, 1e9", "0.05, 0, 1e9", "0, 0, 1"})
    void theSpanHoldsTheOptimumOfAStep(double txDistortion, double rxDistortion, double antennaLimit) {
        Network plain = Scenarios.cells(0, List.of(0, 0), 1, 6, 10, 0).withTotalPower(5);
        Network network = plain.withHardware(
                plain.tx().stream()
                        .map(tx -> Scenarios.distorted(tx, txDistortion))
                        .toList(),
                plain.rx().stream()
                        .map(rx -> Scenarios.distorted(rx, rxDistortion))
                        .toList());
        network = antennaLimit < 5 ? network.withAntennaPower(List.of(Collections.nCopies(6, antennaLimit))) : network;
        Scenario scenario = Scenarios.of(network, Objective.RATE_PROFILE);
        for (Signaling scheme : Signaling.values()) {
            MinorantOptimum found = Solver.step(MinorantProgram.of(scenario, scheme, Solver.startingPoint(scenario)))
                    .orElseThrow();
            assertThat(found.bound() / found.value()).isBetween(1.0, 1 + 1e-8);
        }
    }

    @Test
    void aBackEndAndAStartMustKeepTheLimits() {
        Scenario scenario = Scenarios.of(CELLS, Objective.SUM_RATE);
        Settings recipe = Scenarios.by(Method.MM, Signaling.I_PGS).withIterations(3);
        Solution own = Solver.solve(scenario, recipe);
        Backend faithful = step -> Solver.step(step).orElseThrow().covariances();
        assertThat(Solver.solve(scenario, recipe.withBackend(faithful)).value() / own.value())
                .isCloseTo(1, within(1e-4));
        assertThat(Solver.solve(
                                scenario,
                                Settings.defaults().withMethod(Method.NEWTON).withStart(own.covariances()))
                        .value())
                .isGreaterThan(own.value());

        RealMatrix even = RealMatrix.identity(4);
        assertThatThrownBy(() -> Solver.solve(scenario, recipe.withStart(List.of(even, even.times(2), even.times(0)))))
                .hasMessage("start: has the power 4.0 under antennaPower[0][0], expected at most 2.0");
        assertThatThrownBy(() -> Solver.solve(scenario, recipe.withStart(List.of(even.times(2), even, even))))
                .hasMessage("start: has the power 12.0 under power[1], expected at most the budget 10.0");
    }

    private static Network twoAntennas(double rxDistortion) {
        ComplexMatrix link =
                new ComplexMatrix(RealMatrix.of(new double[][] {{1, 0}}), RealMatrix.of(new double[][] {{0, 0.5}}));
        return new Network(
                        List.of(List.of(link)),
                        List.of(100.0),
                        List.of(Hardware.uniform(2, 1, 0, 0)),
                        List.of(Scenarios.distorted(Hardware.uniform(1, 1, 0, 1), rxDistortion)))
                .withAntennaPower(List.of(List.of(1.0, 4.0)));
    }

    private static Solution solve(Network network, Objective objective, Method method) {
        return Scenarios.solve(Scenarios.of(network, objective), method, Signaling.IGS);
    }
}
