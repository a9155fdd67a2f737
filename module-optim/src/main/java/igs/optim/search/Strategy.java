package igs.optim.search;

import igs.optim.local.Start;
import java.util.List;

/** One way to find starts for a {@link Tournament}. It is asked for round after round, until it has none. */
@FunctionalInterface
interface Strategy {
    /**
     * Starts that run side by side.
     *
     * @param mayGiveUp whether a run ends once it cannot catch up with the leader
     */
    record Round(List<Start> starts, boolean mayGiveUp) {}

    /**
     * Returns the next round, which has no starts if this strategy is done.
     *
     * @param round the number of rounds that this strategy has had
     * @param most how many runs the tournament has left, at least 1
     */
    Round next(int round, Standings standings, int most);
}
