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

    /** Shows a search that is under way: beside its nodes, or more briefly beside the bar of a batch with some done. */
    public static void show(Bracket bracket, Progress progress, boolean batch, long done) {
        String ends = batch ? "" : lower(bracket) + " to " + upper(bracket) + ", ";
        progress.describe(
                batch ? done : bracket.nodes(),
                bracket.status().isFeasible() ? ends + "gap " + percent(bracket.gap()) : "no point yet");
    }

    private static String rounded(double value, int digits, RoundingMode side) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits, side)).stripTrailingZeros();
        return number.scale() < 0 ? number.toPlainString() : number.toString().replace('E', 'e');
    }
}
