package igs.io.array.format;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The number in one CSV cell.
 *
 * @param re the real part
 * @param im the imaginary part
 */
record ComplexNumber(double re, double im) {
    private record Term(double value, boolean signed, boolean imaginary) {}

    /**
     * Parses {@code a}, {@code bi}, {@code a+bi}, Python's {@code (a+bj)} or Julia's {@code a + bim}, with a decimal
     * point or a decimal comma, or the {@code (a,b)} of C++ and Fortran.
     */
    static Optional<ComplexNumber> parse(String cell) {
        boolean pair = isPair(cell);
        Decimal text = new Decimal(cell, !pair);
        boolean bracketed = text.take('(');
        Term first = term(text);
        if (first == null) {
            return Optional.empty();
        }
        ComplexNumber number = first.imaginary ? new ComplexNumber(0, first.value) : new ComplexNumber(first.value, 0);
        // To a spreadsheet, a real number in brackets is negative.
        boolean ended = (!bracketed || (first.imaginary && text.take(')'))) && text.isDone();
        if (!ended) {
            Term second = first.imaginary || (pair && !text.take(',')) ? null : term(text);
            if (second == null
                    || !(pair || (second.signed && second.imaginary))
                    || (bracketed && !text.take(')'))
                    || !text.isDone()) {
                return Optional.empty();
            }
            number = new ComplexNumber(first.value, second.value);
        }
        return Optional.of(number);
    }

    /** Returns whether a cell's comma parts two numbers, and is no decimal mark. */
    static boolean isPair(String cell) {
        return cell.startsWith("(") && cell.contains(",") && cell.chars().noneMatch(c -> "ijIJ".indexOf(c) >= 0);
    }

    boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    private static @Nullable Term term(Decimal text) {
        int sign = text.sign();
        double size = text.unsigned();
        boolean times = size != Decimal.NONE && !text.isDone() && text.take('*');
        boolean imaginary = !text.isDone() && (text.take('i') || text.take('j'));
        if (size != Decimal.NONE) {
            if (imaginary) {
                text.take('m');
            }
            return times && !imaginary ? null : new Term(sign < 0 ? -size : size, sign != 0, imaginary);
        }
        times = text.take('*');
        size = text.unsigned();
        // "j2" alone is more likely a column's label than a number.
        boolean label = sign == 0 && !times && (size == Decimal.NONE || size == Math.rint(size));
        size = size == Decimal.NONE && !times ? 1 : size;
        return !imaginary || label || size == Decimal.NONE ? null : new Term(sign < 0 ? -size : size, sign != 0, true);
    }
}
