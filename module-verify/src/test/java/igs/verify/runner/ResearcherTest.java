package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import igs.io.json.Field;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Request;
import igs.verify.protocol.Responder;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code for one setting passes inside it, whatever its start, and fails with any one slip. */
class ResearcherTest {
    private static final Scope CLASSIC = Scope.assuming("classic,sum-rate");
    private static final Plan RATES = Runs.plan(CLASSIC, 0, "rates");
    private static final Plan SOLVE = Runs.plan(CLASSIC, 0, "solve");

    static LongStream seeds() {
        return LongStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rightCodeRaisesNoAlarm(long seed) {
        Verification run = Runs.of(Runs.plan(CLASSIC, seed, "rates", "solve"), new Researcher(Set.of(), seed, 1e-3));
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().count(Verdict.PASSED)).isEqualTo(66);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unsquared",
                "unit-noise",
                "dropped-conjugate",
                "real-channels",
                "one-interferer",
                "later-interferers",
                "own-signal-interferes",
                "own-precoder-for-all",
                "uncorrelated-antennas",
                "trace-for-determinant"
            })
    void aSlipInTheRatesIsCaughtAndGetsNoName(String slip) {
        Verification run = Runs.of(RATES, Researcher.with(slip));
        assertThat(run.report().count(Verdict.FAILED)).isPositive();
        assertThat(run.diagnoses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zero-power",
                "full-power",
                "unit-budget",
                "first-budget",
                "budget-as-norm",
                "no-weights",
                "own-weight-for-all",
                "unit-noise",
                "one-interferer",
                "selfish",
                "links-swapped-in-update",
                "unweighted-mse",
                "mse-not-inverted",
                "fixed-multiplier",
                "two-iterations",
                "one-stream"
            })
    void aSlipInTheSolverIsCaughtAndGetsNoName(String slip) {
        Verification run = Runs.of(SOLVE, Researcher.with(slip));
        assertThat(run.report().count(Verdict.FAILED)).isPositive();
        assertThat(run.diagnoses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"channel-conjugate", "noise-deviation", "noise-inverse"})
    void aConventionIsNamedFromRates(String convention) {
        assertThat(Runs.names(Runs.of(RATES, Researcher.with(convention)))).containsExactly(convention);
    }

    @Test
    void aConventionIsNamedFromSolutionsAlone() {
        assertThat(Runs.names(Runs.of(SOLVE, Researcher.with("channel-conjugate"))))
                .containsExactly("channel-conjugate");
    }

    @Test
    void aPrecoderThatIsTooNarrowIsPointedOut() {
        assertThat(Runs.of(SOLVE, Researcher.with("one-stream")).json()).contains("another stream");
    }

    @Test
    void thePropertiesStayInsideTheScopeAndPassRightCode() {
        Scope scope = Scope.assuming("classic,equal-users,sum-rate");
        Responder reference = new JavaResponder(Implementation.reference());
        Verification run = Runs.of(
                new Plan(scope, 0, new Selection(List.of("property"), List.of()), true, true), (id, request) -> {
                    if (!new Confinement(scope).contains(Request.read(Field.root(request)))) {
                        return new Reply.Rejection("outside");
                    }
                    Reply own = Researcher.with().ask(id, request);
                    return own instanceof Reply.Skip ? reference.ask(id, request) : own;
                });
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().checks())
                .hasSize(20)
                .allMatch(check -> check.verdict() == Verdict.PASSED)
                .map(Check::id)
                .doesNotContain("property/igs-above-pgs", "property/objective-value", "property/receiver-imbalance");
    }

    @Test
    void aWrongUpdateFailsTheProperties() {
        Plan plan = new Plan(CLASSIC, 0, new Selection(List.of("property/kkt-*"), List.of()), true, false);
        assertThat(Runs.wrong(Runs.of(plan, Researcher.with("selfish")))).hasSize(1);
    }
}
