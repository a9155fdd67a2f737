package igs.io.array;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import igs.model.WidelyLinearMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One way to read a variable as the users' transmit signals.
 *
 * @param variable the variable
 * @param matrices its matrix for each user and draw
 * @param kind what they are
 * @param improper the pseudo-covariances or conjugate precoders that go with them
 */
record Signals(Variable variable, UserMatrices matrices, Kind kind, Optional<Signals> improper) {
    /** Asymmetry below this is round-off, even in single precision, and tells nothing about what a matrix is. */
    static final double ROUND_OFF = 1e-5;

    /** What each user's matrix is. */
    enum Kind {
        REAL_COVARIANCES("real covariances", ""),
        COMPLEX_COVARIANCES("complex covariances", "pseudo"),
        PRECODERS("precoders", "conj");

        final String text;

        /** What the name of the variable with the improper part contains. */
        final String partner;

        Kind(String text, String partner) {
            this.text = text;
            this.partner = partner;
        }

        boolean fits(UserMatrices matrices, List<Integer> antennas) {
            return matrices.fits(antennas, this == REAL_COVARIANCES ? 2 : 1)
                    && (this == PRECODERS || matrices.areSquare());
        }
    }

    int draws() {
        return matrices.draws();
    }

    /** Adds the improper part, read along the same axes where they fit. */
    Signals with(Variable partner, Optional<List<Axis>> named) {
        UserMatrices given = UserMatrices.readings(partner.load().value(), named).stream()
                .filter(reading -> reading.users() == matrices.users() && reading.draws() == draws())
                .min(Comparator.comparing(
                        reading -> !reading.view().axes().equals(matrices.view().axes())))
                .orElseThrow(() -> new InvalidInputException(
                        partner.title(),
                        "is " + partner.value().summary() + ", expected the size of " + variable.describe()));
        return new Signals(variable, matrices, kind, Optional.of(new Signals(partner, given, kind, Optional.empty())));
    }

    /** Returns each user's real covariance. */
    List<RealMatrix> draw(int index, List<Integer> antennas) {
        return IntStream.range(0, antennas.size())
                .mapToObj(k -> covariance(index, k, antennas.get(k)))
                .toList();
    }

    /** Returns how far a draw's covariances are from Hermitian, as a share of their size, and at least round-off. */
    double asymmetry(int draw, List<Integer> antennas) {
        if (kind == Kind.PRECODERS) {
            return ROUND_OFF;
        }
        return Layouts.attempt(() -> {
                    List<RealMatrix> all = draw(draw, antennas);
                    double size = all.stream().mapToDouble(RealMatrix::maxAbs).reduce(Double.MIN_NORMAL, Math::max);
                    return all.stream()
                            .mapToDouble(p -> p.minus(p.transpose()).maxAbs() / size)
                            .reduce(ROUND_OFF, Math::max);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the axes, as {@code --solution-axes} would name them. */
    String options() {
        return "--solution-axes " + Word.join(matrices.view().axes());
    }

    String describe() {
        String partner = improper.map(given ->
                        " with " + (kind == Kind.PRECODERS ? "their conjugates " : "the" + " pseudo-covariances ")
                                + given.variable.title())
                .orElse(kind == Kind.REAL_COVARIANCES ? "" : " of proper signals");
        return "read " + variable.describe() + " as " + kind.text + partner + " (" + options() + ")";
    }

    private RealMatrix covariance(int draw, int user, int antennas) {
        if (kind == Kind.REAL_COVARIANCES) {
            ComplexMatrix matrix = matrices.corner(draw, user, 2 * antennas, true);
            if (matrix.im().maxAbs() != 0) {
                throw UserMatrices.fault(
                        user,
                        "is complex and " + matrix.rows() + "x" + matrix.rows() + ", expected that size only of"
                                + " a real covariance; a complex one is " + antennas + "x" + antennas);
            }
            return matrix.re();
        }
        boolean square = kind != Kind.PRECODERS;
        ComplexMatrix first = matrices.corner(draw, user, antennas, square);
        ComplexMatrix second = improper.map(given -> given.matrices.corner(draw, user, antennas, square))
                .orElseGet(() -> ComplexMatrix.ofReal(RealMatrix.zeros(antennas, first.columns())));
        if (second.columns() != first.columns()) {
            throw UserMatrices.fault(
                    user, "has " + first.columns() + " columns, but its conjugate precoder has " + second.columns());
        }
        return square ? new ComplexCovariance(first, second).toReal() : new WidelyLinearMap(first, second).covariance();
    }
}
