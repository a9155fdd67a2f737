package igs.io.array;

import igs.io.array.format.Value;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import java.util.List;
import java.util.function.Function;

/**
 * A row or column of cells with one draw in each, such as {@code H{d}(:,:,k,i)} or {@code H{d}{k,i}}.
 *
 * @param cells the draws
 * @param first the layout of the first
 * @param reader reads any of them along the same axes
 */
record ListLayout(Value.Cells cells, Layout first, Function<Value, Layout> reader) implements Layout {
    @Override
    public List<Axis> axes() {
        return first.axes();
    }

    @Override
    public int count() {
        return cells.dimensions().size();
    }

    @Override
    public boolean isBatch() {
        return true;
    }

    @Override
    public int users() {
        return first.users();
    }

    @Override
    public int transmitters() {
        return first.transmitters();
    }

    @Override
    public List<List<ComplexMatrix>> draw(int index) {
        try {
            Value entry = cells.entry(index);
            Layout layout = reader.apply(entry);
            if (layout.isBatch()) {
                throw new InvalidInputException("", "is " + entry.summary() + ", expected one draw");
            }
            return layout.draw(0);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("cell {" + (index + 1) + "}", String.valueOf(fault.getMessage()));
        }
    }

    @Override
    public String describe() {
        return Layout.counted(count(), "draw") + " in cells, the first as " + first.describe();
    }

    @Override
    public String options() {
        return first.options();
    }
}
