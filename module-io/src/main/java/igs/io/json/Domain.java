package igs.io.json;

import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.util.function.DoublePredicate;

/** The values that a flag or a study's key may take. None admits NaN or infinity. */
public enum Domain {
    ANY("a finite number", x -> true),
    NON_NEGATIVE("a finite number >= 0", x -> x >= 0),
    POSITIVE("a finite number > 0", x -> x > 0),
    BELOW_ONE("a number < 1", x -> x < 1),
    DECIBELS("a number from -150 to 150", x -> Math.abs(x) <= 150),
    INDEX("a whole number >= 0", x -> x >= 0 && x == (int) x),
    COUNT("a whole number from 1 to " + Limits.ANTENNAS, x -> x >= 1 && x <= Limits.ANTENNAS && x == (int) x);

    private final String expectation;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates capture nothing.
    private final DoublePredicate admits;

    Domain(String expectation, DoublePredicate admits) {
        this.expectation = expectation;
        this.admits = admits;
    }

    /** Refuses a value outside this domain, under the name of its field. */
    public void check(String field, double value) {
        if (!Double.isFinite(value) || !admits.test(value)) {
            throw new InvalidInputException(field, "is " + value + ", expected " + expectation);
        }
    }
}
