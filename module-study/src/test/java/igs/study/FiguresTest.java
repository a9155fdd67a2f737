package igs.study;

import static igs.study.Sandbox.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.model.Method;
import igs.study.journal.Results;
import igs.study.paper.Figure;
import igs.study.paper.GlobalOptimum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresTest {
    private static final String OPTIMUM = "out/9-global-optimum/";

    private static Sandbox box;

    @BeforeAll
    static void runTwoDraws(@TempDir Path directory) {
        box = new Sandbox(directory);
        Figures.run(box.path("out"), 2, Method.MM, 2, box);
    }

    private static Results results(Figure figure) {
        return Results.in(box.path("out/" + figure.stem()));
    }

    @Test
    void theClaimAtTenUsersIsTheGainInTheTable() {
        Map<String, String> claim = box.rows("out/claims.csv").stream()
                .filter(row -> row.get("statement").contains("more than 80%"))
                .findFirst()
                .orElseThrow();
        Map<String, String> gain = box.rows("out/4-fairness-users/gains.csv").stream()
                .filter(row -> row.get("users").equals("10")
                        && row.get("baseline_signaling").equals("pgs"))
                .findFirst()
                .orElseThrow();
        assertThat(number(claim, "estimate")).isCloseTo(number(gain, "gain_percent"), within(1e-9));
        assertThat(number(claim, "low")).isCloseTo(number(gain, "gain_percent_low"), within(1e-9));
        assertThat(box.text("out/claims.md")).contains("gain of IGS over PGS > 80% | K = 10");
    }

    @Test
    void thePageNeedsNoOtherFile() {
        String page = box.text("out/index.html");
        assertThat(page)
                .doesNotContain("<script", "<link", "http:", "https:", "{{")
                .contains("PGS &gt; 80%");
        assertThat(page.split("src=\"data:image/svg", -1))
                .hasSameSizeAs(page.split("src=", -1))
                .hasSize(15 + 1);
    }

    @Test
    void theOptimumIsThatOfTheFirstFiguresDraws() {
        Map<String, String> solved = box.rows("out/1-fairness-siso-miso/draws.csv").stream()
                .filter(row -> row.entrySet()
                        .containsAll(Map.of("draw", "2", "snrDb", "20", "txAntennas", "1", "signaling", "pgs")
                                .entrySet()))
                .findFirst()
                .orElseThrow();
        List<Map<String, String>> bounded =
                where("draws", "snrDb", "20", "signaling", "pgs", "objective", "rate-profile");
        assertThat(number(bounded.get(1), "mm")).isEqualTo(number(solved, "value"));
        double mean = bounded.stream()
                .mapToDouble(row -> 50 * number(row, "mm") / number(row, "lower"))
                .sum();
        assertThat(where("summary", "snrDb", "20", "signaling", "pgs", "objective", "rate-profile")
                        .get(0))
                .containsEntry("method", "mm")
                .containsEntry("proved", "2")
                .satisfies(row -> assertThat(number(row, "share_percent")).isCloseTo(mean, within(1e-9)));
        assertThat(box.rows(OPTIMUM + "draws.csv"))
                .hasSize(2 * 28)
                .allSatisfy(row -> assertThat(number(row, "mm")).isLessThanOrEqualTo(number(row, "upper")));
    }

    @Test
    void theOptimumGoesOnFromTheLastWholeRow() throws IOException {
        String whole = box.text(OPTIMUM + "draws.csv");
        Files.writeString(box.path(OPTIMUM + "draws.csv"), whole.substring(0, whole.lastIndexOf(',')));
        GlobalOptimum optimum = new GlobalOptimum(results(Figure.SISO_MISO).study(), box.path("out"));
        assertThat(optimum.done()).isEqualTo(2 * 28 - 1);
        optimum.complete(2, () -> {});
        assertThat(box.text(OPTIMUM + "draws.csv")).isEqualTo(whole);
    }

    private static List<Map<String, String>> where(String table, String... cells) {
        return box.rows(OPTIMUM + table + ".csv").stream()
                .filter(row -> IntStream.range(0, cells.length / 2)
                        .allMatch(n -> cells[2 * n + 1].equals(row.get(cells[2 * n]))))
                .toList();
    }

    @Test
    void cellsThatFiguresShareAreTakenOver() {
        try (SolvedCells solved = new SolvedCells(results(Figure.IMBALANCE).study(), List.of(results(Figure.SNR)))) {
            assertThat(solved.next()).containsOnlyKeys(2, 7, 12); // An imbalance of 0.4, for each K.
        }
        try (SolvedCells solved = new SolvedCells(results(Figure.GLOBAL_EE).study(), List.of(results(Figure.EE)))) {
            assertThat(solved.next()).isEmpty();
        }
    }

    @Test
    void aFiguresStudyFileGivesItsTablesOnItsOwn() {
        Sweep.run(box.path("out/3-fairness-imbalance/study.json"), box.path("alone"), 2, box);
        assertThat(box.tables("alone")).isEqualTo(box.tables("out/3-fairness-imbalance"));
    }

    @Test
    void otherDrawsAreRefused() {
        assertThatThrownBy(() -> Figures.run(box.path("out"), 3, Method.MM, 2, box))
                .hasMessageContaining("draws is 2 there, not 3");
    }
}
