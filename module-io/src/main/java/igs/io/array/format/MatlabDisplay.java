package igs.io.array.format;

import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A matrix as MATLAB and Octave show it: perhaps under a common factor, and in blocks of columns if it is wide. */
final class MatlabDisplay {
    private static final Pattern FACTOR =
            Pattern.compile("\\h*+(?:(1\\.0*+e[+-]\\d++)\\h*+\\*|Common scale factor is\\h++([\\d.e+-]++))\\h*+");
    private static final Pattern BLOCK = Pattern.compile("\\h*+Columns? \\d++(?: (?:through|and|to) \\d++)?:?\\h*+");
    private static final String PROMPT = ">>";

    private MatlabDisplay() {}

    /** Moves later blocks beside the first, blanks the lines that are no rows, and returns the common factor. */
    static double unwrap(List<String> lines) {
        double factor = 1;
        List<List<Integer>> blocks = new ArrayList<>();
        for (int n = 0; n < lines.size(); n++) {
            Matcher common = FACTOR.matcher(lines.get(n));
            if (common.matches()) {
                String text = common.group(common.group(1) == null ? 2 : 1);
                if (factor != 1 || Decimal.parse(text).isEmpty()) {
                    throw new InvalidInputException("line " + (n + 1), "is a second common factor, or no number");
                }
                factor = Decimal.parse(text).orElseThrow();
                lines.set(n, "");
            } else if (BLOCK.matcher(lines.get(n)).matches()) {
                blocks.add(new ArrayList<>());
                lines.set(n, "");
            } else if (lines.get(n).startsWith(PROMPT)) {
                lines.set(n, "");
            } else if (!blocks.isEmpty() && !lines.get(n).isBlank()) {
                blocks.get(blocks.size() - 1).add(n);
            }
        }
        join(lines, blocks);
        return factor;
    }

    private static void join(List<String> lines, List<List<Integer>> blocks) {
        List<Integer> first = blocks.isEmpty() ? List.of() : blocks.get(0);
        if (blocks.stream().anyMatch(block -> block.size() != first.size())) {
            throw new InvalidInputException("", "has blocks of columns that differ in their number of rows");
        }
        for (int row = 0; row < first.size(); row++) {
            StringBuilder whole = new StringBuilder();
            for (List<Integer> block : blocks) {
                whole.append(lines.set(block.get(row), "")).append(' ');
            }
            lines.set(first.get(row), whole.toString());
        }
    }
}
