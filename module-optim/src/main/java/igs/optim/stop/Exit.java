package igs.optim.stop;

/** Why an iteration ended. It is the solver's own belief; a point's status comes from the certificate. */
public enum Exit {
    /** The point is feasible and the gap is proved. */
    CONVERGED,
    /** The cap was reached. */
    CAPPED,
    /** No step gains anything. */
    STALLED,
    /** A constraint stays broken at any price. */
    BLOCKED,
    /** The run can no longer catch up with its rival. */
    OUTRUN
}
