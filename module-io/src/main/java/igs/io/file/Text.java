package igs.io.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as editors and shells save it, and as it is safe to show again. */
public final class Text {
    private static final int QUOTED_LENGTH = 60;

    /** What a terminal obeys or hides, and what XML forbids. Only a surrogate without its partner is in Cs. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    private Text() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, told apart by a byte-order mark, which is dropped. UTF-16 is also known by the
     * zero byte of a leading ASCII character. Bytes that are not text in that encoding become U+FFFD.
     */
    public static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 4);
        byte[] head = in.readNBytes(4);
        Encoding encoding = encoding(head);
        in.unread(Arrays.copyOfRange(head, encoding.markLength(), head.length));
        return new InputStreamReader(in, encoding.charset());
    }

    /** Decodes bytes as {@link #reader} does. */
    public static String decode(byte[] bytes) {
        Encoding encoding = encoding(Arrays.copyOf(bytes, Math.min(4, bytes.length)));
        return new String(bytes, encoding.markLength(), bytes.length - encoding.markLength(), encoding.charset());
    }

    /** Returns a user's text for a message: in quotes, shortened if long, and {@linkplain #printable printable}. */
    public static String quote(String text) {
        return '"' + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }

    /** Returns text with control and invisible characters spelt as escapes, so that a terminal only shows it. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(escapes(match.group())));
    }

    /**
     * Returns text on one line, with a space for each character that is not {@linkplain #printable printable}. All text
     * for XML and HTML passes here, since their writers escape markup but let through what no parser takes.
     */
    public static String plain(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    private static String escapes(String character) {
        return character
                .chars()
                .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(joining());
    }

    private record Encoding(Charset charset, int markLength) {}

    private static Encoding encoding(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return new Encoding(hex.startsWith("fe") ? UTF_16BE : UTF_16LE, 2);
        }
        if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
            return new Encoding(head[0] == 0 ? UTF_16BE : UTF_16LE, 0);
        }
        return new Encoding(UTF_8, hex.startsWith("efbbbf") ? 3 : 0);
    }
}
