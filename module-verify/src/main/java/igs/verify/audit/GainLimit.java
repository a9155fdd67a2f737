package igs.verify.audit;

import igs.model.InvalidInputException;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import java.util.Locale;
import java.util.Optional;

/**
 * The most that continuing from a point may gain. It tells a solver that was stopped early from a wrong one.
 *
 * @param percent the limit, in percent of the objective at the point
 */
record GainLimit(double percent) {
    /** Checks the limit. */
    GainLimit {
        if (!(percent >= 0) || Double.isInfinite(percent)) {
            throw new InvalidInputException("maxGain", "is " + percent + ", expected a finite percentage >= 0");
        }
    }

    /** Returns why a feasible point fails, if it does. */
    Optional<Finding> check(Feasibility point, Continuation further, double tolerance) {
        if (!(further.percent() <= percent)) {
            return Optional.of(Finding.of(
                    Criterion.GAIN,
                    "continuing gains %.3g%%, from %.6g to %.6g, expected at most %.3g%%%s",
                    further.percent(),
                    further.from(),
                    further.to(),
                    percent,
                    amongProperSignals(point)));
        }
        // A solver that gets stuck gains nothing either, so where it ended must itself have little left to gain.
        double allowed = Math.max(Math.max(tolerance, Audit.DEFAULT_TOLERANCE), percent / 100);
        Feasibility end = point.at(further.covariances());
        double left = Stationarity.of(end, point.scenario().problem().program(), allowed)
                .certificate()
                .gap();
        return left <= allowed
                ? Optional.empty()
                : Optional.of(Finding.of(
                        Criterion.GAIN,
                        "the gain is not known: continuing gains %.3g%%, but ends at a gap of %.3g, expected at most %.3g",
                        further.percent(),
                        left,
                        allowed));
    }

    /** Most solvers know only proper signals, and IGS is the default scheme. */
    private String amongProperSignals(Feasibility point) {
        if (!point.proper() || point.signaling().isProper()) {
            return "";
        }
        double gain =
                Continuation.of(point.scenario(), Signaling.PGS, point.point()).percent();
        return gain <= percent
                ? String.format(Locale.ROOT, "; the point is proper, and with the signaling pgs it gains %.3g%%", gain)
                : "";
    }
}
