package igs.optim.lowrank;

import igs.optim.lowrank.Preconditioner.Preconditioned;

/**
 * A Newton step within a trust region, by Steihaug's conjugate gradients. Lengths are the preconditioner's.
 *
 * @param slope gᵀs
 * @param curvature sᵀ H s
 * @param length the length of s
 * @param isCut whether it ends on the edge of the region
 */
record Step(Beams direction, double slope, double curvature, double length, boolean isCut) {
    /** A step that needs more products than this gains more from a fresh expansion. */
    private static final int MOST_PRODUCTS = 200;

    /** Stops at the edge, at negative curvature, or when the residual has fallen far enough. */
    static Step of(Survey survey, double radius) {
        Preconditioned gradient = survey.gradient();
        double share = survey.accuracy();
        Preconditioned residual = gradient;
        Beams search = gradient.direction();
        Beams step = search.times(0);
        double stepSquare = 0;
        double overlap = 0;
        double searchSquare = gradient.size();
        double slope = 0;
        double curvature = 0;
        for (int n = 0; n < MOST_PRODUCTS; n++) {
            Beams product = survey.model().curvature(search);
            double bend = search.dot(product);
            double toEdge = (Math.sqrt(overlap * overlap + searchSquare * (radius * radius - stepSquare)) - overlap)
                    / searchSquare;
            boolean cut = !(bend * toEdge > residual.size());
            double length = cut ? toEdge : residual.size() / bend;
            step = step.plus(length, search);
            slope += length * residual.size();
            curvature += length * length * bend;
            if (cut) {
                return new Step(step, slope, curvature, radius, true);
            }
            stepSquare += length * (2 * overlap + length * searchSquare);
            Preconditioned next = survey.metric().apply(residual.residual().plus(-length, product));
            if (!(next.size() > share * share * gradient.size())) {
                break;
            }
            double memory = next.size() / residual.size();
            overlap = memory * (overlap + length * searchSquare);
            searchSquare = next.size() + memory * memory * searchSquare;
            search = next.direction().plus(memory, search);
            residual = next;
        }
        return new Step(step, slope, curvature, Math.sqrt(stepSquare), false);
    }

    /** Returns what a share of the step gains by the expansion. */
    double promise(double share) {
        return share * (2 * slope - share * curvature);
    }
}
