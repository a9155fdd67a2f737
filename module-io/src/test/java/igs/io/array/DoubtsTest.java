package igs.io.array;

import static igs.io.array.Samples.selection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other readings are named where they are likely, and nowhere else. */
class DoubtsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numpy  | 3x3*        | ''
            numpy  | 4x4         | ''
            numpy  | 1x4*        | ''
            numpy  | 2x3x3*      | ''
            numpy  | 3x3x2x64*   | ''
            numpy  | 2x4x3x3*    | ''
            matlab | 2x4x3x3     | ''
            matlab | 2x3x3x3*    | ''
            matlab | 3x3x50*     | ''
            matlab | 50x3x3*     | ''
            numpy  | 5x7*        | a downlink takes --axes rx,tx-ant
            matlab | 2x3x3*      | a downlink H(:,:,k)
            numpy  | 5x16        | --row-shape 4,4
            numpy  | 2x5x5       | first axis holds real and imaginary parts
            numpy  | 6x2x4x4     | second axis holds real and imaginary parts
            matlab | 5x5x2       | last axis holds real and imaginary parts
            numpy  | 3x3x4*      | --axes rx,tx,tx-ant
            numpy  | 10x4x4x4*   | draw,rx,tx,tx-ant
            matlab | 100x3x3x3*  | draw,rx,tx,tx-ant
            matlab | 3x3x4x100*  | rx,tx,tx-ant,draw
            """)
    void dimensionsMaySuggestAnotherLayout(String program, String array, String warning) throws IOException {
        assertWarns(ChannelFile.read(array(program, array), ArraySelection.NONE), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4x8*             | a downlink takes --axes rx,tx-ant
            6x9              | --row-shape 3,3
            1000x9           | --row-shape 3,3
            5x4x8*           | draw,rx,tx-ant
            6x4x4x2          | re-im
            1x3x1x3x2x2x3*   | draw,rx,rx-ant,tx,tx-ant,draw,draw
            """)
    void aRefusalOffersThemToo(String array, String advice) {
        assertThatThrownBy(() -> ChannelFile.read(array("numpy", array), ArraySelection.NONE))
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5,-1~2,0.1                          | ''
            0.5,1~2,0.1i                          | ''
            0.5,1~2,0.1                           | --entries power
            amplitudes~0.5,1~2,0.1                | ''
            tx1,tx2~0.5,1~2,0.1                   | ''
            Power gains~tx1,tx2~0.5,1~2,0.1       | --entries power
            -80,-95~-101,-77                      | --entries db
            0,-2~-1.5,0                           | --entries db
            3,-12~-9,-20                          | --entries db
            SNR in dB~10,-3~2,15                  | --entries db
            """)
    void signsAndTitlesMaySuggestGains(String lines, String warning) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), lines.replace('~', '\n'));
        assertWarns(ChannelFile.read(file, ArraySelection.NONE), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3x9* | rx,tx-ant | 3 | ''    | for a downlink add --serving 0
            3x9* | rx,tx-ant | 3 | 0     | ''
            3x3* | ''        | 0 | 0,0,0 | serve nobody
            """)
    void flagsMayFallShortOfADownlink(String array, String axes, int users, String serving, String warning)
            throws IOException {
        List<Integer> served = Arrays.stream(serving.split(",", -1))
                .filter(text -> !text.isEmpty())
                .map(Integer::valueOf)
                .toList();
        assertWarns(ChannelFile.read(array("numpy", array), selection("", axes, users), served), warning);
    }

    @Test
    void aSquareTableOfGainsMayHoldADrawPerRow() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "0.5,1,2,3,4,5,6,7,8\n".repeat(9));
        assertWarns(ChannelFile.read(file, ArraySelection.NONE), "--row-shape 3,3");
    }

    private static void assertWarns(ChannelFile file, String warning) {
        if (warning.isEmpty()) {
            assertThat(file.warnings()).isEmpty();
        } else {
            assertThat(file.warnings()).anyMatch(text -> text.contains(warning));
        }
    }

    /** A {@code *} marks complex numbers. */
    private Path array(String program, String array) throws IOException {
        String dimensions = array.replace("*", "");
        boolean complex = array.endsWith("*");
        return program.equals("matlab")
                ? Files.writeString(folder.resolve("a.mat"), Samples.octaveFilled("H", dimensions, complex))
                : Samples.numpyFilled(folder, dimensions, complex);
    }
}
