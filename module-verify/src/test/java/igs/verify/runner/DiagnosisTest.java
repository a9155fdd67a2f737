package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import igs.verify.mistakes.Mistake;
import igs.verify.protocol.Op;
import igs.verify.report.Verdict;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bugs planted in the closed forms are caught at their stage, and named if and only if they are known. */
class DiagnosisTest {
    private static final List<String> KNOWN =
            Arrays.stream(Mistake.values()).map(Mistake::key).toList();

    private static final String[] FORMULAS = {
        "widely-linear", "real-model", "to-real", "proper-part", "rates", "gradient", "minorant"
    };

    @Test
    void aCorrectVersionPasses() {
        Verification run = Runs.of(Textbook.with(), FORMULAS);
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().count(Verdict.PASSED)).isGreaterThan(250);
        assertThat(run.earliestWrongStage()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "proper-pattern, PROPER_PART",
        "gamma-sign, REAL_MODEL",
        "gradient-half, GRADIENT",
        "rate-half, RATES",
        "nats, RATES",
        "degrees, WIDELY_LINEAR",
        "noise-half, REAL_MODEL",
        "link-order, WIDELY_LINEAR",
        "own-distortion-only, REAL_MODEL",
        "interleaved, REAL_MODEL",
        "covariance-half, TO_REAL"
    })
    void aKnownMistakeIsNamedAndNoOther(String bug, Op stage) {
        Verification run = Runs.of(Textbook.with(bug), FORMULAS);
        assertThat(run.earliestWrongStage()).contains(stage);
        assertThat(run.diagnoses()).extracting(Diagnosis::stage).containsExactly(stage);
        for (String report : List.of(run.json(), run.junitXml())) {
            assertThat(KNOWN.stream().filter(report::contains)).containsExactly(bug);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "amplitude-db, WIDELY_LINEAR",
        "amplitude-offset, WIDELY_LINEAR",
        "iq-symmetric, WIDELY_LINEAR",
        "iq-transmit-form, WIDELY_LINEAR",
        "phase-sign, WIDELY_LINEAR",
        "noise-deviation, REAL_MODEL",
        "noise-inverse, REAL_MODEL",
        "channel-conjugate, WIDELY_LINEAR",
        "channel-transpose, WIDELY_LINEAR"
    })
    void aConventionIsNamedFromItsFirstStage(String convention, Op stage) {
        assertThat(Runs.names(Runs.of(Textbook.with(convention), stage.key()))).containsExactly(convention);
    }

    @ParameterizedTest
    @CsvSource({
        "unconjugated-mirror, WIDELY_LINEAR",
        "first-antenna, WIDELY_LINEAR",
        "unitary-scaling, REAL_MODEL",
        "uncorrelated, REAL_MODEL",
        "no-distortion, REAL_MODEL",
        "foreign-distortion-only, REAL_MODEL",
        "noise-unmixed, REAL_MODEL",
        "noise-halved, REAL_MODEL",
        "pseudo-conjugated, TO_REAL",
        "skew-part-doubled, PROPER_PART",
        "one-in-a-million, RATES",
        "log10, RATES",
        "first-user-unconverted, RATES",
        "value-per-user, RATES",
        "regularised, RATES",
        "assumed-proper, RATES",
        "covariance-halved, RATES",
        "no-cross-term, GRADIENT",
        "gradient-doubled, GRADIENT",
        "tangent-at-point, MINORANT"
    })
    void anUnknownMistakeIsCaughtAndGetsNoName(String bug, Op stage) {
        // Stages past the rates add only time: a search that finds nothing is the slow one.
        String[] upToTheStage = Arrays.copyOf(
                FORMULAS,
                Math.max(
                                List.of(FORMULAS).indexOf(stage.key()),
                                List.of(FORMULAS).indexOf("rates"))
                        + 1);
        Verification run = Runs.of(Textbook.with(bug), upToTheStage);
        assertThat(run.earliestWrongStage()).contains(stage);
        assertThat(KNOWN.stream().filter(run.json()::contains)).isEmpty();
    }

    @Test
    void allKnownMistakesAtOnceAreAllNamed() {
        String[] mistakes = Arrays.stream(Mistake.values())
                .filter(mistake -> !mistake.isConvention())
                .map(Mistake::key)
                .toArray(String[]::new);
        assertThat(Runs.names(Runs.of(Textbook.with(mistakes), FORMULAS))).containsExactlyInAnyOrder(mistakes);
    }

    @ParameterizedTest
    @CsvSource({
        // A version with one operation only.
        "rates, gamma-sign, gamma-sign",
        "rates, noise-half, noise-half",
        "rates, degrees link-order nats, degrees link-order nats",
        "gradient, rate-half, rate-half",
        "minorant, gradient-half own-distortion-only, gradient-half own-distortion-only",
        "rates/three-user, nats rate-half, nats rate-half",
        "rates, interleaved, interleaved",
        "rates, covariance-half, covariance-half",
        "rates, amplitude-db, amplitude-db",
        "rates, amplitude-offset, amplitude-offset",
        "rates, iq-symmetric, iq-symmetric",
        "rates, iq-transmit-form, iq-transmit-form",
        "rates, phase-sign nats, phase-sign nats",
        "rates, noise-deviation, noise-deviation",
        "rates, noise-inverse, noise-inverse",
        "rates, channel-conjugate, channel-conjugate",
        "rates, channel-transpose, channel-transpose",
        // Half the noise gives the rates of 2P, until the noise itself is seen.
        "rates, noise-halved, covariance-half",
        // The links are right, and then read in the wrong order.
        "real-model rates, swapped-in-rates, link-order",
        // A known mistake beside an unknown one.
        "real-model rates, nats uncorrelated, nats",
        "real-model rates, gamma-sign unitary-scaling, gamma-sign",
        "rates, rate-half value-per-user, rate-half"
    })
    void whatIsAnsweredSuffices(String globs, String bugs, String names) {
        assertThat(Runs.names(Runs.of(Textbook.with(bugs.split(" ", -1)), globs.split(" ", -1))))
                .containsExactlyInAnyOrder(names.split(" ", -1));
    }

    @Test
    void everyMistakeThatFitsIsNamed() {
        // Without its neighbour's noise, user 0 has log2(7). Reading the links backwards leaves that too, and so does
        // 2P.
        Verification run = Runs.of(Textbook.with("own-distortion-only"), "rates/hand-foreign-distortion");
        assertThat(Runs.names(run)).containsExactly("link-order", "own-distortion-only", "covariance-half");
        assertThat(run.text()).contains("So does link-order or covariance-half in its place.");
    }

    @Test
    void aLaterStageTellsRivalsApart() {
        Verification run = Runs.of(Textbook.with("own-distortion-only"), "rates/hand-foreign-distortion", "minorant");
        assertThat(Runs.names(run)).containsExactly("own-distortion-only");
        assertThat(run.text()).doesNotContain("in its place");
    }

    @Test
    void aConventionComesWithItsConversion() {
        assertThat(Runs.of(Textbook.with("amplitude-db"), "rates/siso*").text())
                .contains("may be right in its own convention", "20 log10(a)");
    }
}
