package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.json.Field;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that version 1 of each format stored. They are never regenerated: every later release must open them. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src", "test", "resources", "stored", "1");

    @ParameterizedTest
    @ValueSource(strings = {"solution.json", "solution.mat", "solution.npz"})
    void aSolutionStillPassesTheAuditOnItsScenario(String name) {
        Run run = Run.of("audit", STORED.resolve("scenario.json"), STORED.resolve(name), "--json");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.json().get("statedRates")).hasSize(2);
    }

    @Test
    void aBoundStillGivesItsPointAndStillHolds() {
        Path scenario = STORED.resolve("scenario.json");
        JsonNode stored = Json.read(STORED.resolve("bound.json"), Field::node);
        Run audit = Run.of("audit", scenario, STORED.resolve("bound.json"), "--json");
        assertThat(audit.code()).as(audit.err()).isZero();
        assertThat(audit.json().get("value").asDouble())
                .isCloseTo(stored.get("lower").asDouble(), within(1e-12));
        JsonNode now = Run.of("bound", scenario, "--gap", "0.5", "--json").json();
        assertThat(now.fieldNames()).toIterable().containsAll(stored::fieldNames);
        assertThat(now.get("lower").asDouble())
                .isLessThanOrEqualTo(stored.get("upper").asDouble());
    }

    @Test
    void theShardsOfAStudyStillMergeToTheirTable(@TempDir Path out) throws IOException {
        Path records = Files.createDirectory(out.resolve("records"));
        for (String name : List.of("shard-1-of-2.journal", "shard-2-of-2.journal")) {
            Files.copy(STORED.resolve("study").resolve("records").resolve(name), records.resolve(name));
        }
        Run run = Run.of("merge", out);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(out.resolve("draws.csv"))
                .hasSameTextualContentAs(STORED.resolve("study").resolve("draws.csv"));
    }
}
