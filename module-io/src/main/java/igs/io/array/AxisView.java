package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An array with a name for each axis.
 *
 * @param dimensions the axes' lengths
 * @param columnMajor whether the first runs fastest
 * @param axes their names; more than there are lengths if MATLAB dropped the last ones
 */
record AxisView(Dimensions dimensions, boolean columnMajor, List<Axis> axes) {
    /**
     * One axis, or a regular part of it. Two that visit the same positions are equal.
     *
     * @param length the number of steps
     * @param stride the distance between them; 0 if there is only one
     */
    record Steps(int length, int stride) {
        Steps {
            stride = length == 1 ? 0 : stride;
        }

        int at(int step) {
            return step * stride;
        }
    }

    /** Names the axes of numbers or cells, or says why an option's names do not fit. One name fits any vector. */
    static AxisView of(String option, Value value, List<Axis> axes) {
        Dimensions stored = value.dimensions();
        Dimensions dimensions = axes.size() == 1 && stored.longAxes() == 1 ? Dimensions.of(stored.size()) : stored;
        String given = "is " + Word.join(axes) + ", ";
        if (IntStream.range(axes.size(), dimensions.rank()).anyMatch(axis -> dimensions.length(axis) != 1)) {
            throw new InvalidInputException(option, given + "expected " + stored.rank() + " names for " + stored);
        }
        AxisView view = new AxisView(dimensions, !(value instanceof Value.Numbers array) || array.columnMajor(), axes);
        if (axes.contains(Axis.RE_IM) && (view.along(Axis.RE_IM).length() != 2 || Variable.isComplex(value))) {
            throw new InvalidInputException(
                    option, given + "expected re-im on an axis of length 2 of real numbers, not of " + value.summary());
        }
        return view;
    }

    /** Returns an axis; a single step if there is none of that name. */
    Steps along(Axis axis) {
        return along(axes.indexOf(axis));
    }

    int draws() {
        int draws = 1;
        for (int axis = 0; axis < axes.size(); axis++) {
            draws *= axes.get(axis) == Axis.DRAW ? dimensions.length(axis) : 1;
        }
        return draws;
    }

    /** Returns where a draw starts. Of several axes of draws, the last runs fastest. */
    int drawAt(int draw) {
        int position = 0;
        int rest = draw;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            if (axes.get(axis) == Axis.DRAW) {
                position += along(axis).at(rest % dimensions.length(axis));
                rest /= dimensions.length(axis);
            }
        }
        return position;
    }

    /** Copies the matrix that starts at a position of the array whose axes these are. */
    ComplexMatrix matrix(Value.Numbers array, int start, Steps rows, Steps columns) {
        int parts = along(Axis.RE_IM).stride();
        return new ComplexMatrix(
                RealMatrix.of(rows.length, columns.length, (r, c) -> array.real(start + rows.at(r) + columns.at(c))),
                RealMatrix.of(rows.length, columns.length, (r, c) -> {
                    int position = start + rows.at(r) + columns.at(c);
                    return parts == 0 ? array.imaginary(position) : array.real(position + parts);
                }));
    }

    private Steps along(int axis) {
        return axis < 0 ? new Steps(1, 0) : new Steps(dimensions.length(axis), dimensions.stride(axis, columnMajor));
    }
}
