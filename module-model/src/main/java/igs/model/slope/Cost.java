package igs.model.slope;

import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;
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

    /** About eight are needed. The result is a bound after any number. */
    private static final int MAX_ITERATIONS = 60;

    /** Collects the parts of a cost. */
    static final class Builder {
        private final int size;
        private final PairBlocks blocks;
        private final List<RealMatrix> factors = new ArrayList<>();

        Builder(int size) {
            this.size = size;
            blocks = new PairBlocks(size / 2);
        }

        /** Adds F Fᵀ. */
        void add(RealMatrix factor) {
            factors.add(factor);
        }

        /** Adds a multiple of b bᵀ. */
        void add(Tap tap, double weight) {
            if (!blocks.add(tap, weight)) {
                double[] column = new double[size];
                for (int n = 0; n < tap.size(); n++) {
                    column[tap.index(n)] = Math.sqrt(weight) * tap.weight(n);
                }
                add(RealMatrix.of(size, 1, (r, c) -> column[r]));
            }
        }

        /** Returns the sum, or its proper part. */
        Cost build(boolean proper) {
            RealMatrix all = factors.isEmpty() ? RealMatrix.zeros(size, 1) : Columns.beside(factors);
            RealMatrix factor = proper ? Columns.properFactor(all) : all;
            return new Cost(
                    proper ? blocks.properPart() : blocks,
                    factor.columns() > size ? LowRank.pivotedCholesky(factor.times(factor.transpose())) : factor);
        }
    }

    private final PairBlocks blocks;
    private final RealMatrix factor;
    private final double scale;
    private @Nullable Resolvent last;
    private double lastLevel;

    private Cost(PairBlocks blocks, RealMatrix factor) {
        this.blocks = blocks;
        this.factor = factor;
        scale = RealMatrix.gram(factor.transpose()).maxAbs();
    }

    /**
     * Returns the greater of a floor ≥ 0 and λ_max(A Aᵀ − C), from above.
     *
     * <p>If Aᵀ (λI + C)⁻¹ A ⪯ φI, then A Aᵀ ⪯ φ (λI + C), and so λ_max ≤ λ + max(0, 1 − 1/φ) ‖A‖². That holds for any
     * λ &gt; 0. The next λ is a Rayleigh quotient, which is a lower bound and Newton's step for 1/φ = 1.
     */
    double ceiling(RealMatrix gain, double floor) {
        double strength = gain.inner(gain);
        double slack = ROUND_OFF * Math.max(strength, scale);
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
            Optional<Resolvent> found = Resolvent.of(level, blocks, factor);
            for (; found.isEmpty() && Double.isFinite(raise); raise *= WIDENING) {
                found = Resolvent.of(level + raise, blocks, factor);
            }
            last = found.orElseThrow(() -> new ArithmeticException("a derivative of the rates is not finite"));
        }
        return last;
    }

    private double rayleighQuotient(RealMatrix gain, RealMatrix v) {
        RealMatrix gained = v.transpose().times(gain);
        RealMatrix lost = v.transpose().times(factor);
        return (gained.inner(gained) - lost.inner(lost) - blocks.quadraticForm(v)) / v.inner(v);
    }
}
