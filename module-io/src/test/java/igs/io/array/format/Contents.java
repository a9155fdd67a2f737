package igs.io.array.format;

import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads bytes as a file, and shows what they hold. */
final class Contents {
    private Contents() {}

    static Workspace read(Path folder, String extension, byte[] bytes) throws IOException {
        return Format.list(Files.write(Files.createTempFile(folder, "", "." + extension), bytes));
    }

    /** Reads all the numbers of a file, and refuses it if any cannot be read. */
    static Workspace load(Path folder, String extension, byte[] bytes) throws IOException {
        Workspace workspace = read(folder, extension, bytes);
        for (Value value : workspace.variables().values()) {
            if (value.innermost() instanceof Value.Unreadable unreadable) {
                throw new InvalidInputException("", unreadable.summary());
            }
            if (value.innermost() instanceof Value.Numbers array) {
                array.real(0);
            }
        }
        return workspace;
    }

    /** Returns a matrix as {@code 1.0 2.0+3.0i / 4.0 5.0}. */
    static String matrix(Workspace workspace, String name) {
        Value.Numbers array = (Value.Numbers) workspace.variables().get(name);
        return IntStream.range(0, array.dimensions().length(0))
                .mapToObj(r -> IntStream.range(0, array.dimensions().length(1))
                        .map(c -> r * array.stride(0) + c * array.stride(1))
                        .mapToObj(n -> number(array.real(n), array.imaginary(n)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    private static String number(double re, double im) {
        return re + (im == 0 ? "" : (im > 0 ? "+" : "") + im + "i");
    }
}
