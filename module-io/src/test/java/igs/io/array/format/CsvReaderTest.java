package igs.io.array.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
    private static final String CLEAN = "0.5+1.5i,-2\n0.25i,1e-3-4i\n";
    private static final String MATRIX = "0.5+1.5i -2.0 / 0.0+0.25i 0.001-4.0i";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                " (0.5+1.5j), (-2+0j)\n (0+0.25j), (1e-3+-4j)",
                "0.5+1.5I,-2\r\n\r\n0.25J,1E-3-4I\r\n,\r\n",
                "0.5+1.5i,-2,\r0.25i,1e-3-4i,\r",
                "0,5+1,5i;-2\n0,25i;0,001-4i\n",
                "\"0,5+1,5i\",\"-2\"\n\"0,25i\",\"0,001-4i\"\n",
                "0.5 + 1.5i\t\u22122\n.25*i\t0.001 - j4\n",
                "  0.5 + 1.5i   -2\n  0.25i  0.001 - 4i\n",
                "# savetxt's header, 2x2\n" + CLEAN + "% the end, 1 of 1\n",
                "Channels of 3 May; lab 2, room 4, desk 1\ntx1,tx2\n" + CLEAN,
                "sep=;\n0.5+1.5i;-2\n0.25i;1e-3-4i\n",
                "(0.5,1.5),(-2,0)\n(0, 0.25),(1e-3,-4)\n",
                "( 0.5 , 1.5 )  (-2,0)\n(0,0.25) (1e-3,-4)\n",
                "2\u00d72 Matrix{ComplexF32}:\n 0.5f0+1.5f0im  -2.0+0.0im\n 0.0+0.25im  1.0f-3-4.0im\n",
                ">> H\nH =\n  1.0e-03 *\n Column 1\n 500 + 1500i\n 250i\n Column 2\n -2000\n 1 - 4000i\n>> ",
                "0.5+1.5i,-2,twice\n0.25i,1e-3-4i\n",
                "0.5+1.5i,-2,\"two\nlines\"\n0.25i,1e-3-4i\n",
                "0,1\n" + CLEAN,
                ",0,1\n0,0.5+1.5i,-2\n1,0.25i,1e-3-4i\n",
                "row,0,1\n0,0.5+1.5i,-2\n1,0.25i,1e-3-4i\n",
                ",tx1,tx2\nrx1,0.5+1.5i,-2\nrx2,0.25i,1e-3-4i\n"
            })
    void aMatrixIsReadAsPeopleSaveIt(String text) throws IOException {
        assertThat(Contents.matrix(read(text), "")).isEqualTo(MATRIX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkSetsTheEncoding(String encoding) throws IOException {
        assertThat(Contents.matrix(Contents.read(folder, "csv", ("\ufeff" + CLEAN).getBytes(encoding)), ""))
                .isEqualTo(MATRIX);
    }

    @Test
    void whatIsPassedOverIsRemarked() throws IOException {
        assertThat(read("title\n,a,b\nx,1,2\ny,3,4\n").remarks())
                .containsExactly("passed over 2 title rows", "the numbers start in column 2");
    }

    @Test
    void wholeNumbersAreNoLabels() throws IOException {
        assertThat(Contents.matrix(read("0,1,2\n1,5,6\n2,8,9\n"), ""))
                .isEqualTo("0.0 1.0 2.0 / 1.0 5.0 6.0 / 2.0 8.0 9.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            1,2~3                    | line 1, column 1: is "1,2", which may be two numbers
            1,2,3~4,5~6,7,8          | line 2: has 2 columns
            1,,3~4,5,6               | line 1, column 2: is empty
            1,NaN~3,4                | line 1, column 2: is "NaN", expected a finite number
            1,2~3,1e999              | expected a finite number
            1,2~3,4d                 | line 2, column 2: is "4d"
            O.5,2~3,4                | line 1, column 1: is "O.5"
            [0.5],[2.5]~3,4          | line 1, column 1: is "[0.5]"
            '#DIV/0!,2~3,4'          | line 1, column 1: is "#DIV/0!"
            1,2~#N/A,4               | line 2, column 1: is "#N/A"
            1.5;2~3;4,5              | both points and commas
            "1,234",2~3,4            | decimals or thousands
            (1,2,3);3~4;5            | line 1, column 1: is "(1,2,3)"
            k,i,re,im~1,1,0.5,0.25   | line 1: heads a column of imaginary parts
            0,1+2i,3~1,4,5           | column 1: counts up like an index
            1,2,3~0.5,0.5,0.5        | line 1: counts up like an index
            O.5,2,note~3,4           | line 1, column 1: is "O.5"
            1,,3~4,,6                | line 1, column 2: is empty
            1,2,3x~4,5,6x            | line 1, column 3: is "3x"
            1,2~3,4,5                | line 2: has 3 columns
            (1.5),2~3,4              | line 1, column 1: is "(1.5)"
            (1,5);2,5~3;4            | both points and commas
            rx1,1,2~rx2,3,4~Sum,4,6  | has numbers labelled "Sum"
            rx,tx~0,0                | line 1: heads no column of numbers
            a,b                      | has no row of numbers
            """)
    void aFaultIsNamedWithItsPlace(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theLimitsHold() {
        assertThatThrownBy(() -> read("1\n".repeat(Limits.CSV_LINES + 1))).hasMessageContaining("too many lines");
        assertThatThrownBy(() -> read("1,".repeat(Limits.CSV_COLUMNS + 1))).hasMessageContaining("10001 columns");
        assertThatThrownBy(() -> read("1".repeat(Limits.CSV_LINE_CHARACTERS + 1)))
                .hasMessageContaining("too long");
    }

    private Workspace read(String text) throws IOException {
        return Contents.read(folder, "csv", text.getBytes(UTF_8));
    }
}
