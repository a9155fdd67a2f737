package igs.io.array.format;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A long table with one link per row. Columns such as {@code rx} and {@code tx} are the axes, and each other column of
 * numbers is a variable along them.
 */
final class LinkTable {
    /** The axes, slowest first, and the heads that stand for them once all but their letters are dropped. */
    private static final List<Map.Entry<String, String>> AXES = List.of(
            Map.entry("draw", "draw|reali[sz]ation|sample|trial|snapshot|run"),
            Map.entry(TableLabels.RX, "rx|receiver"),
            Map.entry(TableLabels.TX, "tx|transmitter"),
            Map.entry("rx-ant", "(?:rx|receiver?)ant(?:enna)?"),
            Map.entry("tx-ant", "(?:tx|transmit(?:ter)?)ant(?:enna)?"));

    private static final Pattern NAMED_INDEX = Pattern.compile("\\D++(\\d{1,9})");
    private static final Pattern PHASE = Pattern.compile("(?i).*(?:phase|angle).*");
    private static final Pattern AMPLITUDE = Pattern.compile("(?i)amp(?:litude)?|mag(?:nitude)?|abs");

    private final CsvTable table;
    private final CsvRow heading;

    /** The column of each axis, and the indices found in it. */
    private final Map<String, Integer> axes;

    private final List<List<Long>> indices = new ArrayList<>();

    private LinkTable(CsvTable table, CsvRow heading, Map<String, Integer> axes) {
        this.table = table;
        this.heading = heading;
        this.axes = axes;
    }

    /** Reads the table if a heading has the columns rx and tx, and returns whether one has. */
    static boolean read(CsvTable table, Workspace workspace) {
        for (CsvRow heading : table.headings()) {
            Map<String, Integer> axes = new LinkedHashMap<>();
            for (Map.Entry<String, String> axis : AXES) {
                IntStream.range(0, heading.cells().size())
                        .filter(column -> heading.cell(column)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[\\s_.#-]", "")
                                .matches("(?:" + axis.getValue() + ")(?:id|idx|index|no|nr|number)?"))
                        .findFirst()
                        .ifPresent(column -> axes.put(axis.getKey(), column));
            }
            if (axes.containsKey(TableLabels.RX) && axes.containsKey(TableLabels.TX)) {
                new LinkTable(table, heading, axes).addTo(workspace);
                return true;
            }
        }
        return false;
    }

    private void addTo(Workspace workspace) {
        Dimensions dimensions = dimensions();
        List<Integer> columns = IntStream.range(0, heading.cells().size())
                .filter(column ->
                        !axes.containsValue(column) && !heading.cell(column).isEmpty())
                .boxed()
                .toList();
        workspace.allowance().spend((long) dimensions.size() * columns.size(), 2L * Double.BYTES);
        List<Column> values =
                columns.stream().map(column -> new Column(column, dimensions)).toList();
        BitSet filled = new BitSet();
        table.forEachRow(row -> {
            if (row.numbers().stream()
                    .anyMatch(column -> column >= heading.cells().size())) {
                throw new InvalidInputException(
                        "line " + row.line(), "has more numbers than line " + heading.line() + " has heads");
            }
            int position = position(row);
            if (filled.get(position)) {
                throw new InvalidInputException(
                        "line " + row.line(),
                        "repeats " + link(position, dimensions) + "; for several draws, add a column draw");
            }
            filled.set(position);
            values.forEach(column -> column.set(position, row));
        });
        if (filled.cardinality() < dimensions.size()) {
            throw new InvalidInputException(
                    "", "has no row for " + link(filled.nextClearBit(0), dimensions) + "; give an absent link a 0");
        }
        workspace.labelAxes(String.join(",", axes.keySet()));
        Map<String, Value> variables = new LinkedHashMap<>();
        values.forEach(column -> column.value().ifPresent(value -> variables.put(heading.cell(column.index), value)));
        if (variables.isEmpty()) {
            throw new InvalidInputException("line " + heading.line(), "heads no column of numbers but the indices");
        }
        joinPolar(variables);
        variables.forEach(workspace::put);
    }

    private Dimensions dimensions() {
        List<SortedSet<Long>> found = axes.keySet().stream()
                .<SortedSet<Long>>map(axis -> new TreeSet<>())
                .toList();
        List<Integer> columns = List.copyOf(axes.values());
        table.forEachRow(row -> IntStream.range(0, columns.size())
                .forEach(axis -> found.get(axis).add(index(row, columns.get(axis)))));
        found.forEach(axis -> indices.add(List.copyOf(axis)));
        Limits.checkUsers(
                "channels",
                found.get(List.copyOf(axes.keySet()).indexOf(TableLabels.RX)).size());
        return new Dimensions(indices.stream().map(List::size).toList());
    }

    private int position(CsvRow row) {
        int position = 0;
        int axis = 0;
        for (int column : axes.values()) {
            List<Long> known = indices.get(axis++);
            position = position * known.size() + Collections.binarySearch(known, index(row, column));
        }
        return position;
    }

    private String link(int position, Dimensions dimensions) {
        List<String> names = List.copyOf(axes.keySet());
        return IntStream.range(0, names.size())
                .mapToObj(axis -> names.get(axis) + " "
                        + indices.get(axis).get(position / dimensions.stride(axis, false) % dimensions.length(axis)))
                .collect(Collectors.joining(", "));
    }

    private static long index(CsvRow row, int column) {
        Optional<ComplexNumber> number = ComplexNumber.parse(row.cell(column));
        if (number.isPresent() && number.get().im() == 0 && number.get().re() % 1 == 0) {
            return (long) number.get().re();
        }
        Matcher named = NAMED_INDEX.matcher(row.cell(column));
        if (!named.matches()) {
            throw row.fault(column, "expected an index such as 2 or rx2");
        }
        return Long.parseLong(named.group(1));
    }

    /** A phase is in radians, unless its head says degrees. */
    private static void joinPolar(Map<String, Value> variables) {
        Optional<String> phase =
                variables.keySet().stream().filter(PHASE.asMatchPredicate()).findFirst();
        if (phase.isEmpty()) {
            return;
        }
        Optional<String> amplitude =
                variables.keySet().stream().filter(AMPLITUDE.asMatchPredicate()).findFirst();
        boolean degrees = phase.get().matches("(?i).*(?:deg|°).*");
        if (amplitude.isPresent()
                && variables.remove(amplitude.get()) instanceof Value.Numbers size
                && variables.remove(phase.get()) instanceof Value.Numbers angle
                && (degrees
                        || IntStream.range(0, angle.dimensions().size())
                                .allMatch(n -> Math.abs(angle.real(n)) < 2 * Math.PI + 0.01))) {
            double unit = degrees ? Math.PI / 180 : 1;
            variables.put(
                    amplitude.get(),
                    new Value.Numbers(
                            size.dimensions(),
                            false,
                            n -> size.real(n) * StrictMath.cos(unit * angle.real(n)),
                            Optional.of(n -> size.real(n) * StrictMath.sin(unit * angle.real(n)))));
            return;
        }
        throw new InvalidInputException(
                Text.quote(phase.get()),
                "heads phases, expected a column amplitude beside them, and radians unless the head says deg");
    }

    /** A column that is no axis. It is a variable if it has a number, and unreadable if it also has something else. */
    private final class Column {
        private final int index;
        private final Dimensions dimensions;
        private final double[] re;
        private final double[] im;
        private boolean numeric;
        private boolean complex;
        private Optional<Value> fault = Optional.empty();

        Column(int index, Dimensions dimensions) {
            this.index = index;
            this.dimensions = dimensions;
            re = new double[dimensions.size()];
            im = new double[re.length];
        }

        void set(int position, CsvRow row) {
            if (fault.isPresent()) {
                numeric = numeric || row.isNumber(index);
                return;
            }
            try {
                ComplexNumber number = table.number(row, index);
                re[position] = number.re();
                im[position] = number.im();
                complex |= number.im() != 0;
                numeric = true;
            } catch (InvalidInputException noNumber) {
                fault = Optional.of(Value.Unreadable.of(noNumber));
            }
        }

        Optional<Value> value() {
            return numeric
                    ? fault.or(() -> Optional.of(new Value.Numbers(
                            dimensions, false, n -> re[n], complex ? Optional.of(n -> im[n]) : Optional.empty())))
                    : Optional.empty();
        }
    }
}
