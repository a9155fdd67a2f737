package igs.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A line of JSON whose first key is {@code bytes}, and then that many bytes of little-endian doubles for its arrays.
 *
 * <p>An array has {@code outer} axes that count users, {@code inner} axes that count antennas or streams, and its
 * numbers in C order from the double {@code at}. If it is {@code complex}, each real part is followed by its imaginary
 * one. Where users differ in shape it has {@code cells} instead: an array for each outer index.
 */
final class Frame {
    private record Block(RealMatrix re, @Nullable RealMatrix im) {
        int doubles() {
            return re.rows() * re.columns() * (im == null ? 1 : 2);
        }
    }

    private final ObjectNode fields = Json.object().put("bytes", 0);
    private final List<Block> blocks = new ArrayList<>();
    private long doubles;

    ObjectNode fields() {
        return fields;
    }

    /** Returns an array without axes. Unlike a number in JSON it may be NaN, and Octave reads all its digits. */
    ObjectNode number(double value) {
        return array(List.of(), List.of(), List.of(row(List.of(value))));
    }

    ObjectNode vector(List<Double> values) {
        return array(List.of(values.size()), List.of(), values.isEmpty() ? List.of() : List.of(row(values)));
    }

    /** Returns a vector per user, in cells unless they are {@code alike} in length. */
    ObjectNode vectors(List<List<Double>> vectors, boolean alike) {
        return table(
                List.of(vectors.size()),
                vectors.stream().map(Frame::row).toList(),
                block -> List.of(block.re().columns()),
                alike);
    }

    ObjectNode real(List<RealMatrix> matrices, boolean alike) {
        List<Block> entries =
                matrices.stream().map(matrix -> new Block(matrix, null)).toList();
        return table(List.of(matrices.size()), entries, Frame::shape, alike);
    }

    ObjectNode complex(List<ComplexMatrix> matrices, boolean alike) {
        return complex(List.of(matrices.size()), matrices, alike);
    }

    ObjectNode complex(List<Integer> outer, List<ComplexMatrix> matrices, boolean alike) {
        List<Block> entries = matrices.stream()
                .map(matrix -> new Block(matrix.re(), matrix.im()))
                .toList();
        return table(outer, entries, Frame::shape, alike);
    }

    /** Returns precoders. To be one array, the narrower get columns of zeros, which change no signal. */
    ObjectNode precoders(List<ComplexMatrix> precoders, boolean alike) {
        int streams = precoders.stream().mapToInt(ComplexMatrix::columns).max().orElseThrow();
        return complex(
                precoders.stream()
                        .map(precoder -> alike && precoder.columns() < streams
                                ? new ComplexMatrix(widened(precoder.re(), streams), widened(precoder.im(), streams))
                                : precoder)
                        .toList(),
                alike);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write((Json.write(fields.put("bytes", doubles * Double.BYTES)) + "\n").getBytes(UTF_8));
        for (Block block : blocks) {
            RealMatrix re = block.re();
            RealMatrix im = block.im();
            ByteBuffer bytes =
                    ByteBuffer.allocate(block.doubles() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int r = 0; r < re.rows(); r++) {
                for (int c = 0; c < re.columns(); c++) {
                    bytes.putDouble(re.get(r, c));
                    if (im != null) {
                        bytes.putDouble(im.get(r, c));
                    }
                }
            }
            out.write(bytes.array());
        }
    }

    private ObjectNode table(
            List<Integer> outer, List<Block> entries, Function<Block, List<Integer>> inner, boolean alike) {
        if (alike) {
            return array(outer, inner.apply(entries.get(0)), entries);
        }
        ObjectNode table = Json.object().set("outer", lengths(outer));
        return table.set("cells", Json.array(entries, entry -> array(List.of(), inner.apply(entry), List.of(entry))));
    }

    private ObjectNode array(List<Integer> outer, List<Integer> inner, List<Block> entries) {
        ObjectNode array = Json.object().put("at", doubles);
        array.put("complex", !entries.isEmpty() && entries.get(0).im() != null);
        array.set("outer", lengths(outer));
        array.set("inner", lengths(inner));
        for (Block entry : entries) {
            blocks.add(entry);
            doubles += entry.doubles();
        }
        return array;
    }

    private static ArrayNode lengths(List<Integer> lengths) {
        ArrayNode list = Json.array();
        lengths.forEach(list::add);
        return list;
    }

    private static List<Integer> shape(Block block) {
        return List.of(block.re().rows(), block.re().columns());
    }

    private static Block row(List<Double> values) {
        return new Block(RealMatrix.of(1, values.size(), (r, c) -> values.get(c)), null);
    }

    private static RealMatrix widened(RealMatrix matrix, int columns) {
        return RealMatrix.of(matrix.rows(), columns, (r, c) -> c < matrix.columns() ? matrix.get(r, c) : 0);
    }
}
