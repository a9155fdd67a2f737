package igs.verify.audit;

import static igs.fixtures.Matrices.proper;
import static igs.fixtures.Networks.withFloors;
import static igs.verify.audit.Scenarios.LN2;
import static igs.verify.audit.Scenarios.apart;
import static igs.verify.audit.Scenarios.ideal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    private static final Scenario APART = apart(Objective.SUM_RATE, 1);

    private static Audit audit(Scenario scenario, Signaling signaling, RealMatrix second) {
        double budget = scenario.network().power().get(0);
        return Audit.of(scenario, signaling, List.of(proper(budget).get(0), second));
    }

    private static void assertOnly(Audit audit, Criterion criterion, String phrase) {
        assertThat(audit.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.criterion()).isEqualTo(criterion);
            assertThat(finding.message()).contains(phrase);
        });
        assertThat(audit.passed()).isFalse();
        assertThat(audit.feasible()).isEqualTo(!criterion.isConstraint());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1, 1e9})
    void theOptimumPasses(double unit) {
        Audit audit = Audit.of(apart(Objective.RATE_PROFILE, unit), Signaling.PGS, proper(3 * unit, 3 * unit));
        assertThat(List.of(audit.passed(), audit.feasible(), audit.proper(), audit.stationary()))
                .containsOnly(true);
        assertThat(audit.rates()).hasSize(2).allSatisfy(rate -> assertThat(rate).isCloseTo(2, within(1e-14)));
        assertThat(audit.powers()).containsExactly(3 * unit, 3 * unit);
        assertThat(audit.value()).isCloseTo(4, within(1e-14));
        assertThat(audit.gap()).isBetween(0.0, 1e-14);
        assertThat(audit.signaling()).isEqualTo(Signaling.PGS);
        assertThat(audit.tolerance()).isEqualTo(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1, 1e9})
    void eachRestrictionIsNamedInAnyUnitAndRoundOffIsNot(double unit) {
        Scenario scenario = apart(Objective.SUM_RATE, unit);
        RealMatrix full = proper(3 * unit).get(0);
        RealMatrix skew = RealMatrix.of(new double[][] {{0, unit}, {-unit, 0}});
        RealMatrix improper = RealMatrix.diagonal(unit, -unit);
        RealMatrix line = RealMatrix.diagonal(3 * unit, 0);
        assertOnly(audit(scenario, Signaling.IGS, full.plus(skew.times(4e-6))), Criterion.SYMMETRIC, "covariances[1]");
        assertOnly(audit(scenario, Signaling.PGS, full.plus(improper.times(4e-6))), Criterion.PROPER, "covariances[1]");
        assertOnly(audit(scenario, Signaling.I_PGS, line), Criterion.PROPER, "[A -B; B A]");
        assertOnly(
                audit(scenario, Signaling.IGS, line.plus(improper.times(4e-6))),
                Criterion.SEMIDEFINITE,
                "eigenvalue -");
        assertOnly(audit(scenario, Signaling.IGS, full.times(1 + 2e-6)), Criterion.BUDGET, "over the budget");

        RealMatrix blurred = full.times(1 + 5e-7).plus(skew.times(2e-6)).plus(improper.times(2e-6));
        assertThat(audit(scenario, Signaling.PGS, blurred).gap()).isBetween(0.0, 1e-14);
        Audit onALine = audit(scenario, Signaling.IGS, line.plus(improper.times(2e-6)));
        assertOnly(onALine, Criterion.STATIONARY, "gap is");
        assertThat(onALine.proper()).isFalse();
    }

    @Test
    void anInfeasiblePointHasNoGapAndNoToleranceExcusesIt() {
        Audit audit = Audit.of(APART, Signaling.IGS, Claim.of(proper(3, 4)), 1e9);
        assertOnly(audit, Criterion.BUDGET, "1.00 over");
        assertThat(audit.gap()).isNaN();
        assertThat(audit.stationary()).isFalse();
        assertThat(audit.multipliers()).isEmpty();
    }

    @Test
    void aPositiveDeterminantDoesNotHideNegativeEigenvalues() {
        Audit audit = audit(APART, Signaling.IGS, RealMatrix.diagonal(-2, -2));
        assertOnly(audit, Criterion.SEMIDEFINITE, "eigenvalue -2.00");
        assertThat(audit.rates().get(1)).isNaN();
        assertThat(audit(APART, Signaling.IGS, RealMatrix.diagonal(-2, -3)).findings())
                .hasSize(1);
    }

    @Test
    void aTinyNegativeEigenvalueThatCancelsNoiseIsNoRoundOff() {
        Scenario loud = ideal(
                Objective.SUM_RATE, 1e7, 1, new double[] {1, 1, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1});
        RealMatrix full = proper(1e7).get(0);
        List<RealMatrix> cheat = List.of(full, RealMatrix.diagonal(1, -0.1), RealMatrix.diagonal(1, -1e-9));
        assertOnly(
                Audit.of(loud, Signaling.IGS, cheat),
                Criterion.SEMIDEFINITE,
                "covariances[1] has the eigenvalue -0.100");
        List<RealMatrix> harmless = List.of(full, RealMatrix.diagonal(1, -1e-4), full);
        assertThat(Audit.of(loud, Signaling.IGS, harmless).feasible()).isTrue();
    }

    @Test
    void ofSeveralTinyExcessesTheLargestShareOfItsBudgetIsBlamed() {
        Network loud = ideal(Objective.SUM_RATE, 1, 1, new double[] {1, 0}, new double[] {0, 1})
                .network();
        Scenario uneven =
                new Scenario(new Network(loud.channels(), List.of(1e9, 1e6), loud.tx(), loud.rx()), APART.problem());
        List<RealMatrix> cheat = List.of(RealMatrix.diagonal(1, -0.2), RealMatrix.diagonal(1, -0.1));
        assertOnly(Audit.of(uneven, Signaling.IGS, cheat), Criterion.SEMIDEFINITE, "covariances[1]");
    }

    @Test
    void roundOffIsExcusedUpToItsLimitEvenWhenEveryRateIsZero() {
        Scenario deaf = ideal(Objective.SUM_RATE, 1e6, 1, new double[] {0});
        assertThat(Audit.of(deaf, Signaling.IGS, proper(1e6 + 1)).findings()).isEmpty();
        assertOnly(Audit.of(deaf, Signaling.IGS, proper(1e6 + 2)), Criterion.BUDGET, "2.00 over");
    }

    @Test
    void unspentPowerIsTheGapAndTheToleranceDecides() {
        // The second rate is 1 with the slope 1 / (2 ln 2), 2 units are left, and the value is 3.
        Audit audit = Audit.of(APART, Signaling.IGS, proper(3, 1));
        assertThat(audit.gap()).isCloseTo(1 / (3 * LN2), within(1e-14));
        assertOnly(audit, Criterion.STATIONARY, "gap is 0.481, expected at most 1.00e-06");
        assertThat(Audit.of(APART, Signaling.IGS, Claim.of(proper(3, 1)), audit.gap())
                        .passed())
                .isTrue();
    }

    @Test
    void floorsHoldToAShareOfThemselves() {
        assertThat(Audit.of(withFloors(APART, 0.0, 2 + 1e-6), Signaling.IGS, proper(3, 3))
                        .passed())
                .isTrue();
        assertOnly(
                Audit.of(withFloors(APART, 0.0, 2 + 4e-6), Signaling.IGS, proper(3, 3)),
                Criterion.MIN_RATE,
                "rates[1] is 2.00000000, expected at least the minRate 2.00000400");
        assertThat(Audit.of(withFloors(APART, 0.0, 1e-8), Signaling.IGS, proper(3, 0))
                        .feasible())
                .isFalse();
    }

    @Test
    void ipgsIsJudgedOnIdealIqAndReportedOnTheTrueHardware() {
        Network ideal = ideal(Objective.SUM_RATE, 3, 1, new double[] {1}).network();
        Network halfDead =
                new Network(ideal.channels(), ideal.power(), List.of(Hardware.uniform(1, 0, 0, 0)), ideal.rx());
        Scenario scenario = withFloors(new Scenario(halfDead, Problem.of(Objective.SUM_RATE, 1)), 1.5);
        Audit audit = Audit.of(scenario, Signaling.I_PGS, proper(3));
        assertThat(audit.passed()).isTrue();
        assertThat(audit.value()).isCloseTo(1, within(1e-14));
        assertOnly(Audit.of(scenario, Signaling.PGS, proper(3)), Criterion.MIN_RATE, "is 1.00000000,");
        assertOnly(Audit.of(scenario, Signaling.I_PGS, proper(1)), Criterion.MIN_RATE, "1.00000000 on ideal I/Q");
    }

    private static Audit stating(double rate, double power, double value) {
        Claim claim =
                new Claim(proper(3, 3), Optional.empty(), Optional.of(List.of(3.0, power)), OptionalDouble.of(value));
        return Audit.of(APART, Signaling.IGS, claim.withRates(List.of(2.0, rate)), 1e-6);
    }

    @Test
    void statedFiguresMustHoldToSixDigits() {
        assertThat(stating(2 + 1e-6, 3 - 2e-6, 4 + 3e-6).passed()).isTrue();
        assertOnly(
                stating(2 - 3e-6, 3, 4),
                Criterion.REPORTED,
                "rates[1] is stated as 1.99999700, but the covariances give 2.00000000");
        assertOnly(stating(Double.NaN, 3, 4), Criterion.REPORTED, "NaN");
        assertOnly(stating(2, 3 + 4e-6, 4), Criterion.REPORTED, "powers[1]");
        assertOnly(stating(2, 3, 4 + 5e-6), Criterion.REPORTED, "value");
    }

    @Test
    void aSilentUsersFiguresMayBeRoundOff() {
        Scenario scenario = apart(Objective.RATE_PROFILE, 1);
        Claim claim = new Claim(
                proper(3, 0),
                Optional.of(List.of(2.0, -1e-12)),
                Optional.of(List.of(3.0, 1e-17)),
                OptionalDouble.of(1e-12));
        assertThat(Audit.of(scenario, Signaling.IGS, claim, 1e9).findings()).isEmpty();
    }

    @Test
    void badInputIsRefusedByName() {
        Claim claim = Claim.of(proper(3, 3));
        assertThatThrownBy(() -> Audit.of(APART, Signaling.IGS, claim, 0)).hasMessageStartingWith("tolerance: is 0.0");
        assertThatThrownBy(() -> Audit.of(APART, Signaling.IGS, claim, Double.POSITIVE_INFINITY))
                .hasMessageStartingWith("tolerance");
        assertThatThrownBy(() -> Audit.of(APART, Signaling.IGS, proper(3)))
                .hasMessageStartingWith("covariances: has 1");
        assertThatThrownBy(() -> Audit.of(APART, Signaling.IGS, claim.withRates(List.of(2.0)), 1))
                .hasMessageStartingWith("rates: has 1");
    }

    @Test
    void hugeEntriesAreInfeasibleAndNoFault() {
        assertThat(audit(APART, Signaling.PGS, RealMatrix.of(2, 2, (r, c) -> 1.7e308))
                        .feasible())
                .isFalse();
    }
}
