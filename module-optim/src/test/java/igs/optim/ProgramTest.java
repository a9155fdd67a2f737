package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.InvalidInputException;
import igs.model.LinearForm;
import igs.model.Method;
import igs.model.Network;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Programs of the general framework that are none of the four named problems. */
class ProgramTest {
    private static final Network APART = Networks.scalar(10, new double[] {1, 0}, new double[] {0, 2});
    private static final LinearForm SUM_RATE = LinearForm.rates(List.of(1.0, 1.0));
    private static final LinearForm TOTAL_POWER = LinearForm.powers(List.of(1.0, 1.0));

    /** Rates of 1 need p = 1 + p/4 for each user. */
    @ParameterizedTest
    @EnumSource
    void findsTheLeastPowerForGivenRates(Method method) {
        Network network = Networks.scalar(10, new double[] {1, 0.5}, new double[] {0.5, 1});
        Program program = new Program(
                List.of(Ratio.of(TOTAL_POWER.times(-1))),
                List.of(LinearForm.rate(2, 0).plus(-1), LinearForm.rate(2, 1).plus(-1)));
        Solution solution = Solver.solve(network, program, Scenarios.by(method, Signaling.PGS));
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        assertThat(solution.value()).isCloseTo(-8.0 / 3, within(1e-5));
    }

    /** The water level over the noise levels 1 and 1/4 is 2. */
    @ParameterizedTest
    @EnumSource
    void sharesATotalPowerByWaterFilling(Method method) {
        Program program = new Program(
                List.of(Ratio.of(SUM_RATE)), List.of(TOTAL_POWER.times(-1).plus(2.75)));
        assertThat(solve(program, method).value()).isCloseTo(4, within(1e-5));
    }

    /** A price of 1/(2 ln 2) per unit of power gives the same water level, and an offset then makes the optimum 0. */
    @ParameterizedTest
    @EnumSource
    void pricesPowerWhateverTheSignOfTheValue(Method method) {
        double price = 1 / (2 * Math.log(2));
        LinearForm profit = SUM_RATE.plus(TOTAL_POWER.times(-price)).plus(2.75 * price - 4);
        for (double offset : new double[] {-5, 0, 5}) {
            Program program = new Program(List.of(Ratio.of(profit.plus(offset))), List.of());
            assertThat(solve(program, method).value()).isCloseTo(offset, within(1e-5));
        }
    }

    @ParameterizedTest
    @EnumSource
    void provesThatBudgetsCannotGiveAPower(Method method) {
        Program program = new Program(List.of(Ratio.of(SUM_RATE)), List.of(TOTAL_POWER.plus(-21)));
        assertThat(solve(program, method).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void refusesAProgramForOtherUsers() {
        Program program = new Program(List.of(Ratio.of(LinearForm.rate(3, 0))), List.of());
        assertThatThrownBy(() -> solve(program, Method.MM))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("program: has 3 users, expected 2");
    }

    private static Solution solve(Program program, Method method) {
        return Solver.solve(APART, program, Scenarios.by(method, Signaling.IGS));
    }
}
