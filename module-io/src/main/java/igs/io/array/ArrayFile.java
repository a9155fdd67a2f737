package igs.io.array;

import igs.io.array.format.Format;
import igs.io.file.FileFault;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Tells array files from JSON. */
public final class ArrayFile {
    private static final Set<String> EXTENSIONS =
            Set.of("mat", "npy", "npz", "csv", "tsv", "h5", "hdf5", "pkl", "pickle", "pt", "pth");

    private ArrayFile() {}

    /** Returns whether a file is named like an array file, starts like one, or is a text file without JSON. */
    public static boolean recognizes(Path path) {
        try {
            // Looking into a pipe would use up what it holds.
            return EXTENSIONS.contains(Format.extension(path)) || (Files.isRegularFile(path) && Format.isEvident(path));
        } catch (IOException unreadable) {
            // Whoever goes on to read the file reports that.
            return false;
        }
    }

    /** Refuses a file that needs more than the heap: it is smaller than the limits assume, or a library was misled. */
    static <T> T withinHeap(FileFault.Reading<T> reading) {
        try {
            return reading.read();
        } catch (IOException e) {
            throw FileFault.unreadable("", e);
        } catch (OutOfMemoryError full) {
            throw new InvalidInputException(
                    "",
                    "does not fit in the heap's limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; it is damaged, or needs a larger -Xmx");
        }
    }
}
