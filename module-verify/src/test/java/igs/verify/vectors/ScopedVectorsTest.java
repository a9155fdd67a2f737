package igs.verify.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import igs.fixtures.Matrices;
import igs.io.json.Field;
import igs.io.json.MatrixJson;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import igs.verify.Scope;
import igs.verify.protocol.Request;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests are read as JSON here, as an adapter sees them, and not through {@link Scope#contains}. */
class ScopedVectorsTest {
    /** For each word, whether a request has what it promises. */
    private static final Map<String, Predicate<JsonNode>> PROMISES = Map.of(
            "ideal-iq",
            r -> Set.of(1.0).containsAll(numbers(r, "amplitude")) && Set.of(0.0).containsAll(numbers(r, "phaseDeg")),
            "no-tx-noise",
            r -> Set.of(0.0).containsAll(numbers(r.at("/scenario/tx"), "noise")),
            "proper",
            r -> r.path("signaling").asText("pgs").equals("pgs")
                    && Set.of(0.0).containsAll(numbers(r, "pseudoCovariance")),
            "equal-antennas",
            r -> ends(r).allMatch(end -> numbers(end, "antennas").size() <= 1),
            "uniform-hardware",
            r -> ends(r).allMatch(end -> numbers(end, "amplitude").size() <= 1
                    && numbers(end, "phaseDeg").size() <= 1
                    && numbers(end, "noise").stream().filter(x -> x != 0).count() <= 1),
            "equal-users",
            r -> Stream.of("power", "profile", "weights", "eta", "circuitPower")
                    .allMatch(key -> numbers(r, key).size() <= 1),
            "no-floors",
            r -> Set.of(0.0).containsAll(numbers(r, "minRate")),
            "miso",
            r -> Set.of(1.0).containsAll(numbers(r.at("/scenario/rx"), "antennas")),
            "siso",
            r -> Set.of(1.0).containsAll(numbers(r, "antennas")),
            "global-ee",
            r -> r.at("/scenario/problem/objective").asText("global-ee").equals("global-ee"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ideal-iq,equal-antennas,equal-users,miso",
                "no-tx-noise,uniform-hardware,global-ee",
                "proper,no-floors"
            })
    void whatIsAssumedHoldsAndTheRestVaries(String words) {
        Suite suite = Suite.of(Scope.assuming(words), 1, id -> !id.startsWith("invalid"));
        PROMISES.forEach((word, promise) -> assertThat(
                        suite.vectors().stream().map(TestVector::json).allMatch(promise))
                .as(word)
                .isEqualTo(words.contains(word)));
        Map<String, Long> counts =
                suite.vectors().stream().collect(Collectors.groupingBy(TestVector::group, Collectors.counting()));
        assertThat(counts.get("rates")).isGreaterThanOrEqualTo(40);
        assertThat(List.of("gradient", "minorant", "mm-step", "solve"))
                .allSatisfy(op -> assertThat(counts.get(op)).isGreaterThanOrEqualTo(8));
    }

    @Test
    void theThreeFormsOfARequestAreOneSignal() {
        Suite suite = Suite.of(Scope.assuming("proper"), 2, id -> id.startsWith("rates"));
        Set<Integer> widths = new HashSet<>();
        for (TestVector vector : suite.vectors()) {
            List<RealMatrix> real = ((Request.Rates) vector.request()).covariances();
            for (int k = 0; k < real.size(); k++) {
                ComplexMatrix a = MatrixJson.complex(
                        Field.root(vector.json().get("precoders").get(k)));
                ComplexMatrix covariance = MatrixJson.complex(
                        Field.root(vector.json().get("complex").get(k).get("covariance")));
                Matrices.assertClose(a.times(a.adjoint()).lift().times(0.5), real.get(k), 1e-14);
                Matrices.assertClose(covariance.lift().times(0.5), real.get(k), 1e-14);
                widths.add(a.columns());
            }
        }
        assertThat(widths).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @Test
    void anExtensionAddsVectorsAndChangesNone() {
        Scope wider = Scope.of(List.of(), List.of("distortion"));
        Suite paper = Suite.of(Suite.SEED, id -> id.startsWith("rates"));
        List<TestVector> added = new ArrayList<>(
                Suite.of(wider, Suite.SEED, id -> id.startsWith("rates")).vectors());
        added.removeAll(paper.vectors());
        assertThat(added).hasSize(12).allMatch(vector -> vector.json().findValue("distortion") != null);
        assertThat(paper.requests()).doesNotContain("\"distortion\"", "\"serving\"", "\"complex\"");
    }

    @Test
    void noIdIsRepeated() {
        for (List<String> assume : List.of(List.<String>of(), List.of("sum-rate"), List.of("downlink"))) {
            assertThat(Suite.ids(Scope.of(assume, List.of("serving,distortion,limits"))))
                    .doesNotHaveDuplicates();
        }
    }

    private static Stream<JsonNode> ends(JsonNode request) {
        return Stream.of(request.at("/scenario/tx"), request.at("/scenario/rx"));
    }

    /** Returns the distinct numbers beneath every member with a key. */
    private static Set<Double> numbers(JsonNode value, String key) {
        Set<Double> found = new HashSet<>();
        value.findValues(key).forEach(member -> collect(member, found));
        return found;
    }

    private static void collect(JsonNode value, Set<Double> found) {
        if (value.isNumber()) {
            found.add(value.doubleValue() + 0.0);
        }
        value.forEach(part -> collect(part, found));
    }
}
