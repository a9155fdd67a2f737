package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The method {@code mm} is the paper's recipe. */
class RecipeTest {
    private static final Network NETWORK = Networks.paper(0, 4, 2, 2, 10);

    @ParameterizedTest
    @EnumSource
    void startsFromAMultipleOfTheIdentityAndThenFromTheProperResult(Objective objective) {
        Scenario scenario = Scenarios.of(NETWORK, objective);
        RealMatrix start = RealMatrix.identity(4).times(objective.isEnergyEfficiency() ? 0.75 : 2.5);
        Solution proper = Scenarios.solve(scenario, Method.MM, Signaling.PGS);
        Solution improper = Scenarios.solve(scenario, Method.MM, Signaling.IGS);
        assertThat(proper.history().get(0))
                .isCloseTo(scenario.value(List.of(start, start, start, start)), within(1e-12));
        assertThat(improper.history().get(0)).isEqualTo(proper.value());
        assertThat(improper.history()).isSorted().hasSizeLessThanOrEqualTo(41);
        assertThat(improper.history().get(improper.history().size() - 1)).isCloseTo(improper.value(), within(1e-12));
    }

    /** With one objective row and as many receive as transmit antennas, each step has one maximiser. */
    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "GLOBAL_EE"})
    void warmStartsChangeNoIterate(Objective objective) {
        Scenario scenario = Scenarios.of(NETWORK, objective);
        List<RealMatrix> anchor = Solver.startingPoint(scenario);
        List<Double> history =
                Scenarios.solve(scenario, Method.MM, Signaling.PGS).history();
        for (double value : history) {
            assertThat(value / scenario.value(anchor)).isCloseTo(1, within(1e-4));
            anchor = Solver.step(MinorantProgram.of(scenario, Signaling.PGS, anchor))
                    .orElseThrow()
                    .covariances();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MM", "NEWTON"})
    void theCapIsNotConvergence(Method method) {
        for (int cap : new int[] {0, 3}) {
            Settings settings = Scenarios.by(method, Signaling.PGS).withIterations(cap);
            Solution solution = Solver.solve(Scenarios.of(NETWORK, Objective.RATE_PROFILE), settings);
            assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
            assertThat(solution.gap()).isGreaterThan(1e-3);
            assertThat(solution.history()).hasSize(method == Method.MM ? cap + 1 : 0);
        }
    }

    @Test
    void ignorantSignalsAreDesignedOnIdealIqAndJudgedOnTheHardware() {
        Scenario scenario = Scenarios.of(NETWORK, Objective.RATE_PROFILE);
        Solution ignorant = Scenarios.solve(scenario, Method.MM, Signaling.I_PGS);
        Solution design =
                Scenarios.solve(Scenarios.of(NETWORK.withIdealIq(), Objective.RATE_PROFILE), Method.MM, Signaling.PGS);
        assertThat(ignorant.covariances()).isEqualTo(design.covariances());
        assertThat(ignorant.history()).isEqualTo(design.history());
        assertThat(ignorant.value())
                .isEqualTo(scenario.value(design.covariances()))
                .isLessThan(design.value());
    }

    @Test
    void aLogHasARowPerIterationAndChangesNothing() {
        Scenario scenario = Scenarios.of(NETWORK, Objective.RATE_PROFILE);
        Settings settings = Scenarios.by(Method.MM, Signaling.IGS).withIterations(2);
        List<Iteration> rows = new ArrayList<>();
        assertThat(Solver.solve(scenario, settings.withObserver(rows::add)))
                .isEqualTo(Solver.solve(scenario, settings));
        assertThat(rows.stream().map(row -> row.phase() + row.number()))
                .containsExactly("pgs0", "pgs1", "pgs2", "igs0", "igs1", "igs2");
    }

    /**
     * The expected means are of 40 other draws, from a separate NumPy implementation; profile problems are per user.
     * Each of the 39 differences must be within 3.5 standard errors, which chance alone breaks one time in fifty.
     */
    @ParameterizedTest
    @CsvSource({
        "RATE_PROFILE, 2, 1, 1, 0, 0.6, 0.291, 0.298, 0.385",
        "RATE_PROFILE, 2, 1, 1, 20, 0.6, 1.269, 1.300, 2.644",
        "RATE_PROFILE, 2, 1, 4, 20, 0.6, 4.327, 5.296, 5.579",
        "RATE_PROFILE, 2, 2, 2, 10, 0.6, 3.040, 3.079, 3.120",
        "RATE_PROFILE, 4, 2, 2, 10, 0.6, 1.391, 1.553, 1.846",
        "RATE_PROFILE, 6, 2, 2, 10, 0.6, 0.857, 0.966, 1.466",
        "RATE_PROFILE, 10, 2, 2, 10, 0.6, 0.411, 0.460, 0.840",
        "RATE_PROFILE, 6, 2, 2, 20, 0.6, 1.083, 1.322, 2.751",
        "RATE_PROFILE, 4, 2, 2, 0, 1.0, 0.640, 0.641, 0.672",
        "RATE_PROFILE, 4, 2, 2, 0, 0.2, 0.319, 0.352, 0.538",
        "SUM_RATE, 6, 2, 2, 10, 0.6, 8.091, 8.134, 9.463",
        "EE_PROFILE, 6, 2, 2, 10, 0.6, 0.183, 0.194, 0.236",
        "GLOBAL_EE, 6, 2, 2, 10, 0.6, 0.309, 0.311, 0.328"
    })
    void meansAgreeWithAnotherImplementation(
            Objective objective,
            int users,
            int rx,
            int tx,
            double snrDb,
            double amplitude,
            double ignorant,
            double proper,
            double improper) {
        int draws = 80;
        List<Map<Signaling, Solution>> solved = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> Solver.solveEach(
                        Scenarios.of(Networks.paper(draw, users, rx, tx, snrDb, amplitude), objective),
                        EnumSet.allOf(Signaling.class),
                        Settings.defaults().withMethod(Method.MM)))
                .toList();
        double unit = objective == Objective.RATE_PROFILE || objective == Objective.EE_PROFILE ? users : 1;
        Map.of(Signaling.I_PGS, ignorant, Signaling.PGS, proper, Signaling.IGS, improper)
                .forEach((scheme, expected) -> {
                    List<Double> values = solved.stream()
                            .map(each -> each.get(scheme).value() / unit)
                            .toList();
                    DoubleSummaryStatistics sample =
                            values.stream().mapToDouble(value -> value).summaryStatistics();
                    double variance = values.stream()
                                    .mapToDouble(value -> Math.pow(value - sample.getAverage(), 2))
                                    .sum()
                            / (draws - 1);
                    double error = Math.sqrt(variance / draws + variance / 40);
                    assertThat(sample.getAverage()).as(scheme.key()).isCloseTo(expected, within(3.5 * error));
                });
    }
}
