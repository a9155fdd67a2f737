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

    Team(int threads) {
        helpers = threads > 1 ? new ForkJoinPool(threads - 1) : null;
    }

    /** Does the jobs from 0 to {@code count} − 1, which take about {@code work} multiply-adds together. */
    void each(int count, double work, IntConsumer job) {
        if (helpers == null || work < WORTH_SHARING) {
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
        int woken = (int) Math.min(Math.min(helpers.getParallelism(), count - 1), work / WORTH_SHARING);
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
        if (helpers != null) {
            helpers.shutdownNow();
        }
    }
}
