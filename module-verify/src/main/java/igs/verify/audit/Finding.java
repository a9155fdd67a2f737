package igs.verify.audit;

import java.util.Locale;

/**
 * One reason why a claim fails its audit.
 *
 * @param criterion the check that failed
 * @param message the field at fault, its value and what is expected
 */
public record Finding(Criterion criterion, String message) {
    /** What an audit checks. */
    public enum Criterion {
        /** Every covariance is symmetric. */
        SYMMETRIC,
        /** No covariance has a negative eigenvalue. */
        SEMIDEFINITE,
        /** No power is over its budget. */
        BUDGET,
        /** Every covariance is proper, if the scheme asks for that. */
        PROPER,
        /** No rate is under its floor. */
        MIN_RATE,
        /** The stated rates, powers, value and other forms of the point are those of the covariances. */
        REPORTED,
        /** The gap is within the tolerance. */
        STATIONARY,
        /** No antenna and no total is over its limit. */
        LIMIT,
        /** Continuing from the point gains no more than is allowed. Where this is asked, it replaces the gap. */
        GAIN;

        /** Returns the spelling in reports, such as {@code min-rate}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Returns whether a point that fails this check is infeasible. */
        public boolean isConstraint() {
            return this != REPORTED && this != STATIONARY && this != GAIN;
        }
    }

    static Finding of(Criterion criterion, String format, Object... arguments) {
        return new Finding(criterion, String.format(Locale.ROOT, format, arguments));
    }
}
