package igs.io.array.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.array.Samples;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code ~} is a line break. */
class OctaveTextReaderTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix~# rows: 2~# columns: 2~ 1 2~ 3 4                    | 1.0 2.0 / 3.0 4.0
            int32 matrix~# ndims: 2~ 2 2~ 1~ 2~ 3~ 4                   | 1.0 3.0 / 2.0 4.0
            float complex matrix~# rows: 1~# columns: 2~ (1,-2) (3,0)  | 1.0-2.0i 3.0
            complex diagonal matrix~# rows: 2~# columns: 3~(1,1)~(2,0) | 1.0+1.0i 0.0 0.0 / 0.0 2.0 0.0
            global complex scalar~(0.5,1e-3)                           | 0.5+0.001i
            sparse complex matrix~# nnz: 1~# rows: 2~# columns: 2~2 1 (1,2) | 0.0 0.0 / 1.0+2.0i 0.0
            scalar~1~# name: H~# type: scalar~2                        | 2.0
            matrix~# rows: 1~# columns: 3~ NA -Inf NaN                 | NaN -Infinity NaN
            """)
    void eachNumericTypeIsRead(String saved, String matrix) throws IOException {
        assertThat(Contents.matrix(read(saved), "H")).isEqualTo(matrix);
    }

    @Test
    void theInsidesOfFunctionsAndStringsAreNoVariables() throws IOException {
        Workspace workspace = Format.list(Samples.saved("octave-text-struct.mat"));
        assertThat(workspace.variables()).containsOnlyKeys("f", "r", "text", "setup.name", "setup.links", "d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix~# rows: 2~# columns: 2~ 1 2~ 3     | ends the array after 3 entries, expected 4
            matrix~# rows: 1~# columns: 1~ 1 2        | line 5 has "2" after all 1 entries
            matrix~# rows: 1~# columns: 1~ 1,5        | line 5 has "1,5", expected a number
            matrix~# ndims: 3~ 2 2                    | has 2 lengths, expected 3
            matrix~# rows: 40000~# columns: 40000~ 1  | past the limit of 128 MiB
            string~# elements: 1~# length: 7~a~b~# name: G~# type: scalar~2 | runs into the next variable
            cell~# rows: 2~# columns: 2               | cut short
            """)
    void aFaultIsNamed(String saved, String cause) {
        assertThatThrownBy(() -> read(saved))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> read("cell~# rows: 1~# columns: 1~# name: c~# type: ".repeat(5000)))
                .hasMessageContaining("the limit is 16 levels");
    }

    private Workspace read(String saved) throws IOException {
        return Contents.load(folder, "mat", ("# name: H\n# type: " + saved.replace('~', '\n')).getBytes(UTF_8));
    }
}
