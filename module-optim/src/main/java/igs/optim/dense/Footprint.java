package igs.optim.dense;

import igs.model.RealMatrix;
import igs.optim.kernel.Basis;
import igs.optim.local.Heap;
import igs.optim.local.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Estimates a dense solver's memory and time before any of either is spent. */
public final class Footprint {
    /** Multiply-adds in a second on one ordinary core. It is fixed, so that no result depends on the machine. */
    private static final double SPEED = 5e9;

    /** What the rates' Hessian takes for each entry and receiver, in the time of a multiply-add of the factorisation. */
    private static final double HESSIAN_WORK = 5;

    /** A warm MM iteration takes about this many Newton steps. */
    private static final double STEPS_PER_ITERATION = 3.3;

    private final double unknowns;
    private final double bytes;
    private final double stepWork;

    /** Takes the real dimensions of the covariances. */
    Footprint(Instance instance, int[] dimensions) {
        boolean proper = instance.signaling().isProper();
        int users = instance.users();
        double streams = Arrays.stream(dimensions).sum();
        double largest = Arrays.stream(dimensions).max().orElse(0);
        unknowns = Arrays.stream(dimensions)
                .mapToDouble(n -> (double) Basis.coordinates(n, proper))
                .sum();
        double received =
                instance.model().noise().stream().mapToInt(RealMatrix::rows).sum();
        int distortions = instance.model().distortions().size();
        int rows = instance.program().objective().size()
                + instance.program().constraints().size()
                + instance.limits().rows().size();
        // The Newton matrix and its factor, the gradients, the streams as received, and their couplings.
        double doubles = 2 * unknowns * unknowns
                + unknowns * (users + 2.0 * rows + 2.0 * distortions)
                + 7 * received * (streams + 2.0 * distortions)
                + 2.0 * users * (largest + 2) * streams;
        // The certificate works on the covariances over all antennas.
        double covariances = IntStream.range(0, users)
                .mapToDouble(i -> Math.pow(instance.size(i), 2))
                .sum();
        bytes = Double.BYTES * (doubles + 3 * covariances);
        stepWork = unknowns * unknowns * (unknowns / 6 + HESSIAN_WORK * users + rows / 2.0 + distortions);
    }

    /** Returns an estimate from above, which takes next to no time itself. */
    public static Footprint atMost(Instance instance) {
        return new Footprint(instance, Span.mostColumns(instance));
    }

    /** Returns the estimate for the true spans. */
    public static Footprint of(Instance instance) {
        return new Footprint(
                instance,
                Span.of(instance).stream().mapToInt(RealMatrix::columns).toArray());
    }

    /** Returns the rows of the Newton matrix. */
    public double unknowns() {
        return unknowns;
    }

    /** Returns about how long a Newton step takes. */
    public double stepSeconds() {
        return stepWork / SPEED;
    }

    /** Returns about how long some MM iterations take. */
    public double mmSeconds(int iterations) {
        return STEPS_PER_ITERATION * iterations * stepSeconds();
    }

    /** Returns how many workspaces fit in the heap together. */
    public int capacity() {
        return Heap.capacity(bytes);
    }

    /**
     * Checks that one workspace fits in the heap.
     *
     * @throws igs.model.InvalidInputException with the heap that it needs, if not
     */
    void requireRoom() {
        Heap.require(bytes, unknowns);
    }
}
