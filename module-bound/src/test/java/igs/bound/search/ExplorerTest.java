package igs.bound.search;

import static org.assertj.core.api.Assertions.assertThat;

import igs.bound.node.Layout;
import igs.bound.node.Start;
import igs.bound.proof.ReducedModel;
import igs.bound.proof.Reduction;
import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplorerTest {
    private static final Scenario SCENARIO =
            new Scenario(Networks.paper(1, 2, 1, 1, 10), Problem.of(Objective.SUM_RATE, 2));
    private static final double GAP = 2e-3;
    private static final long LITTLE_MEMORY = 3_000;

    private final Incumbent incumbent = new Incumbent(SCENARIO, Signaling.IGS, GAP);

    @Test
    void withoutTheSolversHelpItFindsTheOptimumItself() throws InterruptedException {
        Frontier frontier = explore(Long.MAX_VALUE, new Effort(Long.MAX_VALUE));
        assertThat(frontier.upper())
                .isBetween(solved(), incumbent.best().orElseThrow().value() * (1 + GAP));
    }

    @Test
    void aFullFrontierStaysSmallAndStillClosesTheGap() throws InterruptedException {
        double goal = solved() * (1 + GAP);
        Effort roomy = new Effort(Long.MAX_VALUE);
        Effort cramped = new Effort(Long.MAX_VALUE);
        assertThat(explore(Long.MAX_VALUE, roomy).upper()).isBetween(solved(), goal);
        assertThat(explore(LITTLE_MEMORY, cramped).upper()).isBetween(solved(), goal);
        assertThat(cramped.nodes()).as("forgotten parts are solved again").isGreaterThan(roomy.nodes());

        Frontier half = explore(LITTLE_MEMORY, new Effort(cramped.nodes() / 2));
        assertThat(half.upper()).isGreaterThan(goal);
        long bytes = 0;
        for (Optional<Node> next = half.take(); next.isPresent(); next = half.take()) {
            bytes += next.get().bytes();
            half.replace(next.get(), List.of(), 0);
        }
        assertThat(bytes).isLessThan(3 * LITTLE_MEMORY);
    }

    private static double solved() {
        Incumbent best = new Incumbent(SCENARIO, Signaling.IGS, GAP);
        best.solve(Method.BEST);
        return best.best().orElseThrow().value();
    }

    private Frontier explore(long memory, Effort effort) throws InterruptedException {
        Reduction reduction = new Reduction(incumbent.model, incumbent.limits, incumbent.program, false);
        ReducedModel model = reduction.to(Reduction.Detail.EXACT, 2).orElseThrow();
        Frontier frontier = new Frontier(new Node(model.rootBoxes(), Double.MAX_VALUE, Start.COLD), memory);
        new Explorer(new Layout(model), frontier, incumbent, effort).run();
        return frontier;
    }
}
