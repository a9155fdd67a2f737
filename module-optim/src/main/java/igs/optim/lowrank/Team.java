package igs.optim.lowrank;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one run. Each job writes results of its own, so their number changes no bit. */
final class Team implements AutoCloseable {
    /** Waking a thread takes about as long as a third of so many multiply-adds. */
    private static final double WORTH_SHARING = 500_000;

    private final @Nullable ForkJoinPool helpers;
    private final int threads;
    private final AtomicInteger teams;

    /** Takes the threads that may work at once, and the count of the open teams that share them. */
    Team(int threads, AtomicInteger teams) {
        this.threads = threads;
        this.teams = teams;
        helpers = threads > 1 ? new ForkJoinPool(threads - 1) : null;
        teams.incrementAndGet();
    }

    /** Does the jobs from 0 to {@code count} − 1, which take about {@code work} multiply-adds together. */
    void each(int count, double work, IntConsumer job) {
        int woken = (int) Math.min(Math.min(threads / teams.get(), count) - 1, work / WORTH_SHARING);
        if (helpers == null || woken < 1) {
            for (int n = 0; n < count; n++) {
                job.accept(n);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int n = next.getAndIncrement(); n < count; n = next.getAndIncrement()) {
                job.accept(n);
            }
        };
        ForkJoinTask<?>[] shares = new ForkJoinTask<?>[woken];
        for (int n = 0; n < woken; n++) {
            shares[n] = helpers.submit(share);
        }
        share.run();
        for (ForkJoinTask<?> other : shares) {
            other.join();
        }
    }

    @Override
    public void close() {
        teams.decrementAndGet();
        if (helpers != null) {
            helpers.shutdownNow();
        }
    }
}
