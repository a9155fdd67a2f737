package igs.io.array.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a .npy array, versions 1 to 3. Its Python literal is matched, never evaluated.
 *
 * @param length the bytes before the data
 * @param type NumPy's type string, such as {@code <c16}; empty for a structured type
 * @param columnMajor NumPy's {@code fortran_order}
 * @param dimensions the axes
 */
record NpyHeader(int length, String type, boolean columnMajor, Dimensions dimensions) {
    static final String MAGIC = "\u0093NUMPY";

    /** NumPy's own reader has the same limit. */
    static final int LONGEST = 10_000;

    private static final Pattern TYPE = Pattern.compile("[<>|=]?([iufcU])(\\d{1,4})");

    private static final Pattern DESCR = entry("descr", "(?:['\"]([^'\"]*+)['\"]|\\[)");
    private static final Pattern ORDER = entry("fortran_order", "(True|False)");
    private static final Pattern SHAPE = entry("shape", "\\(([^()]*+)\\)");
    private static final Pattern BYTES = Pattern.compile(".?S\\d+");

    static NpyHeader read(InputStream in) throws IOException {
        byte[] start = bytes(in, 8);
        if (!new String(start, ISO_8859_1).startsWith(MAGIC)) {
            throw new InvalidInputException("", "does not start as a .npy array does");
        }
        if (start[6] < 1 || start[6] > 3) {
            throw new InvalidInputException("", "has .npy version " + start[6] + ", expected 1, 2 or 3");
        }
        int width = start[6] == 1 ? 2 : 4;
        long length = ByteBuffer.wrap(Arrays.copyOf(bytes(in, width), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        if (length > LONGEST) {
            throw new InvalidInputException("", "declares a header of " + length + " bytes, the limit is " + LONGEST);
        }
        String text = new String(bytes(in, (int) length), ISO_8859_1);
        String type = value(text, "descr", DESCR);
        boolean columnMajor = value(text, "fortran_order", ORDER).equals("True");
        Dimensions dimensions =
                Dimensions.parse(Arrays.stream(value(text, "shape", SHAPE).split(",", -1))
                        .map(String::strip)
                        .map(axis -> axis.endsWith("L") ? axis.substring(0, axis.length() - 1) : axis)
                        .filter(axis -> !axis.isEmpty())
                        .toList());
        return new NpyHeader(start.length + width + (int) length, type, columnMajor, dimensions);
    }

    /** Returns what the array is if it is not to be read. */
    Optional<Value> unreadable() {
        if (type.contains("O")) {
            return Optional.of(new Value.Unreadable("holds pickled Python objects, which are never loaded; convert them"
                    + " with np.save('H.npy', np.array(np.load(FILE, allow_pickle=True).tolist()))"));
        }
        if (type.endsWith("b1")) {
            return Optional.of(Value.Other.LOGICAL);
        }
        if (BYTES.matcher(type).matches() || (type.contains("U") && dimensions.size() != 1)) {
            return Optional.of(new Value.Other("text"));
        }
        boolean readable = TYPE.matcher(type).matches() && (kind() == 'U' || part().isPresent());
        String name = type.isEmpty() ? "a structured dtype" : "dtype " + Text.printable(type);
        return readable
                ? Optional.empty()
                : Optional.of(new Value.Unreadable("has " + name + "; save it as float64 or complex128"));
    }

    /** Checks that the data have as many bytes as the header declares, and returns that number. */
    long requireData(long found) {
        long declared = (long) dimensions.size() * width() * (kind() == 'U' ? Integer.BYTES : 1);
        if (found != declared) {
            throw new InvalidInputException(
                    "",
                    "has " + found + " bytes of data, but its header (" + dimensions + ", " + type + ") declares "
                            + declared
                            + (found < declared ? "; the file is cut short" : "; expected one array per file"));
        }
        return declared;
    }

    /** Returns a view of the data of a readable array. */
    Value over(ByteBuffer data) {
        boolean bigEndian = type.startsWith(">");
        if (kind() == 'U') {
            Charset utf32 = Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE");
            return new Value.Characters(utf32.decode(data).toString().replace("\0", ""));
        }
        data.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        NumberType part = part().orElseThrow();
        int width = width();
        return new Value.Numbers(
                dimensions,
                columnMajor,
                n -> part.read(data, n * width),
                kind() == 'c' ? Optional.of(n -> part.read(data, n * width + width / 2)) : Optional.empty());
    }

    private Optional<NumberType> part() {
        if (kind() == 'c') {
            return width() % 2 == 0 ? NumberType.of("f" + width() / 2) : Optional.empty();
        }
        return NumberType.of(String.valueOf(kind()) + width());
    }

    private char kind() {
        return TYPE.matcher(type).replaceFirst("$1").charAt(0);
    }

    private int width() {
        return Integer.parseInt(TYPE.matcher(type).replaceFirst("$2"));
    }

    private static Pattern entry(String key, String value) {
        return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
    }

    private static String value(String header, String key, Pattern pattern) {
        Matcher entry = pattern.matcher(header);
        if (!entry.find()) {
            throw new InvalidInputException("", "has no valid '" + key + "' in its .npy header; the file is damaged");
        }
        return entry.group(1) == null ? "" : entry.group(1);
    }

    private static byte[] bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new InvalidInputException("", "ends inside its .npy header; the file is cut short");
        }
        return bytes;
    }
}
