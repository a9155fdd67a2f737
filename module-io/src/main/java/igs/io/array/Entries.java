package igs.io.array;

import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the numbers of a channel array are. */
enum Entries implements Word {
    /** h itself. */
    AMPLITUDE,
    /** |h|². */
    POWER,
    /** 10 log₁₀ |h|². */
    DB;

    private static final Pattern DECIBELS = Pattern.compile("(?i:(?<![a-z])dbm?(?![a-z]))|dB");

    /** Returns what a name or a title says that they are. A loss or a gain alone does not say. */
    static Optional<Entries> namedIn(String text) {
        if (text.matches("(?is).*(?:loss|atten).*")) {
            return Optional.empty();
        }
        if (DECIBELS.matcher(text).find()) {
            return Optional.of(DB);
        }
        if (text.matches("(?is).*(?:pow|squared).*")) {
            return Optional.of(POWER);
        }
        return text.matches("(?is).*(?:amplitude|magnitude).*") ? Optional.of(AMPLITUDE) : Optional.empty();
    }

    /** Returns the channel that a stored matrix stands for. */
    ComplexMatrix channel(ComplexMatrix stored) {
        if (this == AMPLITUDE) {
            return stored;
        }
        return ComplexMatrix.ofReal(RealMatrix.of(stored.rows(), stored.columns(), (r, c) -> {
            double gain = stored.re().get(r, c);
            if (stored.im().get(r, c) != 0 || (this == POWER && gain < 0)) {
                throw new InvalidInputException(
                        "--entries",
                        "is " + key() + ", but an entry is "
                                + (stored.im().get(r, c) != 0 ? "complex" : gain + "; for decibels give db"));
            }
            return this == POWER ? Math.sqrt(gain) : StrictMath.pow(10, gain / 20);
        }));
    }
}
