package igs.io.array.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table from its first row of numbers on, with what stands above them. */
final class CsvTable {
    private static final int START_CHARACTERS = 200;

    private final List<String> lines;
    private final char separator;
    private final double factor;
    private final List<CsvRow> comments;
    private final List<CsvRow> titles;
    private final boolean indexed;
    private final CsvRow first;

    /** Where the rows are among the lines. */
    private final int[] rows;

    private boolean points;
    private boolean commas;

    CsvTable(
            List<String> lines,
            char separator,
            double factor,
            List<CsvRow> comments,
            List<CsvRow> titles,
            boolean indexed,
            CsvRow first) {
        this.lines = lines;
        this.separator = separator;
        this.factor = factor;
        this.comments = comments;
        this.titles = titles;
        this.indexed = indexed;
        this.first = first;
        rows = IntStream.range(first.line() - 1, lines.size())
                .filter(n -> CsvRow.hasCells(lines.get(n), separator))
                .toArray();
    }

    /** Returns the rows that may head the columns, the likeliest last. */
    List<CsvRow> headings() {
        return Stream.concat(comments.stream(), titles.stream()).toList();
    }

    List<CsvRow> titles() {
        return titles;
    }

    /** Returns whether a title says that the first column labels the rows, even if it holds numbers. */
    boolean isIndexed() {
        return indexed;
    }

    CsvRow first() {
        return first;
    }

    /** Returns the number of rows. */
    int rows() {
        return rows.length;
    }

    CsvRow row(int index) {
        return CsvRow.parse(rows[index] + 1, lines.get(rows[index]), separator);
    }

    /** Returns one of a row's first cells, without splitting all of a long row. */
    String cell(int index, int column) {
        String line = lines.get(rows[index]);
        CsvRow start = CsvRow.parse(1, line.substring(0, Math.min(line.length(), START_CHARACTERS)), separator);
        return (start.cells().size() > column + 1 && !start.cell(column).contains("\"") ? start : row(index))
                .cell(column);
    }

    /** Returns whether any row has a character that a complex number needs. */
    boolean mayBeComplex() {
        return Arrays.stream(rows)
                .mapToObj(lines::get)
                .anyMatch(line -> "ijIJ(".chars().anyMatch(c -> line.indexOf(c) >= 0));
    }

    void forEachRow(Consumer<CsvRow> action) {
        IntStream.range(0, rows.length).mapToObj(this::row).forEachOrdered(action);
    }

    /** Returns a cell's number, and refuses one whose comma may mean something else. */
    ComplexNumber number(CsvRow row, int column) {
        ComplexNumber number = row.number(column);
        String cell = row.cell(column);
        boolean comma = cell.indexOf(',') >= 0 && !ComplexNumber.isPair(cell);
        points |= cell.indexOf('.') >= 0 || ComplexNumber.isPair(cell);
        commas |= comma;
        if (points && commas) {
            throw row.fault(column, "but the file has both points and commas; expected no thousands separators");
        }
        if (comma && separator == ',' && cell.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw row.fault(column, "where the comma may mark decimals or thousands; save it with a decimal point");
        }
        if (comma && separator == ' ' && cell.matches("[+-]?\\d++,\\d++")) {
            throw row.fault(column, "which may be two numbers, but the last line has only one");
        }
        return factor == 1 ? number : new ComplexNumber(factor * number.re(), factor * number.im());
    }
}
