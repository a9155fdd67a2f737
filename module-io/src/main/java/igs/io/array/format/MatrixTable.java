package igs.io.array.format;

import static igs.io.array.format.TableLabels.RX;
import static igs.io.array.format.TableLabels.TX;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that is one matrix, perhaps with labels above and to its left, and with columns of remarks. */
final class MatrixTable {
    private static final Pattern IMAGINARY_PART =
            Pattern.compile("(?i)(?:\\w*[_ ])?im(?:ag(?:inary)?)?(?:[_ (\\d].*)?");
    private static final Pattern REMARKS = Pattern.compile("(?i)remarks?|notes?|comments?");
    private static final String INDEX = "counts up like an index; remove it, or write 1 as 1.0 if it holds channels";

    /** The rest of a larger table waits until its size is known to be within the limits. */
    private static final int CELLS_READ_AT_ONCE = 50_000;

    private final CsvTable table;
    private final Workspace workspace;
    private final CsvRow first;
    private final CsvRow heading;
    private final int[] columns;
    private double[] re = new double[0];
    private double[] im = new double[0];

    /** Each row's first number as it was written. */
    private final List<String> leading = new ArrayList<>();

    private final SortedSet<Integer> textColumns = new TreeSet<>();
    private boolean wholeNumbers = true;

    private MatrixTable(CsvTable table, Workspace workspace) {
        this.table = table;
        this.workspace = workspace;
        first = table.first();
        heading = heading(table);
        columns = first.numbers().stream()
                .filter(column -> (column > 0 || !table.isIndexed()) && !isRemarks(column))
                .mapToInt(Integer::intValue)
                .toArray();
        if (columns.length == 0) {
            throw first.noNumber(table.isIndexed() ? 1 : 0);
        }
        workspace.allowance().spend((long) table.rows() * columns.length, 2L * Double.BYTES);
    }

    static void read(CsvTable table, Workspace workspace) {
        MatrixTable matrix = new MatrixTable(table, workspace);
        matrix.refuseSeparateParts();
        workspace.put(Workspace.UNNAMED, matrix.numbers());
    }

    /** Returns the last row that labels the numbers as receivers or transmitters, or else the last title. */
    private static CsvRow heading(CsvTable table) {
        CsvRow first = table.first();
        List<CsvRow> titles = table.titles();
        CsvRow row = table.headings().stream()
                .filter(title -> title.cells().size() >= first.numbers().size()
                        && title.cells().stream().anyMatch(TableLabels::namesSide))
                .reduce((earlier, later) -> later)
                .orElse(titles.isEmpty() ? CsvRow.NONE : titles.get(titles.size() - 1));
        // R, and tables aligned by spaces, leave out the corner.
        boolean cornerless =
                !first.isNumber(0) && row.cells().size() == first.cells().size() - 1;
        return cornerless && first.isNumber(row.cells().size())
                ? new CsvRow(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row;
    }

    private boolean isRemarks(int column) {
        return REMARKS.matcher(heading.cell(column)).matches();
    }

    /** A table with one link per row would pass for a real matrix. */
    private void refuseSeparateParts() {
        for (CsvRow title : table.titles()) {
            if (title.cells().size() > columns[columns.length - 1]
                    && Arrays.stream(columns).mapToObj(title::cell).anyMatch(IMAGINARY_PART.asMatchPredicate())) {
                throw new InvalidInputException(
                        "line " + title.line(),
                        "heads a column of imaginary parts, expected a matrix of cells such as 0.5-1.2i, or columns"
                                + " rx and tx with one link per row");
            }
        }
    }

    /** Reads the rows up to a number, going on from those that were read before. */
    private void fill(int rows) {
        re = Arrays.copyOf(re, rows * columns.length);
        im = im.length == 0 ? im : Arrays.copyOf(im, re.length);
        while (leading.size() < rows) {
            add(table.row(leading.size()));
        }
        if (rows == table.rows()) {
            if (isNumbering(leading, 0) || isNumbering(leading, 1)) {
                throw new InvalidInputException("column " + (columns[0] + 1), INDEX);
            }
            remarkOnColumns();
        }
    }

    private void add(CsvRow row) {
        if (row.cells().size() <= columns[columns.length - 1]) {
            throw ragged(row);
        }
        int start = leading.size() * columns.length;
        for (int column = 0, n = 0; column < row.cells().size(); column++) {
            if (n == columns.length || column != columns[n]) {
                checkText(row, column);
                continue;
            }
            ComplexNumber number = table.number(row, column);
            if (number.im() != 0) {
                im = im.length == 0 ? new double[re.length] : im;
                im[start + n] = number.im();
            }
            re[start + n++] = number.re();
            wholeNumbers = wholeNumbers && isWhole(row.cell(column));
        }
        leading.add(row.cell(columns[0]));
    }

    /** A column without a number in the first row must be text all the way down, and nowhere a mistyped number. */
    private void checkText(CsvRow row, int column) {
        if (column == 0 && table.isIndexed()) {
            return;
        }
        String cell = row.cell(column);
        boolean right = column > columns[columns.length - 1];
        boolean headed = CsvReader.isWord(heading.cell(column)) && !TableLabels.namesSide(heading.cell(column));
        if (row.isNumber(column) && !isRemarks(column)) {
            throw column < first.cells().size() ? first.noNumber(column) : ragged(row);
        }
        if (column < columns[0]) {
            if (row.line() == first.line() && !cell.isEmpty() && !CsvReader.isWord(cell) && !headed) {
                throw row.noNumber(column);
            }
        } else if (!headed && !(right && (cell.isEmpty() || cell.matches("(?s)\\p{L}(?![.,]\\d).*+")))) {
            throw row.noNumber(column);
        } else if (!cell.isEmpty()) {
            textColumns.add(column + 1);
        }
    }

    private InvalidInputException ragged(CsvRow row) {
        return new InvalidInputException(
                "line " + row.line(),
                "has " + row.cells().size() + " columns (" + Text.quote(String.join(" ", row.cells())) + "), expected "
                        + (columns[columns.length - 1] + 1) + " as on line " + first.line());
    }

    private static boolean isWhole(String cell) {
        for (int n = 0; n < cell.length(); n++) {
            if (!Character.isDigit(cell.charAt(n)) && !(n == 0 && "+-".indexOf(cell.charAt(0)) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whole numbers that count up, among numbers that are not whole, are more likely labels than channels. */
    private boolean isNumbering(List<String> cells, int from) {
        return cells.size() > (im.length > 0 ? 1 : 2) && !wholeNumbers && CsvReader.counts(cells, from);
    }

    private Value numbers() {
        int read = Math.min(table.rows(), CELLS_READ_AT_ONCE / columns.length);
        fill(read);
        List<String> top = cells(first);
        if (isNumbering(top, 1)) {
            throw new InvalidInputException("line " + first.line(), INDEX);
        }
        int skipped = isNumbering(top, 0) ? 1 : 0;
        int above = table.titles().size() + skipped;
        if (above > 0) {
            workspace.remark("passed over " + above + (above == 1 ? " title row" : " title rows"));
        }
        if (columns[0] > 0) {
            workspace.remark("the numbers start in column " + (columns[0] + 1));
        }
        TableLabels down = new TableLabels(IntStream.range(skipped, table.rows())
                .mapToObj(row -> columns[0] == 0 ? "" : table.cell(row, columns[0] - 1))
                .toList());
        TableLabels across = new TableLabels(cells(heading));
        down.refuseTotals();
        across.refuseTotals();
        Optional<String> side = sideOfRows(down, across);
        side.ifPresent(rows -> workspace.labelAxes(rows.equals(RX) ? RX + "," + TX : TX + "," + RX));
        int[] rows = side.isPresent()
                ? down.order()
                : IntStream.range(0, down.labels().size()).toArray();
        int[] order = side.isPresent()
                ? across.order()
                : IntStream.range(0, columns.length).toArray();
        int width = columns.length;
        Dimensions dimensions = Dimensions.of(rows.length, width);
        Function<double[], IntToDoubleFunction> part =
                stored -> n -> stored[(skipped + rows[n / width]) * width + order[n % width]];
        Supplier<Value> whole = () -> new Value.Numbers(
                dimensions, false, part.apply(re), im.length > 0 ? Optional.of(part.apply(im)) : Optional.empty());
        return read == table.rows()
                ? whole.get()
                : Deferred.of(Deferred.outline(dimensions, false, table.mayBeComplex()), () -> {
                    fill(table.rows());
                    return whole.get();
                });
    }

    /** The labels say it, or else a corner such as {@code tx} or {@code tx\rx}. */
    private Optional<String> sideOfRows(TableLabels down, TableLabels across) {
        boolean rx = down.areOf(RX) || across.areOf(TX);
        boolean tx = down.areOf(TX) || across.areOf(RX);
        if (rx || tx) {
            return rx == tx ? Optional.empty() : Optional.of(rx ? RX : TX);
        }
        return TableLabels.sides(columns[0] == 0 ? "" : heading.cell(columns[0] - 1)).stream()
                .findFirst();
    }

    private List<String> cells(CsvRow row) {
        return Arrays.stream(columns).mapToObj(row::cell).toList();
    }

    private void remarkOnColumns() {
        if (!textColumns.isEmpty()) {
            workspace.remark("passed over the text in the columns " + textColumns);
        }
        // A head that differs from that of the last numbers only in its digits promises more of them.
        String last = heading.cell(columns[columns.length - 1]).replaceAll("\\d++", "0");
        IntStream.range(0, heading.cells().size())
                .filter(column -> Arrays.binarySearch(columns, column) < 0 && column >= columns[0])
                .mapToObj(heading::cell)
                .filter(head ->
                        last.contains("0") && head.replaceAll("\\d++", "0").equals(last))
                .findFirst()
                .ifPresent(head -> workspace.warn("the column " + Text.quote(head)
                        + " has no numbers and is left out; fill it, with zeros for absent links, or remove its head"));
    }
}
