package igs.io.array.format;

import static igs.io.array.format.Mat5Input.TAG_BYTES;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes an uncompressed Level 5 MAT-file as a stream. A library would hold a whole batch in memory. */
public final class MatWriter {
    private static final String BANNER = "MATLAB 5.0 MAT-file, written by igs";
    private static final int BANNER_BYTES = 116;
    private static final int VERSION = 0x0100;

    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int UTF16 = 17;

    private final LittleEndianOutput out;

    private MatWriter(OutputStream stream) {
        out = new LittleEndianOutput(stream);
    }

    /** Writes a file, and leaves the stream open. */
    public static void write(List<OutputArray> variables, OutputStream stream) throws IOException {
        MatWriter writer = new MatWriter(stream);
        writer.out.bytes((BANNER + " ".repeat(BANNER_BYTES - BANNER.length())).getBytes(US_ASCII));
        writer.out.bytes(new byte[Long.BYTES]);
        writer.out.int16(VERSION);
        writer.out.bytes("IM".getBytes(US_ASCII));
        for (OutputArray variable : variables) {
            if (variable instanceof OutputArray.Numbers numbers) {
                writer.numbers(numbers);
            } else if (variable instanceof OutputArray.Line line) {
                writer.text(line.name(), line.text());
            } else if (variable instanceof OutputArray.Lines lines) {
                writer.cells(lines);
            }
        }
        writer.out.flush();
    }

    private void numbers(OutputArray.Numbers array) throws IOException {
        List<Integer> lengths = new ArrayList<>(array.lengths());
        while (lengths.size() > 2 && lengths.get(lengths.size() - 1) == 1) {
            lengths.remove(lengths.size() - 1);
        }
        while (lengths.size() < 2) {
            lengths.add(1);
        }
        long bytes = lengths.stream().mapToLong(n -> n).reduce(Double.BYTES, (a, b) -> a * b);
        int flags = Mat5Reader.DOUBLE_CLASS | (array.complex() ? Mat5Reader.COMPLEX_FLAG : 0);
        begin(array.name(), flags, lengths, (array.complex() ? 2 : 1) * element(bytes));
        tag(DOUBLE, bytes);
        array.entries().emit((re, im) -> out.float64(re));
        if (array.complex()) {
            tag(DOUBLE, bytes);
            array.entries().emit((re, im) -> out.float64(im));
        }
    }

    private void text(String name, String text) throws IOException {
        // Readers count characters outside the basic plane differently.
        String basic = basic(text);
        begin(name, Mat5Reader.CHAR_CLASS, List.of(basic.isEmpty() ? 0 : 1, basic.length()), characters(basic));
        padded(UTF16, basic.getBytes(UTF_16LE));
    }

    private void cells(OutputArray.Lines lines) throws IOException {
        long contents = lines.texts().stream()
                .mapToLong(text -> TAG_BYTES + header("", 2) + characters(basic(text)))
                .sum();
        begin(lines.name(), Mat5Reader.CELL_CLASS, List.of(lines.texts().size(), 1), contents);
        for (String text : lines.texts()) {
            text("", text);
        }
    }

    private void begin(String name, int flags, List<Integer> lengths, long contents) throws IOException {
        long bytes = header(name, lengths.size()) + contents;
        if (bytes > Integer.MAX_VALUE) {
            throw new InvalidInputException(name, "takes " + bytes + " bytes, past a MAT-file's 2 GiB; write .npz");
        }
        tag(Mat5Input.MATRIX, bytes);
        tag(UINT32, 2L * Integer.BYTES);
        out.int32(flags);
        out.int32(0);
        tag(INT32, (long) lengths.size() * Integer.BYTES);
        for (int length : lengths) {
            out.int32(length);
        }
        out.bytes(new byte[lengths.size() % 2 * Integer.BYTES]);
        padded(INT8, name.getBytes(US_ASCII));
    }

    private void padded(int type, byte[] data) throws IOException {
        tag(type, data.length);
        out.bytes(data);
        out.bytes(new byte[-data.length & 7]);
    }

    private void tag(int type, long bytes) throws IOException {
        out.int32(type);
        out.int32((int) bytes);
    }

    private static String basic(String text) {
        return text.replaceAll("[^\\x00-\\uffff]", "?");
    }

    private static long header(String name, int rank) {
        return element(2L * Integer.BYTES) + element((long) rank * Integer.BYTES) + element(name.length());
    }

    private static long characters(String text) {
        return element((long) text.length() * Character.BYTES);
    }

    private static long element(long bytes) {
        return TAG_BYTES + bytes + (-bytes & 7);
    }
}
