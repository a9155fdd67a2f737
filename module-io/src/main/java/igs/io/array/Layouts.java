package igs.io.array;

import static igs.io.array.Axis.DRAW;
import static igs.io.array.Axis.RX;
import static igs.io.array.Axis.RX_ANT;
import static igs.io.array.Axis.TX;
import static igs.io.array.Axis.TX_ANT;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layouts that people use, and which of them fit a variable. Only dimensions count, not the file's format: SciPy
 * saves NumPy's layout as .mat, and MATLAB's as .npy.
 *
 * @param named the axes that the user named
 * @param labelled those that a table's labels state
 * @param row the dimensions of the draw in each row of a table
 * @param headcount the numbers of users and transmitters that the user gave
 */
record Layouts(
        Optional<List<Axis>> named, Optional<List<Axis>> labelled, Optional<Dimensions> row, Headcount headcount) {
    /**
     * A layout that is inferred.
     *
     * @param name what people call it
     * @param axes its axes
     */
    record Known(String name, List<Axis> axes) {}

    static final List<Known> FULL = List.of(
            new Known("MATLAB's H(:,:,k,i)", List.of(RX_ANT, TX_ANT, RX, TX)),
            new Known("NumPy's [k,i,r,t]", List.of(RX, TX, RX_ANT, TX_ANT)),
            new Known("Sionna's [k,r,i,t]", List.of(RX, RX_ANT, TX, TX_ANT)),
            new Known("MATLAB's H(:,:,k,i,draw)", List.of(RX_ANT, TX_ANT, RX, TX, DRAW)),
            new Known("NumPy's [draw,k,i,r,t]", List.of(DRAW, RX, TX, RX_ANT, TX_ANT)),
            new Known("Sionna's [draw,k,r,i,t]", List.of(DRAW, RX, RX_ANT, TX, TX_ANT)));

    private static final List<List<Axis>> FLAT = List.of(List.of(RX, TX), List.of(RX, TX, DRAW), List.of(DRAW, RX, TX));

    /** Sionna's later axes, for paths and time steps, do not count if they have length 1. */
    private static final int MOST_INFERRED_AXES = 5;

    /** Returns the layouts that the flags allow and that fit. */
    List<Layout> fitting(Variable variable) {
        return attempt(() -> of(variable)).orElse(List.of());
    }

    /** Returns the same, but says why flags do not fit. */
    List<Layout> of(Variable variable) {
        Value value = row.isPresent() ? rows(variable.value(), row.get()) : variable.value();
        if (variable.perLink() && value instanceof Value.Cells links) {
            checkLinks(variable.title(), links);
        }
        if (named.isEmpty()) {
            return inferred(value);
        }
        List<Axis> axes = named.get();
        if (row.isPresent() && axes.size() <= row.get().rank()) {
            axes = Stream.concat(Stream.of(DRAW), axes.stream()).toList();
        }
        return List.of(along(value, variable.perLink() && axes.equals(FLAT.get(1)) ? List.of(DRAW) : axes));
    }

    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException doesNotFit) {
            return Optional.empty();
        }
    }

    private static Value rows(Value table, Dimensions row) {
        Dimensions dimensions = table.dimensions();
        int columns = dimensions.rank() < 2 ? dimensions.size() : dimensions.length(1);
        if (!(table instanceof Value.Numbers array) || dimensions.rank() > 2 || columns != row.size()) {
            throw new InvalidInputException(
                    "--row-shape",
                    "is " + row + ", expected a table with " + row.size() + " columns, not " + table.summary());
        }
        return array.reshaped(
                new Dimensions(Stream.concat(Stream.of(dimensions.size() / columns), row.lengths().stream())
                        .toList()));
    }

    /** A script with one variable per link has draws in them as often as antennas. */
    private void checkLinks(String title, Value.Cells cells) {
        Dimensions first = cells.entry(0).dimensions();
        boolean open = first.longAxes() == 1
                || (first.rank() > 2 && cells.entry(0) instanceof Value.Numbers link && !link.columnMajor());
        if (open
                && named.orElse(List.of()).stream().allMatch(axis -> axis == RX || axis == TX)
                && IntStream.range(0, cells.dimensions().size())
                        .allMatch(n -> cells.entry(n).dimensions().equals(first))) {
            throw new InvalidInputException(
                    title,
                    "each is " + first + ", which may count draws or antennas; say which with "
                            + (first.longAxes() == 1
                                    ? "--axes draw, --axes tx-ant or --axes rx-ant"
                                    : "--axes, such as draw,rx-ant,tx-ant"));
        }
    }

    private Layout along(Value stored, List<Axis> axes) {
        Value value = Nesting.flattened(stored);
        if (value.dimensions().size() == 0) {
            throw new InvalidInputException(
                    "", "is " + value.summary() + ", expected a numeric or cell array with entries");
        }
        if (value instanceof Value.Numbers array) {
            return DenseLayout.of(array, "the axes named", axes, headcount);
        }
        Value.Cells cells = (Value.Cells) value;
        if (!Nesting.isList(cells) || isOnePerUser(cells, axes)) {
            return CellLayout.of(cells, axes, headcount);
        }
        List<Axis> each = axes.stream().filter(axis -> axis != DRAW).toList();
        Layout first = along(cells.entry(0), each);
        if (first.isBatch()) {
            throw new InvalidInputException("", "is a list of lists, expected one draw in each cell");
        }
        return new ListLayout(cells, first, entry -> along(entry, each));
    }

    /** A list is a downlink if the axes start with rx, and its cells need no axis of users for themselves. */
    private static boolean isOnePerUser(Value.Cells cells, List<Axis> axes) {
        return axes.indexOf(RX) == 0
                && !axes.contains(TX)
                && cells.entry(0) instanceof Value.Numbers link
                && (link.dimensions().longAxes() < axes.size() || axes.stream().noneMatch(TX_ANT::equals));
    }

    private List<Layout> inferred(Value stored) {
        Value value = Nesting.flattened(stored);
        if (value.dimensions().size() == 0) {
            return List.of();
        }
        if (value instanceof Value.Numbers array) {
            return List.copyOf(dense(array));
        }
        Value.Cells cells = (Value.Cells) value;
        return Nesting.isList(cells) ? lists(cells) : links(cells);
    }

    private List<DenseLayout> dense(Value.Numbers array) {
        int rank = rank(array.dimensions());
        List<Known> full =
                labelled.map(axes -> List.of(new Known("its labels say", axes))).orElse(FULL);
        List<List<Axis>> flat = labelled.map(List::of).orElse(FLAT).stream()
                .filter(axes -> rank <= 3 && isAllowed(axes, rank))
                .toList();
        List<DenseLayout> found = new ArrayList<>();
        full.stream()
                .filter(known -> rank > 3 && isAllowed(known.axes, rank))
                .forEach(known -> attempt(() -> DenseLayout.of(array, known.name, known.axes, headcount))
                        .ifPresent(found::add));
        flat.forEach(axes -> flat(array, axes, headcount).ifPresent(found::add));
        List<DenseLayout> likely = new ArrayList<>(likeliest(found));
        // Any matrix is also one user's, whose trailing axes MATLAB dropped, or a stack for each common divisor of its
        // lengths. If those layouts competed with a K×K matrix, that one could never be inferred.
        if (likely.isEmpty()
                && headcount.users().isEmpty()
                && headcount.serving().isEmpty()) {
            int columns = array.dimensions().length(1);
            flat.forEach(axes -> IntStream.rangeClosed(1, Math.min(columns, Limits.USERS))
                    .filter(count -> columns % count == 0)
                    .forEach(count ->
                            flat(array, axes, headcount.withUsers(count)).ifPresent(likely::add)));
        }
        List<DenseLayout> distinct = new ArrayList<>();
        for (DenseLayout layout : likely) {
            if (distinct.stream().noneMatch(layout::readsLike)) {
                distinct.add(layout);
            }
        }
        return distinct;
    }

    private boolean isAllowed(List<Axis> axes, int rank) {
        return axes.size() == rank && (row.isEmpty() || axes.get(0) == DRAW);
    }

    /** Only K×K is inferred, or the K×B that {@code --serving} states. */
    private <L extends Layout> List<L> likeliest(List<L> layouts) {
        List<L> square = layouts.stream()
                .filter(layout -> layout.users() == layout.transmitters())
                .toList();
        List<L> served = layouts.stream()
                .filter(layout -> !headcount.serving().isEmpty() && layout.transmitters() == headcount.transmitters())
                .toList();
        return square.isEmpty() || (headcount.serving().size() > 1 && !served.isEmpty()) ? served : square;
    }

    private static Optional<DenseLayout> flat(Value.Numbers array, List<Axis> axes, Headcount headcount) {
        String name = headcount.users().isEmpty()
                ? "a matrix of single-antenna links"
                : headcount.users().getAsInt() == 1 ? "one user's matrix" : "a stacked block matrix";
        return attempt(() -> DenseLayout.of(array, name, axes, headcount));
    }

    /** NumPy's scalars count as matrices. Its vectors could be rows or columns. */
    private static int rank(Dimensions dimensions) {
        int rank = dimensions.rank();
        while (rank > MOST_INFERRED_AXES && dimensions.length(rank - 1) == 1) {
            rank--;
        }
        return rank < 2 && dimensions.size() == 1 ? 2 : rank;
    }

    private List<Layout> links(Value.Cells cells) {
        if (!(cells.entry(0) instanceof Value.Numbers link)) {
            return List.of();
        }
        List<List<Axis>> choices = cells.dimensions().rank() > 2
                ? FLAT.subList(1, 3)
                : List.of(FLAT.get(link.dimensions().rank() > 2 ? 1 : 0));
        return likeliest(choices.stream()
                .flatMap(axes -> attempt(() -> (Layout) CellLayout.of(cells, axes, headcount)).stream())
                .toList());
    }

    /** A list of plain matrices is more often one per user than one per draw, so it takes a flag. */
    private List<Layout> lists(Value.Cells cells) {
        Value first = cells.entry(0);
        if (first instanceof Value.Numbers
                && first.dimensions().rank() <= 2
                && headcount.users().isEmpty()) {
            return List.of();
        }
        return inferred(first).stream()
                .filter(layout -> !layout.isBatch())
                .<Layout>map(layout -> new ListLayout(cells, layout, entry -> along(entry, layout.axes())))
                .toList();
    }
}
