package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a file of channels. The rest is inferred, where only one reading fits.
 *
 * @param variable {@code --var}: the variable that holds the channels, or the two that hold their parts
 * @param axes {@code --axes}: its axes in order, from {@code draw,rx,tx,rx-ant,tx-ant,re-im}
 * @param users {@code --users}: the number of users, which splits a stacked matrix
 * @param entries {@code --entries}: {@code amplitude}, {@code power} or {@code db}
 * @param conjugate {@code --conjugate}: whether the file holds H*
 * @param rowShape {@code --row-shape}: the lengths of the draw that each row of a table holds, such as {@code 3,3}
 */
public record ArraySelection(
        Optional<String> variable,
        Optional<String> axes,
        OptionalInt users,
        Optional<String> entries,
        boolean conjugate,
        Optional<String> rowShape) {
    /** Leaves everything to inference. */
    public static final ArraySelection NONE =
            new ArraySelection(Optional.empty(), Optional.empty(), OptionalInt.empty());

    /** Checks what can be checked without the file. */
    public ArraySelection {
        axes.ifPresent(ArraySelection::parseAxes);
        entries.ifPresent(ArraySelection::parseEntries);
        rowShape.ifPresent(ArraySelection::parseRow);
        if (users.orElse(1) < 1) {
            throw new InvalidInputException("--users", "is " + users.getAsInt() + ", expected at least 1");
        }
    }

    /** Says only where the channels are. */
    public ArraySelection(Optional<String> variable, Optional<String> axes, OptionalInt users) {
        this(variable, axes, users, Optional.empty(), false, Optional.empty());
    }

    /** Returns whether nothing is said. A record's equals would be linked on first use, which a cold start can feel. */
    public boolean isEmpty() {
        return variable.isEmpty()
                && axes.isEmpty()
                && users.isEmpty()
                && entries.isEmpty()
                && !conjugate
                && rowShape.isEmpty();
    }

    static List<Axis> parseAxes(String names) {
        return Axis.parse("--axes", names, Axis.OF_CHANNELS);
    }

    static Entries parseEntries(String name) {
        return Word.parse("--entries", name, List.of(Entries.values()));
    }

    static Dimensions parseRow(String lengths) {
        if (!lengths.matches("\\s*+[1-9]\\d{0,4}(?:\\s*+[,x]\\s*+[1-9]\\d{0,4}){0,7}\\s*+")) {
            throw new InvalidInputException(
                    "--row-shape", "is " + Text.quote(lengths) + ", expected lengths such as 3,3");
        }
        return Dimensions.of(Arrays.stream(lengths.strip().split("\\s*[,x]\\s*"))
                .mapToInt(Integer::parseInt)
                .toArray());
    }
}
