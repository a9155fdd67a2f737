package igs.io.array;

import igs.model.InvalidInputException;
import java.util.List;
import java.util.OptionalInt;

/**
 * What flags say about the numbers of users and transmitters.
 *
 * @param users {@code --users}
 * @param serving {@code --serving}: each user's transmitter, or one for all; empty if it is not given
 */
record Headcount(OptionalInt users, List<Integer> serving) {
    /** Returns the transmitters that serve somebody, or come before one that does. */
    int transmitters() {
        return serving.stream().reduce(0, Math::max) + 1;
    }

    Headcount withUsers(int count) {
        return new Headcount(OptionalInt.of(count), serving);
    }

    /** Refuses the numbers that some axes give an array, unless they are K×K, a downlink, or served as stated. */
    void check(List<Axis> axes, String array, int receivers, int transmitters) {
        String found = "is " + Word.join(axes) + ", which gives " + array + " " + Layout.counted(receivers, "receiver")
                + " and " + Layout.counted(transmitters, "transmitter");
        if (serving.isEmpty() && receivers != transmitters && transmitters > 1) {
            throw new InvalidInputException(
                    "--axes",
                    found + ", expected equal numbers; give --serving with each user's transmitter, leave out tx for a"
                            + " downlink, or split a stacked matrix with --users K");
        }
        if ((serving.size() > 1 && serving.size() != receivers) || transmitters() > transmitters) {
            throw new InvalidInputException(
                    "--axes",
                    found + ", but --serving has " + Layout.counted(serving.size(), "value") + " up to "
                            + (transmitters() - 1) + "; it counts the transmitters from 0");
        }
        if (users.orElse(receivers) != receivers) {
            throw new InvalidInputException(
                    "--users",
                    "is " + users.getAsInt() + ", but " + array + " along " + Word.join(axes) + " has " + receivers);
        }
    }
}
