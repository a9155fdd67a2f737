package igs.io.array;

import static igs.io.array.Axis.DRAW;
import static igs.io.array.Axis.STREAM;
import static igs.io.array.Axis.TX_ANT;
import static igs.io.array.Axis.USER;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A variable read as one matrix per user and draw, with a row per transmit antenna.
 *
 * @param value a numeric array, or cells that each hold a matrix
 * @param view its axes
 */
record UserMatrices(Value value, AxisView view) {
    private static final List<Axis> MATLAB = List.of(TX_ANT, STREAM, USER, DRAW);
    private static final List<Axis> COLUMNS = List.of(TX_ANT, USER, DRAW);
    private static final List<Axis> TABLE = List.of(USER, DRAW);
    private static final List<Axis> NUMPY = List.of(USER, TX_ANT, STREAM);
    private static final List<Axis> NUMPY_DRAWS = List.of(DRAW, USER, TX_ANT, STREAM);
    private static final List<Axis> NUMPY_COLUMNS = List.of(DRAW, TX_ANT, USER);
    private static final List<Axis> ROWS = List.of(USER, TX_ANT, DRAW);

    /** Returns the readings that account for every entry, the file's own order of axes first. */
    static List<UserMatrices> readings(Value stored, Optional<List<Axis>> named) {
        Value value = Nesting.flattened(stored);
        if (value.dimensions().size() == 0) {
            return List.of();
        }
        List<List<Axis>> orders = List.of(TABLE, List.of(DRAW, USER));
        if (value instanceof Value.Numbers array) {
            int rank = array.dimensions().rank();
            orders = array.columnMajor() || rank < 3
                    ? List.of(MATLAB, TABLE, COLUMNS, NUMPY, ROWS, NUMPY_DRAWS, NUMPY_COLUMNS)
                    : rank == 3
                            ? List.of(NUMPY, NUMPY_DRAWS, MATLAB, NUMPY_COLUMNS, COLUMNS, ROWS)
                            : List.of(NUMPY_DRAWS, NUMPY, MATLAB);
        }
        return named.map(List::of).orElse(orders).stream()
                .flatMap(axes -> Layouts.attempt(() -> new UserMatrices(value, AxisView.of("", value, axes))).stream())
                .toList();
    }

    static InvalidInputException fault(int user, String reason) {
        return new InvalidInputException("", "the matrix of user " + (user + 1) + " " + reason);
    }

    int users() {
        return view.along(USER).length();
    }

    int draws() {
        return view.draws();
    }

    /** Returns whether the draws come before the users, as they then do in a table of rates. */
    boolean hasDrawsFirst() {
        return view.axes().get(0) == DRAW;
    }

    /** Returns whether the users' matrices have an axis of columns, and so are no mere vectors. */
    boolean hasStreams() {
        return value instanceof Value.Cells
                || view.along(STREAM).length() > 1
                || view.axes().equals(MATLAB);
    }

    /** Returns whether each user's matrix has {@code factor} times its antennas as rows, or is padded to the most. */
    boolean fits(List<Integer> antennas, int factor) {
        int most = antennas.stream().reduce(0, Math::max);
        return users() == antennas.size()
                && IntStream.range(0, users()).allMatch(k -> {
                    Dimensions size = size(0, k);
                    return value instanceof Value.Cells
                            ? size.length(0) == factor * antennas.get(k) || size.size() == 0
                            : size.length(0) == factor * most;
                })
                && IntStream.range(0, users()).anyMatch(k -> size(0, k).size() > 0);
    }

    /** Returns whether the first draw's matrices are all square. */
    boolean areSquare() {
        return IntStream.range(0, users()).mapToObj(k -> size(0, k)).allMatch(size -> size.length(0) == size.length(1));
    }

    /**
     * Returns the first rows of a user's matrix, and as many columns if it is to be square. The rest must be zeros. An
     * empty cell is a user without streams.
     */
    ComplexMatrix corner(int draw, int user, int rows, boolean square) {
        Dimensions size = user < users() ? size(draw, user) : Dimensions.of(1, 0, 1);
        if (!square && size.size() == 0 && size.rank() == 2) {
            return ComplexMatrix.ofReal(RealMatrix.zeros(rows, 1));
        }
        int columns = square ? rows : size.length(1);
        String expected = ", expected " + rows + (square ? "x" + rows : " rows");
        if (size.size() == 0 || size.length(0) < rows || size.length(1) < columns) {
            throw fault(user, "is missing or too small" + expected);
        }
        ComplexMatrix whole = whole(draw, user);
        for (int r = 0; r < whole.rows(); r++) {
            for (int c = 0; c < whole.columns(); c++) {
                double re = whole.re().get(r, c);
                double im = whole.im().get(r, c);
                if (!Double.isFinite(re) || !Double.isFinite(im)) {
                    throw fault(user, "has NaN or infinity, expected finite numbers");
                }
                if ((r >= rows || c >= columns) && (re != 0 || im != 0)) {
                    throw fault(user, "is " + size + expected);
                }
            }
        }
        return new ComplexMatrix(
                RealMatrix.of(rows, columns, whole.re()::get), RealMatrix.of(rows, columns, whole.im()::get));
    }

    /** Returns the rows and columns of a user's matrix, padding included; a third axis, of 0, if it is no matrix. */
    private Dimensions size(int draw, int user) {
        if (!(value instanceof Value.Cells cells)) {
            return Dimensions.of(view.along(TX_ANT).length(), view.along(STREAM).length());
        }
        Value entry = cells.entry(start(draw, user));
        Dimensions size = entry.dimensions();
        return entry instanceof Value.Numbers && size.size() == size.length(0) * size.length(1)
                ? Dimensions.of(size.length(0), size.length(1))
                : Dimensions.of(1, 1, 0);
    }

    private ComplexMatrix whole(int draw, int user) {
        if (value instanceof Value.Numbers array) {
            return view.matrix(array, start(draw, user), view.along(TX_ANT), view.along(STREAM));
        }
        Value.Numbers entry = (Value.Numbers) ((Value.Cells) value).entry(start(draw, user));
        AxisView own = AxisView.of("", entry, List.of(TX_ANT, STREAM));
        return own.matrix(entry, 0, own.along(TX_ANT), own.along(STREAM));
    }

    private int start(int draw, int user) {
        return view.drawAt(draw) + view.along(USER).at(user);
    }
}
