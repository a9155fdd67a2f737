package igs.io.array.format;

import igs.model.InvalidInputException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * What a variable or a cell holds. Its kind and dimensions are known at once. Its entries may be read only when they
 * are asked for, from any thread, and so may then be refused.
 */
public sealed interface Value {
    /** Returns what this is, for a message: {@code 2x4 complex}. */
    String summary();

    /** Returns the axes; those of an empty array for anything but numbers and cells. */
    default Dimensions dimensions() {
        return Dimensions.of(0);
    }

    /** Returns the first thing inside any cells, which stands for all of it. */
    default Value innermost() {
        return this instanceof Cells cells && dimensions().size() > 0
                ? cells.entry(0).innermost()
                : this;
    }

    /**
     * A numeric array.
     *
     * @param dimensions the axes
     * @param columnMajor whether the first axis runs fastest, not the last
     * @param re the real part of the entry at a position in that order
     * @param im its imaginary part, if the array is complex
     */
    record Numbers(Dimensions dimensions, boolean columnMajor, IntToDoubleFunction re, Optional<IntToDoubleFunction> im)
            implements Value {
        /** An array without entries. */
        public static final Numbers EMPTY = new Numbers(Dimensions.of(0, 0), true, n -> 0, Optional.empty());

        /** Returns the distance between neighbours along an axis. */
        public int stride(int axis) {
            return dimensions.stride(axis, columnMajor);
        }

        /** Returns the real part at a position. */
        public double real(int position) {
            return re.applyAsDouble(position);
        }

        /** Returns the imaginary part at a position. */
        public double imaginary(int position) {
            return im.isPresent() ? im.get().applyAsDouble(position) : 0;
        }

        /** Returns the same entries along other axes, as NumPy's {@code reshape} does: the last runs fastest. */
        public Numbers reshaped(Dimensions other) {
            return new Numbers(other, false, lastFastest(re), im.map(this::lastFastest));
        }

        private IntToDoubleFunction lastFastest(IntToDoubleFunction part) {
            if (!columnMajor || dimensions.longAxes() < 2) {
                return part;
            }
            return n -> {
                int position = 0;
                int rest = n;
                for (int axis = dimensions.rank() - 1; axis >= 0; axis--) {
                    position = position * dimensions.length(axis) + rest % dimensions.length(axis);
                    rest /= dimensions.length(axis);
                }
                return part.applyAsDouble(position);
            };
        }

        @Override
        public String summary() {
            return dimensions + (im.isPresent() ? " complex" : " real");
        }
    }

    /**
     * A cell array, or one field of a struct array.
     *
     * @param dimensions the axes
     * @param entries the contents at each position, the first axis running fastest
     */
    record Cells(Dimensions dimensions, IntFunction<Value> entries) implements Value {
        /** Returns the contents at a position. */
        public Value entry(int position) {
            return entries.apply(position);
        }

        @Override
        public String summary() {
            return dimensions + " cell";
        }
    }

    /**
     * A string.
     *
     * @param text its characters; perhaps only the first, or none, of a long one
     */
    record Characters(String text) implements Value {
        /** The texts that are needed name a format or a scheme. */
        static final int LONGEST = 1024;

        static Characters of(Numbers codes) {
            char[] text = new char
                    [codes.dimensions().size() > LONGEST
                            ? 0
                            : codes.dimensions().size()];
            for (int n = 0; n < text.length; n++) {
                text[n] = (char) codes.real(n);
            }
            return new Characters(String.valueOf(text));
        }

        @Override
        public String summary() {
            return "text";
        }
    }

    /**
     * Something that holds no numbers.
     *
     * @param summary what it is
     */
    record Other(String summary) implements Value {
        static final Other LOGICAL = new Other("logical");
        static final Other STRUCT = new Other("struct");
        static final Other FUNCTION = new Other("function");
    }

    /**
     * Something that may hold numbers, and is refused only if it is needed.
     *
     * @param summary why it cannot be read, starting with a verb
     */
    record Unreadable(String summary) implements Value {
        static final Unreadable OBJECT = new Unreadable("is an object; save its numbers as a plain array");

        static Unreadable of(InvalidInputException fault) {
            return new Unreadable(String.valueOf(fault.getMessage()));
        }

        /** Returns a value, or why it cannot be had. */
        public static Value unless(Supplier<Value> reading) {
            try {
                return reading.get();
            } catch (InvalidInputException fault) {
                return of(fault);
            }
        }
    }
}
