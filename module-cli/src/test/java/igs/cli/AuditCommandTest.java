package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    /** One link whose rate is 2 at the budget. */
    private static final String SCENARIO = "{\"channels\": [[[[1]]]], \"power\": 3}\n";

    private static final String OPTIMUM = "{\"covariances\": [[[1.5, 0], [0, 1.5]]], \"rates\": [2]}\n";
    private static final String WEAK = "{\"covariances\": [[[0.5, 0], [0, 0.5]]]}\n";
    private static final String ON_A_LINE = "{\"covariances\": [[[3, 0], [0, 0]]]}\n";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("link.json"), SCENARIO);
    }

    @Test
    void theOptimumPasses() {
        Run run = Run.withInput(OPTIMUM, "audit", scenario, "-");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("PASSED", "feasible    yes", "gains nothing");
    }

    @Test
    void aPointShortOfStationaryFailsAndSaysWhatIsToGain() {
        Run run = Run.withInput(WEAK, "audit", scenario, "-");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("FAILED stationary: gap is 1.44", "gains 1.00 (100%)");
        assertThat(Run.withInput(WEAK, "audit", scenario, "-", "--tolerance", 1.5)
                        .code())
                .isZero();
    }

    @Test
    void aLimitOnTheGainTellsStoppedEarlyFromWrong() {
        String early = "{\"precoders\": [1.73]}";

        Run byGap = Run.withInput(early, "audit", scenario, "-");
        assertThat(byGap.code()).isEqualTo(1);
        assertThat(byGap.out()).contains("--max-gain 1 accepts it");
        assertThat(Run.withInput(early, "audit", scenario, "-", "--max-gain", 1).out())
                .contains("PASSED", "within 1.0%");
        Run wrong = Run.withInput(WEAK, "audit", scenario, "-", "--max-gain", 1);
        assertThat(wrong.code()).isEqualTo(1);
        assertThat(wrong.out()).contains("FAILED gain: continuing gains 100%").doesNotContain("note");
    }

    @Test
    void aSolutionOfAnotherProblemIsToldWhich() {
        Run run = Run.withInput(OPTIMUM, "audit", scenario, "-", "--objective", "global-ee");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("note: the point is stationary for --objective sum-rate --signaling igs");
    }

    @Test
    void precodersOfTheWrongShapeAreBadInput() {
        Run run = Run.withInput("{\"precoders\": [[[1], [1]]]}", "audit", scenario, "-");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("precoders[0]: is 2x1, expected 1xd");
    }

    @Test
    void flagsChooseTheSchemeAndOverrideTheScenario() {
        JsonNode json = Run.withInput(ON_A_LINE, "audit", scenario, "-", "--signaling", "pgs", "--json")
                .json();
        assertThat(json.get("feasible").asBoolean(true)).isFalse();
        assertThat(json.get("proper").asBoolean(true)).isFalse();
        assertThat(json.at("/rates/0").asDouble()).isCloseTo(Math.log(7) / Math.log(4), within(1e-14));
        assertThat(Run.withInput(WEAK, "audit", scenario, "-", "--power", 1).code())
                .isZero();
    }

    @Test
    void aBatchGoesOnPastABadLineAndWritesItsReport() throws IOException {
        Path batch = Files.writeString(folder.resolve("links.jsonl"), SCENARIO.repeat(3));
        Path report = folder.resolve("audit.xml");
        Run run = Run.withInput(OPTIMUM + "{}\n" + WEAK, "audit", batch, "-", "--junit", report);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).containsSubsequence("1  passed", "2  invalid", "3  FAILED");
        assertThat(run.err()).contains("covariances");
        assertThat(report).content().contains("tests=\"7\" failures=\"1\" errors=\"1\"");
    }

    @Test
    void theReportNeverReplacesAnInput() throws IOException {
        Path solution = Files.writeString(folder.resolve("solution.json"), OPTIMUM);
        for (Path input : new Path[] {scenario, solution}) {
            assertThat(Run.withInput("", "audit", scenario, solution, "--junit", input)
                            .code())
                    .isEqualTo(2);
        }
        assertThat(scenario).hasContent(SCENARIO);
        assertThat(solution).hasContent(OPTIMUM);
    }

    @Test
    void badUsageNamesItsCause() {
        Run both = Run.withInput(SCENARIO, "audit", "-", "-");
        Run tolerance = Run.withInput(WEAK, "audit", scenario, "-", "--tolerance", -1);
        assertThat(new int[] {both.code(), tolerance.code()}).containsOnly(2);
        assertThat(both.err()).contains("expected a file");
        assertThat(tolerance.err()).contains("--tolerance");
    }
}
