package igs.verify.audit;

import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.linalg.LowRank;
import igs.model.linalg.Spectrum;
import igs.verify.audit.Finding.Criterion;

/**
 * A condition on each transmit covariance by itself, with the least change that meets it. In this order, meeting one
 * keeps those before it.
 */
enum Restriction {
    SYMMETRIC(
            Criterion.SYMMETRIC,
            "has an antisymmetric part of size %.3g, expected a symmetric matrix, which is a Hermitian one in complex"
                    + " form"),
    SEMIDEFINITE(Criterion.SEMIDEFINITE, "has the eigenvalue -%.3g, expected a positive semidefinite matrix"),
    PROPER(Criterion.PROPER, "has an improper part of size %.3g, expected a proper matrix [A -B; B A]");

    /** A covariance with more rows than this is worth factoring. */
    private static final int LARGEST_DENSE = 16;

    /**
     * A covariance that was made to meet a restriction.
     *
     * @param excess by how much it had broken it, in the unit of power; 0 if it is unchanged
     * @param covariance the nearest that meets it
     */
    record Repair(double excess, RealMatrix covariance) {}

    private final Criterion criterion;
    private final String complaint;

    Restriction(Criterion criterion, String complaint) {
        this.criterion = criterion;
        this.complaint = complaint;
    }

    /** Returns a large covariance as a factor, if it has one: all later work then grows with its rank. */
    static RealMatrix compact(RealMatrix p) {
        return p.rows() > LARGEST_DENSE
                ? LowRank.factor(p).map(RealMatrix::gram).orElse(p)
                : p;
    }

    Repair repair(RealMatrix p) {
        if (this != PROPER && p.factor().isPresent()) {
            return new Repair(0, p);
        }
        return switch (this) {
            case SYMMETRIC -> new Repair(p.minus(p.symmetricPart()).maxAbs(), compact(p.symmetricPart()));
            case SEMIDEFINITE -> {
                Spectrum spectrum = Spectrum.of(p);
                yield new Repair(
                        Math.max(0, -spectrum.min()), p.plus(spectrum.map(eigenvalue -> Math.max(-eigenvalue, 0))));
            }
            case PROPER -> new Repair(LowRank.improperRows(p).maxAbs(), ComplexCovariance.properPart(p));
        };
    }

    Finding finding(int user, double excess) {
        return Finding.of(criterion, "covariances[%d] " + complaint, user, excess);
    }
}
