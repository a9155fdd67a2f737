package igs.verify.audit;

import static igs.fixtures.Matrices.proper;
import static igs.verify.audit.Scenarios.apart;
import static igs.verify.audit.Scenarios.ideal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GainLimitTest {
    private static final Scenario APART = apart(Objective.SUM_RATE, 1);

    /** Its value is 3 of 4, and its gap 0.481. */
    private static final Audit WEAK = Audit.of(APART, Signaling.IGS, proper(3, 1));

    @Test
    void theGainDecidesWhateverTheGap() {
        assertThat(WEAK.continuation()).isEmpty();
        assertThat(WEAK.continued().passed()).isFalse();
        assertThat(WEAK.continued().continuation().orElseThrow().percent()).isCloseTo(100 / 3.0, within(1e-3));

        assertThat(WEAK.withMaxGain(34).passed()).isTrue();
        assertThat(WEAK.withMaxGain(34).stationary()).isFalse();
        assertThat(WEAK.withMaxGain(33).findings())
                .containsExactly(new Finding(
                        Criterion.GAIN, "continuing gains 33.3%, from 3.00000 to 4.00000, expected at most 33.0%"));
        assertThat(WEAK.withMaxGain(33).withMaxGain(34).passed()).isTrue();
        assertThat(Criterion.GAIN.isConstraint()).isFalse();
    }

    @Test
    void theOptimumPassesALimitOfZeroAndSilencePassesNone() {
        assertThat(Audit.of(APART, Signaling.IGS, proper(3, 3)).withMaxGain(0).passed())
                .isTrue();
        assertThat(Audit.of(APART, Signaling.IGS, proper(0, 0)).withMaxGain(1e9).passed())
                .isFalse();
        assertThat(new Continuation(0, 0, List.of()).percent()).isZero();
    }

    @Test
    void noLimitExcusesAnInfeasibleOrMisreportedPoint() {
        Audit over = Audit.of(APART, Signaling.IGS, proper(3, 4)).withMaxGain(50);
        assertThat(over.passed()).isFalse();
        assertThat(over.continuation()).isEmpty();
        assertThat(WEAK.withMisreports(List.of("untrue")).withMaxGain(50).findings())
                .containsExactly(new Finding(Criterion.REPORTED, "untrue"));
    }

    @Test
    void aProperSaddleFailsAndIsToldItsScheme() {
        Scenario crowded = ideal(Objective.RATE_PROFILE, 100, 1, new double[] {1, 1}, new double[] {1, 1});

        assertThat(Audit.of(crowded, Signaling.IGS, proper(100, 100))
                        .withMaxGain(1)
                        .findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("with the signaling pgs it gains 0.00%"));
        assertThat(Audit.of(crowded, Signaling.PGS, proper(100, 100))
                        .withMaxGain(1)
                        .passed())
                .isTrue();
    }

    @Test
    void aSolverThatGetsStuckPassesNothing() {
        List<RealMatrix> point = proper(3, 1);
        Feasibility feasible = new Feasibility(APART, Signaling.IGS, point);
        Continuation stuck = new Continuation(3, 3, point);

        assertThat(new GainLimit(48).check(feasible, stuck, 1e-6).orElseThrow().message())
                .startsWith("the gain is not known")
                .contains("gap of 0.481");
        assertThat(new GainLimit(49).check(feasible, stuck, 1e-6)).isEmpty();
        assertThat(new GainLimit(0).check(feasible, stuck, WEAK.gap())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadLimitIsRefused(double percent) {
        assertThatThrownBy(() -> WEAK.withMaxGain(percent)).hasMessageStartingWith("maxGain: is " + percent);
    }

    @Test
    void thePercentageIsOfTheSizeOfTheValue() {
        assertThat(new Continuation(-8, -6, List.of()).percent()).isEqualTo(25);
    }
}
