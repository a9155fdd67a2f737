package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a caller can hand the solver: settings, a start and a back end. */
class SettingsTest {
    private static final Scenario SCENARIO = Scenarios.of(Networks.paper(0, 2, 2, 2, 10), Objective.SUM_RATE);
    private static final Settings RECIPE =
            Scenarios.by(Method.MM, Signaling.PGS).withIterations(5);

    @Test
    void badSettingsAreNamed() {
        assertRefused(() -> RECIPE.withIterations(-1), "iterations: is -1");
        assertRefused(() -> RECIPE.withTolerance(Double.NaN), "tolerance: is NaN");
        assertRefused(() -> RECIPE.withStarts(-1), "starts: is -1");
        assertRefused(() -> RECIPE.withStarts(10_001), "from 0 to 10000");
        assertRefused(() -> RECIPE.withEffort(Double.NaN), "effort: is NaN");
        assertRefused(() -> RECIPE.withThreads(0), "threads: is 0");
        assertRefused(
                () -> Solver.solve(SCENARIO, Settings.defaults().withBackend(MinorantProgram::anchor)),
                "expected the method mm");
    }

    @Test
    void aBadStartIsNamed() {
        assertRefused(() -> solveFrom(RealMatrix.identity(2)), "start[1]: is 2x2");
        assertRefused(() -> solveFrom(RealMatrix.diagonal(3, 3, 3, 3)), "start[1]: has the power 12");
        assertRefused(() -> solveFrom(RealMatrix.diagonal(-1, 2, -1, 2)), "start[1]: has the eigenvalue -1");
        assertRefused(() -> solveFrom(RealMatrix.diagonal(1, 1, 2, 2)), "start[1]: is improper");
    }

    @ParameterizedTest
    @EnumSource
    void continuingFromASolutionLosesNothing(Method method) {
        for (int draw = 0; draw < 8; draw++) {
            Scenario scenario = Scenarios.of(
                    Networks.paper(draw, 3, 2, 2, 20),
                    List.of(Objective.values()).get(draw % 4));
            Solution first = Solver.solve(scenario, Settings.defaults());
            Solution second = Solver.solve(
                    scenario, Settings.defaults().withMethod(method).withStart(first.covariances()));
            assertThat(second.value() / first.value()).isGreaterThan(1 - 1e-13);
            assertThat(second.gap()).isLessThanOrEqualTo(1e-6);
        }
    }

    @Test
    void aTighterToleranceIsMet() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 4, 2, 2, 10), Objective.RATE_PROFILE);
        Solution solution = Solver.solve(scenario, Settings.defaults().withTolerance(1e-10));
        assertThat(Scenarios.certificate(scenario, solution).gap()).isLessThanOrEqualTo(1e-10);
    }

    @Test
    void aFaithfulBackEndGivesTheRecipe() {
        Solution solution = Solver.solve(
                SCENARIO,
                RECIPE.withBackend(step -> Solver.step(step).orElseThrow().covariances()));
        assertThat(solution.history()).hasSize(6);
        assertThat(solution.value()).isCloseTo(Solver.solve(SCENARIO, RECIPE).value(), within(1e-5));
    }

    @Test
    void aWrongBackEndIsRefused() {
        assertThatThrownBy(() -> solveBy(
                        step -> step.anchor().stream().map(p -> p.times(0.01)).toList()))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("can be reached");
        assertThatThrownBy(() -> solveBy(
                        step -> step.anchor().stream().map(p -> p.times(2)).toList()))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("budget");
    }

    private static void solveBy(Backend backend) {
        Solver.solve(SCENARIO, RECIPE.withBackend(backend));
    }

    private static void solveFrom(RealMatrix second) {
        Solver.solve(SCENARIO, RECIPE.withStart(List.of(RealMatrix.identity(4), second)));
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
