package igs.model.slope;

import igs.model.ComplexCovariance;
import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What sending costs: a large positive semidefinite matrix C = B + N Nᵀ, where N has few columns and B only
 * {@linkplain PairBlocks 2×2 blocks}. With B = 0 all work is in the span of N. A limit or a distortion of single antennas
 * leaves that span, and goes into B.
 */
final class Cost {
    /** Eigenvalues are known to about this share of the largest, here as in a dense decomposition. */
    private static final double ROUND_OFF = 2e-16;

    /** One iteration brings the least eigenvalue of λI + B down by at most this factor, to keep it well conditioned. */
    private static final double DESCENT = 1e-3;

    /** Where round-off stops the iteration, it widens its steps by this factor. */
    private static final double WIDENING = 4;

    /** About eight are needed, or two from a floor that is nearly the answer. The result is a bound after any number. */
    private static final int MAX_ITERATIONS = 60;

    /** A direction with less than this share of a guess's greatest power is left out of its span. */
    private static final double FAINT = 1e-10;

    /** Collects the parts of a cost. */
    static final class Builder {
        private final int size;
        private final PairBlocks blocks;
        private final boolean proper;
        private final List<RealMatrix> factors = new ArrayList<>();

        /** Starts a sum, or its proper part. */
        Builder(int size, boolean proper) {
            this.size = size;
            this.proper = proper;
            blocks = new PairBlocks(size / 2);
        }

        /** Adds Gᵀ W G. If G is complex linear, the proper part of that needs no second set of columns. */
        void add(RealMatrix channel, RealMatrix weight) {
            boolean commutes = proper && isComplexLinear(channel);
            RealMatrix root = Spectrum.of(commutes ? ComplexCovariance.properPart(weight) : weight)
                    .factor();
            RealMatrix factor = root.transpose().times(channel).transpose();
            factors.add(commutes ? factor : allowed(factor));
        }

        /** Adds a multiple of b bᵀ. */
        void add(Tap tap, double weight) {
            if (!blocks.add(tap, weight)) {
                double[] column = new double[size];
                for (int n = 0; n < tap.size(); n++) {
                    column[tap.index(n)] = Math.sqrt(weight) * tap.weight(n);
                }
                factors.add(allowed(RealMatrix.of(size, 1, (r, c) -> column[r])));
            }
        }

        Cost build() {
            RealMatrix factor = factors.isEmpty() ? RealMatrix.zeros(size, 1) : Columns.beside(factors);
            return new Cost(
                    proper ? blocks.properPart() : blocks,
                    factor.columns() > size ? LowRank.pivotedCholesky(factor.times(factor.transpose())) : factor);
        }

        private RealMatrix allowed(RealMatrix factor) {
            return proper ? Columns.properFactor(factor) : factor;
        }

        private static boolean isComplexLinear(RealMatrix g) {
            int m = g.rows() / 2;
            int n = g.columns() / 2;
            for (int r = 0; r < m; r++) {
                for (int c = 0; c < n; c++) {
                    if (g.get(r, c) != g.get(r + m, c + n) || g.get(r + m, c) != -g.get(r, c + n)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    private final PairBlocks blocks;
    private final RealMatrix factor;
    private final RealMatrix rows;
    private final double scale;
    private @Nullable RealMatrix overlaps;
    private @Nullable Resolvent last;
    private double lastLevel;

    private Cost(PairBlocks blocks, RealMatrix factor) {
        this.blocks = blocks;
        this.factor = factor;
        rows = factor.transpose();
        scale = RealMatrix.gram(rows).maxAbs();
    }

    /**
     * Returns the greater of a floor ≥ 0 and λ_max(A Aᵀ − C), from above.
     *
     * <p>If Aᵀ (λI + C)⁻¹ A ⪯ φI, then A Aᵀ ⪯ φ (λI + C), and so λ_max ≤ λ + max(0, 1 − 1/φ) ‖A‖². That holds for any
     * λ &gt; 0. The next λ is a Rayleigh quotient, which is a lower bound and Newton's step for 1/φ = 1.
     */
    double ceiling(RealMatrix gain, double floor) {
        double strength = gain.inner(gain);
        double slack = roundOff(gain);
        double least = blocks.leastEigenvalue();
        double lower = floor;
        double upper = Math.max(floor, strength);
        double level = floor > 0 ? floor : DESCENT * strength;
        for (int count = 0; count < MAX_ITERATIONS && upper - lower > WIDENING * slack; count++) {
            Resolvent resolvent = resolvent(level);
            Resolvent.Response response = resolvent.respond(gain);
            upper = Math.min(upper, resolvent.level() + Math.max(0, 1 - 1 / response.strength()) * strength);
            double quotient = rayleighQuotient(gain, response.strongest());
            lower = quotient > lower ? quotient : lower;
            double next = Math.max(lower > floor ? lower + slack : floor, DESCENT * (level + least) - least);
            if (Math.abs(next - level) <= slack || resolvent.level() > level) {
                slack *= WIDENING;
                next = Math.max(next, lower + slack);
            }
            level = next;
        }
        return Math.max(upper, lower);
    }

    /** Returns (λI + C)⁻¹ at a level λ ≥ 0, or at the first greater one that can be factored. */
    Resolvent resolvent(double level) {
        // The users of one transmitter mostly ask for the same level in turn.
        if (last == null || level != lastLevel) {
            lastLevel = level;
            double raise = Math.max(ROUND_OFF * scale, Double.MIN_NORMAL);
            Optional<Resolvent> found = factored(level);
            for (; found.isEmpty() && Double.isFinite(raise); raise *= WIDENING) {
                found = factored(level + raise);
            }
            last = found.orElseThrow(() -> new ArithmeticException("a derivative of the rates is not finite"));
        }
        return last;
    }

    /** Without blocks, the level only scales N, and Nᵀ N serves for all levels. */
    private Optional<Resolvent> factored(double level) {
        PairBlocks.Root root = blocks.new Root(level);
        if (!blocks.isZero()) {
            RealMatrix whitened = root.whiten(factor);
            RealMatrix transposed = whitened.transpose();
            return Resolvent.of(level, root, whitened, transposed, transposed.times(whitened));
        }
        if (overlaps == null) {
            overlaps = rows.times(factor);
        }
        double share = 1 / Math.sqrt(level);
        return Resolvent.of(level, root, factor.times(share), rows.times(share), overlaps.times(1 / level));
    }

    /**
     * Returns a number that exceeds λ_max(A Aᵀ − C) by round-off at most: the Rayleigh quotient of the best combination
     * of some columns. It is NaN if they are all zero.
     */
    double greatestQuotient(RealMatrix gain, RealMatrix columns) {
        Spectrum lengths = Spectrum.of(RealMatrix.gram(columns.transpose()));
        RealMatrix basis = lengths.map(x -> x > FAINT * lengths.max() ? 1 / Math.sqrt(x) : 0)
                .times(columns.transpose());
        RealMatrix within = RealMatrix.gram(basis.times(gain))
                .minus(RealMatrix.gram(basis.times(factor)))
                .minus(RealMatrix.gram(blocks.new Root(Double.MIN_NORMAL)
                        .transposeTimes(basis.transpose())
                        .transpose()));
        RealMatrix vectors = Spectrum.of(within).vectors();
        RealMatrix best = RealMatrix.of(1, basis.rows(), (r, c) -> vectors.get(c, basis.rows() - 1));
        return rayleighQuotient(gain, best.times(basis).transpose()) + roundOff(gain);
    }

    private double roundOff(RealMatrix gain) {
        return ROUND_OFF * Math.max(gain.inner(gain), scale);
    }

    private double rayleighQuotient(RealMatrix gain, RealMatrix v) {
        RealMatrix gained = v.transpose().times(gain);
        RealMatrix lost = v.transpose().times(factor);
        return (gained.inner(gained) - lost.inner(lost) - blocks.quadraticForm(v)) / v.inner(v);
    }
}
