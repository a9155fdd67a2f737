package igs.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import igs.io.json.Overrides;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.RealMatrix;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Array files for tests. */
public final class Samples {
    private Samples() {}

    /** Returns a file that Octave, SciPy, NumPy, h5py or an earlier release saved. */
    public static Path saved(String name) {
        return Path.of("src/test/resources/arrays", name);
    }

    /** Returns a .npy file of version 1 with the given parts. */
    public static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        return ByteBuffer.allocate(10 + header.length() + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(ISO_8859_1))
                .put(data)
                .array();
    }

    /** Saves a complex array as .npy, with each entry's parts as functions of its indices. */
    static Path array(Path folder, int[] shape, ToDoubleFunction<int[]> re, ToDoubleFunction<int[]> im)
            throws IOException {
        int size = size(shape);
        ByteBuffer data = ByteBuffer.allocate(16 * size);
        for (int n = 0; n < size; n++) {
            int[] index = new int[shape.length];
            for (int axis = shape.length - 1, rest = n; axis >= 0; rest /= shape[axis], axis--) {
                index[axis] = rest % shape[axis];
            }
            data.putDouble(re.applyAsDouble(index)).putDouble(im.applyAsDouble(index));
        }
        String lengths = Arrays.stream(shape).mapToObj(n -> n + ",").collect(Collectors.joining());
        return Files.write(Files.createTempFile(folder, "", ".npy"), npy(">c16", false, lengths, data.array()));
    }

    /** Parses lengths such as {@code 2x4x3}. */
    static int[] shape(String text) {
        return Arrays.stream(text.split("x")).mapToInt(Integer::parseInt).toArray();
    }

    /** Returns a real array in Octave's text format, with the first axis running fastest. */
    static String octave(String name, String shape, double... entries) {
        return heading(name, "matrix", shape)
                + Arrays.stream(entries).mapToObj(x -> x + "\n").collect(Collectors.joining());
    }

    /** Returns such an array, real or complex, of numbers with both signs. */
    static String octaveFilled(String name, String shape, boolean complex) {
        return heading(name, complex ? "complex matrix" : "matrix", shape)
                + IntStream.range(0, size(shape(shape)))
                        .mapToObj(n -> complex ? "(" + Math.cos(2.0 * n) + ",1)\n" : Math.cos(2.0 * n) + "\n")
                        .collect(Collectors.joining());
    }

    /** Saves the like as .npy. */
    static Path numpyFilled(Path folder, String shape, boolean complex) throws IOException {
        ByteBuffer data = ByteBuffer.allocate((complex ? 16 : 8) * size(shape(shape)));
        while (data.hasRemaining()) {
            data.putDouble(Math.cos(data.position() / 4.0));
        }
        byte[] file = npy(complex ? ">c16" : ">f8", false, shape.replace('x', ','), data.array());
        return Files.write(Files.createTempFile(folder, "", ".npy"), file);
    }

    /** Returns a cell array of such arrays. */
    static String octaveCells(String name, String shape, String... cells) {
        return heading(name, "cell", shape) + String.join("\n", cells);
    }

    /** Returns a selection, in which an empty text or 0 users leave that part to inference. */
    static ArraySelection selection(String variable, String axes, int users) {
        return new ArraySelection(
                given(variable), given(axes), users == 0 ? OptionalInt.empty() : OptionalInt.of(users));
    }

    /** Returns a selection of solutions, in which an empty text leaves that part to inference. */
    static SolutionSelection solutions(String variable, String form, String axes, int scenarios) {
        return new SolutionSelection(given(variable), given(form), given(axes), () -> OptionalLong.of(scenarios));
    }

    /** Returns a network whose users have these transmit antennas. */
    static Network network(Integer... antennas) {
        List<ComplexMatrix> row = Arrays.stream(antennas)
                .map(count -> ComplexMatrix.ofReal(RealMatrix.of(1, count, (r, c) -> 1)))
                .toList();
        return Overrides.paper()
                .scenario(Collections.nCopies(antennas.length, row))
                .network();
    }

    static Optional<String> given(String text) {
        return Optional.of(text).filter(any -> !any.isEmpty());
    }

    private static int size(int[] shape) {
        return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    }

    private static String heading(String name, String type, String shape) {
        return "# name: " + name + "\n# type: " + type + "\n# ndims: " + shape(shape).length + "\n"
                + shape.replace('x', ' ') + "\n";
    }
}
