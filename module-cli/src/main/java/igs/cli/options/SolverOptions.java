package igs.cli.options;

import igs.model.InvalidInputException;
import igs.model.Method;
import igs.optim.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to search, for any scheme. */
public final class SolverOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Choices.Methods.class,
            description = "best (default): the best of several starts; mm: the paper's recipe; newton: one Newton run.")
    private Method method = Method.BEST;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Cap on each phase's MM iterations (default 40), or on the steps of newton.")
    private @Nullable Integer iterations;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "Relative gap at which a point is stationary. Default: 1e-6.")
    private @Nullable Double tolerance;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "Factor on what best spends on further starts: 0 for none, 10 for a hard look. Default: 1.")
    private @Nullable Double effort;

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "In place of --effort: exactly this many further starts; more never do worse.")
    private @Nullable Integer starts;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random starts. Default: 0.")
    private long seed;

    /** Returns the settings, for IGS on one thread. */
    public Settings settings() {
        if (effort != null && starts != null) {
            throw new InvalidInputException("--effort", "is given with --starts, expected only one of them");
        }
        try {
            Settings settings = Settings.defaults().withMethod(method).withSeed(seed);
            settings = iterations == null ? settings : settings.withIterations(iterations);
            settings = tolerance == null ? settings : settings.withTolerance(tolerance);
            settings = effort == null ? settings : settings.withEffort(effort);
            return starts == null ? settings : settings.withStarts(starts);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--" + e.field(), e.reason());
        }
    }
}
