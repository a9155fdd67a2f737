package igs.verify.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.Multipliers;
import igs.optim.MinorantOptimum;
import igs.verify.Scope;
import igs.verify.mistakes.Mistake;
import igs.verify.protocol.Request;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
    private static final Suite EMBEDDED = Suite.of(Suite.SEED, id -> true);

    @Test
    void everyRecipeIsEmbeddedOnceAndEveryMistakeIsExposed() {
        assertThat(EMBEDDED.vectors())
                .map(TestVector::id)
                .hasSizeGreaterThanOrEqualTo(300)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(Suite.ids(Scope.DEFAULT));
        assertThat(EMBEDDED.vectors())
                .flatMap(TestVector::exposes)
                .containsAll(Arrays.stream(Mistake.values())
                        .filter(mistake -> !mistake.isConvention())
                        .map(Mistake::key)
                        .toList());
    }

    @Test
    void requestsGiveNothingAway() {
        assertThat(EMBEDDED.requests()).doesNotContain("expected", "tolerance", "exposes", "description");
    }

    @ParameterizedTest
    @CsvSource({
        "widely-linear/hand-half-q, /h2/0/0/re/0/0, 0.25",
        "real-model/hand-half-q, /channels/0/0/1/1, 0.5",
        "real-model/hand-receiver, /noise/0/1/1, 0.125",
        "to-real/hand-scalar, /real/0/0, 3",
        "proper-part/hand-quadrature, /real/3/0, 0.5",
        "rates/hand-awgn, /rates/0, 2",
        "rates/hand-alignment, /rates/1, 1",
        "rates/hand-foreign-distortion, /rates/0, 2",
        "gradient/hand-z-channel, /gradients/0/1/0/0, -0.541010640333361",
        "minorant/hand-z-channel, /rates/0, 1.557304959111037"
    })
    void theSumsInTheDescriptionsAreRight(String id, String entry, double value) {
        Expectation.Values values = (Expectation.Values) vector(id).expectation();
        assertThat(values.result().at(entry).doubleValue()).isCloseTo(value, within(1e-14));
    }

    @Test
    void anOptimumMustProveItself() {
        TestVector vector = vector("mm-step/hand-water-filling");
        Request.MmStep step = (Request.MmStep) vector.request();
        MinorantOptimum stored = ((Expectation.Step) vector.expectation()).optimum();
        double exact = Math.log(27.5625) / Math.log(4);
        assertThat(exact).isBetween(stored.value(), stored.bound());
        assertThat(ProvedOptimum.holds(step, stored)).isTrue();
        assertThat(List.of(
                        new MinorantOptimum(stored.covariances(), exact - 1e-6, stored.bound(), stored.multipliers()),
                        new MinorantOptimum(step.anchor(), stored.value(), stored.bound(), stored.multipliers()),
                        new MinorantOptimum(
                                stored.covariances(),
                                stored.value(),
                                stored.bound(),
                                new Multipliers(List.of(), List.of()))))
                .noneMatch(forged -> ProvedOptimum.holds(step, forged));
    }

    @Test
    void aSeedGivesItsOwnVectorsAgainAndAgain(@TempDir Path directory) {
        Set<String> ids =
                Set.of("rates/siso", "mm-step/sum-rate-igs-siso", "solve/ee-profile-igs-siso", "invalid/zero-power");
        Suite fresh = Suite.of(1, ids::contains);
        fresh.write(directory);
        Suite stored = Suite.read(directory);
        assertThat(stored.driftFrom(Suite.of(1, ids::contains))).isEmpty();
        assertThat(stored.driftFrom(Suite.of(Suite.SEED, ids::contains)))
                .hasSize(ids.size())
                .allMatch(line -> line.endsWith("differs from the generated vector"));
    }

    @Test
    void aMissingOrRepeatedVectorIsDrift() {
        TestVector first = vector("rates/siso");
        assertThat(new Suite(List.of(first, first)).driftFrom(new Suite(List.of(first, vector("rates/miso")))))
                .containsExactly("rates/siso is unknown or repeated", "rates/miso is missing");
    }

    @Test
    void versionOneOfTheFormatIsRead() {
        TestVector vector = VectorJson.read(Field.root(Json.parse("""
                {"format": "igs-vector/1", "id": "proper-part/x", "description": "A real signal.", "exposes": [],
                 "request": {"op": "proper-part", "real": [[2, 0], [0, 0]]},
                 "expected": {"real": [[1, 0], [0, 1]]}, "tolerance": {"real": 1e-9}}
                """)));
        assertThat(vector.request()).isInstanceOf(Request.ProperPart.class);
        assertThat(vector.expectation()).isInstanceOf(Expectation.Values.class);
    }

    private static TestVector vector(String id) {
        return EMBEDDED.vectors().stream()
                .filter(vector -> vector.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
