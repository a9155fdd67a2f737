package igs.bound.search;

import igs.bound.node.Start;
import igs.bound.proof.Box;
import java.util.List;

/**
 * A part of the feasible set that is still to be examined.
 *
 * @param boxes where each Q_k lies
 * @param bound no feasible point of this part has a greater objective
 * @param start where the solver stopped in the parent
 */
record Node(List<Box> boxes, double bound, Start start) {
    /** What the objects and arrays of a node take beyond their numbers, and those of each of its boxes. */
    private static final int OVERHEAD = 128;

    /** Returns at least the memory that it takes, as if it shared nothing with other nodes. */
    long bytes() {
        long sum = OVERHEAD + (long) Double.BYTES * start.size();
        for (Box box : boxes) {
            sum += OVERHEAD + 2L * Double.BYTES * Box.number(box.size(), 0);
        }
        return sum;
    }
}
