package igs.io.array.format;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * One line of a CSV file.
 *
 * @param line its number, from 1
 * @param cells the cells without the spaces around them, and without empty ones at the end
 */
record CsvRow(int line, List<String> cells) {
    static final CsvRow NONE = new CsvRow(0, List.of());

    /** A spreadsheet's error, such as {@code #DIV/0!}, stands where a number should and starts no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("(?s)[\\s\\h]*+(?:%|#(?!N/A|NV\\b|[A-Z/0]{3,}+[!?]|#{2,}+[,;\\t])).*+");

    private static final Pattern QUOTED_OR_PAIR = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)");

    /** {@code ( 1 , 2 )} is five cells between spaces. */
    private static final int MOST_IN_BRACKETS = 5;

    /** Returns whether a line is a comment. */
    static boolean isComment(String text) {
        return COMMENT.matcher(text).matches();
    }

    /** Returns whether a line is neither blank nor a comment. A digit at its start shows that without splitting it. */
    static boolean hasCells(String text, char separator) {
        for (int n = 0; n < text.length() && text.charAt(n) != '#' && text.charAt(n) != '%'; n++) {
            if (Character.isDigit(text.charAt(n))) {
                return true;
            }
        }
        return !parse(1, text, separator, Integer.MAX_VALUE).cells.isEmpty();
    }

    /** Returns what separates the cells of a line: the first of {@code ; tab | ,} that gives most numbers, or a space. */
    static char separator(String numbers) {
        String bare = QUOTED_OR_PAIR.matcher(numbers.strip()).replaceAll("");
        char best = ' ';
        int most = -1;
        for (char candidate : ";\t|,".toCharArray()) {
            int found = bare.indexOf(candidate) < 0
                    ? -1
                    : parse(1, numbers, candidate, Integer.MAX_VALUE).numbers().size();
            // Decimal commas part each number in two, so a comma must win by more than the one cell that this adds.
            if (found > most + (candidate == ',' && most > 0 ? 1 : 0)) {
                best = candidate;
                most = found;
            }
        }
        return best;
    }

    /** Splits a line. Blank lines and comments have no cells. */
    static CsvRow parse(int line, String text, char separator) {
        return parse(line, text, separator, Limits.CSV_COLUMNS);
    }

    /** Returns a cell; an empty one past the end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
        return ComplexNumber.parse(cell(column)).isPresent();
    }

    /** Returns the columns that hold numbers. */
    List<Integer> numbers() {
        return IntStream.range(0, cells.size()).filter(this::isNumber).boxed().toList();
    }

    /** Returns a cell's number, and refuses any other cell. */
    ComplexNumber number(int column) {
        ComplexNumber number = ComplexNumber.parse(cell(column)).orElseThrow(() -> noNumber(column));
        if (!number.isFinite()) {
            throw fault(column, "expected a finite number");
        }
        return number;
    }

    InvalidInputException noNumber(int column) {
        return fault(column, "expected a number such as 0.5-1.2i");
    }

    InvalidInputException fault(int column, String expected) {
        return new InvalidInputException(
                "line " + line + ", column " + (column + 1),
                "is " + (cell(column).isEmpty() ? "empty" : Text.quote(cell(column))) + ", " + expected);
    }

    private static CsvRow parse(int line, String text, char separator, int mostColumns) {
        if (isComment(text)) {
            return new CsvRow(line, List.of());
        }
        // MATLAB shows 1 + 2i, which is one cell; 1 -2i is two.
        String bare = separator == ' ' ? tidy(text).replace(" + ", "+").replace(" - ", "-") : text;
        List<String> cells = bare.indexOf('"') < 0 ? split(bare, separator) : splitQuoted(bare, separator);
        if (bare.indexOf('(') >= 0 && ", ".indexOf(separator) >= 0) {
            cells = joinBrackets(cells, separator);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > mostColumns) {
            throw new InvalidInputException(
                    "line " + line, "has " + cells.size() + " columns, the limit is " + mostColumns);
        }
        return new CsvRow(line, cells);
    }

    private static List<String> split(String text, char separator) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            int end = text.indexOf(separator, start);
            end = end < 0 ? text.length() : end;
            cells.add(tidy(text.substring(start, end)));
            start = end + 1;
        }
        return cells;
    }

    private static List<String> splitQuoted(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<String> cells = new ArrayList<>();
            parser.forEach(row -> row.forEach(cell -> cells.add(tidy(cell))));
            return cells;
        } catch (IOException | UncheckedIOException unbalancedQuote) {
            // Fine in a title. Among the numbers, the quote is reported with its cell.
            return split(text, separator);
        }
    }

    /** Mends the cells that were cut inside {@code (1,-2)}. */
    private static List<String> joinBrackets(List<String> cells, char separator) {
        List<String> joined = new ArrayList<>();
        for (int start = 0; start < cells.size(); ) {
            int end = start;
            int last = cells.get(start).startsWith("(") ? Math.min(cells.size(), start + MOST_IN_BRACKETS) : start;
            while (end < last && !cells.get(end).contains(")")) {
                end++;
            }
            end = end == last ? start : end;
            joined.add(String.join(String.valueOf(separator), cells.subList(start, end + 1)));
            start = end + 1;
        }
        return joined;
    }

    /** Leaves one plain space for each run of spaces and invisible characters, and none at the ends. */
    private static String tidy(String text) {
        int plain = 0;
        while (plain < text.length() && !isSpace(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        for (int n = 0; n < text.length(); n++) {
            if (!isSpace(text.charAt(n))) {
                boolean gap = !tidy.isEmpty() && isSpace(text.charAt(n - 1));
                (gap ? tidy.append(' ') : tidy).append(text.charAt(n));
            }
        }
        return tidy.toString();
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || "\u200b\ufeff\u001a".indexOf(c) >= 0);
    }
}
