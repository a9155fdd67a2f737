package igs.cli.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The value of a flag that takes one number for all users, or one for each.
 *
 * @param values at least one number
 */
public record PerUser(List<Double> values) {
    private static final Pattern BRACKETS = Pattern.compile("^\\[(.*)]$");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

    /** Reads {@code 1,2,3}, or {@code [1 2 3]} as MATLAB's {@code mat2str} writes it. */
    public static PerUser parse(String text) {
        String list = BRACKETS.matcher(text.strip()).replaceAll("$1").strip();
        try {
            return new PerUser(Arrays.stream(SEPARATOR.split(list, -1))
                    .map(number -> new BigDecimal(number).doubleValue())
                    .toList());
        } catch (NumberFormatException e) {
            throw Arguments.refusal(text, "a number, or one per user as in 1,0.5,2");
        }
    }
}
