package igs.io.array.format;

import igs.io.file.Limits;
import igs.model.InvalidInputException;

/** The memory that one file may expand to. A reader spends what a header declares before it allocates anything. */
final class Allowance {
    /** About what the objects around one array take, however few its entries. */
    private static final int ARRAY_OVERHEAD = 512;

    private long left = Limits.ARRAY_EXPANDED_BYTES;

    /** Spends the memory of some entries. */
    synchronized void spend(long count, long bytesEach) {
        if (count < 0 || bytesEach < 0 || (double) count * bytesEach > left) {
            double total = (double) count * bytesEach + (Limits.ARRAY_EXPANDED_BYTES - left);
            throw exceeded("expands to " + (long) Math.ceil(total / (1 << 20)) + " MiB or more");
        }
        left -= count * bytesEach;
    }

    /** Accounts for one more array, inside {@code depth} cells or structs. */
    void enter(int depth) {
        if (depth > Limits.ARRAY_DEPTH) {
            throw tooDeep();
        }
        spend(1, ARRAY_OVERHEAD);
    }

    static InvalidInputException tooDeep() {
        return new InvalidInputException(
                "", "nests cells or structs too deeply, the limit is " + Limits.ARRAY_DEPTH + " levels");
    }

    static InvalidInputException exceeded(String claim) {
        return new InvalidInputException(
                "",
                claim + ", past the limit of " + (Limits.ARRAY_EXPANDED_BYTES >> 20)
                        + " MiB for the variables read from a file; split the draws, or save them as .npy");
    }
}
