package igs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BoundCommandTest {
    /** With proper signals the best sum rate is log₂ 16 = 4: the first user alone. */
    private static final String PAIR = "{\"channels\": [[[[1]], [[1]]], [[[1]], [[0.5]]]], \"power\": 15,"
            + " \"problem\": {\"objective\": \"sum-rate\"}}\n";

    @TempDir
    Path directory;

    @Test
    void theTableRoundsEachEndToItsSafeSide() {
        Run run = Run.withInput(PAIR, "bound", "-", "--signaling", "pgs", "--eta", 2);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("lower +(3\\.99999\\d|4)\\R")
                .containsPattern("upper +4\\.00[0-3]\\d*\\R");
        assertThat(run.out()).contains("status     proved");
        assertThat(run.err()).contains("--eta has no effect on sum-rate");
    }

    @Test
    void aBatchKeepsItsOrderAndTheWorstExitCode() throws IOException {
        String infeasible = PAIR.replace("\"sum-rate\"", "\"sum-rate\", \"minRate\": 1");
        Path output = directory.resolve("bounds.jsonl");
        Run run = Run.withInput(PAIR + infeasible + "{}\n", "bound", "-", "--signaling", "pgs", "--json", "-o", output);
        List<JsonNode> lines = run.jsonLines();
        assertThat(lines)
                .extracting(line -> line.get("status").asText())
                .containsExactly("proved", "infeasible", "invalid");
        assertThat(lines).extracting(line -> line.get("format").asText()).containsOnly("igs-bound/1");
        assertThat(lines.get(0).get("upper").asDouble()).isBetween(4.0, 4.004);
        assertThat(lines.get(1).get("upper").isNull()).isTrue();
        assertThat(run.code()).isEqualTo(2);
        assertThat(Files.readAllLines(output)).isEqualTo(run.out().lines().toList());

        Run rows = Run.withInput(PAIR + infeasible, "bound", "-", "--signaling", "pgs");
        assertThat(rows.code()).isEqualTo(1);
        assertThat(rows.out().lines()).hasSize(3);
        assertThat(rows.err()).contains("2 scenarios: 1 infeasible, 1 proved");
    }

    @Test
    void arrayFilesHoldAPointThatTheAuditReads() {
        for (String name : List.of("bound.mat", "bound.npz")) {
            Path output = directory.resolve(name);
            assertThat(Run.withInput(PAIR, "bound", "-", "--signaling", "pgs", "-o", output)
                            .code())
                    .isZero();
            JsonNode audit = Run.withInput(PAIR, "audit", "-", output, "--json").json();
            assertThat(audit.get("signaling").asText()).isEqualTo("pgs");
            assertThat(audit.get("value").asDouble()).isCloseTo(4, within(1e-5));
        }
    }

    @Test
    void withoutTimeBothEndsAreStillFinite() {
        Run run = Run.withInput(PAIR, "bound", "-", "--seconds", 0, "--gap", 1e-9, "--json");
        assertThat(run.code()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("time-limit");
        assertThat(run.json().get("upper").asDouble()).isBetween(4.0, Math.log(16 * 4.75) / Math.log(2) + 1e-9);
        assertThat(run.json().get("covariances")).hasSize(2);
    }

    @Test
    void badFlagsAreNamed() {
        for (List<String> flag :
                List.of(List.of("--gap", "0"), List.of("--seconds", "-1"), List.of("--signaling", "i-pgs"))) {
            Run run = Run.withInput(PAIR, "bound", "-", flag.get(0), flag.get(1));
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).startsWith("igs: " + flag.get(0));
        }
        assertThat(Run.withInput(PAIR, "bound", "-", "-o", directory.resolve("b.csv"))
                        .err())
                .contains("expected .json");
    }

    @Test
    void anAuditSaysHowFarAStationaryPointIsFromTheOptimum() throws IOException {
        // The second user alone has log₂ 4.75 = 2.248, which is 43.8% below 4.
        Path solution = Files.writeString(
                directory.resolve("second.json"), "{\"covariances\": [[[0, 0], [0, 0]], [[7.5, 0], [0, 7.5]]]}");
        Run text = Run.withInput(PAIR, "audit", "-", solution, "--signaling", "pgs", "--bound");
        assertThat(text.code()).as(text.out()).isZero();
        assertThat(text.out()).contains("at most 43.9% below the global optimum");
        JsonNode bound = Run.withInput(PAIR, "audit", "-", solution, "--signaling", "pgs", "--bound", "--json")
                .json()
                .get("bound");
        assertThat(bound.get("percent").asDouble()).isCloseTo(43.85, within(0.05));
        assertThat(bound.get("lower").asDouble()).isCloseTo(4, within(1e-5));

        Run infeasible = Run.withInput(PAIR, "audit", "-", solution, "--power", 1, "--bound");
        assertThat(infeasible.out()).doesNotContain("below the global optimum");
    }

    @Test
    @Timeout(120)
    @DisabledOnOs(OS.WINDOWS)
    void aSignalPrintsTheBracketAndCompletesTheFile() throws IOException, InterruptedException {
        Path scenario = directory.resolve("hard.json");
        Files.writeString(
                scenario,
                Run.of("generate", "--users", 4, "--tx-antennas", 1, "--rx-antennas", 1)
                        .out());
        Path output = directory.resolve("bound.json");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Digs.terminal=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "bound",
                        scenario.toString(),
                        "--json",
                        "--output=" + output)
                .start();
        try {
            assertThat(new String(process.getErrorStream().readNBytes(40), UTF_8))
                    .containsPattern("nodes in [0-9:]+; [0-9.]+ to ");
            process.toHandle().destroy();
            JsonNode printed = Json.parse(process.getInputStream().readAllBytes());
            assertThat(process.waitFor()).isEqualTo(143);
            assertThat(printed.get("upper").asDouble())
                    .isGreaterThan(printed.get("lower").asDouble());
            assertThat(Json.parse(Files.readString(output))).isEqualTo(printed);
        } finally {
            process.destroyForcibly();
        }
    }
}
