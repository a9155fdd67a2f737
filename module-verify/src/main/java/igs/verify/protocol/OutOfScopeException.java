package igs.verify.protocol;

/** A property has nothing to say inside the scope, so it is left out of a run, and not counted as skipped. */
public final class OutOfScopeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Says what the property needs. */
    public OutOfScopeException(String needed) {
        super("this property needs " + needed);
    }
}
