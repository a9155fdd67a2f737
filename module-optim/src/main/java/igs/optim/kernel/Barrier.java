package igs.optim.kernel;

/** The weight μ of the logarithmic barrier, and when and how far it moves. A rise is a squared Newton decrement. */
final class Barrier {
    /** The rise, per unit of the barrier's own gap, up to which a point counts as centred. */
    private static final double CENTRED = 0.3;

    /** A concave program has no wrong turn to take, so it may follow its path loosely. */
    private static final double CENTRED_IF_CONCAVE = 2;

    /** The range of the factor on μ. A deeper cut loses the path, and a milder one wastes steps. */
    private static final double DEEPEST_CUT = 0.01;

    private static final double MILDEST_CUT = 0.3;

    /** The last barrier's gap as a share of the allowed one. The rest is for being off centre. */
    private static final double LAST_GAP = 0.25;

    /** A μ within this factor of the last is not worth a stop of its own. */
    private static final double NEARLY_LAST = 3;

    /** Within this relative gap of its optimum, a concave program needs no central path, and leaps to the last μ. */
    private static final double NEAR_OPTIMUM = 0.01;

    /** After so many jams that leap is no longer tried, since leap and jam could follow each other for ever. */
    private static final int JAMS_BEFORE_CARE = 3;

    /** A step has jammed if it is shorter than this, though it promised {@link #JAMMED_RISE} times the barrier's gap. */
    private static final double JAMMED_LENGTH = 0.4;

    private static final double JAMMED_RISE = 10;

    /** A raised barrier gives up ground, so a run that goes round in circles must end up with a falling one. */
    private static final int MOST_JAMS = 20;

    /** After a jam the barrier's gap is this share of the rise, but at most {@link #HIGHEST_GAP} of the objective. */
    private static final double GAP_PER_RISE = 0.2;

    private static final double HIGHEST_GAP = 0.3;

    private final int terms;
    private final boolean concave;
    private int jams;

    double mu;

    Barrier(State state) {
        terms = state.basis.streams + state.basis.members.length + state.rows.count;
        concave = state.rates.isConcave();
    }

    /** Returns the duality gap on the central path. */
    double gap() {
        return mu * terms;
    }

    void setGap(double gap) {
        mu = gap / terms;
    }

    /** Forgets the jams of earlier programs. */
    void forgetJams() {
        jams = 0;
    }

    boolean isCentred(double rise, double roundOff) {
        return rise <= Math.max((concave ? CENTRED_IF_CONCAVE : CENTRED) * gap(), roundOff);
    }

    /** Cuts μ, the more the better the point is centred and the nearer the end. */
    void lower(double rise, double size, double allowedGap) {
        double last = LAST_GAP * allowedGap / terms;
        double cut = Math.max(rise / gap(), Math.sqrt(gap() / size));
        double next = mu * Math.max(DEEPEST_CUT, Math.min(MILDEST_CUT, cut));
        boolean near = concave && jams < JAMS_BEFORE_CARE && gap() < NEAR_OPTIMUM * size;
        mu = Math.min(mu, near || next < NEARLY_LAST * last ? last : next);
    }

    boolean hasJammed(double length, double rise) {
        return jams < MOST_JAMS && length < JAMMED_LENGTH && rise > JAMMED_RISE * gap();
    }

    /** Raises μ to match the rise that is still to come, and returns the new gap as a share of the size. */
    double raise(double rise, double size) {
        double share = Math.min(GAP_PER_RISE * rise / size, HIGHEST_GAP);
        setGap(share * size);
        jams++;
        return share;
    }
}
