package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two links with unit gains and a budget of 15: each has the capacity 4, and a proper rate log2(1 + p/(1 + q)). */
class FloorsTest {
    private static final Scenario CROSSED =
            Scenarios.of(Networks.scalar(15, new double[] {1, 1}, new double[] {1, 1}), Objective.RATE_PROFILE);

    /** A floor of 3 leaves the other user the power 15/7 − 1, and so the rate log2(1 + 1/14). */
    @ParameterizedTest
    @EnumSource
    void aStartThatMissesAFloorIsRepaired(Method method) {
        Solution solution = Scenarios.solve(Networks.withFloors(CROSSED, 3.0, 0.0), method, Signaling.PGS);
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        assertThat(solution.rates().get(0)).isBetween(3.0, 3 + 1e-5);
        assertThat(solution.rates().get(1)).isCloseTo(Math.log(15.0 / 14) / Math.log(2), within(1e-6));
        assertThat(solution.multipliers().constraints().get(0)).isPositive();
        assertThat(solution.multipliers().constraints().get(1)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aFloorAboveTheCapacityIsProvedInfeasible(Method method) {
        Solution solution = Scenarios.solve(Networks.withFloors(CROSSED, 0.0, 4.0001), method, Signaling.IGS);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.message()).contains("minRate[1]", "capacity of 4.00000");
        assertThat(Scenarios.solve(Networks.withFloors(CROSSED, 0.0, 3.9999), method, Signaling.IGS)
                        .status()
                        .isFeasible())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void floorsThatOnlyClashAreNotCalledInfeasible(Method method) {
        Solution solution = Scenarios.solve(Networks.withFloors(CROSSED, 3.0, 3.0), method, Signaling.IGS);
        assertThat(solution.status()).isEqualTo(Status.NO_FEASIBLE_POINT);
        assertThat(solution.message()).contains("misses one by");
        assertThat(solution.gap()).isNaN();
    }

    /** Proper rates cannot both reach 1; one real dimension each gives log2(31)/2. */
    @ParameterizedTest
    @EnumSource
    void improperSignalsMeetFloorsThatProperOnesCannot(Method method) {
        Scenario scenario = Networks.withFloors(CROSSED, 2.0, 2.0);
        assertThat(Scenarios.solve(scenario, method, Signaling.PGS).status()).isEqualTo(Status.NO_FEASIBLE_POINT);
        assertThat(Scenarios.solve(scenario, method, Signaling.IGS).value())
                .isCloseTo(Math.log(31) / Math.log(2), within(1e-5));
    }

    @Test
    void aStepWhoseFloorsCannotBeMetHasNoOptimum() {
        Scenario scenario = Networks.withFloors(CROSSED, 3.0, 3.0);
        assertThat(Solver.step(MinorantProgram.of(scenario, Signaling.PGS, Solver.startingPoint(scenario))))
                .isEmpty();
    }
}
