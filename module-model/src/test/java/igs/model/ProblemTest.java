package igs.model;

import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final List<Double> ONES = List.of(1.0, 1.0);
    private static final double[] RATES = {2, 9};

    /** With these, the users consume 2·1 + 2 = 4 and 3·2 + 4 = 10. */
    private static final double[] POWERS = {1, 2};

    private static Problem problem(Objective objective) {
        return new Problem(
                objective,
                List.of(1.0, 3.0),
                List.of(5.0, 2.0),
                List.of(0.0, 0.0),
                List.of(2.0, 3.0),
                List.of(2.0, 4.0));
    }

    private static double value(Problem problem) {
        return problem.program().value(RATES, POWERS);
    }

    @Test
    void eachObjectiveByHand() {
        assertThat(value(problem(Objective.RATE_PROFILE))).isEqualTo(2 / 0.25);
        assertThat(value(problem(Objective.SUM_RATE))).isEqualTo(28);
        assertThat(value(problem(Objective.EE_PROFILE))).isEqualTo(9 / 7.5);
        assertThat(value(problem(Objective.GLOBAL_EE))).isEqualTo(11.0 / 14);
        assertThat(problem(Objective.SUM_RATE).energyEfficiencies(RATES, POWERS))
                .containsExactly(0.5, 0.9);
        assertThat(value(Problem.of(Objective.GLOBAL_EE, 2))).isEqualTo(11.0 / 5);
    }

    @Test
    void aUserWithoutAShareKeepsItsPlaceButHasNoSay() {
        Problem problem = problem(Objective.RATE_PROFILE).withProfile(List.of(0.0, 7.0));
        assertThat(value(problem)).isEqualTo(9);
        assertThat(problem.program().objective()).extracting(Ratio::isAbsent).containsExactly(true, false);
    }

    @Test
    void theSlackIsThatOfTheTightestFloorThatExists() {
        Problem problem = problem(Objective.SUM_RATE);
        assertThat(problem.program().slack(RATES, POWERS)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(problem.withMinRate(List.of(0.0, 4.0)).program().slack(RATES, POWERS))
                .isEqualTo(5);
        assertThat(problem.withMinRate(List.of(3.0, 4.0)).program().slack(RATES, POWERS))
                .isEqualTo(-1);
    }

    @Test
    void problemsAreChecked() {
        Problem p = problem(Objective.SUM_RATE);
        List<Double> zeros = p.minRate();
        assertRefused("profile", "at least one entry > 0", () -> p.withProfile(zeros));
        assertRefused("profile", "has 1", () -> p.withProfile(List.of(1.0)));
        assertRefused("profile", "Infinity", () -> p.withProfile(List.of(1e308, 1e308)));
        assertRefused("minRate[1]", ">= 0", () -> p.withMinRate(List.of(0.0, -1.0)));
        assertRefused("weights", "> 0", () -> new Problem(p.objective(), ONES, zeros, zeros, ONES, ONES));
        assertRefused("eta[0]", ">= 0", () -> new Problem(p.objective(), ONES, ONES, zeros, List.of(-1.0, 0.0), ONES));
        assertRefused("circuitPower[0]", "> 0", () -> new Problem(p.objective(), ONES, ONES, zeros, zeros, zeros));
    }

    @Test
    void linearFormsAddAndScale() {
        LinearForm form = LinearForm.rate(2, 1)
                .plus(LinearForm.power(2, 0).plus(2).times(-4))
                .plus(1)
                .times(2);
        assertThat(form.at(RATES, POWERS)).isEqualTo(2 * (9 - 4 * (1 + 2) + 1));
        assertThat(List.of(
                        LinearForm.constant(2, 0),
                        LinearForm.constant(2, 1),
                        LinearForm.rate(2, 1),
                        LinearForm.power(2, 1)))
                .extracting(LinearForm::isZero)
                .containsExactly(true, false, false, false);
    }

    @Test
    void theGeneralFrameworkRefusesWhatItCannotBound() {
        LinearForm rate = LinearForm.rate(2, 0);
        LinearForm zero = LinearForm.constant(2, 0);
        LinearForm other = LinearForm.rate(3, 0);
        assertRefused("rateWeights[0]", ">= 0", () -> rate.times(-1));
        assertRefused("constant", "NaN", () -> rate.plus(Double.NaN));
        assertRefused("rateWeights", "has 3", () -> rate.plus(other));
        assertRefused("denominator.rateWeights", "zeros", () -> new Ratio(rate, rate.plus(1)));
        assertRefused(
                "denominator.powerWeights[1]",
                ">= 0",
                () -> new Ratio(rate, LinearForm.power(2, 1).times(-1).plus(1)));
        assertRefused("denominator.constant", "> 0", () -> new Ratio(rate, zero));
        assertRefused("denominator.constant", "> 0", () -> new Ratio(zero, LinearForm.power(2, 1)));
        assertRefused("objective", "no rows", () -> new Program(List.of(new Ratio(zero, zero)), List.of()));
        assertRefused("objective[1]", "has 3", () -> new Program(List.of(Ratio.of(rate), Ratio.of(other)), List.of()));
        assertRefused("constraints[0]", "has 3", () -> new Program(List.of(Ratio.of(rate)), List.of(other)));
    }
}
