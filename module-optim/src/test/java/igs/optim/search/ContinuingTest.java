package igs.optim.search;

import static org.assertj.core.api.Assertions.assertThat;

import igs.fixtures.Networks;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.Status;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two equal links that do not interfere, at full power, and a solver that always ends a little below that. */
class ContinuingTest {
    private static final Network APART = Networks.scalar(3, new double[] {1, 0}, new double[] {0, 1});
    private static final Instance INSTANCE = new Instance(
            APART.realModel(),
            APART.limits(),
            Problem.of(Objective.RATE_PROFILE, 2).program(),
            Signaling.IGS);

    /** A start that is slightly improper loses only the square of that in value, but its gap grows in proportion. */
    @ParameterizedTest
    @CsvSource({
        "0, 1e-7, 1e-6, true, STATIONARY",
        "1e-7, 1e-13, 1e-8, false, STATIONARY",
        "1e-4, 1e-7, 1e-6, true, STALLED"
    })
    void aRunThatLosesByRoundOffDoesNotLeaveTheStartStalled(
            double impropriety, double loss, double tolerance, boolean keepsTheStart, Status status) {
        Stopping stop = Stopping.of(tolerance, 1);
        List<RealMatrix> start = point(1 + impropriety, 1 - impropriety);
        Multipliers even = new Multipliers(List.of(1.0, 1.0), List.of(0.0, 0.0));
        LocalSolver solver =
                (from, rules, log) -> Candidate.judge(INSTANCE, point(1 - loss, 1 - loss), even, stop, Exit.CONVERGED);

        Candidate result = new Continuing(INSTANCE, solver, stop).from(start, Log.SILENT);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.covariances().equals(start)).isEqualTo(keepsTheStart);
    }

    private static List<RealMatrix> point(double real, double imaginary) {
        return Collections.nCopies(2, RealMatrix.diagonal(1.5 * real, 1.5 * imaginary));
    }
}
