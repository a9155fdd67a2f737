package igs.io.array;

import igs.model.ComplexMatrix;
import java.util.List;

/** One way to read a variable as channels. */
sealed interface Layout permits DenseLayout, CellLayout, ListLayout {
    /** Returns the axes, as {@code --axes} would name them. */
    List<Axis> axes();

    /** Returns the number of draws. */
    int count();

    /** Returns whether there is an axis of draws, even if its length is 1. */
    default boolean isBatch() {
        return axes().contains(Axis.DRAW);
    }

    /** Returns the number of users K, in the first draw. */
    int users();

    /** Returns its number of transmitters B. */
    int transmitters();

    /** Returns the matrix of each link at {@code [k][b]} for a draw, counted from 0. */
    List<List<ComplexMatrix>> draw(int index);

    /** Refuses a network past the limits, if that shows before any of it is copied. */
    default Layout checked() {
        return this;
    }

    /** Returns the layout's name and the network's size. */
    String describe();

    /** Returns the options that ask for this layout. */
    default String options() {
        return "--axes " + Word.join(axes());
    }

    /** Returns "5 draws of 3 users", with the transmitters if they are not as many. */
    default String size() {
        return (isBatch() ? counted(count(), "draw") + " of " : "")
                + counted(users(), "user")
                + (transmitters() == users() ? "" : " and " + counted(transmitters(), "transmitter"));
    }

    /** Returns "1 user" or "3 users". */
    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
