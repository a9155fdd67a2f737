package igs.io.array;

import static igs.io.array.Samples.octave;
import static igs.io.array.Samples.octaveCells;
import static igs.io.array.Samples.saved;
import static igs.io.array.Samples.selection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.ScenarioFiles;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "numpy.npy, 0, 0",
        "numpy-fortran.npy, 0, 0",
        "numpy.npz, 0, 0",
        "sionna-complex64.npy, 0, 2e-7",
        "scipy.mat, 0, 0",
        "octave-cell.mat, 0, 0",
        "octave-quirks.mat, 0, 0",
        "octave-stacked.mat, 3, 0",
        "octave-text.mat, 0, 0",
        "octave-text-struct.mat, 0, 0",
        "octave-v6-struct.mat, 0, 0",
        "octave-workspace.mat, 0, 0",
        "octave-v6-clutter.mat, 0, 0",
        "octave-v7-clutter.mat, 0, 0",
        "octave-text-clutter.mat, 0, 0",
        "scipy-huge-field.mat, 0, 0",
        "h5py-lzf.h5, 0, 0",
        "v73-imitation.mat, 0, 0",
        "v73-cell.mat, 0, 0",
        "v73-chunks.mat, 0, 0",
        "v73-no-class.mat, 0, 0",
        "stacked-numpy.csv, 3, 0",
        "stacked-octave.csv, 3, 1e-15"
    })
    void everySavedFileHoldsTheCleanChannels(String name, int users, double storedPrecision) throws IOException {
        List<List<ComplexMatrix>> clean =
                ScenarioFiles.read(saved("clean.json")).network().channels();
        ChannelFile file = ChannelFile.read(saved(name), selection("", "", users));
        assertThat(file.isBatch()).isFalse();
        assertThat(file.warnings()).isEmpty();
        assertThat(file.draw(0)).hasSize(3);
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 3; i++) {
                RealMatrix found = file.draw(0).get(k).get(i).lift();
                assertThat(found.minus(clean.get(k).get(i).lift()).maxAbs()).isLessThanOrEqualTo(storedPrecision);
            }
        }
    }

    @Test
    void severalCandidatesNeedAChoice() throws IOException {
        Path file = text(octave("H", "2x2", 1, 2, 3, 4) + octave("snr", "1x2", 0, 5) + octave("G", "2x2", 5, 6, 7, 8));
        assertThatThrownBy(() -> ChannelFile.read(file, ArraySelection.NONE))
                .hasMessageContaining("H (2x2 real), G (2x2 real); choose one with --var");
        assertThat(ChannelFile.read(file, selection("G", "", 0)).draw(0).get(0))
                .containsExactly(ComplexMatrix.scalar(5, 0), ComplexMatrix.scalar(7, 0));
        assertThatThrownBy(() -> ChannelFile.read(file, selection("h", "", 0)))
                .hasMessageContaining("--var")
                .hasMessageContaining("expected one of H (2x2 real), snr (1x2 real), G");
    }

    @Test
    void aStructsFieldIsChosenWithADot() throws IOException {
        assertThat(ChannelFile.read(saved("octave-v6-struct.mat"), selection("setup.links", "", 0))
                        .description())
                .startsWith("read setup.links (3x3 cell) as a cell array of links: 3 users");
    }

    @Test
    void cellsMayDifferInAntennas() throws IOException {
        Path file = text(octaveCells(
                "H",
                "2x2",
                octave("c", "1x2", 1, 2),
                octave("c", "2x2", 3, 4, 5, 6),
                octave("c", "1x1", 7),
                octave("c", "2x1", 8, 9)));
        assertThat(ChannelFile.read(file, ArraySelection.NONE).draw(0))
                .isEqualTo(List.of(
                        List.of(real(new double[][] {{1, 2}}), real(new double[][] {{7}})),
                        List.of(real(new double[][] {{3, 5}, {4, 6}}), real(new double[][] {{8}, {9}}))));
        assertThatThrownBy(
                        () -> ChannelFile.read(file, selection("", "tx,rx", 0)).draw(0))
                .hasMessageContaining("cell {2,1}: is 2x2, expected 1 receive and 1 transmit antennas");
    }

    @Test
    void drawsMayBeAnAxisOfTheCellsOrOfTheLinksOrAList() throws IOException {
        String[] scalars = new String[12];
        String[] links = new String[4];
        String[] matrices = new String[3];
        Arrays.setAll(scalars, n -> octave("c", "1x1", n));
        Arrays.setAll(links, n -> octave("c", "1x1x3", n, n + 4, n + 8));
        Arrays.setAll(matrices, d -> octaveCells("c", "2x2", Arrays.copyOfRange(scalars, 4 * d, 4 * d + 4)));
        for (String content : List.of(
                octaveCells("H", "2x2x3", scalars),
                octaveCells("H", "2x2", links),
                octaveCells("H", "1x3", matrices))) {
            ChannelFile file = ChannelFile.read(text(content), ArraySelection.NONE);
            assertThat(file.count()).isEqualTo(3);
            assertThat(file.draw(2).get(0)).containsExactly(ComplexMatrix.scalar(8, 0), ComplexMatrix.scalar(10, 0));
        }
    }

    /** A process may have about 65,000 memory maps. */
    @Test
    void aV73FileMayHaveMoreCellsThanAProcessHasMaps() {
        ChannelFile file = ChannelFile.read(saved("v73-many-cells.mat"), ArraySelection.NONE);
        assertThat(IntStream.range(0, file.count())
                        .mapToObj(draw -> file.draw(draw).get(5).get(0)))
                .hasSize(2000)
                .startsWith(ComplexMatrix.scalar(0, 1))
                .endsWith(ComplexMatrix.scalar(0, 1), ComplexMatrix.scalar(2, 0));
    }

    @Test
    void aListIsADownlinkOrItsDraws() throws IOException {
        List<List<ComplexMatrix>> downlink =
                List.of(List.of(real(new double[][] {{1, 2, 3}})), List.of(real(new double[][] {{4, 5, 6}})));
        Path columns = text(octaveCells("H", "1x2", octave("c", "3x1", 1, 2, 3), octave("c", "3x1", 4, 5, 6)));
        assertThat(ChannelFile.read(columns, selection("", "rx,tx-ant", 0)).draw(0))
                .isEqualTo(downlink);
        assertThat(ChannelFile.read(columns, selection("", "rx", 0)).warnings())
                .anyMatch(warning -> warning.contains("--axes rx,tx-ant"));
        Path draws = text(
                octaveCells("H", "2x1", octave("c", "2x3", 0, 0, 0, 0, 0, 1), octave("c", "2x3", 1, 4, 2, 5, 3, 6)));
        assertThat(ChannelFile.read(draws, selection("", "draw,rx,tx-ant", 0)).draw(1))
                .isEqualTo(downlink);
    }

    @Test
    void servingAllowsFewerTransmittersThanUsers() throws IOException {
        Path file = text(octave("H", "3x4", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
        assertThat(ChannelFile.read(file, selection("", "", 3), List.of(0, 0, 1))
                        .draw(0)
                        .get(2))
                .containsExactly(real(new double[][] {{3, 6}}), real(new double[][] {{9, 12}}));
        assertThatThrownBy(() -> ChannelFile.read(file, selection("", "rx,tx", 0), List.of(1, 2, 4)))
                .hasMessageContaining("it counts the transmitters from 0");
    }

    @Test
    void anEmptyCellIsNoAbsentLink() throws IOException {
        String one = octave("c", "1x1", 1);
        Path file = text(octaveCells("H", "2x2", one, octave("c", "0x0"), one, one));
        assertThatThrownBy(() -> ChannelFile.read(file, ArraySelection.NONE).draw(0))
                .hasMessageContaining("cell {2,1}: is 0x0")
                .hasMessageContaining("zeros for an absent link");
    }

    @Test
    void arrayFilesAreToldFromJsonByNameOrContent() throws IOException {
        assertThat(ArrayFile.recognizes(Path.of("missing.NPZ"))).isTrue();
        assertThat(ArrayFile.recognizes(Files.copy(saved("scipy.mat"), folder.resolve("channels"))))
                .isTrue();
        assertThat(ArrayFile.recognizes(Files.writeString(folder.resolve("a.txt"), "1 2\n3 4\n")))
                .isTrue();
        assertThat(ArrayFile.recognizes(Files.copy(saved("clean.json"), folder.resolve("b.txt"))))
                .isFalse();
    }

    private Path text(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".mat"), content);
    }

    private static ComplexMatrix real(double[][] rows) {
        return ComplexMatrix.ofReal(RealMatrix.of(rows));
    }
}
