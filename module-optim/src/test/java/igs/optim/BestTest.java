package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@code best} and {@code newton} promise beyond the recipe. */
class BestTest {
    @Test
    void isNeverBelowTheRecipeNorIgsBelowPgs() {
        EnumSet<Signaling> schemes = EnumSet.of(Signaling.PGS, Signaling.IGS);
        IntStream.range(1000, 1060).parallel().forEach(draw -> {
            Scenario scenario = new Corners(draw).scenario;
            Map<Signaling, Solution> best = Solver.solveEach(scenario, schemes, Settings.defaults());
            Map<Signaling, Solution> recipe =
                    Solver.solveEach(scenario, schemes, Settings.defaults().withMethod(Method.MM));
            for (Signaling scheme : schemes) {
                assertNotBelow(draw, best.get(scheme), recipe.get(scheme));
            }
            assertNotBelow(draw, best.get(Signaling.IGS), best.get(Signaling.PGS));
        });
    }

    private static void assertNotBelow(int draw, Solution upper, Solution lower) {
        if (lower.status().isFeasible()) {
            assertThat(upper.status().isFeasible()).as("draw %d", draw).isTrue();
            assertThat(upper.value()).as("draw %d", draw).isGreaterThanOrEqualTo(lower.value());
        }
    }

    @Test
    void theAnswerDependsOnNeitherThreadsNorOtherSchemes() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 5, 2, 2, 20), Objective.SUM_RATE);
        Settings settings = Settings.defaults().withStarts(12).withSeed(7);
        Solution alone = Solver.solve(scenario, settings);
        assertThat(Solver.solve(scenario, settings.withThreads(5))).isEqualTo(alone);
        assertThat(Solver.solveEach(scenario, EnumSet.allOf(Signaling.class), settings))
                .containsEntry(Signaling.IGS, alone);
        assertThat(alone.effort().starts()).isEqualTo(15);
        assertThat(alone.effort().startsAtValue()).isBetween(1, 15);
    }

    @Test
    void moreIsSpentOnlyWhereTheStartsDisagree() {
        Scenario easy = Scenarios.of(Networks.paper(0, 2, 2, 2, -10), Objective.RATE_PROFILE);
        assertThat(Solver.solve(easy, Settings.defaults()))
                .isEqualTo(Solver.solve(easy, Settings.defaults().withStarts(4)));

        // The first starts may already find the best point of any one network.
        double gained = 0;
        for (int draw = 0; draw < 4; draw++) {
            Scenario hard = Scenarios.of(Networks.paper(draw, 6, 2, 2, 30), Objective.RATE_PROFILE);
            Solution usual = Solver.solve(hard, Settings.defaults());
            double least = Solver.solve(hard, Settings.defaults().withEffort(0)).value();
            assertThat(usual.effort().starts()).isBetween(8, 35);
            assertThat(Solver.solve(hard, Settings.defaults().withThreads(3))).isEqualTo(usual);
            assertThat(usual.value()).isGreaterThanOrEqualTo(least);
            gained += usual.value() - least;
        }
        assertThat(gained).isPositive();
    }

    @Test
    void aLargeNetworkWhoseFirstRunsAgreeGetsNoMoreUnlessAsked() {
        Scenario large = Scenarios.of(Networks.paper(0, 8, 2, 32, 10), Objective.SUM_RATE);
        Solution usual = Solver.solve(large, Settings.defaults());
        Solution asked = Solver.solve(large, Settings.defaults().withStarts(3));
        assertThat(usual.effort().starts())
                .isEqualTo(usual.effort().startsAtValue())
                .isEqualTo(3);
        assertThat(asked.effort().starts()).isEqualTo(5);
    }

    @Test
    void theStartsDoNotRepeatTheFeasibilityRun() {
        Network crossed = Networks.scalar(15, new double[] {1, 1}, new double[] {1, 1});
        Scenario clash = Networks.withFloors(Scenarios.of(crossed, Objective.SUM_RATE), 3.0, 3.0);
        Set<String> phases = new TreeSet<>();
        Settings settings = Scenarios.by(Method.BEST, Signaling.PGS).withStarts(8);
        Solver.solve(clash, settings.withProgress(phases::add));
        assertThat(phases).anyMatch(phase -> phase.contains("random"));
        assertThat(phases.stream().filter(phase -> phase.contains("feasibility")))
                .isNotEmpty()
                .allMatch(phase -> phase.startsWith("pgs feasibility") || phase.startsWith("pgs finish"));
    }

    @Test
    void anInterruptEndsTheSolve() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 2, 2, 2, 10), Objective.SUM_RATE);
        Settings settings =
                Settings.defaults().withProgress(phase -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> Solver.solve(scenario, settings)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** Strong cross links and a budget of 100: the proper optimum, then one real dimension for each user. */
    @Test
    void newtonLeavesTheProperSaddleWhereTheRecipeStays() {
        Scenario scenario =
                Scenarios.of(Networks.scalar(100, new double[] {1, 2}, new double[] {2, 1}), Objective.RATE_PROFILE);
        Solution recipe = Scenarios.solve(scenario, Method.MM, Signaling.IGS);
        assertThat(recipe.value()).isCloseTo(2 * Math.log(501.0 / 401) / Math.log(2), within(1e-6));
        Settings newton = Scenarios.by(Method.NEWTON, Signaling.IGS);
        for (Settings settings : new Settings[] {newton, newton.withStart(recipe.covariances()), Settings.defaults()}) {
            assertThat(Solver.solve(scenario, settings).value()).isCloseTo(Math.log(201) / Math.log(2), within(1e-5));
        }
    }

    /** The sum rate of two links is greatest with each user off or at full power; here the stronger is best alone. */
    @Test
    void aUserAloneIsTried() {
        Scenario scenario = Scenarios.of(
                Networks.scalar(100, new double[] {1, 0.35}, new double[] {0.35, 1.01}), Objective.SUM_RATE);
        assertThat(Scenarios.solve(scenario, Method.MM, Signaling.PGS).value()).isLessThan(6.3);
        assertThat(Scenarios.solve(scenario, Method.BEST, Signaling.PGS).value())
                .isCloseTo(Math.log(103.01) / Math.log(2), within(1e-5));
    }

    @Test
    void newtonConvergesAtHighSnrInAFewHundredSteps() {
        for (int draw = 0; draw < 24; draw++) {
            Scenario scenario = Scenarios.of(
                    Networks.paper(draw, 6, 2, 2, 20 + 10 * (draw % 3)),
                    List.of(Objective.values()).get(draw % 4));
            Solution solution = Solver.solve(
                    scenario, Scenarios.by(Method.NEWTON, Signaling.IGS).withIterations(300));
            assertThat(solution.status()).as("draw %d", draw).isEqualTo(Status.STATIONARY);
        }
    }
}
