package igs.bound.search;

import igs.bound.node.Layout;
import igs.bound.node.NodeSolver;
import igs.bound.node.Start;
import igs.bound.proof.Reduction;
import igs.bound.proof.Reduction.Detail;
import igs.bound.proof.WaterFilling;
import igs.model.Method;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for one scenario, from the cheapest step to the dearest. It runs in the background, and both ends of the
 * bracket can be read at any time.
 */
public final class Search implements AutoCloseable {
    /** Larger covariances than this are past every limit on the work. */
    private static final int MOST_ROWS = 40;

    /** The most {@linkplain Layout#work work} per step: for one solve, and for each of thousands. */
    private static final double WORK_ALONE = 1e8;

    private static final double WORK_PER_NODE = 5e6;

    /** How exactly the optimum without interference is found. */
    private static final double ALONE_PRECISION = 1e-7;

    /**
     * The memory for waiting nodes, of which they share half or more. With what the JVM needs besides, a search stays
     * within 512 MB.
     */
    private static final long NODE_MEMORY = 160L << 20;

    private final Incumbent incumbent;
    private final Reduction reduction;
    private final Effort effort;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final AtomicInteger running = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "igs-bound");
        thread.setDaemon(true);
        return thread;
    });
    private volatile double cheapBound;
    private volatile @Nullable Frontier frontier;

    /** Finds a first point and a first finite bound. */
    public Search(Scenario scenario, Signaling signaling, double gap, long mostNodes) {
        effort = new Effort(mostNodes);
        incumbent = new Incumbent(scenario, signaling, gap);
        incumbent.offerMatchedFilters();
        reduction = new Reduction(incumbent.model, incumbent.limits, incumbent.program, signaling.isProper());
        WaterFilling waterFilling = reduction.waterFilling();
        cheapBound = waterFilling.refutesFloors() ? Double.NEGATIVE_INFINITY : waterFilling.bound();
    }

    /** Begins the search, with a known point unless that list is empty. */
    public void start(List<RealMatrix> known, int threadCount) {
        if (!known.isEmpty()) {
            incumbent.model.checkShapes("start", known);
            incumbent.offer(known);
        }
        spawn(() -> {
            Stream.<Runnable>of(
                            () -> incumbent.solve(Method.NEWTON),
                            this::boundAlone,
                            () -> incumbent.solve(Method.BEST),
                            () -> branch(threadCount))
                    .takeWhile(step -> !effort.isStopped() && cheapBound > incumbent.threshold())
                    .forEachOrdered(Runnable::run);
        });
    }

    /** Waits, and returns whether the search has ended or the calling thread is interrupted. */
    public boolean await(double seconds) {
        try {
            return ended.get((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return Thread.currentThread().isInterrupted() || upper() <= incumbent.threshold();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the search failed: " + e.getCause(), e);
        }
    }

    /** Returns a value that no feasible point exceeds; a negative one if there is no such point. */
    public double upper() {
        Frontier open = frontier;
        return open == null ? cheapBound : Math.min(cheapBound, open.upper());
    }

    /** Returns the best feasible point so far. */
    public Optional<Incumbent.Point> best() {
        return incumbent.best();
    }

    /** Returns the nodes that were solved. */
    public long nodes() {
        return effort.nodes();
    }

    /** Tells the threads to end, and does not wait for them. */
    @Override
    public void close() {
        effort.stop();
        threads.shutdownNow();
    }

    /**
     * Without interference the problem is concave, so its one node needs no branching. Half the threshold is too low to
     * end the solve early, and high enough to put a price on power from the first step.
     */
    private void boundAlone() {
        layout(WORK_ALONE, Detail.ALONE, Detail.ALONE_ON_TRACES).ifPresent(layout -> {
            effort.countNode();
            NodeSolver solver = new NodeSolver(layout, effort::isStopped);
            double bound = solver.solve(
                            layout.model().rootBoxes(), Start.COLD, incumbent.threshold() / 2, ALONE_PRECISION)
                    .bound();
            cheapBound = Math.min(cheapBound, bound);
            incumbent.offer(solver.covariances());
        });
    }

    private void branch(int threadCount) {
        layout(WORK_PER_NODE, Detail.EXACT, Detail.CHANNELS).ifPresent(layout -> {
            long memory = Math.min(NODE_MEMORY, Runtime.getRuntime().maxMemory() / 4);
            // The root has no bound of its own yet; the nodes are ordered by theirs, not by the cheap one.
            Frontier open = new Frontier(
                    new Node(reduction.boxesToSearch(layout.model()), Double.MAX_VALUE, Start.COLD), memory);
            frontier = open;
            for (int n = 0; n < Math.min(threadCount, Runtime.getRuntime().availableProcessors()); n++) {
                spawn(() -> new Explorer(layout, open, incumbent, effort).run());
            }
        });
    }

    /** Returns the layout of the first of some details that is small enough. */
    private Optional<Layout> layout(double mostWork, Detail... details) {
        return Stream.of(details)
                .filter(detail -> Layout.leastWork(incumbent.model.users()) <= mostWork)
                .flatMap(detail -> reduction.to(detail, MOST_ROWS).stream())
                .map(Layout::new)
                .filter(layout -> layout.work() <= mostWork)
                .findFirst();
    }

    private interface Work {
        void run() throws InterruptedException;
    }

    private void spawn(Work work) {
        running.incrementAndGet();
        threads.execute(() -> {
            try {
                work.run();
            } catch (InterruptedException | RuntimeException | Error e) {
                // After close, nobody reads this.
                ended.completeExceptionally(e);
            }
            if (running.decrementAndGet() == 0) {
                ended.complete(true);
            }
        });
    }
}
