package igs.optim.lowrank;

/** Decides when to search for {@link Openings}. A search costs about two steps, so most runs have only two. */
final class Lookout {
    /** The first comes at this squared relative gradient, when the beams that there are have taken shape. */
    private static final double FIRST = 1e-5;

    /** The gap is usually under half of the relative gradient, which so tells when to expect the tolerance. */
    private static final double GRADIENT_PER_GAP = 2;

    /** After a search that finds neither a beam nor the tolerance, the squared gradient must fall at least so far. */
    private static final double BETWEEN = 0.25;

    private double next = FIRST;

    boolean isDue(Survey survey) {
        return survey.square() <= next && (next >= FIRST || survey.isSettled());
    }

    /** Takes in a search that has added no beam, and the relative gap that it found. */
    void foundNothing(Survey survey, double gap) {
        double gradient = survey.allowed() * (survey.isSettled() ? Math.sqrt(survey.square()) / gap : GRADIENT_PER_GAP);
        next = Math.min(BETWEEN * survey.square(), gradient * gradient);
    }
}
