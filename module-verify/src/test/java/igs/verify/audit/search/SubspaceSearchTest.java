package igs.verify.audit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.fixtures.Networks;
import igs.model.Certificate;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.slope.Derivative;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search in a few directions against the search on whole matrices, on the smallest arrays that count as large. */
class SubspaceSearchTest {
    private static final int ANTENNAS = 9;

    private record Point(Scenario scenario, Signaling signaling, List<RealMatrix> covariances) {
        /** Three users of two transmitters, with distortion, antenna and total limits and a floor. */
        static Point solved(Objective objective, Signaling signaling, double snrDb, double tolerance) {
            Network paper = Networks.paper(1, 3, 1, ANTENNAS, snrDb);
            double power = paper.power().get(0);
            Hardware tx = paper.tx().get(0).withDistortion(Collections.nCopies(ANTENNAS, 0.01));
            Network cells = new Network(
                            paper.channels().stream()
                                    .map(row -> row.subList(0, 2))
                                    .toList(),
                            List.of(power, power),
                            List.of(tx, tx),
                            paper.rx(),
                            List.of(0, 1, 0))
                    .withAntennaPower(Collections.nCopies(2, Collections.nCopies(ANTENNAS, 1.2 * power / ANTENNAS)))
                    .withTotalPower(1.7 * power);
            Scenario scenario = new Scenario(cells, Problem.of(objective, 3).withMinRate(List.of(0.0, 0.1, 0.0)));
            Settings settings = Settings.defaults()
                    .withMethod(Method.NEWTON)
                    .withSignaling(signaling)
                    .withTolerance(tolerance);
            return new Point(
                    scenario, signaling, Solver.solve(scenario, settings).covariances());
        }

        Lagrangian lagrangian() {
            Network network = scenario.network();
            return new Lagrangian(
                    network.realModel(), network.limits(), scenario.problem().program(), signaling, covariances);
        }

        double gapAt(double[] y) {
            return Certificate.of(
                            scenario.network().realModel(),
                            scenario.network().limits(),
                            scenario.problem().program(),
                            signaling,
                            covariances,
                            lagrangian().multipliers(y))
                    .gap();
        }

        Optional<Double> search(Goal goal) {
            return new SubspaceSearch(lagrangian()).minimise(goal).map(this::gapAt);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_PROFILE, IGS, 10, 1e-9",
        "RATE_PROFILE, PGS, 30, 1e-3",
        "SUM_RATE, IGS, 20, 1e-1",
        "EE_PROFILE, PGS, 0, 1e-6",
        "GLOBAL_EE, IGS, 10, 1e-2"
    })
    void findsTheLeastGap(Objective objective, Signaling signaling, double snrDb, double tolerance) {
        Point point = Point.solved(objective, signaling, snrDb, tolerance);
        GapFunction whole = point.lagrangian().gap(Derivative::matrix);
        SmoothGap least = BarrierSearch.minimise(whole, whole.firstGuess(), 1e-4, Goal.under(0))
                .orElseThrow();
        double gap = point.gapAt(least.multipliers());

        assertThat(least.exact() / whole.value()).isCloseTo(gap, withinPercentage(0.1));
        assertThat(point.search(Goal.under(0)).orElseThrow()).isCloseTo(gap, withinPercentage(0.3));
    }

    @Test
    void stopsAtItsGoal() {
        Point point = Point.solved(Objective.RATE_PROFILE, Signaling.IGS, 10, 1e-6);
        double least = point.search(Goal.under(0)).orElseThrow();

        assertThat(point.search(Goal.under(1e-2)).orElseThrow()).isBetween(10 * least, 1e-2);
        assertThat(point.search(new Goal(0, 1.1 * least)).orElseThrow()).isCloseTo(least, withinPercentage(0.3));
        assertThat(point.search(new Goal(0, 0.9 * least))).isEmpty();
    }

    @Test
    void anAntennasMultiplierBelongsToItsOwnTransmitter() {
        Lagrangian lagrangian =
                Point.solved(Objective.SUM_RATE, Signaling.PGS, 0, 1e-1).lagrangian();

        // The sum rate, the floor, the second transmitter's antennas and the total.
        assertThat(lagrangian.members(lagrangian.budgets().get(1)))
                .containsExactly(0, 1, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20);
    }
}
