package igs.io.array;

import static igs.io.array.Samples.octave;
import static igs.io.array.Samples.octaveCells;
import static igs.io.array.Samples.selection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.model.ComplexMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a workspace's variables are taken for the channels. A workspace is given as {@code name:dimensions}. */
class ChannelChoiceTest {
    @TempDir
    private Path folder;

    /** A {@code *} marks complex numbers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance:3x3 data:2x4x3x3*                      | data
            distance:3x3 H:3x3 snr:1x7                      | H
            distance:3x3 h:1x8*                             | h
            snr:1x7 h:1x1                                   | h
            links:3x3 g:1x1                                 | links
            samples:4x9000* H:3x3*                          | H
            h11:1x1 h12:1x1 h21:1x1 h22:1x1 distance:2x2    | h11..h22
            H_0_0:2x2* H_0_1:2x2* H_1_0:2x2* H_1_1:2x2*     | H_0_0..H_1_1
            h11:1x1* h12:1x1* h21:1x1* h22:1x1* H:2x2*      | H
            H_re:3x3 H_im:3x3 distance:3x3                  | H_re,H_im
            imagH:3x3 realH:3x3                             | realH,imagH
            """)
    void theLikeliestIsTakenWithoutAWarning(String workspace, String name) throws IOException {
        ChannelFile file = ChannelFile.read(workspace(workspace), ArraySelection.NONE);
        assertThat(file.description()).startsWith("read " + name + " (");
        assertThat(file.warnings()).noneMatch(warning -> warning.contains("--var"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H:3x3* Hest:3x3*                                | several variables
            H:3x3* V:3x3*                                   | several variables
            Hr:3x3 Hi:3x3                                   | --var RE,IM
            H10:3x3* H20:3x3* H11:3x3*                      | several variables
            h11:1x1 h12:1x1 h21:1x1 h22:1x1 V:2x2*          | several variables
            h11:2x2* h12:2x2* h21:2x2* h22:2x2* H:4x4*      | several variables
            snr:1x7 P:1x1                                   | none looks like channels
            h11:1x1 h12:1x1 h22:1x1 distance:2x2            | no link to receiver 2 from transmitter 1
            h11:1x5 h12:1x5 h21:1x5 h22:1x5 distance:2x2    | --axes draw, --axes tx-ant or --axes rx-ant
            """)
    void whatIsNotSettledStops(String workspace, String cause) {
        assertThatThrownBy(() -> ChannelFile.read(workspace(workspace), ArraySelection.NONE))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links:3x3 symbols:1x9*  | ''   | may be in symbols
            G:3x3 h:1x4*            | ''   | may be in h
            V:3x3* h:1x4*           | ''   | may be in h
            H_re:3x3 H_im:3x3       | H_re | without the imaginary parts in H_im
            """)
    void aRivalIsNamedInAWarning(String workspace, String variable, String warning) throws IOException {
        assertThat(ChannelFile.read(workspace(workspace), selection(variable, "", 0))
                        .warnings())
                .anyMatch(text -> text.contains(warning));
    }

    @Test
    void channelsThatCannotBeReadAreNotPassedOver() throws IOException {
        String vast = "# name: H\n# type: sparse matrix\n# nnz: 0\n# rows: 90000\n# columns: 90000\n";
        Path file = text(vast + octave("distance", "2x2", 1, 2, 3, 4));
        assertThatThrownBy(() -> ChannelFile.read(file, ArraySelection.NONE))
                .hasMessageContainingAll("H: declares the dimensions 90000x90000", "past the limit");
    }

    @ParameterizedTest
    @CsvSource({"draw, 2, 1, 1", "tx-ant, 1, 1, 2", "rx-ant, 1, 2, 1"})
    void aVectorPerLinkHoldsWhatTheAxesSay(String axes, int draws, int rows, int columns) throws IOException {
        Path path = text(octave("h11", "1x2", 1, 2)
                + octave("h12", "1x2", 3, 4)
                + octave("h21", "1x2", 5, 6)
                + octave("h22", "1x2", 7, 8));
        ChannelFile file = ChannelFile.read(path, selection("h", axes, 0));
        ComplexMatrix link = file.draw(draws - 1).get(1).get(0);
        assertThat(List.of(file.count(), link.rows(), link.columns())).containsExactly(draws, rows, columns);
        assertThat(link.re().get(rows - 1, columns - 1)).isEqualTo(6);
    }

    @Test
    void cellsAndPartsAreNamedAsInMatlab() throws IOException {
        String[] cells = {octave("c", "1x1", 1), octave("c", "1x1", 2), octave("c", "1x1", 3), octave("c", "1x1", 4)};
        Path file = text(octaveCells("C", "2x2", cells));
        assertThat(ChannelFile.read(file, selection("C{3}", "", 0)).draw(0).get(0))
                .containsExactly(ComplexMatrix.scalar(3, 0));
        assertThat(ChannelFile.read(file, selection("C{2,1}, C{2, 2}", "", 0))
                        .draw(0)
                        .get(0))
                .containsExactly(ComplexMatrix.scalar(2, 4));
        assertThatThrownBy(() -> ChannelFile.read(file, selection("C{3,1}", "", 0)))
                .hasMessageContaining("expected one of its cells, from 1");
        assertThatThrownBy(() -> ChannelFile.read(file, selection("C,C{1}", "", 0)))
                .hasMessageContaining("two real arrays of one size");
    }

    private Path workspace(String variables) throws IOException {
        StringBuilder saved = new StringBuilder();
        for (String variable : variables.split(" ", -1)) {
            String[] parts = variable.replace("*", "").split(":", 2);
            saved.append(Samples.octaveFilled(parts[0], parts[1], variable.endsWith("*")));
        }
        return text(saved.toString());
    }

    private Path text(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".mat"), content);
    }
}
