package igs.io.array.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Octave's default {@code save}: for each variable some {@code # key: value} lines and then its numbers, row by
 * row after {@code rows} and {@code columns}, and with the first axis fastest after {@code ndims}.
 */
final class OctaveTextReader {
    private static final Pattern KEYWORD = Pattern.compile("\\s*+[#%]\\s*+(\\w++)\\s*+:(.*+)", Pattern.DOTALL);
    private static final Pattern NUMERIC =
            Pattern.compile("(?:float |sparse )?(complex )?(?:u?int\\d+ )?(?:scalar|matrix|diagonal matrix)");
    private static final String SEPARATORS = " \t\u00a0";

    /** What is passed over may nest deeper than what is read, but must fit on the stack. */
    private static final int DEEPEST = 256;

    private final Path path;
    private final TextLines lines;
    private final Workspace workspace;

    /** Whether numbers are read; if not, the reader lists, and its values are outlines. */
    private final boolean keeping;

    private OctaveTextReader(Path path, TextLines.Mark start, Workspace workspace, boolean keeping) throws IOException {
        this.path = path;
        this.workspace = workspace;
        this.keeping = keeping;
        lines = new TextLines(path, Limits.OCTAVE_LINE_CHARACTERS, start);
    }

    static void read(Path path, Workspace workspace) throws IOException {
        OctaveTextReader reader = new OctaveTextReader(path, TextLines.Mark.START, workspace, false);
        try (reader.lines) {
            while (reader.skipToName()) {
                String name = reader.keyword("name");
                if (name.isEmpty()) {
                    throw reader.lines.fault("has no name, expected a variable's");
                }
                workspace.begin(name);
                try {
                    reader.list(name, 0);
                } catch (InvalidInputException fault) {
                    throw new InvalidInputException(Text.printable(name), fault.reason());
                }
            }
        }
    }

    /** Each field of a struct array is saved as a cell array. */
    private void list(String name, int depth) throws IOException {
        TextLines.Mark start = lines.mark();
        String type = type();
        if (!type.matches("(scalar )?struct") || depth > Limits.ARRAY_DEPTH) {
            workspace.put(name, deferred(value(type, depth), start));
            return;
        }
        boolean single = !isNext("ndims") || dimensions().size() == 1;
        for (int left = count("length"); left > 0; left--) {
            String field = name + "." + keyword("name");
            if (single && type.equals("struct")) {
                type();
                dimensions();
                keyword("name");
            }
            list(field, depth + 1);
        }
    }

    private Value deferred(Value outline, TextLines.Mark start) {
        return Deferred.of(outline, () -> {
            OctaveTextReader again = new OctaveTextReader(path, start, workspace, true);
            try (again.lines) {
                return again.value(again.type(), 0);
            }
        });
    }

    private String type() throws IOException {
        return keyword("type").toLowerCase(Locale.ROOT).replaceFirst("^global ", "");
    }

    private Value value(String type, int depth) throws IOException {
        if (keeping) {
            workspace.allowance().enter(depth);
        } else if (depth > DEEPEST) {
            throw Allowance.tooDeep();
        }
        Matcher numeric = NUMERIC.matcher(type);
        if (numeric.matches()) {
            return numbers(type, numeric.group(1) != null);
        }
        return switch (type) {
            case "cell" -> cells(depth);
            case "string", "sq_string" -> text();
            default -> passOver(type, depth);
        };
    }

    private Value numbers(String type, boolean complex) throws IOException {
        boolean sparse = type.startsWith("sparse");
        int stored = sparse ? count("nnz") : 0;
        boolean columnMajor = sparse || isNext("ndims");
        Dimensions dimensions;
        try {
            dimensions = type.endsWith("scalar") ? Dimensions.of(1, 1) : dimensions();
        } catch (InvalidInputException fault) {
            skipToName();
            return Value.Unreadable.of(fault);
        }
        if (!keeping) {
            skipToName();
            return Deferred.outline(dimensions, columnMajor, complex);
        }
        if (sparse) {
            SparseMatrix matrix = new SparseMatrix(dimensions, complex, workspace.allowance());
            Value.Numbers table = entries(Dimensions.of(stored, 3), false, complex);
            for (int n = 0; n < 3 * stored; n += 3) {
                matrix.add(table.real(n) - 1, table.real(n + 1) - 1, table.real(n + 2), table.imaginary(n + 2));
            }
            return matrix.full();
        }
        if (!type.contains("diagonal")) {
            return entries(dimensions, columnMajor, complex);
        }
        int columns = dimensions.length(1);
        Value.Numbers diagonal = entries(Dimensions.of(Math.min(dimensions.length(0), columns)), false, complex);
        UnaryOperator<IntToDoubleFunction> spread = part -> n -> n / columns == n % columns
                        && n / columns < diagonal.dimensions().size()
                ? part.applyAsDouble(n / columns)
                : 0;
        return new Value.Numbers(
                dimensions, false, spread.apply(diagonal.re()), diagonal.im().map(spread));
    }

    private Value.Numbers entries(Dimensions dimensions, boolean columnMajor, boolean complex) throws IOException {
        int count = dimensions.size();
        workspace.allowance().spend(count, (complex ? 2L : 1L) * Double.BYTES);
        double[] re = new double[count];
        double[] im = new double[complex ? count : 0];
        int found = 0;
        while (lines.hasNext() && !isKeyword("name")) {
            String line = lines.next().stripLeading();
            boolean comment = line.startsWith("#") || line.startsWith("%");
            for (StringTokenizer tokens = new StringTokenizer(comment ? "" : line, SEPARATORS);
                    tokens.hasMoreTokens();
                    found++) {
                String token = tokens.nextToken();
                if (found == count) {
                    throw lines.fault("has " + Text.quote(token) + " after all " + count + " entries of " + dimensions);
                }
                int comma = complex && token.startsWith("(") && token.endsWith(")") ? token.indexOf(',') : -1;
                re[found] = number(comma < 0 ? token : token.substring(1, comma));
                if (comma >= 0) {
                    im[found] = number(token.substring(comma + 1, token.length() - 1));
                }
            }
        }
        if (found < count) {
            throw lines.fault("ends the array after " + found + " entries, expected " + count + " for " + dimensions);
        }
        return new Value.Numbers(
                dimensions, columnMajor, n -> re[n], complex ? Optional.of(n -> im[n]) : Optional.empty());
    }

    private double number(String token) {
        return Decimal.parse(token).orElseThrow(() -> lines.fault("has " + Text.quote(token) + ", expected a number"));
    }

    private Value cells(int depth) throws IOException {
        Dimensions dimensions = dimensions();
        List<Value> entries = new ArrayList<>();
        for (int left = dimensions.size(); left > 0; left--) {
            keyword("name");
            Value entry = value(type(), depth + 1);
            if (keeping || entries.isEmpty()) {
                entries.add(entry);
            }
        }
        return new Value.Cells(dimensions, entries::get);
    }

    /**
     * A string has a length in bytes, and may hold line breaks and lines that look like keywords. A CR LF inside it
     * counts twice, unless the whole file was converted to such breaks.
     */
    private Value text() throws IOException {
        String first = "";
        for (int rows = isNext("elements") ? count("elements") : 0; rows > 0 && isNext("length"); rows--) {
            long left = count("length");
            boolean converted = lines.ending() == 2;
            boolean hasName = false;
            while (left > 0) {
                hasName |= isKeyword("name");
                String line = lines.next();
                first = first.isEmpty() && line.length() <= Value.Characters.LONGEST ? line : first;
                // A byte that is not UTF-8 was decoded as U+FFFD.
                left -= line.replace('\ufffd', '?').getBytes(UTF_8).length + (converted ? 1L : lines.ending());
            }
            if (hasName && lines.hasNext() && !lines.peek().isBlank() && !isKeyword("length") && !isKeyword("name")) {
                throw lines.fault("is inside a text that runs into the next variable; were its line breaks converted?");
            }
        }
        skipToName();
        return new Value.Characters(first);
    }

    /** A struct, a function or an object lists the variables inside it after a {@code length}; an index has one. */
    private Value passOver(String type, int depth) throws IOException {
        int inside = type.equals("lazy_index") ? 1 : 0;
        while (lines.hasNext() && !isKeyword("name")) {
            if (isKeyword("length")) {
                inside = count("length");
            } else {
                lines.next();
            }
        }
        for (; inside > 0 && isNext("name"); inside--) {
            keyword("name");
            value(type(), depth + 1);
        }
        return new Value.Other("type " + Text.quote(type));
    }

    private Dimensions dimensions() throws IOException {
        if (!isNext("ndims")) {
            return Dimensions.parse(List.of(keyword("rows"), keyword("columns")));
        }
        int rank = count("ndims");
        skipBlankLines();
        List<String> lengths = List.of(lines.next().strip().split("\\s+", Limits.ARRAY_AXES + 1));
        if (lengths.size() != rank) {
            throw lines.fault("has " + lengths.size() + " lengths, expected " + rank);
        }
        return Dimensions.parse(lengths);
    }

    private int count(String key) throws IOException {
        String text = keyword(key);
        if (!text.matches("\\d{1,9}")) {
            throw lines.fault("has the " + key + " " + Text.quote(text) + ", expected a whole number");
        }
        return Integer.parseInt(text);
    }

    private String keyword(String key) throws IOException {
        skipBlankLines();
        String line = lines.next();
        Matcher keyword = KEYWORD.matcher(line);
        if (!keyword.matches() || !keyword.group(1).equalsIgnoreCase(key)) {
            throw lines.fault("is " + Text.quote(line) + ", expected \"# " + key + ":\"");
        }
        return keyword.group(2).strip();
    }

    private boolean skipToName() throws IOException {
        while (lines.hasNext() && !isKeyword("name")) {
            lines.next();
        }
        return lines.hasNext();
    }

    private boolean isNext(String key) throws IOException {
        skipBlankLines();
        return lines.hasNext() && isKeyword(key);
    }

    private boolean isKeyword(String key) throws IOException {
        String line = lines.peek();
        if (line.indexOf(':') < 0) {
            return false;
        }
        Matcher keyword = KEYWORD.matcher(line);
        return keyword.matches() && keyword.group(1).equalsIgnoreCase(key);
    }

    private void skipBlankLines() throws IOException {
        while (lines.hasNext() && lines.peek().isBlank()) {
            lines.next();
        }
    }
}
