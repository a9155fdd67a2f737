package igs.io.array.format;

import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a table as programs and spreadsheets save it, and parts the titles from the rows of numbers. The last line with
 * a digit sets the separator and the width.
 */
final class CsvReader {
    private static final Pattern WORD = Pattern.compile("(?s)[^\\d(+.-].*+");
    private static final Pattern FRACTION = Pattern.compile("\\d[.,]\\d");

    /** The lines of one quoted cell. */
    private static final int LONGEST_REMARK = 20;

    private final List<String> lines;
    private final char separator;
    private final List<Integer> numberColumns;
    private final int width;
    private final List<CsvRow> titles = new ArrayList<>();
    private final List<CsvRow> comments = new ArrayList<>();
    private boolean indexed;

    private CsvReader(List<String> lines) {
        this.lines = lines;
        int last = lines.size();
        while (last > 0
                && (lines.get(last - 1).chars().noneMatch(Character::isDigit)
                        || CsvRow.isComment(lines.get(last - 1)))) {
            last--;
        }
        String sample = last == 0 ? "" : lines.get(last - 1);
        separator = CsvRow.separator(sample);
        CsvRow row = CsvRow.parse(last, sample, separator);
        numberColumns = row.numbers();
        width = numberColumns.isEmpty() ? row.cells().size() : numberColumns.get(numberColumns.size() - 1) + 1;
    }

    static void read(Path path, Workspace workspace) throws IOException {
        List<String> lines = lines(path);
        joinQuotedBreaks(lines);
        double factor = MatlabDisplay.unwrap(lines);
        CsvTable table = new CsvReader(lines).table(factor);
        workspace.setCaption(
                table.headings().stream().flatMap(row -> row.cells().stream()).collect(Collectors.joining(" ")));
        if (factor != 1) {
            workspace.remark("multiplied by the common factor " + factor);
        }
        if (!LinkTable.read(table, workspace)) {
            MatrixTable.read(table, workspace);
        }
    }

    /** Returns whether a cell is text, and no mistyped number. */
    static boolean isWord(String cell) {
        return WORD.matcher(cell).matches() && ComplexNumber.parse(cell).isEmpty();
    }

    static boolean counts(List<String> cells, int from) {
        return IntStream.range(0, cells.size()).allMatch(n -> cells.get(n).equals(Integer.toString(from + n)));
    }

    private static List<String> lines(Path path) throws IOException {
        List<String> all = new ArrayList<>();
        try (TextLines lines = new TextLines(path, Limits.CSV_LINE_CHARACTERS, TextLines.Mark.START)) {
            while (lines.hasNext()) {
                if (all.size() == Limits.CSV_LINES) {
                    throw new InvalidInputException("", "has too many lines, the limit is " + Limits.CSV_LINES);
                }
                all.add(lines.next());
            }
        }
        return all;
    }

    /** A spreadsheet quotes a remark of several lines. A stray quote in a title starts no cell, or is never closed. */
    private static void joinQuotedBreaks(List<String> lines) {
        for (int n = 0; n < lines.size(); n++) {
            String line = lines.get(n);
            int quote = line.lastIndexOf('"');
            if (quote < 1 || ",;\t|".indexOf(line.charAt(quote - 1)) < 0 || !hasOpenQuote(line)) {
                continue;
            }
            List<String> rest = lines.subList(n, Math.min(lines.size(), n + LONGEST_REMARK));
            IntStream.range(1, rest.size())
                    .filter(last -> hasOpenQuote(rest.get(last)))
                    .findFirst()
                    .ifPresent(last -> {
                        String whole = String.join(" ", rest.subList(0, last + 1));
                        Collections.fill(rest.subList(0, last + 1), "");
                        rest.set(0, whole);
                    });
        }
    }

    private static boolean hasOpenQuote(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private CsvTable table(double factor) {
        for (int n = 0; n < lines.size(); n++) {
            String text = lines.get(n);
            CsvRow row = CsvRow.parse(n + 1, text, separator);
            if (CsvRow.isComment(text)) {
                // NumPy's savetxt writes its header as a comment.
                comments.add(CsvRow.parse(n + 1, text.replaceFirst("^[\\s\\h#%]++", ""), separator));
            } else if (!row.cells().isEmpty() && !isTitle(row)) {
                return new CsvTable(lines, separator, factor, comments, titles, indexed, row);
            } else if (!row.cells().isEmpty()) {
                titles.add(row);
            }
        }
        throw new InvalidInputException("", "has no row of numbers, expected a matrix of cells such as 0.5-1.2i");
    }

    /** A row of numbers with a typing error must not pass for a title, so the tests are narrow. */
    private boolean isTitle(CsvRow row) {
        List<Integer> numbers = row.numbers();
        long words = row.cells().stream().filter(CsvReader::isWord).count();
        boolean mostlyWords = words > 0 && numbers.size() <= words;
        if (row.cells().size() < width || width == 0) {
            return mostlyWords;
        }
        // What stands right of the numbers may be remarks.
        List<String> cells = row.cells().subList(0, width);
        String corner = cells.get(0);
        List<String> heads = cells.subList(1, width);
        // pandas heads its index column with nothing or a name, and the others with 0, 1, 2, ... or their names.
        boolean numbered = counts(heads, 0) || (counts(heads, 1) && TableLabels.namesSide(corner));
        if (width > 1
                && (corner.isEmpty()
                        ? numbered || heads.stream().allMatch(CsvReader::isWord)
                        : numbered && isWord(corner) && width > 2)
                && !(corner.matches(".*\\d") && numbers.equals(numberColumns))) {
            indexed = true;
            return true;
        }
        if (numbers.stream().allMatch(column -> column >= width)) {
            return words > 0
                    && (width == 1
                            || !cells.stream()
                                    .allMatch(cell -> FRACTION.matcher(cell).find()));
        }
        return row.cells().size() > width
                && mostlyWords
                && corner.matches("\\p{L}[^.,]*+")
                && !numbers.equals(numberColumns);
    }
}
