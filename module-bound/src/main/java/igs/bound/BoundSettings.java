package igs.bound;

import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import igs.model.Signaling;
import java.util.List;
import java.util.function.Consumer;

/** How to bound. Immutable: each {@code with} method returns a changed copy, or refuses a bad value by name. */
public final class BoundSettings {
    private Signaling signaling = Signaling.IGS;
    private double gap = 1e-3;
    private double seconds = 60;
    private long nodes = Long.MAX_VALUE;
    private int threads = 1;
    private List<RealMatrix> start = List.of();
    private Consumer<Bracket> observer = bracket -> {};

    private BoundSettings() {}

    /** Returns IGS to a gap of 0.1%, for at most 60 seconds, on one thread. */
    public static BoundSettings defaults() {
        return new BoundSettings();
    }

    /** Returns these settings with another scheme, IGS or PGS. */
    public BoundSettings withSignaling(Signaling value) {
        if (value == Signaling.I_PGS) {
            throw new InvalidInputException(
                    "signaling", "is i-pgs, expected igs or pgs; the bound for pgs holds for i-pgs too");
        }
        return edit(copy -> copy.signaling = value);
    }

    /** Returns these settings with another relative gap at which the optimum counts as proved. */
    public BoundSettings withGap(double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InvalidInputException("gap", "is " + value + ", expected a finite number > 0");
        }
        return edit(copy -> copy.gap = value);
    }

    /** Returns these settings with another time limit, which may be infinite. */
    public BoundSettings withSeconds(double value) {
        if (!(value >= 0)) {
            throw new InvalidInputException("seconds", "is " + value + ", expected a number >= 0");
        }
        return edit(copy -> copy.seconds = value);
    }

    /** Returns these settings with a limit on the nodes. On one thread it ends a search the same way each time. */
    public BoundSettings withNodes(long value) {
        if (value < 0) {
            throw new InvalidInputException("nodes", "is " + value + ", expected a whole number >= 0");
        }
        return edit(copy -> copy.nodes = value);
    }

    /** Returns these settings with another number of threads. */
    public BoundSettings withThreads(int value) {
        if (value < 1) {
            throw new InvalidInputException("threads", "is " + value + ", expected a whole number >= 1");
        }
        return edit(copy -> copy.threads = value);
    }

    /** Returns these settings with real covariances that are known to be good. They count only if they are feasible. */
    public BoundSettings withStart(List<RealMatrix> covariances) {
        return edit(copy -> copy.start = List.copyOf(covariances));
    }

    /** Returns these settings with a receiver for the bracket so far, some ten times a second on the calling thread. */
    public BoundSettings withObserver(Consumer<Bracket> value) {
        return edit(copy -> copy.observer = value);
    }

    /** Returns the scheme. */
    public Signaling signaling() {
        return signaling;
    }

    /** Returns the relative gap at which the optimum counts as proved. */
    public double gap() {
        return gap;
    }

    /** Returns the time limit. */
    public double seconds() {
        return seconds;
    }

    long nodes() {
        return nodes;
    }

    int threads() {
        return threads;
    }

    List<RealMatrix> start() {
        return start;
    }

    Consumer<Bracket> observer() {
        return observer;
    }

    private BoundSettings edit(Consumer<BoundSettings> change) {
        BoundSettings copy = new BoundSettings();
        copy.signaling = signaling;
        copy.gap = gap;
        copy.seconds = seconds;
        copy.nodes = nodes;
        copy.threads = threads;
        copy.start = start;
        copy.observer = observer;
        change.accept(copy);
        return copy;
    }
}
