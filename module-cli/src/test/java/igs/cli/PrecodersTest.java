package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Precoders as the commands write and read them. */
class PrecodersTest {
    private static final Path SCENARIO = Path.of("src", "test", "resources", "stored", "1", "scenario.json");

    @TempDir
    Path folder;

    @Test
    void theWrittenPrecodersAloneAreTheSolution() {
        ObjectNode solution =
                (ObjectNode) Run.of("solve", SCENARIO, "--json", "--precoders").json();
        assertThat(Run.withInput(Json.write(solution), "audit", SCENARIO, "-").code())
                .isZero();

        solution.remove(List.of("covariances", "complex"));
        assertThat(Run.withInput(Json.write(solution), "audit", SCENARIO, "-").code())
                .isZero();
        Run started = Run.withInput(Json.write(solution), "solve", SCENARIO, "--start", "-", "--method", "mm", "--json");
        assertThat(started.json().at("/history/0").asDouble())
                .isCloseTo(solution.get("value").asDouble(), within(1e-6));
    }

    @Test
    void aStartOrAnAnchorWhoseFormsDisagreeGetsAWarning() throws IOException {
        Path link = Files.writeString(folder.resolve("link.json"), "{\"channels\": [[[[1]]]], \"power\": 3}");
        String point = "{\"complex\": [{\"covariance\": 2}], \"precoders\": [1]}";

        for (Run run : List.of(
                Run.withInput(point, "solve", link, "--start", "-"),
                Run.withInput(point, "export", link, "--anchor", "-"))) {
            assertThat(run.code()).as(run.err()).isZero();
            assertThat(run.err()).contains("warning:", "precoders[0] and complex[0]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "mat", "npz"})
    void aLargeSolutionIsWrittenAsPrecodersAndReadBack(String extension) throws IOException {
        // 410 antennas with the gain 1 give a budget of 1 the SNR 410.
        Path wide = Files.writeString(
                folder.resolve("wide.json"), "{\"channels\": [[[[1" + ", 1".repeat(409) + "]]]], \"power\": 1}");
        Path solution = folder.resolve("solution." + extension);

        Run solve = Run.of("solve", wide, "--method", "newton", "-o", solution);
        JsonNode audit = Run.of("audit", wide, solution, "--no-continue", "--json").json();

        assertThat(solve.err()).contains("given as precoders");
        assertThat(Files.size(solution)).isLessThan(200_000);
        assertThat(audit.get("passed").asBoolean()).isTrue();
        assertThat(audit.get("value").asDouble()).isCloseTo(Math.log(411) / Math.log(2), within(1e-5));
    }
}
