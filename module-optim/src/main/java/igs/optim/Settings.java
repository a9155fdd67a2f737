package igs.optim;

import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.optim.local.Log;
import igs.optim.search.Plan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy, or refuses a bad value by name. */
public final class Settings {
    /** Every start and its result are held until the winner is known. */
    private static final int MOST_STARTS = 10_000;

    private static final int MOST_EFFORT = 300;

    private Signaling signaling = Signaling.IGS;
    private Method method = Method.BEST;
    private OptionalInt iterations = OptionalInt.empty();
    private double tolerance = 1e-6;
    private OptionalInt starts = OptionalInt.empty();
    private double effort = 1;
    private long seed;
    private int threads = 1;
    private @Nullable List<RealMatrix> start;
    private @Nullable Backend backend;
    private @Nullable Consumer<Iteration> observer;
    private @Nullable Consumer<String> progress;

    private Settings() {}

    /** Returns IGS by {@link Method#BEST} to a gap of 1e-6, with seed 0, on one thread. */
    public static Settings defaults() {
        return new Settings();
    }

    /** Returns these settings with another scheme. */
    public Settings withSignaling(Signaling value) {
        return edit(copy -> copy.signaling = value);
    }

    /** Returns these settings with another method. */
    public Settings withMethod(Method value) {
        return edit(copy -> copy.method = value);
    }

    /**
     * Returns these settings with a cap on the iterations of each phase: MM iterations for {@code mm} and for the recipe
     * within {@code best} (40 by default), Newton steps for {@code newton} (5000 by default).
     */
    public Settings withIterations(int value) {
        requireAtLeast("iterations", value, 0);
        return edit(copy -> copy.iterations = OptionalInt.of(value));
    }

    /** Returns these settings with another relative gap at which a point counts as stationary. */
    public Settings withTolerance(double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InvalidInputException("tolerance", "is " + value + ", expected a finite number > 0");
        }
        return edit(copy -> copy.tolerance = value);
    }

    /**
     * Returns these settings with a factor on the runs that {@code best} may spend beside the recipe and the centre: 0
     * for none, 1 by default.
     */
    public Settings withEffort(double value) {
        if (!(value >= 0 && value <= MOST_EFFORT)) {
            throw new InvalidInputException("effort", "is " + value + ", expected a number from 0 to " + MOST_EFFORT);
        }
        return edit(copy -> copy.effort = value);
    }

    /** Returns these settings with exactly so many further starts for {@code best}, whatever the effort. */
    public Settings withStarts(int value) {
        if (value < 0 || value > MOST_STARTS) {
            throw new InvalidInputException(
                    "starts", "is " + value + ", expected a whole number from 0 to " + MOST_STARTS);
        }
        return edit(copy -> copy.starts = OptionalInt.of(value));
    }

    /** Returns these settings with another seed for the random starts. */
    public Settings withSeed(long value) {
        return edit(copy -> copy.seed = value);
    }

    /** Returns these settings with a number of threads for the starts of {@code best}. The answer stays the same. */
    public Settings withThreads(int value) {
        requireAtLeast("threads", value, 1);
        return edit(copy -> copy.threads = value);
    }

    /** Returns these settings with real covariances to start from, in place of the method's own starting point. */
    public Settings withStart(List<RealMatrix> covariances) {
        return edit(copy -> copy.start = List.copyOf(covariances));
    }

    /** Returns these settings with another solver for the MM iterations. It needs {@link Method#MM}. */
    public Settings withBackend(Backend value) {
        return edit(copy -> copy.backend = value);
    }

    /** Returns these settings with a receiver for the log. It is called in order, on the thread that called the solver. */
    public Settings withObserver(Consumer<Iteration> value) {
        return edit(copy -> copy.observer = value);
    }

    /**
     * Returns these settings with a receiver for a few words on what is running, after every step and from any of the
     * solver's threads. Unlike the log, it costs next to nothing.
     */
    public Settings withProgress(Consumer<String> value) {
        return edit(copy -> copy.progress = value);
    }

    /** Returns the scheme. */
    public Signaling signaling() {
        return signaling;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the relative gap at which a point counts as stationary. */
    public double tolerance() {
        return tolerance;
    }

    Optional<Backend> backend() {
        return Optional.ofNullable(backend);
    }

    Plan plan(Plan.Steppers steppers) {
        return new Plan(
                method, iterations, tolerance, starts, effort, seed, threads, Optional.ofNullable(start), steppers);
    }

    Log log() {
        Optional<Log.Reader> rows = Optional.ofNullable(observer)
                .map(reader -> (phase, number, value, gap, steps) ->
                        reader.accept(new Iteration(phase, number, value, gap, steps)));
        return new Log(rows, Optional.ofNullable(progress), "");
    }

    private Settings edit(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.signaling = signaling;
        copy.method = method;
        copy.iterations = iterations;
        copy.tolerance = tolerance;
        copy.starts = starts;
        copy.effort = effort;
        copy.seed = seed;
        copy.threads = threads;
        copy.start = start;
        copy.backend = backend;
        copy.observer = observer;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    private static void requireAtLeast(String field, int value, int least) {
        if (value < least) {
            throw new InvalidInputException(field, "is " + value + ", expected a whole number >= " + least);
        }
    }
}
