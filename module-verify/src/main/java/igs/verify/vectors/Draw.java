package igs.verify.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The random numbers of one vector. They depend on its id and the seed alone, so adding a vector changes no other. They
 * are short decimals: the files stay small, and a matrix that is meant to be singular is so exactly.
 */
final class Draw {
    private static final int DIGITS = 13;

    /** The one generator whose output the JDK fixes. */
    private final Random random;

    Draw(long seed, String id) {
        random = new Random(
                UUID.nameUUIDFromBytes((seed + ":" + id).getBytes(UTF_8)).getLeastSignificantBits());
    }

    /** Returns the short decimal that a sum or product of short decimals is, without its binary round-off. */
    static double tidy(double value) {
        double size = Math.abs(value);
        if (size >= 1e-9 && size < 1e12) {
            // The same, far faster: a power of ten up to 1e22 is exact, and a quotient is rounded once.
            double scale = StrictMath.pow(10, DIGITS - 1 - Math.floor(StrictMath.log10(size)));
            return Math.rint(value * scale) / scale;
        }
        return new BigDecimal(value, new MathContext(DIGITS)).doubleValue();
    }

    static RealMatrix tidy(RealMatrix matrix) {
        return RealMatrix.of(matrix.rows(), matrix.columns(), (r, c) -> tidy(matrix.get(r, c)));
    }

    static ComplexMatrix tidy(ComplexMatrix matrix) {
        return new ComplexMatrix(tidy(matrix.re()), tidy(matrix.im()));
    }

    /** Returns a value cut to two digits. */
    static double cut(double value) {
        return BigDecimal.valueOf(tidy(value))
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
    }

    /** Returns a number with two decimals. */
    double between(double least, double most) {
        return Math.round(100 * (least + (most - least) * random.nextDouble())) / 100.0;
    }

    /** Returns a whole number between two, both included. */
    int whole(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns a number of two digits whose logarithm is uniform. */
    double scale(double least, double most) {
        return cut(least * StrictMath.pow(most / least, random.nextDouble()));
    }

    List<Double> between(double least, double most, int count) {
        return Stream.generate(() -> between(least, most)).limit(count).toList();
    }

    /** Returns whole numbers from CN(0, 100²), on which sums and products are exact. */
    ComplexMatrix hundredths(int rows, int columns) {
        return new ComplexMatrix(realHundredths(rows, columns), realHundredths(rows, columns));
    }

    /** Returns a Hermitian positive semidefinite matrix of at most a rank, with a trace a little under the given one. */
    ComplexMatrix hermitian(int size, int rank, double trace) {
        ComplexMatrix factor = hundredths(size, rank);
        ComplexMatrix gram = factor.times(factor.adjoint());
        return tidy(gram.times(cut(trace / gram.re().trace())));
    }

    /** Returns the real covariance of an improper signal on some antennas, of at most a rank and a power. */
    RealMatrix improper(int antennas, int rank, double power) {
        RealMatrix factor = realHundredths(2 * antennas, rank);
        RealMatrix gram = factor.times(factor.transpose());
        return tidy(gram.times(cut(power / gram.trace())));
    }

    /** Returns the real covariance of a proper signal on some antennas, with at most some streams and a power. */
    RealMatrix proper(int antennas, int streams, double power) {
        return tidy(hermitian(antennas, streams, power).lift().times(0.5));
    }

    /** Returns the covariance and pseudo-covariance of A s + B s* for proper s, with B about a multiple of A in size. */
    ComplexCovariance statistics(int antennas, int streams, int mirrored, double scale) {
        ComplexMatrix a = hundredths(antennas, streams);
        ComplexMatrix b = hundredths(antennas, streams).times(mirrored);
        ComplexMatrix half = a.times(b.adjoint().conjugate());
        return new ComplexCovariance(
                tidy(a.times(a.adjoint()).plus(b.times(b.adjoint())).times(1e-4 * scale)),
                tidy(half.plus(half.adjoint().conjugate()).times(1e-4 * scale)));
    }

    /** Returns a problem without floors in which no two users are alike. Circuit powers go by the largest budget. */
    Problem problem(Objective objective, Network network) {
        int users = network.users();
        double unit = Collections.max(network.power());
        return new Problem(
                objective,
                between(0.4, 3, users),
                between(0.5, 2, users),
                Collections.nCopies(users, 0.0),
                between(1, 3, users),
                between(0.1, 1, users).stream().map(share -> cut(share * unit)).toList());
    }

    /** No entry is zero, so that no link, signal or noise vanishes by chance. */
    private RealMatrix realHundredths(int rows, int columns) {
        return RealMatrix.of(rows, columns, (r, c) -> {
            double value = 100 * Math.sqrt(0.5) * random.nextGaussian();
            return Math.copySign(Math.max(1, Math.rint(Math.abs(value))), value);
        });
    }
}
