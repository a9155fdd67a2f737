package igs.bound.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** The nodes that together cover the feasible set: those that wait, those in work, and a bound for all the others. */
final class Frontier {
    private final PriorityQueue<Node> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).reversed());
    private final List<Node> inWork = new ArrayList<>();
    private final long capacity;
    private long bytes;
    private double retired = Double.NEGATIVE_INFINITY;

    /** Starts from the node that covers everything. {@code capacity} is the memory for waiting nodes, in bytes. */
    Frontier(Node root, long capacity) {
        this.capacity = capacity;
        waiting.add(root);
        bytes = root.bytes();
    }

    /** Returns a value that no feasible point exceeds. */
    synchronized double upper() {
        double upper = waiting.isEmpty()
                ? retired
                : Math.max(retired, waiting.element().bound());
        for (Node node : inWork) {
            upper = Math.max(upper, node.bound());
        }
        return upper;
    }

    synchronized boolean isFull() {
        return bytes >= capacity;
    }

    /** Waits for the node with the greatest bound; nothing once no more can come. */
    synchronized Optional<Node> take() throws InterruptedException {
        while (waiting.isEmpty() && !inWork.isEmpty()) {
            wait();
        }
        Optional<Node> next = Optional.ofNullable(waiting.poll());
        next.ifPresent(node -> {
            inWork.add(node);
            bytes -= node.bytes();
        });
        return next;
    }

    /** Replaces a node that was taken by what is left open of it, and by a bound for the rest. */
    synchronized void replace(Node taken, Collection<Node> open, double rest) {
        inWork.remove(taken);
        retired = Math.max(retired, rest);
        for (Node node : open) {
            waiting.add(node);
            bytes += node.bytes();
        }
        notifyAll();
    }
}
