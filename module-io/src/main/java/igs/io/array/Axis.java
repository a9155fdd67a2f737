package igs.io.array;

import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** What an axis of an array counts. */
enum Axis implements Word {
    DRAW,
    RX,
    TX,
    RX_ANT,
    TX_ANT,
    /** The real and the imaginary part. */
    RE_IM,
    USER,
    /** The columns of a precoder or a covariance. */
    STREAM;

    static final List<Axis> OF_CHANNELS = List.of(DRAW, RX, TX, RX_ANT, TX_ANT, RE_IM);
    static final List<Axis> OF_SOLUTIONS = List.of(DRAW, USER, TX_ANT, STREAM, RE_IM);

    /** Parses names between commas, of which only {@code draw} may repeat. */
    static List<Axis> parse(String option, String names, List<Axis> choices) {
        List<Axis> axes = new ArrayList<>();
        for (String name : names.split(",", -1)) {
            Axis axis = Word.parse(option, name, choices);
            if (axis != DRAW && axes.contains(axis)) {
                throw new InvalidInputException(option, "has " + axis.key() + " twice, expected only draw to repeat");
            }
            axes.add(axis);
        }
        return axes;
    }
}
