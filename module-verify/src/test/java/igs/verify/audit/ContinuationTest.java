package igs.verify.audit;

import static igs.fixtures.Matrices.proper;
import static igs.verify.audit.Scenarios.apart;
import static igs.verify.audit.Scenarios.ideal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContinuationTest {
    @Test
    void unspentPowerIsGained() {
        Continuation further = Continuation.of(apart(Objective.SUM_RATE, 1), Signaling.PGS, proper(3, 1));
        assertThat(further.from()).isCloseTo(3, within(1e-14));
        assertThat(further.gain()).isCloseTo(1, within(1e-5));
        assertThat(further.covariances().get(1).trace()).isCloseTo(3, within(1e-4));
    }

    @Test
    void theOptimumGainsNothing() {
        List<RealMatrix> optimum = proper(3 + 1e-9, 3);
        Continuation further = Continuation.of(apart(Objective.SUM_RATE, 1), Signaling.IGS, optimum);
        assertThat(further.gain()).isZero();
        assertThat(further.covariances()).isEqualTo(optimum);
    }

    @Test
    void theProperSaddleIsStationaryAndYetGains() {
        // Sharing the plane gives each user log2(1 + 100/101); taking one axis each gives log2(201) / 2.
        Scenario crowded = ideal(Objective.RATE_PROFILE, 100, 1, new double[] {1, 1}, new double[] {1, 1});
        assertThat(Audit.of(crowded, Signaling.IGS, proper(100, 100)).passed()).isTrue();
        assertThat(Continuation.of(crowded, Signaling.IGS, proper(100, 100)).to())
                .isCloseTo(Math.log(201) / Math.log(2), within(1e-4));
    }
}
