package igs.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter err = new StringWriter();
    private long seconds;

    private Progress progress(boolean terminal) {
        return new Progress(new PrintWriter(err), "draws", OptionalLong.of(4), terminal, () -> seconds * 1_000_000_000);
    }

    @Test
    void aTerminalSeesTheTimeLeftAndThenACleanLine() {
        try (Progress progress = progress(true)) {
            seconds = 30;
            progress.step();
        }

        String bar = "[######------------------] 1/4 draws, 0:01:30 left";
        assertThat(err).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
    }

    @Test
    void onlyATerminalSeesWhatALongSolveIsDoing() {
        for (boolean terminal : new boolean[] {false, true}) {
            seconds = 0;
            try (Progress progress = progress(terminal)) {
                progress.describe("pgs, iteration 1");
                seconds = 65;
                progress.describe("igs, iteration 7");
            }
        }

        String line = "0:01:05  igs, iteration 7";
        assertThat(err).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void aLogHearsOnlyOfLongRunsAndResumedWorkTookNoTime() {
        try (Progress progress = progress(false)) {
            progress.update(2, 4);
            seconds = 20;
            progress.update(3, 4);
            progress.update(4, 4);
        }

        assertThat(err.toString().lines()).containsExactly("[##################------] 3/4 draws, 0:00:20 left");
    }
}
