package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Proof;
import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves one node after another, each only until it is closed or is seen to stay open. Each thread has its own. */
public final class NodeSolver {
    /** A warm start takes some four steps, and a cold one ten. Past these limits they have jammed. */
    private static final int WARM_STEPS = 20;

    private static final int COLD_STEPS = 60;

    /** Every step from this precision on is proved, so that a later breakdown loses nothing. */
    private static final double WORTH_PROVING = 1e-2;

    private final InteriorPoint method;
    private final BooleanSupplier isOver;
    private @Nullable Proof best;
    private boolean settled;

    /** Allocates the workspace. A solve ends early once {@code isOver} says so. */
    public NodeSolver(Layout layout, BooleanSupplier isOver) {
        method = new InteriorPoint(layout);
        this.isOver = isOver;
    }

    /**
     * Returns a proof for some boxes.
     *
     * @param threshold a bound at or below it is as good as any
     * @param slack the share of the optimum's distance from the threshold by which the bound may miss the optimum
     */
    public Proof solve(List<Box> boxes, Start start, double threshold, double slack) {
        method.fit(boxes, Math.max(threshold, 0));
        best = null;
        settled = (!start.isCold() && run(boxes, start, WARM_STEPS, threshold, slack))
                || run(boxes, Start.COLD, COLD_STEPS, threshold, slack);
        Proof proof = settled && best != null ? best : prove(boxes);
        if (!settled && !(method.load() && Double.isFinite(method.estimate()))) {
            // Even after a breakdown there must be a point to divide the boxes by.
            Start.COLD.apply(method, boxes);
        }
        return proof;
    }

    /** Returns where the last solve stopped, as a start for nodes inside it. */
    public Start start() {
        return settled ? Start.of(method) : Start.COLD;
    }

    /** Returns what the last solve's point is worth, and where to divide its boxes, which may have been narrowed. */
    public Estimate estimate(List<Box> boxes) {
        return Estimate.of(method, boxes);
    }

    /** Returns the last solve's point on the users' antennas. It may break a limit. */
    public List<RealMatrix> covariances() {
        Layout layout = method.layout;
        return IntStream.range(0, method.cones.length)
                .mapToObj(i ->
                        layout.model.basis(i).times(LowRank.pivotedCholesky(layout.covariance(i, method.unknowns))))
                .map(factor -> RealMatrix.gram(layout.model.isProper() ? Columns.properFactor(factor) : factor))
                .toList();
    }

    /** Returns whether the node was closed, or bounded within the slack. */
    private boolean run(List<Box> boxes, Start start, int steps, double threshold, double slack) {
        start.apply(method, boxes);
        for (int step = 0; step < steps && !isOver.getAsBoolean() && method.advance(); step++) {
            double excess = method.estimate() - method.level;
            double doubt = method.complementarity();
            boolean open = doubt + Math.abs(method.rows.residual()) < Math.max(slack, WORTH_PROVING) * excess;
            if (open || excess + doubt < 0) {
                double bound = prove(boxes).bound();
                if (bound <= threshold || Math.max(bound - method.estimate(), doubt) < slack * excess) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the best proof so far. */
    private Proof prove(List<Box> boxes) {
        Proof proof = new Proof(method.layout.model, boxes, method.duals());
        Proof better = best == null || proof.bound() < best.bound() ? proof : best;
        best = better;
        return better;
    }
}
