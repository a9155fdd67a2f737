package igs.bound;

import igs.model.RealMatrix;
import igs.model.Signaling;
import java.util.List;
import java.util.Locale;

/**
 * What is known of the global optimum: lower ≤ optimum ≤ upper.
 *
 * @param signaling the scheme, IGS or PGS
 * @param status how the search ended; while it runs, how it would if it ended now
 * @param lower the objective t of the covariances; NaN without a feasible point
 * @param upper no feasible point has a greater t; minus infinity if there is none, and otherwise finite
 * @param covariances each user's real 2N_T×2N_T covariance at the best feasible point; empty without one
 * @param nodes the boxes that were examined
 */
public record Bracket(
        Signaling signaling, Status status, double lower, double upper, List<RealMatrix> covariances, long nodes) {
    /** How a search for the global optimum ended. */
    public enum Status {
        /** upper ≤ lower · (1 + gap). */
        PROVED,
        /** Both ends hold, but the search ended before they were within the gap. */
        TIME_LIMIT,
        /** It is proved that no point meets the floors. */
        INFEASIBLE,
        /** No point that meets the floors was found, though one may exist. The upper end holds. */
        NO_FEASIBLE_POINT;

        /** Returns the name that files use, such as {@code time-limit}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Returns whether there is a lower end. */
        public boolean isFeasible() {
            return this == PROVED || this == TIME_LIMIT;
        }
    }

    /** Copies the list. */
    public Bracket {
        covariances = List.copyOf(covariances);
    }

    /** Returns upper / lower − 1: 0 if both ends are 0, and NaN without a feasible point. */
    public double gap() {
        return upper == lower ? 0 : upper / lower - 1;
    }

    /**
     * Returns the greatest share of the global optimum by which a feasible point with this value can fall short of it.
     */
    public double shortfall(double value) {
        return value >= upper ? 0 : 1 - value / upper;
    }
}
