package igs.bound.search;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the nodes of all threads, and tells them when to end. */
final class Effort {
    private final long mostNodes;
    private final AtomicLong nodes = new AtomicLong();
    private volatile boolean stopped;

    Effort(long mostNodes) {
        this.mostNodes = mostNodes;
    }

    /** Returns the nodes so far, this one included. */
    long countNode() {
        return nodes.incrementAndGet();
    }

    long nodes() {
        return nodes.get();
    }

    void stop() {
        stopped = true;
    }

    /** Returns whether nobody waits for the result any more. */
    boolean isStopped() {
        return stopped;
    }

    /** Returns whether no further node may be begun. */
    boolean isSpent() {
        return stopped || nodes.get() >= mostNodes;
    }
}
