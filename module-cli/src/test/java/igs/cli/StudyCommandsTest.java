package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import igs.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
    private static final int KILLED = 128 + 9;

    @TempDir
    Path directory;

    private Path study(String members) throws IOException {
        String json = "{'users': 2, 'antennas': 1, 'method': 'mm', " + members + "}";
        return Files.writeString(directory.resolve("study.json"), json.replace('\'', '"'));
    }

    /** Runs a sweep in a JVM of its own, and sends it SIGKILL once its journal has some size. */
    private static void killAt(long bytes, Path study, Path out, Path journal) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process sweep = new ProcessBuilder(
                        java, "-cp", classes, Main.class.getName(), "sweep", study.toString(), "--out", out.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (sweep.isAlive() && (!Files.exists(journal) || Files.size(journal) < bytes)) {
                Thread.sleep(1);
            }
        } finally {
            sweep.destroyForcibly();
        }
        assertThat(sweep.waitFor()).isEqualTo(KILLED);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSweepThatIsKilledTwiceResumesToTheSameBytes() throws Exception {
        Path study = study("'draws': 150, 'vary': {'snrDb': [0, 10]}");
        Path whole = directory.resolve("whole");
        Run expected = Run.of("sweep", study, "--out", whole, "--threads", 1);
        Path out = directory.resolve("killed");
        Path journal = out.resolve("records/shard-1-of-1.journal");

        killAt(5_000, study, out, journal);
        assertThat(out.resolve("summary.csv")).doesNotExist();
        Files.writeString(journal, "1badc0de {\"draw\":7,\"cell\":0,\"tri", StandardOpenOption.APPEND);
        killAt(Files.size(journal) + 5_000, study, out, journal);
        Run resumed = Run.of("sweep", study, "--out", out, "--threads", 3);

        assertThat(resumed.code()).isZero();
        assertThat(resumed.err()).containsPattern("Resuming after \\d+ of 300 records");
        assertThat(resumed.out()).isEqualTo(expected.out());
        for (String file : List.of("summary.csv", "gains.csv", "draws.csv", "users.csv", "mean.svg", "gain.png")) {
            assertThat(out.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
        }
    }

    @Test
    void mergeWaitsForEveryShardAndThenPrintsTheMeans() throws IOException {
        Path study = study("'draws': 3");
        Path out = directory.resolve("out");
        assertThat(Run.of("sweep", study, "--out", out, "--shard", "1/2").code())
                .isZero();
        Run early = Run.of("merge", out);
        assertThat(early.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(early.err()).contains("missing shard 2/2");

        assertThat(Run.of("sweep", study, "--out", out, "--shard", "2/2").code())
                .isZero();
        Run merged = Run.of("merge", out);
        assertThat(merged.code()).isZero();
        assertThat(merged.out())
                .contains("fairness_rate", "i-pgs")
                .isEqualTo(Run.of("sweep", study, "--out", directory.resolve("whole"))
                        .out());
    }

    @Test
    void infeasibleDrawsGiveExitCodeOneAndStillTheTables() throws IOException {
        Run run = Run.of("sweep", study("'draws': 2, 'minRate': 50"), "--out", directory.resolve("out"));
        assertThat(run.code()).isEqualTo(ExitCode.FAILED);
        assertThat(run.err()).contains("6 proved infeasible");
        assertThat(directory.resolve("out/draws.csv")).content().hasLineCount(1 + 6);
    }

    @Test
    void aDryRunChecksAndWritesNothing() throws IOException {
        Path study = study("'draws': 4, 'vary': {'snrDb': [0, 10]}");
        Path out = directory.resolve("out");
        assertThat(Run.of("sweep", study, "--out", out, "--dry-run").err()).contains("solves: 24");
        Run refused = Run.of("sweep", study, "--out", out, "--dry-run", "--shard", "0/2");
        assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(refused.err()).contains("--shard", "I from 1 to N");
        assertThat(out).doesNotExist();
    }

    @Test
    void regionTakesTheScenarioFlags() {
        Path out = directory.resolve("out");
        String apart = "{\"channels\": [[[[1]], [[0]]], [[[0]], [[1]]]], \"power\": 1}";
        Run run = Run.withInput(apart, "region", "-", "--out", out, "--power", 3, "--steps", 2);
        assertThat(run.code()).isZero();
        // Each link carries log2(1 + 3) = 2 bits, whatever the other does.
        assertThat(run.out()).containsPattern("0\\.5 +0\\.5 +4\\.000 +4\\.000 +4\\.000");
        assertThat(out.resolve("region.png")).isNotEmptyFile();
    }
}
