package igs.io.array.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.array.Samples;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "'', is empty",
        "Octave-1-L, save it with -v7",
        "'\037\213', gzip",
        "'\200\4', pickle",
        "version https://git-lfs.github.com/spec/v1, git lfs pull",
        "MATLAB 5.0 MAT-file, cut short"
    })
    void anotherKindOfFileIsNamed(String start, String cause) {
        assertThatThrownBy(() -> Contents.read(folder, "mat", start.getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sparse-v4.mat      | 1.0 0.0 0.0 / 0.0+2.0i 0.0 3.0
            sparse-v6.mat      | 1.0 0.0 0.0 / 0.0+2.0i 0.0 3.0
            sparse-v73.mat     | 1.0 0.0 0.0 / 0.0+2.0i 0.0 3.0
            h5py-unwritten.h5  | 1.0 2.0 / 0.5 0.5
            scipy-uint64.mat   | 9.223372036854776E18 1.8446744073709552E19
            """)
    void whatIsStoredInAnotherWayHasItsValue(String name, String matrix) throws IOException {
        assertThat(Contents.matrix(Format.list(Samples.saved(name)), "H")).isEqualTo(matrix);
    }

    @Test
    void octavesHdf5IsNotTakenForPlainHdf5() {
        assertThatThrownBy(() -> Format.list(Samples.saved("octave-hdf5.mat")))
                .hasMessageContaining("save it with -v7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"numpy.npy", "numpy.npz", "scipy.mat", "octave-cell.mat", "v73-chunks.mat", "sparse-v4.mat"})
    void aBinaryFileThatIsCutShortIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Samples.saved(name));
        for (int length = whole.length - 1; length > 128; length -= 97) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Contents.load(folder, "bin", part))
                    .as("%d bytes", part.length)
                    .isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void aBigEndianMatFileWithNarrowedNumbersIsRead() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(184).put(124, "\1\0MI".getBytes(ISO_8859_1));
        // A matrix of class double, 1×2, named H, whose entries are stored as int16.
        file.position(128)
                .asIntBuffer()
                .put(new int[] {14, 48, 6, 8, 6, 0, 5, 8, 1, 2, 0x10001, 'H' << 24, 0x40003, 0x7fffe});
        assertThat(Contents.matrix(Contents.read(folder, "mat", file.array()), "H"))
                .isEqualTo("7.0 -2.0");
    }
}
