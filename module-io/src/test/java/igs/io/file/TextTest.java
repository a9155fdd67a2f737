package igs.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTest {
    /** The production Char of XML 1.0. */
    private static boolean isXml(int c) {
        return c == 0x9
                || c == 0xA
                || c == 0xD
                || (c >= 0x20 && c <= 0xD7FF)
                || (c >= 0xE000 && c <= 0xFFFD)
                || c > 0xFFFF;
    }

    @Test
    void whatXmlForbidsIsNeverLeft() {
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> !isXml(c))
                .forEach(c -> {
                    String text = "a" + Character.toString(c) + "b";
                    assertThat(Text.plain(text)).isEqualTo("a b");
                    assertThat(Text.printable(text)).matches("a\\\\u\\p{XDigit}{4}b");
                });
    }

    @Test
    void lettersOfEveryPlaneStay() {
        String text = "2×2 信道 𝐇 <&>";

        assertThat(Text.plain(text)).isEqualTo(text);
        assertThat(Text.printable(text)).isEqualTo(text);
    }

    @Test
    void aQuoteCutInsideALetterIsStillText() {
        assertThat(Text.quote("a" + "𝐇".repeat(40))).endsWith("𝐇\\ud835...\"");
    }
}
