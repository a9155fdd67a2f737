package igs.model;

import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    @Test
    void keysAreThoseOfFilesAndFlags() {
        assertThat(Objective.values())
                .extracting(Keyed::key)
                .containsExactly("rate-profile", "sum-rate", "ee-profile", "global-ee");
        assertThat(Signaling.values()).extracting(Keyed::key).containsExactly("igs", "pgs", "i-pgs");
        assertThat(Method.values()).extracting(Keyed::key).containsExactly("best", "mm", "newton");
        assertThat(Status.values())
                .extracting(Keyed::key)
                .containsExactly(
                        "stationary", "iteration-limit", "stalled", "infeasible", "no-feasible-point", "invalid");
        assertThat(Keyed.parse(Signaling.class, "signaling", "I-PGS")).isEqualTo(Signaling.I_PGS);
        assertRefused(
                "method",
                "is \"cvx\", expected one of best, mm, newton",
                () -> Keyed.parse(Method.class, "method", "cvx"));
    }

    @Test
    void choicesKnowTheirKind() {
        assertThat(Objective.values())
                .filteredOn(Objective::isProfile)
                .containsExactly(Objective.RATE_PROFILE, Objective.EE_PROFILE);
        assertThat(Objective.values())
                .filteredOn(Objective::isEnergyEfficiency)
                .containsExactly(Objective.EE_PROFILE, Objective.GLOBAL_EE);
        assertThat(Status.values())
                .filteredOn(Status::isFeasible)
                .containsExactly(Status.STATIONARY, Status.ITERATION_LIMIT, Status.STALLED);
    }

    @Test
    void aRefusalGainsItsPathOnTheWayOut() {
        InvalidInputException whole = new InvalidInputException("", "is bad");
        assertThat(whole).hasMessage("is bad");
        assertThat(whole.within("noise").within("[1]").within("tx").within("")).hasMessage("tx[1].noise: is bad");
    }

    @Test
    void aSolutionDerivesPowersAndComplexFormsFromItsOwnCopy() {
        List<RealMatrix> covariances = new ArrayList<>(List.of(RealMatrix.diagonal(3, 1)));
        Solution solution = new Solution(
                Signaling.IGS,
                Method.MM,
                Status.STALLED,
                1,
                List.of(1.0),
                covariances,
                new Multipliers(List.of(1.0), List.of(0.0)),
                0.1,
                List.of(),
                new Solution.Effort(1, 2, 1, 1),
                "");
        covariances.clear();
        assertThat(solution.powers()).containsExactly(4.0);
        assertThat(solution.complex())
                .containsExactly(new ComplexCovariance(ComplexMatrix.scalar(4, 0), ComplexMatrix.scalar(2, 0)));
    }
}
