package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags for array files reach the readers, from the command line and from a study. */
class ArrayFlagsTest {
    @TempDir
    private Path folder;

    /** Without cross links, a power gain g and a power p give log2(1 + g p). */
    @Test
    void aTableOfGainsIsAuditedWithATableOfPowers() throws IOException {
        Path gains = write("gains.csv", "3,0,0,7\n1,0,0,15\n3,0,0,3\n");
        Path powers = write("powers.csv", "1,1,1\n1,1,1\n");
        Run audit =
                run("audit", gains, powers, "--power 1 --objective sum-rate --entries power --row-shape 2,2 --json");
        assertThat(audit.code()).as(audit.err()).isZero();
        assertThat(audit.err()).doesNotContain("warning");
        assertThat(audit.jsonLines().get(1).get("rates").get(1).asDouble()).isCloseTo(4, within(1e-12));

        assertThat(run("solve", gains, "--power 1 --row-shape 2,2").err())
                .containsPattern("(?m)^warning: .*--entries power");
    }

    /** The beam [1, j]/√2 is matched to h = [1, j] only where y = hᴴx. */
    @Test
    void aDownlinksBeamsAreColumns() throws IOException {
        Path channels = write("h.csv", "1,1,0\n1i,-1i,0\n");
        Path beams = write("w.csv", "1,0,0\n1i,0,0\n");
        String flags = "--power 2 --objective sum-rate --axes tx-ant,rx --json --no-continue";
        assertThat(firstRate(run("audit", channels, beams, flags + " --conjugate")))
                .isCloseTo(Math.log(5) / Math.log(2), within(1e-12));
        assertThat(firstRate(run("audit", channels, beams, flags))).isCloseTo(0, within(1e-12));
        assertThat(run("audit", channels, write("x.csv", "1,0\n1i,0\n"), flags).code())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solution.mat", "solution.npz"})
    void aSolutionForSeveralCellsIsReadBackInEachForm(String name) throws IOException {
        Path channels = write("h.csv", "1,0.5i,0.2,0.1\n0.3,-1i,0.1i,0.2\n0.1,0.2,1i,0.7\n");
        Path solution = folder.resolve(name);
        String flags = "--users 3 --serving 0,0,1 --total-power 3 --antenna-power 1 --tx-amplitude 0.8 --json";
        Run solve = run("solve", channels, flags, "-o", solution);
        assertThat(solve.code()).as(solve.err()).isZero();
        for (String form : List.of("covariances", "precoders")) {
            Run audit = run("audit", channels, solution, flags, "--no-continue --solution-as " + form);
            assertThat(audit.code()).as(audit.err()).isZero();
            assertThat(audit.err()).contains(form + " ");
            assertThat(firstRate(audit)).isCloseTo(firstRate(solve), within(1e-9));
        }
    }

    @Test
    void aStudyTakesTheSameFlags() throws IOException {
        write("gains.csv", "3,0,0,3\n15,0,0,15\n");
        Path study = write("study.json", """
                {"channels": {"file": "gains.csv", "entries": "power", "rowShape": [2, 2], "conjugate": true},
                 "objective": "sum-rate", "vary": {"power": [1]}}""");
        Path results = folder.resolve("results");
        Run sweep = run("sweep", study, "--out", results);
        assertThat(sweep.code()).as(sweep.err()).isZero();
        List<List<String>> rows = Files.readAllLines(results.resolve("draws.csv")).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        int value = rows.get(0).indexOf("value");
        assertThat(Double.parseDouble(rows.get(1).get(value))).isCloseTo(4, within(1e-4));
        assertThat(Double.parseDouble(rows.get(rows.size() - 1).get(value))).isCloseTo(8, within(1e-4));
    }

    private static double firstRate(Run run) {
        JsonNode rates = run.json().get("rates");
        return rates.get(0).asDouble();
    }

    /** Splits each text, but no path, at its spaces. */
    private static Run run(Object... arguments) {
        return Run.of(List.of(arguments).stream()
                .flatMap(argument -> argument instanceof String text
                        ? List.of(text.split(" ")).stream()
                        : List.of(argument).stream())
                .toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
