package igs.bound.search;

import igs.bound.node.Estimate;
import igs.bound.node.Layout;
import igs.bound.node.NodeSolver;
import igs.bound.node.Start;
import igs.bound.proof.Proof;
import igs.bound.proof.Split;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * One thread's work on the frontier: it takes the node with the greatest bound, and divides it depth first.
 *
 * <p>While there is room, the parts go back after a few solves. Once the frontier is full, it goes on until every part
 * is below a goal, forgets the parts, and puts the node back with their greatest bound. That repeats work, but needs
 * no more memory and still closes any gap.
 */
final class Explorer {
    /** The solves between two visits to the frontier, which all threads share. */
    private static final int SOLVES_PER_VISIT = 8;

    /** The goal lies this share of the way from the threshold to a node's bound. */
    private static final double GOAL = 0.85;

    /** An open node's bound may be off by this share of its distance from the threshold: it is divided anyway. */
    private static final double SLACK = 0.6;

    /** The first node whose point is handed to the solver just in case. So is every fourfold of it. */
    private static final long FIRST_TRIAL = 256;

    private final Frontier frontier;
    private final Incumbent incumbent;
    private final Effort effort;
    private final NodeSolver solver;

    /** The greatest bound of the parts that were dropped since the last visit. */
    private double retired;

    Explorer(Layout layout, Frontier frontier, Incumbent incumbent, Effort effort) {
        this.frontier = frontier;
        this.incumbent = incumbent;
        this.effort = effort;
        solver = new NodeSolver(layout, effort::isStopped);
    }

    void run() throws InterruptedException {
        for (Optional<Node> next = frontier.take(); next.isPresent(); next = frontier.take()) {
            retired = Double.NEGATIVE_INFINITY;
            List<Node> open = explore(next.get(), frontier.isFull());
            frontier.replace(next.get(), open, retired);
            if (effort.isSpent()) {
                return;
            }
        }
    }

    private List<Node> explore(Node top, boolean forgetting) {
        double threshold = incumbent.threshold();
        // Close to the threshold, a second pass would cost as much as the first.
        double goal =
                top.bound() < threshold + incumbent.margin() ? threshold : threshold + GOAL * (top.bound() - threshold);
        List<Node> open = new ArrayList<>();
        double forgotten = Double.NEGATIVE_INFINITY;
        Deque<Node> stack = new ArrayDeque<>(List.of(top));
        for (long solves = 0; !stack.isEmpty(); ) {
            Node node = stack.pop();
            if (node.bound() <= incumbent.threshold()) {
                retired = Math.max(retired, node.bound());
            } else if (!effort.isSpent()
                    && (solves == 0 || node.bound() > goal)
                    && (forgetting || solves < SOLVES_PER_VISIT)) {
                solves++;
                divide(node).forEach(stack::push);
            } else if (forgetting) {
                forgotten = Math.max(forgotten, node.bound());
            } else {
                open.add(node);
            }
        }
        return forgotten > Double.NEGATIVE_INFINITY ? List.of(new Node(top.boxes(), forgotten, top.start())) : open;
    }

    /** Solves a node, and returns its two parts; none if it is closed or too small to divide. */
    private List<Node> divide(Node node) {
        long count = effort.countNode();
        double threshold = incumbent.threshold();
        Proof proof = solver.solve(node.boxes(), node.start(), threshold, SLACK);
        if (proof.bound() > threshold) {
            proof = proof.narrowed(threshold);
            // The slabs that are cut off may hold anything up to the threshold.
            retired = Math.max(retired, threshold);
            Estimate estimate = solver.estimate(proof.boxes());
            if (incumbent.isPromising(estimate.value()) || isTrial(count)) {
                incumbent.improve(solver.covariances());
            }
            if (estimate.split().isPresent()) {
                Split split = estimate.split().get();
                Start start = solver.start();
                return List.of(
                        part(node, proof.side(split, true).narrowed(threshold), start),
                        part(node, proof.side(split, false).narrowed(threshold), start));
            }
        }
        retired = Math.max(retired, Math.min(node.bound(), proof.bound()));
        return List.of();
    }

    private static Node part(Node whole, Proof proof, Start start) {
        return new Node(proof.boxes(), Math.min(whole.bound(), proof.bound()), start);
    }

    private static boolean isTrial(long count) {
        return count >= FIRST_TRIAL && Long.bitCount(count) == 1 && Long.numberOfTrailingZeros(count) % 2 == 0;
    }
}
