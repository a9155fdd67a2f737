package igs.io.array.format;

import igs.io.file.FileFault;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The contents of a variable, read once and only if an entry is asked for. */
final class Deferred implements Supplier<Value> {
    private final FileFault.Reading<Value> reading;
    private volatile @Nullable Value contents;

    private Deferred(FileFault.Reading<Value> reading) {
        this.reading = reading;
    }

    /** Returns what a reader knows of a numeric array that it passes over. */
    static Value outline(Dimensions dimensions, boolean columnMajor, boolean complex) {
        return new Value.Numbers(
                dimensions, columnMajor, n -> Double.NaN, complex ? Optional.of(n -> Double.NaN) : Optional.empty());
    }

    /** Gives an outline its entries. Of cells, the outline needs only the first. */
    static Value of(Value outline, FileFault.Reading<Value> reading) {
        return filled(outline, new Deferred(reading));
    }

    @Override
    public Value get() {
        Value value = contents == null ? read() : contents;
        if (value instanceof Value.Unreadable unreadable) {
            throw new InvalidInputException("", unreadable.summary());
        }
        return value;
    }

    private synchronized Value read() {
        Value value = contents;
        if (value == null) {
            try {
                value = reading.read();
            } catch (IOException e) {
                value = new Value.Unreadable(FileFault.unreadable("", e).reason());
            } catch (InvalidInputException fault) {
                value = Value.Unreadable.of(fault);
            }
            contents = value;
        }
        return value;
    }

    private static Value filled(Value outline, Supplier<Value> whole) {
        if (outline instanceof Value.Numbers array) {
            return new Value.Numbers(
                    array.dimensions(),
                    array.columnMajor(),
                    n -> as(Value.Numbers.class, whole).real(n),
                    array.im().map(unread -> n -> as(Value.Numbers.class, whole).imaginary(n)));
        }
        if (outline instanceof Value.Cells cells && cells.dimensions().size() > 0) {
            Value first =
                    filled(cells.entry(0), () -> as(Value.Cells.class, whole).entry(0));
            return new Value.Cells(
                    cells.dimensions(),
                    n -> n == 0 ? first : as(Value.Cells.class, whole).entry(n));
        }
        return outline;
    }

    private static <T extends Value> T as(Class<T> kind, Supplier<Value> whole) {
        Value value = whole.get();
        if (!kind.isInstance(value)) {
            throw new InvalidInputException("", "changed while it was read");
        }
        return kind.cast(value);
    }
}
