package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;

import igs.model.Certificate;
import igs.model.Method;
import igs.model.Minorant;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The few among thousands of {@link Corners} that need one of the solver's safeguards. */
class HardCornersTest {
    /** In each, a stream that nobody hears has negative curvature, near 45 dB. */
    @ParameterizedTest
    @CsvSource({"15, false", "372, true", "525, true", "681, true"})
    void oneStreamDoesNotDampAllOthers(int draw, boolean wider) {
        Corners corner = new Corners(draw, wider);
        Settings settings = Scenarios.by(Method.NEWTON, corner.signaling).withIterations(600);
        assertThat(Solver.solve(corner.scenario, settings).status()).isEqualTo(Status.STATIONARY);
    }

    /** Their floors or rates are 5e-6 to 1e-9: a round of Dinkelbach's iteration stalls, or the barrier cycles. */
    @ParameterizedTest
    @ValueSource(ints = {171, 1022, 1033, 1472, 1608})
    void aStepOnAVeryWeakLinkIsProved(int draw) {
        Corners corner = new Corners(draw);
        Scenario scenario = corner.scenario;
        List<RealMatrix> anchor = Solver.startingPoint(scenario);
        MinorantOptimum found = Solver.step(MinorantProgram.of(scenario, corner.signaling, anchor))
                .orElseThrow();
        Certificate certificate = Certificate.of(
                new Minorant(corner.signaling.design(scenario.network()).realModel(), anchor),
                scenario.network().limits(),
                scenario.problem().program(),
                corner.signaling,
                found.covariances(),
                found.multipliers());
        assertThat(certificate.gap()).isLessThanOrEqualTo(1e-8);
    }

    @Test
    void theRecipeFindsAFeasiblePointForAVeryWeakLink() {
        Corners corner = new Corners(1714);
        assertThat(Scenarios.solve(corner.scenario, Method.MM, corner.signaling).status())
                .isIn(Status.STATIONARY, Status.ITERATION_LIMIT);
    }
}
