package igs.verify.protocol;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The operations of the protocol, in the order in which they build on each other. */
public enum Op {
    WIDELY_LINEAR("Lemma 1, the links H1 and H2"),
    REAL_MODEL("Lemma 2, the real channels G and the noise C"),
    TO_REAL("the real form of a covariance and pseudo-covariance"),
    PROPER_PART("the proper part of a real covariance"),
    RATES("the rates and the objective"),
    GRADIENT("the derivatives of the rates"),
    MINORANT("Lemma 5, the concave bounds on the rates"),
    MM_STEP("the convex program of one iteration"),
    SOLVE("the whole iteration");

    private final String subject;

    Op(String subject) {
        this.subject = subject;
    }

    /** Returns the operation with a key, if there is one. */
    public static Optional<Op> withKey(String key) {
        return Arrays.stream(values()).filter(op -> op.key().equals(key)).findFirst();
    }

    /** Returns the spelling in requests and ids. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what the operation computes, for a reader. */
    public String subject() {
        return subject;
    }

    /** Returns whether answering takes an optimisation, not a formula. */
    public boolean optimizes() {
        return switch (this) {
            case MM_STEP, SOLVE -> true;
            case WIDELY_LINEAR, REAL_MODEL, TO_REAL, PROPER_PART, RATES, GRADIENT, MINORANT -> false;
        };
    }
}
