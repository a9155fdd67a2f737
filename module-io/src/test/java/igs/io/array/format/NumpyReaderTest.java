package igs.io.array.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.array.Samples;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyReaderTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "|i1, fe, -2.0",
        "|u1, fe, 254.0",
        "<i2, 00ff, -256.0",
        ">u2, ff00, 65280.0",
        ">i4, fffffffe, -2.0",
        "<u4, 00000080, 2.147483648E9",
        "<i8, feffffffffffffff, -2.0",
        ">u8, 8000000000000000, 9.223372036854776E18",
        ">f2, be00, -1.5",
        ">f2, 0200, 3.0517578125E-5",
        "<f4, 0000c03f, 1.5",
        ">f8, 3ff8000000000000, 1.5",
        ">c8, 3fc00000c0000000, 1.5-2.0i",
        "<c16, 000000000000f83f00000000000000c0, 1.5-2.0i"
    })
    void eachTypeIsDecodedInItsByteOrder(String type, String hex, String number) throws IOException {
        assertThat(Contents.matrix(read(type, false, "", hex), "")).isEqualTo(number);
    }

    @Test
    void eitherAxisMayRunFastest() throws IOException {
        assertThat(Contents.matrix(read("|u1", false, "2, 3", "010203040506"), ""))
                .isEqualTo("1.0 2.0 3.0 / 4.0 5.0 6.0");
        assertThat(Contents.matrix(read("|u1", true, "2L, 3L", "010203040506"), ""))
                .isEqualTo("1.0 3.0 5.0 / 2.0 4.0 6.0");
    }

    @ParameterizedTest
    @CsvSource({"|O, never loaded", "|b1, logical", "<c32, save it as float64 or complex128"})
    void otherTypesAreNotRead(String type, String summary) throws IOException {
        assertThat(read(type, false, "2, 2", "8004").variables().get("").summary())
                .contains(summary);
    }

    @ParameterizedTest
    @CsvSource({
        "'2, 2', cut short",
        "'1,', expected one array per file",
        "'-2,', expected a whole number",
        "'4294967296, 4294967296', past the limit"
    })
    void theShapeMustMatchTheData(String shape, String cause) {
        assertThatThrownBy(() -> read("|u1", false, shape, "0102"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anArchivesChecksumIsChecked() throws IOException {
        byte[] archive = Files.readAllBytes(Samples.saved("numpy.npz"));
        archive[600] ^= 1;
        assertThatThrownBy(() -> Contents.load(folder, "npz", archive)).hasMessageContaining("damaged");
    }

    private Workspace read(String type, boolean fortran, String shape, String hex) throws IOException {
        return Contents.read(
                folder, "npy", Samples.npy(type, fortran, shape, HexFormat.of().parseHex(hex)));
    }
}
