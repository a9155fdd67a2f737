package igs.cli.options;

import igs.model.InvalidInputException;
import picocli.CommandLine.Option;

/** {@code --threads}. */
public final class ThreadOptions {
    private static final int MOST = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to work on; no result but a bound depends on it. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Returns the number of threads, at least 1. */
    public int count() {
        if (threads < 1 || threads > MOST) {
            throw new InvalidInputException(
                    "--threads", "is " + threads + ", expected a whole number from 1 to " + MOST);
        }
        return threads;
    }
}
