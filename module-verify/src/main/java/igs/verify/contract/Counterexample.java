package igs.verify.contract;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property does not hold. There is a cause if the implementation threw instead of answering. */
public final class Counterexample extends AssertionError {
    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    private final String complaint;

    /** The requests, one per line. */
    private final String requests;

    /** Whether a smaller example gives smaller requests. */
    private final boolean shrinks;

    Counterexample(String complaint, List<String> requests, boolean shrinks, @Nullable Throwable cause) {
        super(complaint + "\nReplay with:\n" + String.join("\n", requests), cause);
        this.complaint = complaint;
        this.shrinks = shrinks;
        this.requests = String.join("\n", requests);
    }

    boolean shrinks() {
        return shrinks;
    }

    /** Returns what is wrong, with the figures found and expected. */
    public String complaint() {
        return complaint;
    }

    /** Returns the requests whose answers show it, as lines of the conformance protocol. */
    public List<String> requests() {
        return requests.lines().toList();
    }
}
