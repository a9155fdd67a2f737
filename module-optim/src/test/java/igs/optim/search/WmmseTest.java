package igs.optim.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.ComplexCovariance;
import igs.model.LinearForm;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.optim.Scenarios;
import igs.optim.local.Instance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WmmseTest {
    @ParameterizedTest
    @EnumSource(names = {"IGS", "PGS"})
    void climbsWithinSharedBudgetsTowardsAStationaryPoint(Signaling scheme) {
        Network network = Scenarios.cells(0, List.of(0, 1, 0, 1), 2, 3, 5, 0);
        Program program = new Program(List.of(Ratio.of(LinearForm.rates(List.of(1.0, 2.0, 0.5, 1.0)))), List.of());
        Instance instance = new Instance(network.realModel(), network.limits(), program, scheme);
        Wmmse wmmse = new Wmmse(instance);
        List<RealMatrix> start = new Starts(instance, 0).matched();
        double value = instance.value(instance.model(), start);
        List<RealMatrix> point = start;
        for (int iterations : new int[] {1, 2, 4, 8, 500}) {
            point = wmmse.run(start, iterations);
            assertThat(instance.value(instance.model(), point)).isGreaterThan(value);
            assertThat(network.limits().load(point)).isCloseTo(1, within(1e-12));
            value = instance.value(instance.model(), point);
        }
        assertThat(instance.certificate(instance.model(), point, new Multipliers(List.of(1.0), List.of()))
                        .gap())
                .isLessThan(0.01);
        for (RealMatrix p : scheme.isProper() ? point : List.<RealMatrix>of()) {
            assertThat(p.minus(ComplexCovariance.properPart(p)).maxAbs()).isLessThan(1e-12);
        }
    }

    @Test
    void isTheSingleStartOnlyWhereItHelps() {
        assertThat(isSingleStart(4, 2, 8, Objective.SUM_RATE)).isTrue();
        assertThat(isSingleStart(4, 2, 2, Objective.SUM_RATE)).isFalse();
        assertThat(isSingleStart(4, 2, 16, Objective.SUM_RATE)).isFalse();
        assertThat(isSingleStart(4, 2, 8, Objective.GLOBAL_EE)).isFalse();
        assertThat(isSingleStart(4, 2, 8, Objective.RATE_PROFILE)).isFalse();
    }

    private static boolean isSingleStart(int users, int rx, int tx, Objective objective) {
        Network network = Networks.paper(0, users, rx, tx, 10);
        return Wmmse.isBestSingleStart(new Instance(
                network.realModel(),
                network.limits(),
                Problem.of(objective, users).program(),
                Signaling.PGS));
    }
}
