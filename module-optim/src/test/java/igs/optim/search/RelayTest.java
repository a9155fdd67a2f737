package igs.optim.search;

import static org.assertj.core.api.Assertions.assertThat;

import igs.fixtures.Networks;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Signaling;
import igs.model.Status;
import igs.optim.dense.DenseNewton;
import igs.optim.dense.Scaling;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.lowrank.LowRankNewton;
import igs.optim.stop.Stopping;
import org.junit.jupiter.api.Test;

class RelayTest {
    private static final Stopping RULES = Stopping.of(1e-6, Stopping.NEWTON_STEPS);

    private final Network network = Networks.paper(0, 3, 2, 3, 10);
    private final Instance instance = new Instance(
            network.realModel(),
            network.limits(),
            Problem.of(Objective.RATE_PROFILE, 3).program(),
            Signaling.IGS);
    private final LocalSolver lowRank = new LowRankNewton(instance, 1);

    @Test
    void theDenseSolverFinishesWhatTheFirstLeaves() {
        LocalSolver hasty = (start, stop, log) -> lowRank.run(start, stop.withCap(2), log);
        Candidate left = hasty.run(Start.CENTRE, RULES, Log.SILENT);
        Candidate finished =
                new Relay(hasty, () -> new DenseNewton(new Scaling(instance))).run(Start.CENTRE, RULES, Log.SILENT);
        assertThat(left.isStationary()).isFalse();
        assertThat(finished.isStationary()).isTrue();
        assertThat(finished.value()).isGreaterThan(left.value());
    }

    @Test
    void theReserveIsNotMadeAfterACertificateOrAtTheCap() {
        Relay relay = new Relay(lowRank, () -> {
            throw new AssertionError("the reserve was asked for");
        });
        assertThat(relay.run(Start.CENTRE, RULES, Log.SILENT).status()).isEqualTo(Status.STATIONARY);
        assertThat(relay.run(Start.CENTRE, RULES.withCap(2), Log.SILENT).status())
                .isEqualTo(Status.ITERATION_LIMIT);
    }
}
