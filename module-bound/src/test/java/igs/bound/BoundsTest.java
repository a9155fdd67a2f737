package igs.bound;

import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import igs.bound.Bracket.Status;
import igs.fixtures.Matrices;
import igs.fixtures.Networks;
import igs.fixtures.ReferenceCases;
import igs.io.ScenarioFiles;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BoundsTest {
    /** Only the nodes end a search here, so that a slow machine changes nothing. */
    private static final BoundSettings IGS =
            BoundSettings.defaults().withSeconds(Double.POSITIVE_INFINITY).withNodes(5000);

    private static final BoundSettings PGS = IGS.withSignaling(Signaling.PGS);
    private static final Network STRONG = Networks.scalar(10, new double[] {1, 0.9}, new double[] {1.1, 0.8});
    private static final Scenario HARD =
            new Scenario(Networks.paper(0, 4, 1, 1, 20), Problem.of(Objective.SUM_RATE, 4));

    static Stream<JsonNode> brackets() {
        return ReferenceCases.read("brackets.jsonl").stream()
                .filter(known -> known.get("nodes").asInt() < 1500);
    }

    static Stream<JsonNode> downlinks() {
        return ReferenceCases.read("general.jsonl").stream()
                .filter(known -> known.get("expected").has("globalValue"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("brackets")
    void provesWhatASeparateImplementationProved(JsonNode known) {
        Scenario scenario = ScenarioFiles.parse(known.get("scenario").toString());
        Bracket bracket = Bounds.of(scenario, IGS.withThreads(2));
        assertProved(scenario, bracket, known.get("lower").asDouble());
        assertThat(bracket.lower()).isLessThanOrEqualTo(known.get("upper").asDouble());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("downlinks")
    void holdsTheKnownOptimumOfADownlink(JsonNode known) {
        double optimum = known.get("expected").get("globalValue").asDouble();
        Bracket bracket = Bounds.of(ScenarioFiles.parse(known.get("scenario").toString()), PGS.withNodes(50));
        assertThat(optimum).isBetween(bracket.lower() * (1 - 2e-5), bracket.upper() * (1 + 2e-5));
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithAGridOfPowers(Objective objective) {
        for (double floor : new double[] {0, 0.5}) {
            Scenario scenario = Networks.withFloors(new Scenario(STRONG, Problem.of(objective, 2)), floor, floor);
            double best = 0;
            for (int n = 0; n < 401 * 401; n++) {
                double[] p = {Math.floorDiv(n, 401) / 40.0, n % 401 / 40.0};
                double[] rates = {bits(p[0] / (1 + 0.81 * p[1])), bits(0.64 * p[1] / (1 + 1.21 * p[0]))};
                if (rates[0] >= floor && rates[1] >= floor) {
                    best = Math.max(best, value(objective, rates, p));
                }
            }
            Bracket bracket = Bounds.of(scenario, PGS);
            assertProved(scenario, bracket, best);
            assertThat(bracket.lower()).isCloseTo(best, withinPercentage(2));
        }
    }

    @Test
    void floorsThatOnlyInterferenceForbidsAreProvedInfeasible() {
        // Proper signals cannot give both a SINR of 1, as 0.81 · 1.21 > 0.64. Real and imaginary ones do not collide.
        Scenario scenario = Networks.withFloors(new Scenario(STRONG, Problem.of(Objective.SUM_RATE, 2)), 1.0, 1.0);
        Bracket proper = Bounds.of(scenario, PGS);
        assertThat(proper.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(proper.upper()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(proper.lower()).isNaN();
        assertThat(proper.covariances()).isEmpty();
        assertProved(scenario, Bounds.of(scenario, IGS), (bits(20) + bits(12.8)) / 2);

        Bracket unfinished = Bounds.of(scenario, PGS.withNodes(0));
        assertThat(unfinished.status()).isEqualTo(Status.NO_FEASIBLE_POINT);
        assertThat(unfinished.upper()).isCloseTo(bits(10) + bits(6.4), withinPercentage(1e-6));
    }

    @Test
    void aLoneUsersEfficiencyIsProvedInOneNodeUnderAnyBudget() {
        for (int draw = 0; draw < 10; draw++) {
            Scenario scenario =
                    new Scenario(Networks.paper(draw, 1, 1, 1, 30 + draw), Problem.of(Objective.EE_PROFILE, 1));
            Bracket bracket = Bounds.of(scenario, PGS.withGap(1e-5));
            assertThat(bracket.status()).isEqualTo(Status.PROVED);
            assertThat(bracket.nodes()).isEqualTo(1);
        }
    }

    @Test
    void anOptimumOfZeroIsProved() {
        Network deaf = Networks.scalar(10, new double[] {0, 1}, new double[] {1, 1});
        Bracket bracket = Bounds.of(new Scenario(deaf, Problem.of(Objective.RATE_PROFILE, 2)), IGS);
        assertThat(List.of(bracket.lower(), bracket.upper(), bracket.gap(), bracket.shortfall(0)))
                .containsOnly(0.0);
        assertThat(bracket.status()).isEqualTo(Status.PROVED);
    }

    @Test
    void aLargeArrayWithLimitsOnItsAntennasGetsTheBoundWithoutInterference() {
        Network network = Networks.paper(0, 2, 1, 24, 10).withIdealIq();
        double capacities = 0;
        for (int k = 0; k < 2; k++) {
            RealMatrix g = network.realModel().channel(k, k);
            capacities +=
                    bits(5 * g.inner(g) / 2 / network.realModel().noise().get(k).trace());
        }
        Network limited = network.withAntennaPower(Collections.nCopies(2, Collections.nCopies(24, 1.0)))
                .withTotalPower(10);
        Bracket bracket = Bounds.of(new Scenario(limited, Problem.of(Objective.SUM_RATE, 2)), PGS.withNodes(1));
        assertThat(bracket.upper()).isCloseTo(capacities, withinPercentage(0.1));
        assertThat(limited.limits().load(bracket.covariances())).isLessThanOrEqualTo(1);
        assertThat(bracket.lower()).isBetween(0.9 * capacities, bracket.upper());
    }

    @Test
    void aStartCountsOnlyIfItIsFeasible() {
        Scenario scenario = new Scenario(STRONG, Problem.of(Objective.SUM_RATE, 2));
        List<RealMatrix> apart = List.of(RealMatrix.diagonal(10, 0), RealMatrix.diagonal(0, 10));
        List<RealMatrix> indefinite = List.of(RealMatrix.diagonal(5, 5), RealMatrix.diagonal(-0.2, -0.2));
        for (List<RealMatrix> start : List.of(apart, indefinite, Matrices.proper(1e6, 0))) {
            assertThat(Bounds.of(scenario, PGS.withStart(start)).lower()).isCloseTo(bits(10), withinPercentage(1e-3));
        }
        assertThat(Bounds.of(scenario, IGS.withSeconds(0).withStart(apart)).lower())
                .isGreaterThan(0.999 * (bits(20) + bits(12.8)) / 2);
        assertRefused("start", "expected 2", () -> Bounds.of(scenario, IGS.withStart(Matrices.proper(1))));
    }

    @Test
    void anInterruptReturnsTheBracketSoFar() {
        Thread caller = Thread.currentThread();
        Bracket bracket = Bounds.of(HARD, IGS.withNodes(Long.MAX_VALUE).withObserver(soFar -> caller.interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(bracket.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(bracket.upper()).isFinite().isGreaterThan(bracket.lower());
    }

    @Test
    void aLimitOnTheNodesEndsTheSameWayEachTime() {
        Bracket first = Bounds.of(HARD, IGS.withNodes(100));
        assertThat(first.nodes()).isEqualTo(100);
        assertThat(Bounds.of(HARD, IGS.withNodes(100))).isEqualTo(first);
    }

    @Test
    void badSettingsAreRefusedByName() {
        assertRefused("signaling", "igs or pgs", () -> IGS.withSignaling(Signaling.I_PGS));
        assertRefused("gap", "> 0", () -> IGS.withGap(0));
        assertRefused("seconds", ">= 0", () -> IGS.withSeconds(Double.NaN));
        assertRefused("nodes", ">= 0", () -> IGS.withNodes(-1));
        assertRefused("threads", ">= 1", () -> IGS.withThreads(0));
    }

    private static void assertProved(Scenario scenario, Bracket bracket, double achieved) {
        assertThat(bracket.status()).isEqualTo(Status.PROVED);
        assertThat(bracket.upper()).isBetween(achieved, bracket.lower() * 1.001);
        assertThat(scenario.value(bracket.covariances())).isEqualTo(bracket.lower());
        assertThat(scenario.network().limits().load(bracket.covariances())).isLessThanOrEqualTo(1);
    }

    private static double value(Objective objective, double[] rates, double[] p) {
        return switch (objective) {
            case RATE_PROFILE -> 2 * Math.min(rates[0], rates[1]);
            case SUM_RATE -> rates[0] + rates[1];
            case EE_PROFILE -> 2 * Math.min(rates[0] / (1 + p[0]), rates[1] / (1 + p[1]));
            case GLOBAL_EE -> (rates[0] + rates[1]) / (2 + p[0] + p[1]);
        };
    }

    private static double bits(double sinr) {
        return Math.log1p(sinr) / Math.log(2);
    }
}
