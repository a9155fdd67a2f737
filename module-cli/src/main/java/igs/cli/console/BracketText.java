package igs.cli.console;

import igs.bound.Bracket;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The numbers of a bracket as text, each rounded to the side on which it stays true. */
public final class BracketText {
    private static final int DIGITS = 7;
    private static final int PERCENT_DIGITS = 3;

    private BracketText() {}

    /** Returns the lower end, or a dash. */
    public static String lower(Bracket bracket) {
        return rounded(bracket.lower(), DIGITS, RoundingMode.FLOOR);
    }

    /** Returns the upper end, or a dash. */
    public static String upper(Bracket bracket) {
        return rounded(bracket.upper(), DIGITS, RoundingMode.CEILING);
    }

    /** Returns at least a share, in percent; or a dash. */
    public static String percent(double share) {
        return Double.isFinite(share) ? rounded(100 * share, PERCENT_DIGITS, RoundingMode.CEILING) + "%" : "-";
    }

    /** Returns what a progress bar says of a search that is under way. */
    public static String state(Bracket bracket) {
        return bracket.status().isFeasible()
                ? lower(bracket) + " to " + upper(bracket) + ", gap " + percent(bracket.gap())
                : "no feasible point yet";
    }

    private static String rounded(double value, int digits, RoundingMode side) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(digits, side)).stripTrailingZeros();
        return number.scale() < 0 ? number.toPlainString() : number.toString().replace('E', 'e');
    }
}
