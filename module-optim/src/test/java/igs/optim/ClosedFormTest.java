package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Problems whose global optimum is known in closed form. */
class ClosedFormTest {
    @ParameterizedTest
    @EnumSource
    void oneUserGetsWaterFilling(Method method) {
        for (int draw = 0; draw < 27; draw++) {
            Network network = Networks.paper(draw, 1, 1 + draw % 3, 1 + draw / 3 % 4, -30 + 10 * (draw % 9));
            Solution solution = Scenarios.solve(Scenarios.of(network, Objective.SUM_RATE), method, Signaling.IGS);
            assertThat(solution.value() / waterFilling(network, 0))
                    .as("draw %d", draw)
                    .isBetween(1 - 1e-6, 1 + 1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void withoutCrossLinksTheWeakestShareSetsTheProfile(Method method) {
        Network drawn = Networks.paper(0, 3, 2, 3, 10);
        Network network =
                Scenarios.withLinks(drawn, (k, i) -> Scenarios.link(drawn, k, i).times(k.equals(i) ? 1 : 0));
        Scenario equal = Scenarios.of(network, Objective.RATE_PROFILE);
        Scenario scenario = new Scenario(network, equal.problem().withProfile(List.of(1.0, 0.0, 3.0)));
        double optimum = Math.min(waterFilling(network, 0) / 0.25, waterFilling(network, 2) / 0.75);
        assertThat(Scenarios.solve(scenario, method, Signaling.IGS).value() / optimum)
                .isCloseTo(1, within(1e-6));
    }

    /** With a unit gain, log2(1 + p)/(p + 1) is greatest at p = e − 1. */
    @ParameterizedTest
    @EnumSource
    void theMostEfficientPowerIsEMinusOne(Method method) {
        for (Objective objective : List.of(Objective.EE_PROFILE, Objective.GLOBAL_EE)) {
            Scenario scenario = Scenarios.of(Networks.scalar(10, new double[] {1, 0}, new double[] {0, 1}), objective);
            Solution solution = Scenarios.solve(scenario, method, Signaling.IGS);
            double perUser = solution.value() / (objective == Objective.EE_PROFILE ? 2 : 1);
            assertThat(perUser * Math.E * Math.log(2)).isCloseTo(1, within(1e-6));
            assertThat(solution.powers()).allSatisfy(p -> assertThat(p).isCloseTo(Math.E - 1, within(1e-2)));
        }
    }

    private static double waterFilling(Network network, int user) {
        RealModel model = network.realModel();
        RealMatrix white = Cholesky.require(model.noise().get(user)).whiten(model.channel(user, user));
        double[] gains = Arrays.stream(
                        Spectrum.of(white.transpose().times(white)).values())
                .filter(gain -> gain > 1e-12)
                .toArray();
        for (int off = 0; ; off++) {
            double[] used = Arrays.copyOfRange(gains, off, gains.length);
            double level = (network.power().get(user)
                            + Arrays.stream(used).map(gain -> 1 / gain).sum())
                    / used.length;
            if (level * used[0] >= 1) {
                return Arrays.stream(used).map(gain -> Math.log(level * gain)).sum() / (2 * Math.log(2));
            }
        }
    }
}
