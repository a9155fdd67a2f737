package igs.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import igs.fixtures.Matrices;
import igs.fixtures.ReferenceCases;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The closed forms against the answers of a separate NumPy implementation. */
class ReferenceCasesTest {
    private static final double TOLERANCE = 1e-10;
    private static final ObjectMapper JSON = new ObjectMapper();

    static Stream<Named<JsonNode>> closedForms() {
        return ReferenceCases.read("cases.jsonl").stream()
                .filter(request -> !request.get("op").asText().equals("mm-step"))
                .map(request -> Named.of(request.get("id").asText(), request));
    }

    @Test
    void thereAreFourCasesOfEachOfSevenOperations() throws IOException {
        assertThat(closedForms()).hasSize(28);
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void agrees(JsonNode request) {
        JsonNode expected = request.get("expected");
        switch (request.get("op").asText()) {
            case "to-real" ->
                check(
                        new ComplexCovariance(
                                        complex(request.get("covariance")), complex(request.get("pseudoCovariance")))
                                .toReal(),
                        expected.get("real"));
            case "proper-part" -> check(ComplexCovariance.properPart(real(request.get("real"))), expected.get("real"));
            default -> agreesOn(scenario(request.get("scenario")), request, expected);
        }
    }

    private static void agreesOn(Scenario scenario, JsonNode request, JsonNode expected) {
        Network network = scenario.network();
        RealModel model = network.realModel();
        List<RealMatrix> p = list(request.path("covariances"), ReferenceCasesTest::real);
        switch (request.get("op").asText()) {
            case "widely-linear" ->
                eachLink(network, (k, i) -> {
                    check(network.link(k, i).linear(), expected.get("h1").get(k).get(i));
                    check(
                            network.link(k, i).conjugate(),
                            expected.get("h2").get(k).get(i));
                });
            case "real-model" ->
                eachLink(network, (k, i) -> {
                    check(model.channel(k, i), expected.get("channels").get(k).get(i));
                    check(model.noise().get(k), expected.get("noise").get(k));
                });
            case "gradient" ->
                eachLink(
                        network,
                        (k, i) -> check(
                                model.gradients(p).get(k).get(i),
                                expected.get("gradients").get(k).get(i)));
            case "minorant" ->
                check(
                        new Minorant(model, list(request.get("anchor"), ReferenceCasesTest::real)).rates(p),
                        expected.get("rates"));
            case "rates" -> {
                check(model.rates(p), expected.get("rates"));
                assertThat(scenario.value(p) / expected.get("value").asDouble()).isCloseTo(1, within(TOLERANCE));
            }
            default -> throw new AssertionError("unknown op in " + request.get("id"));
        }
    }

    private static void eachLink(Network network, BiConsumer<Integer, Integer> check) {
        for (int k = 0; k < network.users(); k++) {
            for (int i = 0; i < network.users(); i++) {
                check.accept(k, i);
            }
        }
    }

    private static void check(RealMatrix actual, JsonNode expected) {
        Matrices.assertClose(actual, real(expected), TOLERANCE);
    }

    private static void check(ComplexMatrix actual, JsonNode expected) {
        check(actual.re(), expected.get("re"));
        check(actual.im(), expected.get("im"));
    }

    private static void check(double[] actual, JsonNode expected) {
        assertThat(actual).hasSize(expected.size());
        for (int k = 0; k < actual.length; k++) {
            assertThat(actual[k] / expected.get(k).asDouble()).isCloseTo(1, within(TOLERANCE));
        }
    }

    private static Scenario scenario(JsonNode node) {
        JsonNode problem = node.get("problem");
        return new Scenario(
                new Network(
                        list(node.get("channels"), row -> list(row, ReferenceCasesTest::complex)),
                        numbers(node.get("power")),
                        list(node.get("tx"), ReferenceCasesTest::hardware),
                        list(node.get("rx"), ReferenceCasesTest::hardware)),
                new Problem(
                        Keyed.parse(
                                Objective.class,
                                "objective",
                                problem.get("objective").asText()),
                        numbers(problem.get("profile")),
                        numbers(problem.get("weights")),
                        numbers(problem.get("minRate")),
                        numbers(problem.get("eta")),
                        numbers(problem.get("circuitPower"))));
    }

    private static Hardware hardware(JsonNode node) {
        return new Hardware(numbers(node.get("amplitude")), numbers(node.get("phaseDeg")), complex(node.get("noise")));
    }

    private static ComplexMatrix complex(JsonNode node) {
        return new ComplexMatrix(real(node.get("re")), real(node.get("im")));
    }

    private static RealMatrix real(JsonNode node) {
        return RealMatrix.of(JSON.convertValue(node, double[][].class));
    }

    private static List<Double> numbers(JsonNode node) {
        return list(node, JsonNode::asDouble);
    }

    private static <T> List<T> list(JsonNode node, Function<JsonNode, T> entry) {
        return node.valueStream().map(entry).toList();
    }
}
