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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        Run started =
                Run.withInput(Json.write(solution), "solve", SCENARIO, "--start", "-", "--method", "mm", "--json");
        assertThat(started.json().at("/history/0").asDouble())
                .isCloseTo(solution.get("value").asDouble(), within(1e-6));
    }

    @Test
    void aStartOrAnAnchorWhoseFormsDisagreeGetsAWarning() throws IOException {
        Path link = Files.writeString(folder.resolve("link.json"), "{\"channels\": [[[[1]]]], \"power\": 3}");
        String point = "{\"complex\": [{\"covariance\": 2}], \"precoders\": [1]}";

        for (Run run : List.of(
                Run.withInput(point, "solve", link, "--start", "-"),
                Run.withInput(point, "export", link, "--start", "-", "-o", folder.resolve("step.cbf")))) {
            assertThat(run.code()).as(run.err()).isZero();
            assertThat(run.err()).contains("warning:", "precoders[0] and complex[0]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "mat", "npz"})
    void aStoredSolutionOfPrecodersAloneStillPassesTheAudit(String extension) {
        Path stored = Path.of("src", "test", "resources", "stored", "precoders");

        Run run = Run.of(
                "audit", stored.resolve("scenario.json"), stored.resolve("solution." + extension), "--no-continue");

        assertThat(run.code()).as(run.err()).isZero();
    }

    /** Returns users of one transmitter, whose channels from its 410 antennas are orthogonal: at a power of 1, an SNR of 410. */
    private Path wide(int users) throws IOException {
        String serving = IntStream.range(0, users).mapToObj(k -> "0").collect(Collectors.joining(", "));
        String rows = IntStream.range(0, users)
                .mapToObj(k -> "[[[" + ("1, " + (1 - 2 * k) + ", ").repeat(204) + "1, " + (1 - 2 * k) + "]]]")
                .collect(Collectors.joining(", "));
        return Files.writeString(
                folder.resolve("wide.json"),
                "{\"channels\": [" + rows + "], \"serving\": [" + serving + "], \"power\": " + users + "}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "mat", "npz"})
    void aLargeDownlinkIsWrittenAsPrecodersAndReadBack(String extension) throws IOException {
        Path solution = folder.resolve("solution." + extension);

        Run solve = Run.of("solve", wide(2), "--method", "newton", "-o", solution);
        JsonNode audit =
                Run.of("audit", wide(2), solution, "--no-continue", "--json").json();

        assertThat(solve.err()).contains("given as precoders", "--covariances");
        assertThat(Files.size(solution)).isLessThan(400_000);
        assertThat(audit.get("passed").asBoolean()).isTrue();
        assertThat(audit.get("value").asDouble()).isCloseTo(2 * Math.log(411) / Math.log(2), within(1e-4));
    }

    @Test
    void thePapersModelKeepsItsCovariancesAtAnySizeUnlessPrecodersAreAskedFor() throws IOException {
        Run usual = Run.of("solve", wide(1), "--method", "newton", "--json");
        Run narrow = Run.of("solve", wide(1), "--method", "newton", "--json", "--precoders");

        assertThat(usual.out().contains("\"covariances\":[[[") && usual.out().contains("\"complex\":[{"))
                .isTrue();
        assertThat(usual.err()).contains("--precoders");
        assertThat(narrow.json().fieldNames())
                .toIterable()
                .contains("precoders")
                .doesNotContain("covariances");
    }
}
