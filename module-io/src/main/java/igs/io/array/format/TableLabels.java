package igs.io.array.format;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The labels of a matrix's rows, or of its columns.
 *
 * @param labels one for each; all empty if there are none
 */
record TableLabels(List<String> labels) {
    static final String RX = "rx";
    static final String TX = "tx";

    private static final Pattern SIDE = Pattern.compile("(?i)(?<![a-z])(?:(rx|receivers?)|tx|transmitters?)(?![a-z])");
    private static final Pattern ONE_NUMBER = Pattern.compile("\\D*+(\\d{1,9})\\D*+");

    static boolean namesSide(String label) {
        return !sides(label).isEmpty();
    }

    /** Returns {@link #RX} and {@link #TX} in the order in which a label names them. */
    static List<String> sides(String label) {
        return SIDE.matcher(label)
                .results()
                .map(side -> side.group(1) == null ? TX : RX)
                .toList();
    }

    /** Returns whether each label names this side, and only it. */
    boolean areOf(String side) {
        return labels.stream().allMatch(label -> sides(label).equals(List.of(side)));
    }

    /** Refuses a spreadsheet's last row or column of totals. */
    void refuseTotals() {
        String last = labels.isEmpty() ? "" : labels.get(labels.size() - 1);
        if (last.matches("(?i)(?:grand )?(?:totals?|sum|mean|average):?")) {
            throw new InvalidInputException(
                    "", "has numbers labelled " + Text.quote(last) + ", expected only channels; remove them");
        }
    }

    /** Returns the positions in the order of the labels' numbers, if each has its own, and else as they stand. */
    int[] order() {
        List<Integer> numbers = labels.stream()
                .map(ONE_NUMBER::matcher)
                .filter(label -> label.matches())
                .map((MatchResult label) -> Integer.valueOf(label.group(1)))
                .toList();
        boolean numbered = numbers.stream().distinct().count() == labels.size();
        return IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparing(position -> numbered ? numbers.get(position) : position))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
