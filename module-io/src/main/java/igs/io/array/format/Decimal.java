package igs.io.array.format;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Scans real numbers in text. Java's own parser would also take {@code 1d}, {@code 2f} and hexadecimal, and patterns
 * are too slow for the millions of cells that a table may have.
 */
final class Decimal {
    /** What {@link #unsigned} returns where no number starts. */
    static final double NONE = -1;

    /** So many digits, and their power of ten, are exact as doubles, and one division rounds their quotient rightly. */
    private static final int EXACT_DIGITS = 15;

    private static final List<String> WORDS = List.of("infinity", "inf", "nan", "na");

    private final String text;
    private final boolean decimalComma;
    private int at;

    Decimal(String text, boolean decimalComma) {
        this.text = text;
        this.decimalComma = decimalComma;
    }

    /** Returns the number, which may be infinite or NaN, if the text is one. */
    static OptionalDouble parse(String text) {
        Decimal scanner = new Decimal(text, false);
        int sign = scanner.sign();
        double size = scanner.unsigned();
        return size == NONE || !scanner.isDone() ? OptionalDouble.empty() : OptionalDouble.of(sign < 0 ? -size : size);
    }

    boolean isDone() {
        return at == text.length();
    }

    /** Takes a character, in either case, if it is next after any space. */
    boolean take(char expected) {
        int next = current() == ' ' ? at + 1 : at;
        boolean found = next < text.length() && Character.toLowerCase(text.charAt(next)) == expected;
        at = found ? next + 1 : at;
        return found;
    }

    /** Takes a sign, and returns 0 if there is none. Old versions of NumPy write {@code 1+-2j}. */
    int sign() {
        boolean plus = take('+');
        return take('-') || take('\u2212') ? -1 : plus ? 1 : 0;
    }

    /** Takes a number without its sign. */
    double unsigned() {
        int before = at;
        at = current() == ' ' ? at + 1 : at;
        int start = at;
        long mantissa = 0;
        double scale = 1;
        int digits = 0;
        for (boolean fraction = false; ; at++) {
            char c = current();
            if (isDigit(c)) {
                mantissa = 10 * mantissa + (c - '0');
                scale *= fraction ? 10 : 1;
                digits++;
            } else if (!fraction && (c == '.' || (c == ',' && decimalComma))) {
                fraction = true;
            } else {
                break;
            }
        }
        if (digits == 0) {
            return word(before, start);
        }
        int end = at;
        String exponent = exponent();
        return digits <= EXACT_DIGITS && exponent.isEmpty()
                ? (double) mantissa / scale
                : Double.parseDouble(text.substring(start, end).replace(',', '.') + exponent);
    }

    /** Julia marks the exponent of a single-precision number with {@code f}. */
    private String exponent() {
        int start = at;
        if ("eEf".indexOf(current()) < 0) {
            return "";
        }
        at++;
        String sign = current() == '-' || current() == '\u2212' ? "e-" : "e";
        at += current() == '+' || sign.length() > 1 ? 1 : 0;
        int first = at;
        while (isDigit(current())) {
            at++;
        }
        String digits = text.substring(first, at);
        at = digits.isEmpty() ? start : at;
        return digits.isEmpty() ? "" : sign + digits;
    }

    private double word(int before, int start) {
        for (String word : WORDS) {
            if (text.regionMatches(true, start, word, 0, word.length())) {
                at = start + word.length();
                return word.startsWith("inf") ? Double.POSITIVE_INFINITY : Double.NaN;
            }
        }
        at = before;
        return NONE;
    }

    private char current() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
