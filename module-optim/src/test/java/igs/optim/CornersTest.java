package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.ComplexCovariance;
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
import igs.model.linalg.Spectrum;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method on awkward input. */
class CornersTest {
    private static final int DRAWS = 200;

    @ParameterizedTest
    @CsvSource({"MM, false", "NEWTON, false", "BEST, false", "MM, true", "NEWTON, true", "BEST, true"})
    void everySolutionIsFeasibleAndTrulyReported(Method method, boolean wider) {
        int draws = wider && method != Method.NEWTON ? DRAWS / 2 : DRAWS;
        long stationary = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> checked(draw, method, wider))
                .filter(solution -> solution.status() == Status.STATIONARY)
                .count();
        assertThat(stationary).isGreaterThanOrEqualTo(method == Method.MM ? draws / 4 : draws * 199 / 200);
    }

    private static Solution checked(int draw, Method method, boolean wider) {
        Corners corner = new Corners(draw, wider);
        Scenario scenario = corner.scenario;
        Solution solution = Scenarios.solve(scenario, method, corner.signaling);
        String name = "draw " + draw;
        assertThat(solution.status().isFeasible()).as(name).isTrue();
        double[] rates = corner.signaling.design(scenario.network()).realModel().rates(solution.covariances());
        for (int i = 0; i < rates.length; i++) {
            RealMatrix p = solution.covariances().get(i);
            double budget = scenario.network().limits().budgetOf(i).power();
            assertThat(Spectrum.of(p).min()).as(name).isGreaterThanOrEqualTo(-1e-14 * budget);
            assertThat(rates[i])
                    .as(name)
                    .isGreaterThanOrEqualTo(scenario.problem().minRate().get(i) * (1 - 1e-10) - 1e-14);
            if (corner.signaling.isProper()) {
                assertThat(ComplexCovariance.properPart(p)).as(name).isEqualTo(p);
            }
        }
        assertThat(scenario.network().limits().load(solution.covariances()))
                .as(name)
                .isLessThanOrEqualTo(1 + 1e-14);
        assertThat(solution.value()).as(name).isEqualTo(scenario.value(solution.covariances()));
        assertThat(solution.gap())
                .as(name)
                .isEqualTo(Scenarios.certificate(scenario, solution).gap());
        assertThat(solution.status() == Status.STATIONARY).as(name).isEqualTo(solution.gap() <= 1e-6);
        assertThat(solution.history()).as(name).isSorted();
        return solution;
    }

    @ParameterizedTest
    @EnumSource
    void physicalUnitsGiveTheAnswerOfTheRescaledProblem(Method method) {
        Network plain = Networks.paper(0, 3, 2, 2, 10);
        double gain = 1e-6;
        double watt = 0.1;
        Network physical = new Network(
                Scenarios.withLinks(plain, (k, i) -> Scenarios.link(plain, k, i).times(gain))
                        .channels(),
                plain.power().stream().map(p -> p * watt).toList(),
                scaled(plain.tx(), watt),
                scaled(plain.rx(), watt * gain * gain));
        for (Objective objective : List.of(Objective.RATE_PROFILE, Objective.SUM_RATE)) {
            for (Signaling scheme : Signaling.values()) {
                double expected = Scenarios.solve(Scenarios.of(plain, objective), method, scheme)
                        .value();
                assertThat(Scenarios.solve(Scenarios.of(physical, objective), method, scheme)
                                        .value()
                                / expected)
                        .isCloseTo(1, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNetworkWithoutLinksIsStationaryAtZero(Method method) {
        Network drawn = Networks.paper(0, 2, 2, 2, 10);
        Network silent = Scenarios.withLinks(drawn, (k, i) -> ComplexMatrix.ofReal(RealMatrix.zeros(2, 2)));
        for (Objective objective : Objective.values()) {
            Solution solution = Scenarios.solve(Scenarios.of(silent, objective), method, Signaling.IGS);
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            assertThat(solution.value()).isZero();
        }
    }

    private static List<Hardware> scaled(List<Hardware> ends, double factor) {
        return ends.stream()
                .map(end -> new Hardware(
                        end.amplitude(), end.phaseDeg(), end.noise().times(factor)))
                .toList();
    }
}
