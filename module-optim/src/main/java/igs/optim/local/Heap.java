package igs.optim.local;

import igs.model.InvalidInputException;
import java.util.Locale;

/** The room that the Java heap has for the solvers' workspaces. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    /** The share of the heap that workspaces may take; the rest is for the model and the collector. */
    private static final double USABLE = 0.6;

    /** A collector keeps up to a tenth of {@code -Xmx} to itself. */
    private static final double COLLECTOR = 1.1;

    private Heap() {}

    /** Returns how many workspaces of a size fit together. */
    public static int capacity(double bytes) {
        return (int) (limit() / bytes);
    }

    /**
     * Checks that one workspace fits.
     *
     * @throws InvalidInputException with the heap that it needs, if not
     */
    public static void require(double bytes, double unknowns) {
        if (capacity(bytes) < 1) {
            throw new InvalidInputException(
                    "channels",
                    String.format(
                            Locale.ROOT,
                            "give %.0f unknowns, which need %.0f MB; the limit is %.0f MB, from a Java heap of %.0f MB"
                                    + " (raise it with -Xmx%.0fm, through JAVA_OPTS for the igs command)",
                            unknowns,
                            bytes / MEGABYTE,
                            limit() / MEGABYTE,
                            limit() / USABLE / MEGABYTE,
                            Math.ceil(COLLECTOR * bytes / USABLE / MEGABYTE)));
        }
    }

    private static double limit() {
        return USABLE * (double) Runtime.getRuntime().maxMemory();
    }
}
