package igs.bound.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.fixtures.Matrices;
import igs.fixtures.Networks;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class WaterFillingTest {
    /** Capacities of 2 and 4 bits. */
    private static final Network PAIR = Networks.scalar(3, new double[] {1, 9}, new double[] {9, Math.sqrt(5)});

    @Test
    void theRatesAreThoseWithoutInterference() {
        assertBound(PAIR, Problem.of(Objective.SUM_RATE, 2), 6);
        assertBound(PAIR, Problem.of(Objective.RATE_PROFILE, 2), 4);
        assertBound(PAIR, Problem.of(Objective.RATE_PROFILE, 2).withProfile(List.of(0.0, 1.0)), 4);
    }

    @Test
    void waterFillsTheStrongStreamsOnly() {
        // The gains 4, 1 and 1/4 get the powers 7/4, 1 and 0 under the level 2.
        ComplexMatrix h = ComplexMatrix.ofReal(Matrices.matrix(4, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5, 0));
        Network link = new Network(
                List.of(List.of(h)),
                List.of(2.75),
                List.of(Hardware.uniform(4, 1, 0, 0)),
                List.of(Hardware.uniform(3, 1, 0, 1)));
        assertBound(link, Problem.of(Objective.SUM_RATE, 1), 4);
    }

    @Test
    void usersOfOneTransmitterShareItsBudget() {
        Hardware receiver = Hardware.uniform(1, 1, 0, 1);
        Network downlink = new Network(
                List.of(List.of(ComplexMatrix.scalar(2, 0)), List.of(ComplexMatrix.scalar(0, 1))),
                List.of(2.75),
                List.of(Hardware.uniform(1, 1, 0, 0)),
                List.of(receiver, receiver),
                List.of(0, 0));
        assertBound(downlink, Problem.of(Objective.SUM_RATE, 2), 4);
    }

    @Test
    void furtherLimitsLowerTheBudgets() {
        Network link = new Network(
                List.of(List.of(ComplexMatrix.ofReal(Matrices.matrix(2, 0.6, 0.8)))),
                List.of(15.0),
                List.of(Hardware.uniform(2, 1, 0, 0)),
                List.of(Hardware.uniform(1, 1, 0, 1)));
        Network limited = link.withAntennaPower(List.of(List.of(2.0, 5.0)));
        Problem problem = Problem.of(Objective.SUM_RATE, 1);
        assertThat(of(new Scenario(limited, problem)).bound()).isBetween(3 + 1e-10, 3 + 1e-8);
        assertThat(of(new Scenario(limited.withTotalPower(3), problem)).bound()).isBetween(2.0, 2 + 1e-8);
        assertBound(link.withTotalPower(16), problem, 4);
    }

    @Test
    void anEfficiencyUsesOnlyThePowerThatPays() {
        // log₂(1 + p)/(1 + p) is greatest at 1 + p = e, if the budget allows that.
        assertBound(
                Networks.scalar(1000, new double[] {1}),
                Problem.of(Objective.GLOBAL_EE, 1),
                1 / (Math.E * Math.log(2)));
        assertBound(Networks.scalar(1, new double[] {1}), Problem.of(Objective.EE_PROFILE, 1), 0.5);
    }

    @Test
    void tinyRatesKeepTheirDigitsAndZeroIsExact() {
        assertBound(Networks.scalar(1e-20, new double[] {1}), Problem.of(Objective.SUM_RATE, 1), 1e-20 / Math.log(2));
        Network deaf = Networks.scalar(3, new double[] {0, 1}, new double[] {1, 1});
        assertThat(of(new Scenario(deaf, Problem.of(Objective.EE_PROFILE, 2))).bound())
                .isZero();
    }

    @Test
    void onlyAFloorAboveACapacityIsRefuted() {
        Scenario scenario = new Scenario(PAIR, Problem.of(Objective.SUM_RATE, 2));
        assertThat(of(scenario).refutesFloors()).isFalse();
        assertThat(of(Networks.withFloors(scenario, 2.0, 4.0)).refutesFloors()).isFalse();
        assertThat(of(Networks.withFloors(scenario, 2.0, 4.000001)).refutesFloors())
                .isTrue();
    }

    /** The bound lies above the optimum by its allowance, and by little more. */
    private static void assertBound(Network network, Problem problem, double optimum) {
        assertThat(of(new Scenario(network, problem)).bound())
                .isGreaterThan(optimum * (1 + 1.9e-12))
                .isCloseTo(optimum, withinPercentage(1e-8));
    }

    private static WaterFilling of(Scenario scenario) {
        return Draw.reduction(scenario, false).waterFilling();
    }
}
