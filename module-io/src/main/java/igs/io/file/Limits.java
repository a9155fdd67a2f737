package igs.io.file;

import igs.model.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How much input is read before it is refused. Input at these limits fits in a heap of 256 MB. */
public final class Limits {
    /** The characters of one JSON document, or of one line of a batch. A batch may have any number of lines. */
    public static final int JSON_CHARACTERS = 32 << 20;

    /** How deep JSON lists and objects may nest. A scenario needs 6. */
    public static final int JSON_DEPTH = 32;

    /** The numbers in one JSON document. A hundred users with 8×8 antennas need 1.3 million. */
    public static final int JSON_NUMBERS = 2_000_000;

    /** The lists, objects, keys and strings in one JSON document, which cost more memory than numbers. */
    public static final int JSON_STRUCTURES = 500_000;

    /** The users of one scenario. Its links grow with their square. */
    public static final int USERS = 400;

    /** The antennas of one transmitter or receiver. Its noise covariance grows with their square. */
    public static final int ANTENNAS = 512;

    /** The complex entries of one scenario's channels and noise covariances together. */
    public static final int SCENARIO_ENTRIES = 2_000_000;

    /** The bytes of a binary array file. It is mapped into memory, so numbers that are not compressed take no heap. */
    public static final long ARRAY_BYTES = 1L << 30;

    /** What the variables read from one array file may expand to: 58,000 draws of six users with 2×2 antennas. */
    public static final long ARRAY_EXPANDED_BYTES = 128L << 20;

    /** The entries of one variable in a MAT-file that is written: 2 GiB, less room for its header. */
    public static final long MAT_VARIABLE_BYTES = (1L << 31) - 256;

    /** How deep cells and structs may nest. */
    public static final int ARRAY_DEPTH = 16;

    /** The axes of one array. Channels need 8. */
    public static final int ARRAY_AXES = 32;

    /** The variables in one array file, and the fields of one struct. */
    public static final int ARRAY_VARIABLES = 10_000;

    /** The bytes of an Octave text save. */
    public static final long OCTAVE_BYTES = 256L << 20;

    /** The characters on one line of it, which is a row of a matrix. */
    public static final int OCTAVE_LINE_CHARACTERS = 16 << 20;

    /** The bytes of a CSV file, which holds one table. */
    public static final long CSV_BYTES = 32L << 20;

    /** The lines of a CSV file, each of which may be a draw or a link. */
    public static final int CSV_LINES = 500_000;

    /** The cells on one line of it. */
    public static final int CSV_COLUMNS = 10_000;

    /** The characters on one line of it. */
    public static final int CSV_LINE_CHARACTERS = 1 << 20;

    private Limits() {}

    /** Refuses too many users, under the name of the field that holds their channels. */
    public static void checkUsers(String field, int users) {
        if (users > USERS) {
            throw new InvalidInputException(field, "has " + users + " users, expected at most " + USERS);
        }
    }

    /** Returns the entries of a scenario with these antenna counts per user, and refuses one past the limits. */
    public static long checkScenario(int[] rxAntennas, int[] txAntennas) {
        checkUsers("channels", rxAntennas.length);
        int[] all = IntStream.concat(Arrays.stream(rxAntennas), Arrays.stream(txAntennas))
                .toArray();
        int most = Arrays.stream(all).max().orElse(0);
        if (most > ANTENNAS) {
            throw new InvalidInputException(
                    "channels", "has a user with " + most + " antennas, expected at most " + ANTENNAS);
        }
        long entries = Arrays.stream(rxAntennas).asLongStream().sum()
                        * Arrays.stream(txAntennas).asLongStream().sum()
                + Arrays.stream(all).asLongStream().map(n -> n * n).sum();
        if (entries > SCENARIO_ENTRIES) {
            throw new InvalidInputException(
                    "channels",
                    "has " + entries + " entries with the noise covariances, expected at most " + SCENARIO_ENTRIES);
        }
        return entries;
    }
}
