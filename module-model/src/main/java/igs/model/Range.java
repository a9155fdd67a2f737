package igs.model;

import java.util.List;
import java.util.function.DoublePredicate;

/** The values that a numeric field may take. None admits NaN or infinity. */
enum Range {
    FINITE("a finite number", x -> true),
    NON_NEGATIVE("a finite number >= 0", x -> x >= 0),
    POSITIVE("a finite number > 0", x -> x > 0),
    /** A power ratio past 150 dB is lost in round-off. */
    DECIBELS("a number of decibels from -150 to 150", x -> Math.abs(x) <= 150);

    private final String expectation;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates capture nothing.
    private final DoublePredicate admits;

    Range(String expectation, DoublePredicate admits) {
        this.expectation = expectation;
        this.admits = admits;
    }

    void check(String field, double value) {
        if (!Double.isFinite(value) || !admits.test(value)) {
            throw new InvalidInputException(field, "is " + value + ", expected " + expectation);
        }
    }

    /** Returns an immutable copy of {@code size} values, one per {@code owner}, all in this range. */
    List<Double> copy(String field, List<Double> values, int size, String owner) {
        checkSize(field, values, size, owner);
        for (int i = 0; i < size; i++) {
            check(field + "[" + i + "]", values.get(i));
        }
        return List.copyOf(values);
    }

    static void checkSize(String field, List<?> values, int size, String owner) {
        if (values.size() != size) {
            throw new InvalidInputException(
                    field, "has " + values.size() + " entries, expected " + size + " (one per " + owner + ")");
        }
    }

    static void checkFinite(String field, ComplexMatrix matrix) {
        FINITE.check(field, Math.max(matrix.re().maxAbs(), matrix.im().maxAbs()));
    }
}
