package igs.optim.dense;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Signaling;
import igs.optim.Scenarios;
import igs.optim.kernel.InteriorPoint;
import igs.optim.kernel.MinorantSolver;
import igs.optim.kernel.Point;
import igs.optim.local.Instance;
import igs.optim.search.Starts;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotLoopTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The JVM itself allocates when it first links or compiles a method, so the least of several runs counts. */
    @ParameterizedTest
    @CsvSource({"RATE_PROFILE, IGS, false", "GLOBAL_EE, PGS, false", "SUM_RATE, PGS, true", "EE_PROFILE, IGS, true"})
    void allocatesNothing(Objective objective, Signaling scheme, boolean minorant) {
        Network network = Scenarios.cells(0, List.of(0, 0, 1), 2, 2, 10, 0.01).withTotalPower(12);
        network = network.withAntennaPower(List.of(List.of(3.0, 8.0), List.of(4.0, 4.0)));
        Program program =
                Problem.of(objective, 3).withMinRate(List.of(0.1, 0.0, 0.1)).program();
        Instance instance = new Instance(network.realModel(), network.limits(), program, scheme);
        Scaling scaling = new Scaling(instance);
        Point start = scaling.point(Starts.paper(instance, 1), 0.1);
        InteriorPoint newton = new InteriorPoint(scaling.scaled());
        MinorantSolver concave = new MinorantSolver(scaling.scaled(), start);
        Stopping stop = Stopping.of(1e-8, 100);
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            Exit exit;
            if (minorant) {
                concave.restart(start);
                exit = concave.solve(stop);
                concave.moveAnchor();
            } else {
                newton.restart(start, 1, 1);
                exit = newton.run(stop);
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
            assertThat(exit).isEqualTo(Exit.CONVERGED);
        }
        assertThat(least).isZero();
    }
}
