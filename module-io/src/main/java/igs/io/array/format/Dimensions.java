package igs.io.array.format;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lengths of an array's axes, as the program that saved it shows them.
 *
 * @param lengths one per axis; none for a NumPy scalar
 */
public record Dimensions(List<Integer> lengths) {
    /** Checks that the entries can be counted in an int. */
    public Dimensions {
        lengths = List.copyOf(lengths);
        if (lengths.size() > Limits.ARRAY_AXES) {
            throw new InvalidInputException("", "has " + lengths.size() + " axes, the limit is " + Limits.ARRAY_AXES);
        }
        double size = 1;
        for (int length : lengths) {
            if (length < 0) {
                throw new InvalidInputException("", "has an axis of length " + length + "; the file is damaged");
            }
            size *= length;
        }
        if (size > Integer.MAX_VALUE) {
            throw Allowance.exceeded("declares the dimensions " + text(lengths));
        }
    }

    /** Returns the given lengths as dimensions. */
    public static Dimensions of(int... lengths) {
        return new Dimensions(Arrays.stream(lengths).boxed().toList());
    }

    /** Parses lengths written in decimal. */
    static Dimensions parse(List<String> lengths) {
        for (String length : lengths) {
            if (!length.matches("\\d+")) {
                throw new InvalidInputException(
                        "", "has an axis of length " + Text.quote(length) + ", expected a whole number");
            }
            if (length.length() > 9) {
                throw Allowance.exceeded("declares an axis of length " + Text.quote(length));
            }
        }
        return new Dimensions(lengths.stream().map(Integer::valueOf).toList());
    }

    /** Returns the number of axes. */
    public int rank() {
        return lengths.size();
    }

    /** Returns an axis's length; 1 past the last axis, as in MATLAB. */
    public int length(int axis) {
        return axis < rank() ? lengths.get(axis) : 1;
    }

    /** Returns the number of entries. */
    public int size() {
        int size = 1;
        for (int length : lengths) {
            size *= length;
        }
        return size;
    }

    /** Returns the number of axes longer than 1: 0 for a scalar, 1 for a vector. */
    public int longAxes() {
        return (int) lengths.stream().filter(length -> length > 1).count();
    }

    /** Returns the distance between neighbours along an axis, where the first axis runs fastest or the last. */
    public int stride(int axis, boolean columnMajor) {
        int stride = 1;
        for (int other = 0; other < rank(); other++) {
            if (columnMajor ? other < axis : other > axis) {
                stride *= length(other);
            }
        }
        return stride;
    }

    @Override
    public String toString() {
        return text(lengths);
    }

    private static String text(List<Integer> lengths) {
        return lengths.isEmpty() ? "1" : lengths.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }
}
