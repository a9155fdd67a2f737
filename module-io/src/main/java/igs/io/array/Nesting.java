package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;

/** Cells inside cells. */
final class Nesting {
    private Nesting() {}

    /** Returns whether cells are a row or a column of things that are whole in themselves. */
    static boolean isList(Value.Cells cells) {
        Dimensions dimensions = cells.dimensions();
        if (dimensions.size() != 1) {
            return dimensions.size() > 1 && dimensions.rank() <= 2 && dimensions.longAxes() == 1;
        }
        return !(cells.entry(0) instanceof Value.Numbers link
                && link.dimensions().rank() <= 3);
    }

    /** Returns {@code H{k}{i}} as {@code H{k,i}}, and anything else as it is. */
    static Value flattened(Value value) {
        if (!(value instanceof Value.Cells rows
                && isList(rows)
                && rows.entry(0) instanceof Value.Cells first
                && first.dimensions().longAxes() == 1
                && !(first.entry(0) instanceof Value.Cells))) {
            return value;
        }
        int height = rows.dimensions().size();
        int width = first.dimensions().size();
        return new Value.Cells(Dimensions.of(height, width), n -> {
            Value row = rows.entry(n % height);
            return row instanceof Value.Cells cells && cells.dimensions().size() == width
                    ? cells.entry(n / height)
                    : new Value.Unreadable("is inside " + row.summary() + ", expected " + width + " cells as in {1}");
        });
    }
}
