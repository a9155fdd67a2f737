package igs.verify.audit.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionSource;
import igs.io.json.Json;
import igs.io.json.Overrides;
import igs.model.InvalidInputException;
import igs.model.Signaling;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchAuditTest {
    /** One link whose rate is 2 at the budget. */
    private static final String SCENARIO = "{\"channels\": [[[[1]]]], \"power\": 3}\n";

    private static final String OPTIMUM = "{\"covariances\": [[[1.5, 0], [0, 1.5]]], \"rates\": [2], \"value\": 2}\n";
    private static final String ON_A_LINE =
            "{\"signaling\": \"pgs\", \"covariances\": [[[3, 0], [0, 0]]], \"value\": 9}\n";
    private static final String WEAK = "{\"complex\": [{\"covariance\": [[1]]}]}\n";
    private static final BatchAudit VERDICTS = new BatchAudit(Optional.empty(), 1e-6, false, OptionalDouble.empty());

    private static List<AuditOutcome> run(BatchAudit audit, int scenarios, String solutions) {
        List<AuditOutcome> outcomes = new ArrayList<>();
        try (ScenarioSource first =
                        ScenarioSource.open("scenarios", stream(SCENARIO.repeat(scenarios)), Overrides.none());
                SolutionSource second = SolutionSource.open("solutions", stream(solutions))) {
            audit.run(first, second, 2, outcomes::add);
        }
        return outcomes;
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void eachPairHasItsOwnVerdicts() {
        assertThat(run(VERDICTS, 4, OPTIMUM + "{}\n" + ON_A_LINE + WEAK).stream()
                        .flatMap(outcome -> outcome.checks().stream()))
                .extracting(check -> check.id() + " " + check.verdict().key())
                .containsExactly(
                        "solution-1/feasible passed",
                        "solution-1/reported passed",
                        "solution-1/stationary passed",
                        "solution-2/readable errored",
                        "solution-3/feasible failed",
                        "solution-3/reported failed",
                        "solution-3/stationary skipped",
                        "solution-4/feasible passed",
                        "solution-4/reported passed",
                        "solution-4/stationary failed");
    }

    @Test
    void theJsonFormKeepsItsKeys() {
        List<JsonNode> lines = run(
                        new BatchAudit(Optional.empty(), 1e-6, true, OptionalDouble.empty()),
                        4,
                        OPTIMUM + WEAK + ON_A_LINE + "{}\n")
                .stream()
                .map(outcome -> Json.parse(outcome.json()))
                .toList();
        assertThat(lines.get(0).fieldNames())
                .toIterable()
                .containsExactly(
                        "format",
                        "passed",
                        "signaling",
                        "feasible",
                        "proper",
                        "stationary",
                        "value",
                        "gap",
                        "tolerance",
                        "rates",
                        "statedRates",
                        "powers",
                        "multipliers",
                        "continuation",
                        "findings");
        assertThat(lines.get(0).get("format").asText()).isEqualTo("igs-audit/1");
        assertThat(lines.get(1).at("/continuation/gain").asDouble()).isCloseTo(1, within(1e-5));
        assertThat(lines.get(2).get("gap").isNull()).isTrue();
        assertThat(lines.get(2).has("continuation")).isFalse();
        assertThat(lines.get(2).at("/findings/0/criterion").asText()).isEqualTo("proper");
        assertThat(lines.get(3).get("message").asText()).contains("solutions", "4", "covariances");
    }

    @Test
    void aLimitOnTheGainReplacesTheGapInTheCasesAndTheJson() {
        List<AuditOutcome> outcomes =
                run(new BatchAudit(Optional.empty(), 1e-6, true, OptionalDouble.of(101)), 2, WEAK + ON_A_LINE);
        JsonNode weak = Json.parse(outcomes.get(0).json());

        assertThat(weak.get("passed").asBoolean()).isTrue();
        assertThat(weak.get("maxGain").asDouble()).isEqualTo(101);
        assertThat(weak.at("/continuation/percent").asDouble()).isCloseTo(100, within(1e-2));
        assertThat(outcomes.stream().map(outcome -> outcome.checks().get(2)))
                .extracting(check -> check.id() + " " + check.verdict().key())
                .containsExactly("solution-1/gain passed", "solution-2/gain skipped");
    }

    @Test
    void aBadLimitOnTheGainIsRefusedBeforeAnyWork() {
        for (double percent : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> new BatchAudit(Optional.empty(), 1, true, OptionalDouble.of(percent)))
                    .hasMessageStartingWith("--max-gain: is " + percent);
        }
        assertThatThrownBy(() -> new BatchAudit(Optional.empty(), 1, false, OptionalDouble.of(0)))
                .hasMessageContaining("--no-continue");
    }

    @Test
    void aFailureNamesTheProblemsThatThePointSolves() {
        // ln(1 + p) / (1 + p) is greatest at p = e - 1.
        String efficient = "{\"precoders\": [" + Math.sqrt(Math.E - 1) + "]}\n";
        List<AuditOutcome> outcomes = run(VERDICTS, 2, efficient + "{\"precoders\": [1.3]}\n");

        assertThat(Json.parse(outcomes.get(0).json())
                        .at("/stationaryFor/1/objective")
                        .asText())
                .isEqualTo("global-ee");
        assertThat(outcomes.get(0).checks().get(2).details().get(0))
                .startsWith("the point is stationary for --objective ee-profile --signaling igs (gap ");
        assertThat(Json.parse(outcomes.get(1).json()).get("closeFor")).hasSize(2);
        assertThat(outcomes.get(1).checks().get(2).details().get(0)).startsWith("the point is close to a solution");
    }

    @Test
    void formsThatDisagreeFailEvenIfTheFirstIsTheOptimum() {
        String both = OPTIMUM.replace("}", ", \"precoders\": [1]}");

        assertThat(run(VERDICTS, 1, both).get(0).checks().get(1).message())
                .startsWith("precoders[0] and covariances[0] give covariances that differ");
    }

    @Test
    void eachSolutionsTimeIsCountedOnce() {
        long start = System.nanoTime();
        List<AuditOutcome> outcomes = run(VERDICTS, 3, OPTIMUM + "{}\n" + ON_A_LINE);
        long elapsed = System.nanoTime() - start;

        assertThat(outcomes)
                .allSatisfy(outcome -> assertThat(outcome.checks())
                        .filteredOn(check -> !check.time().isZero())
                        .singleElement()
                        .satisfies(check -> assertThat(check.time().toNanos()).isBetween(1L, elapsed)));
    }

    @Test
    void aGivenSchemeOverridesTheSolutions() {
        String json = run(new BatchAudit(Optional.of(Signaling.IGS), 1e-6, false, OptionalDouble.empty()), 1, ON_A_LINE)
                .get(0)
                .json();
        assertThat(json).contains("\"feasible\":true", "\"proper\":false").doesNotContain("continuation");
    }

    @Test
    void theFilesMustBeOfOneLength() {
        assertThatThrownBy(() -> run(VERDICTS, 2, OPTIMUM)).hasMessageContaining("ends after 1 solutions");
        assertThatThrownBy(() -> run(VERDICTS, 1, OPTIMUM + OPTIMUM)).hasMessageContaining("has no scenario");
    }

    @Test
    void aFileThatCouldNotBeReadIsNotAlsoCalledTooLong() {
        assertThat(run(VERDICTS, 1, "{}\n{}\n")).singleElement().isInstanceOf(AuditOutcome.Unreadable.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadToleranceIsRefusedBeforeAnyWork(double tolerance) {
        assertThatThrownBy(() -> new BatchAudit(Optional.empty(), tolerance, false, OptionalDouble.empty()))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aMisreportAloneSendsNobodyToAnotherProblem() {
        assertThat(run(VERDICTS, 1, OPTIMUM.replace("[2]", "[3]")).get(0).json())
                .contains("reported")
                .doesNotContain("stationaryFor");
    }
}
