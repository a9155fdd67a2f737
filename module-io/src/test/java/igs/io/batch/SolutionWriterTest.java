package igs.io.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.array.ArraySelection;
import igs.io.json.Overrides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionWriterTest {
    private static final String SMALL = "{\"channels\": [[1]], \"power\": 1}\n";
    private static final String WIDE = "{\"channels\": [[[[" + "1,".repeat(255) + "1]]]], \"power\": 1}\n";

    @TempDir
    private Path folder;

    /** Every draw is padded to 512×512 doubles, which is 2 MiB, so 1,024 draws are the first that do not fit. */
    @Test
    void aMatFileThatWouldOverflowIsRefusedBeforehand() throws IOException {
        String fitting = SMALL.repeat(1021) + "{}\n" + WIDE;
        checkRoom(fitting, "a.mat");
        checkRoom(SMALL + fitting, "a.npz");
        assertThatThrownBy(() -> checkRoom(SMALL + fitting, "a.mat"))
                .hasMessageContainingAll("2048 MiB", "1024 draws", "write .npz");
        assertThat(folder.toFile().list()).containsExactly("draws.jsonl");
    }

    private void checkRoom(String scenarios, String output) throws IOException {
        Path file = Files.writeString(folder.resolve("draws.jsonl"), scenarios);
        try (ScenarioSource source = ScenarioSource.open(file, Overrides.none(), ArraySelection.NONE);
                SolutionWriter writer = new SolutionWriter(folder.resolve(output), true)) {
            writer.checkRoom(source);
            assertThat(source.next().index()).isZero();
        }
    }
}
