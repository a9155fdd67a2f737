package igs.verify.audit;

import static igs.fixtures.Matrices.proper;
import static igs.verify.audit.Scenarios.apart;
import static igs.verify.audit.Scenarios.ideal;
import static org.assertj.core.api.Assertions.assertThat;

import igs.fixtures.Networks;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlternativeTest {
    private static List<String> alternatives(Scenario scenario, Signaling signaling, List<RealMatrix> point) {
        return Audit.of(scenario, signaling, point).alternatives().stream()
                .map(other -> other.objective().key() + " " + other.signaling().key())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2, GLOBAL_EE, IGS, RATE_PROFILE, IGS",
        "2, SUM_RATE, PGS, SUM_RATE, IGS",
        "2, SUM_RATE, I_PGS, RATE_PROFILE, IGS",
        "2, RATE_PROFILE, IGS, RATE_PROFILE, PGS",
        "9, EE_PROFILE, PGS, SUM_RATE, IGS"
    })
    void aSolutionIsTracedToTheProblemThatWasSolved(
            int antennas, Objective solved, Signaling used, Objective stated, Signaling held) {
        Scenario scenario = new Scenario(Networks.paper(0, 3, 1, antennas, 10), Problem.of(solved, 3));
        List<RealMatrix> point = Solver.solve(
                        scenario, Settings.defaults().withMethod(Method.NEWTON).withSignaling(used))
                .covariances();

        assertThat(alternatives(new Scenario(scenario.network(), Problem.of(stated, 3)), held, point))
                .containsExactly(solved.key() + " " + used.key());
    }

    @Test
    void eachObjectiveIsNamedOnceAndWithTheStatedSchemeIfThatFits() {
        assertThat(alternatives(apart(Objective.GLOBAL_EE, 1), Signaling.PGS, proper(3, 3)))
                .containsExactly("rate-profile pgs", "sum-rate pgs");
    }

    @Test
    void aPointThatStoppedEarlyIsCloseOnlyIfItsGapIsSmallAndFarSmallerThanAsStated() {
        // For energy efficiency, the gap is 0.21 at full power. For the rates it is about 0.18 of the unspent power.
        Scenario alone = ideal(Objective.GLOBAL_EE, 3, 1, new double[] {1});

        assertThat(alternatives(alone, Signaling.IGS, proper(2.97)))
                .containsExactly("rate-profile igs", "sum-rate igs");
        assertThat(alternatives(alone, Signaling.IGS, proper(2.9))).isEmpty();
        assertThat(alternatives(apart(Objective.SUM_RATE, 1), Signaling.IGS, proper(2.97, 2.97)))
                .isEmpty();
    }

    @Test
    void whatIsCloseIsLeftOutBesideWhatIsStationary() {
        assertThat(alternatives(apart(Objective.GLOBAL_EE, 1), Signaling.IGS, proper(3, 3 - 1e-3)))
                .containsExactly("rate-profile igs", "sum-rate igs");
        Scenario uneven = ideal(Objective.GLOBAL_EE, 3, 1, new double[] {1, 0}, new double[] {0, 2});
        assertThat(alternatives(uneven, Signaling.IGS, proper(3, 3 - 1e-3))).containsExactly("rate-profile igs");
    }

    @Test
    void idealIqLeavesOutIpgsOnlyWhereItIsNotTheStatedScheme() {
        Scenario crowded = ideal(Objective.SUM_RATE, 100, 1, new double[] {1, 1}, new double[] {1, 1});
        List<RealMatrix> oneAxisEach = List.of(RealMatrix.diagonal(100, 0), RealMatrix.diagonal(0, 100));

        assertThat(alternatives(crowded, Signaling.PGS, oneAxisEach)).contains("sum-rate igs");
        assertThat(alternatives(apart(Objective.GLOBAL_EE, 1), Signaling.I_PGS, proper(3, 3)))
                .containsExactly("rate-profile i-pgs", "sum-rate i-pgs");
    }

    @Test
    void aGapAtTheToleranceIsStationary() {
        // A rate profile that counts only the user who holds back has twice the gap.
        List<RealMatrix> point = proper(3, 2.9);
        double gap =
                Audit.of(apart(Objective.SUM_RATE, 1), Signaling.IGS, point).gap();
        Scenario efficiency = apart(Objective.GLOBAL_EE, 1);
        Scenario lopsided =
                new Scenario(efficiency.network(), efficiency.problem().withProfile(List.of(0.0, 1.0)));

        assertThat(Audit.of(lopsided, Signaling.IGS, Claim.of(point), gap).alternatives())
                .containsExactly(new Alternative(Objective.SUM_RATE, Signaling.IGS, gap));
    }
}
