package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.properties.PropertyRunner;
import igs.verify.protocol.Op;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import igs.verify.variants.Variants;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors and properties of the extensions pass what is right, and catch what overlooks one. */
class WiderModelTest {
    private static final Implementation RIGHT = Implementation.reference();
    private static final Scope ALL = Scope.of(List.of(), List.of("serving,distortion,limits"));
    private static final Plan DOWNLINK =
            Runs.plan(Scope.of(List.of("classic,sum-rate,downlink,no-antenna-limits"), List.of("limits")), 0, "solve");

    @Test
    void theModelAndTheSolverAgreeWithTheOracle() {
        Verification run = Runs.of(Runs.plan(ALL, 0, "*/serving-distortion-limits-*"), new JavaResponder(RIGHT));
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.coverage().operations())
                .containsExactly(Op.RATES, Op.GRADIENT, Op.MINORANT, Op.MM_STEP, Op.SOLVE);
        assertThat(run.coverage().parts()).contains("shared transmitters", "distortion", "antenna limits");
    }

    @Test
    void aDownlinkWmmseWithATotalLimitPassesEverySolve() {
        Verification run = Runs.of(DOWNLINK, Researcher.with());
        assertThat(run.report().checks()).hasSize(26).allMatch(check -> check.verdict() == Verdict.PASSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-total-limit", "no-weights", "selfish", "unweighted-mse"})
    void aSlipInItIsCaught(String slip) {
        assertThat(Runs.of(DOWNLINK, Researcher.with(slip)).report().count(Verdict.FAILED))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"noise-per-user, silent-user", "no-distortion, distortion-ceiling", "no-limits, limits-kept"})
    void eachPropertyHoldsAndCanFail(String bug, String property) {
        Predicate<String> selected = ("property/" + property)::equals;
        assertThat(PropertyRunner.run(RIGHT, ALL, 0, selected))
                .map(Check::verdict)
                .containsExactly(Verdict.PASSED);
        assertThat(PropertyRunner.run(overlooking(bug), ALL, 0, selected))
                .map(Check::verdict)
                .containsExactly(Verdict.FAILED);
        assertThat(PropertyRunner.run(RIGHT, Scope.DEFAULT, 0, selected)).isEmpty();
    }

    private static Implementation overlooking(String bug) {
        return new Implementation() {
            @Override
            public Evaluation rates(Scenario s, List<RealMatrix> p) {
                double users = s.network().users() / (double) s.network().transmitters();
                return RIGHT.rates(
                        bug.equals("noise-per-user")
                                ? Variants.withHardware(
                                        s, tx -> tx.withNoise(tx.noise().times(users)), rx -> rx)
                                : Scope.DEFAULT.confine(s),
                        p);
            }

            @Override
            public Design solve(Scenario s, Signaling signaling) {
                return new Design(
                        RIGHT.solve(Scope.DEFAULT.confine(s), signaling).covariances(), Optional.empty());
            }
        };
    }
}
