package igs.io.array;

import static igs.io.array.Samples.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.model.ComplexMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that all hold h11 = 1, h12 = 10, h21 = 0.1 and h22 = 100. A {@code ~} is a line break. */
class TablesTest {
    private static final double[][] LINKS = {{1, 10}, {0.1, 100}};

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",rx1,rx2~tx1,1,0.1~tx2,10,100",
                "Receiver 1;Receiver 2~1;0,1~10;100",
                "     rx0 rx1~tx0  1  0.1~tx1  10 100",
                "# rx1,rx2~1,0.1~10,100",
                "tx,1,2~1,1,0.1~2,10,100",
                "tx\\rx,A,B~a,1,0.1~b,10,100",
                ",tx2,tx1~rx2,100,0.1~rx1,10,1",
                "tx1,Notes,tx2,source~1,7,10,\"3 dB off, twice\"~0.1,,100,see; this",
                "rx,tx,h~1,0,0.1~0,0,1~1,1,100~0,1,10",
                ",TX id,RX id,gain_dB,distance,site~0,1,1,0,5,a~1,2,1,20,6,b~2,1,2,-20,7,~3,2,2,40,8,c",
                "Receiver,Transmitter,power~rx1,tx1,1~rx1,tx2,100~rx2,tx1,0.01~rx2,tx2,1e4",
                "# draw,rx,tx,re,im~0.0,0,0,1,0~0,0,1,10,0~0,1,0,0.1,0~0,1,1,100,0",
                "rx,tx,amplitude,phase_deg~0,0,-1,180~0,1,10,360~1,0,0.1,0~1,1,100,0"
            })
    void labelsFixTheLayout(String lines) throws IOException {
        ChannelFile file = ChannelFile.read(table(lines), ArraySelection.NONE);
        assertLinks(file.draw(0));
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,rx1,rx2~tx1,1,0.1~tx2,10,100      | tx,rx       | ''    | ''
            1,100~0.01,10000                   | ''          | power | ''
            0,20~-20,40                        | ''          | DB    | ''
            9,9,9,9~1,10,0.1,100               | ''          | ''    | 2,2
            9,9,9,9~1,0.1,10,100               | tx,rx       | ''    | 2,2
            1,0,10,0,0.1,0,100,0               | rx,tx,re-im | ''    | 2,2,2
            """)
    void flagsSayTheRest(String lines, String axes, String entries, String row) throws IOException {
        ChannelFile file = ChannelFile.read(table(lines), selection(axes, entries, row));
        assertLinks(file.draw(file.count() - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rx,tx,h~0,0,1~0,1,2~1,1,3           | ''    | ''  | has no row for rx 1, tx 0
            rx,tx,h~0,0,1~0,0,2                 | ''    | ''  | line 3: repeats rx 0, tx 0
            rx,tx,h~0,0.5,1                     | ''    | ''  | line 2, column 2: is "0.5", expected an index
            rx,tx,h~0,0,1~0,1,x~1,0,1~1,1,1     | ''    | ''  | line 3, column 3: is "x"
            rx,tx,h~0,0,1,5                     | ''    | ''  | more numbers than line 1 has heads
            rx,tx,amplitude,phase~0,0,1,90      | ''    | ''  | radians unless the head says deg
            -3,1~1,1                            | power | ''  | an entry is -3.0; for decibels give db
            1i,1~1,1                            | db    | ''  | an entry is complex
            1,1~1,1                             | volts | ''  | expected names from amplitude,power,db
            1,1,1~1,1,1                         | ''    | 2,2 | expected a table with 4 columns
            1,1~1,1                             | ''    | 2,0 | expected lengths such as 3,3
            """)
    void aFaultIsNamed(String lines, String entries, String row, String cause) {
        assertThatThrownBy(() -> ChannelFile.read(table(lines), selection("", entries, row))
                        .draw(0))
                .hasMessageContaining(cause);
    }

    @Test
    void aLargeTableIsJudgedBySizeBeforeItIsParsed() throws IOException {
        String rows = "9,9,9,9~".repeat(20_000);
        ChannelFile file = ChannelFile.read(table(rows + "1,10,0.1,100"), selection("", "", "2,2"));
        assertLinks(file.draw(20_000));

        Path faulty = table(rows + "1,2,3,4x");
        assertThatThrownBy(() -> ChannelFile.read(faulty, ArraySelection.NONE))
                .hasMessageContaining("20001 antennas, expected at most 512");
        assertThatThrownBy(() -> ChannelFile.read(faulty, selection("", "", "2,2")))
                .hasMessageContaining("line 20001, column 4");
    }

    private static void assertLinks(List<List<ComplexMatrix>> links) {
        assertThat(links).hasSize(2);
        for (int k = 0; k < 2; k++) {
            assertThat(links.get(k)).hasSize(2);
            for (int i = 0; i < 2; i++) {
                ComplexMatrix expected = ComplexMatrix.scalar(LINKS[k][i], 0);
                assertThat(links.get(k).get(i).lift().minus(expected.lift()).maxAbs())
                        .isLessThan(1e-14 * LINKS[k][i]);
            }
        }
    }

    private static ArraySelection selection(String axes, String entries, String row) {
        return new ArraySelection(
                Optional.empty(), given(axes), OptionalInt.empty(), given(entries), false, given(row));
    }

    private Path table(String lines) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".csv"), lines.replace('~', '\n'));
    }
}
