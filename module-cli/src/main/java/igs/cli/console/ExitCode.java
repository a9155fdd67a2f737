package igs.cli.console;

/** What the process returns. When a run has several outcomes, the largest code wins. */
public final class ExitCode {
    /** Every solution is feasible, and every check passed. */
    public static final int DONE = 0;

    /** A check failed, or no feasible point was found. */
    public static final int FAILED = 1;

    /** Bad usage or input. */
    public static final int BAD_INPUT = 2;

    /** A fault of the program itself, or of the JVM. */
    public static final int FAULT = 3;

    private ExitCode() {}
}
