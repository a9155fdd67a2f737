package igs.cli.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The value of a flag that takes one number for all users, or one for each.
 *
 * @param values at least one number
 */
public record PerUser(List<Double> values) {
    /** Reads {@code 1,2,3}, or {@code [1 2 3]} as MATLAB's {@code mat2str} writes it. */
    public static PerUser parse(String text) {
        String list = text.strip().replaceAll("^\\[(.*)]$", "$1").strip();
        try {
            return new PerUser(Arrays.stream(list.split("\\s*[,;]\\s*|\\s+", -1))
                    .map(number -> new BigDecimal(number).doubleValue())
                    .toList());
        } catch (NumberFormatException e) {
            throw Arguments.refusal(text, "a number, or one per user as in 1,0.5,2");
        }
    }
}
