package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import igs.fixtures.ReferenceCases;
import igs.io.ScenarioFiles;
import igs.model.Keyed;
import igs.model.Method;
import igs.model.Minorant;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** MM steps and whole solves against the optima of a separate NumPy implementation. */
class ReferenceStepsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The wider model's answers come from a conic solver, and hold to this. */
    private static final double CONIC = 2e-5;

    static Stream<Named<JsonNode>> steps() throws IOException {
        return requests("cases.jsonl", "mm-step");
    }

    static Stream<Named<JsonNode>> widerSteps() throws IOException {
        return requests("general.jsonl", "mm-step");
    }

    static Stream<Named<JsonNode>> downlinks() throws IOException {
        return requests("general.jsonl", "solve");
    }

    @Test
    void noRequestIsMissing() throws IOException {
        assertThat(steps()).hasSize(24);
        assertThat(widerSteps()).hasSize(8);
        assertThat(downlinks()).hasSize(8);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void reachesTheOptimumAndProvesIt(JsonNode request) {
        checkStep(request, 1e-7, 1e-10);
    }

    @ParameterizedTest
    @MethodSource("widerSteps")
    void reachesTheOptimumInTheWiderModel(JsonNode request) {
        checkStep(request, CONIC, CONIC);
    }

    @ParameterizedTest
    @MethodSource("downlinks")
    void reachesTheGlobalOptimumOfADownlink(JsonNode request) {
        Scenario scenario = ScenarioFiles.parse(request.get("scenario").toString());
        double optimum = request.get("expected").get("globalValue").asDouble();
        for (Method method : List.of(Method.NEWTON, Method.BEST)) {
            Solution solution = Scenarios.solve(scenario, method, scheme(request));
            assertThat(solution.status()).isEqualTo(Status.STATIONARY);
            assertThat(solution.value() / optimum).isCloseTo(1, within(CONIC));
        }
    }

    private static Stream<Named<JsonNode>> requests(String name, String operation) {
        return ReferenceCases.read(name).stream()
                .filter(request -> request.get("op").asText().equals(operation))
                .map(request -> Named.of(request.get("id").asText(), request));
    }

    private static Signaling scheme(JsonNode request) {
        return Keyed.parse(
                Signaling.class, "signaling", request.get("signaling").asText());
    }

    private static void checkStep(JsonNode request, double accuracy, double referenceAccuracy) {
        Scenario scenario = ScenarioFiles.parse(request.get("scenario").toString());
        List<RealMatrix> anchor = request.get("anchor")
                .valueStream()
                .map(matrix -> RealMatrix.of(JSON.convertValue(matrix, double[][].class)))
                .toList();
        double optimum = request.get("expected").get("minorantValue").asDouble();

        MinorantOptimum found = Solver.step(MinorantProgram.of(scenario, scheme(request), anchor))
                .orElseThrow();

        double[] rates = new Minorant(scenario.network().realModel(), anchor).rates(found.covariances());
        double[] powers = Program.powers(found.covariances());
        assertThat(scenario.problem().program().value(rates, powers) / optimum).isCloseTo(1, within(accuracy));
        assertThat(scenario.problem().program().slack(rates, powers)).isNotNegative();
        assertThat(found.bound() / found.value()).isBetween(1.0, 1 + 1e-8);
        assertThat(found.bound() / optimum).isGreaterThan(1 - referenceAccuracy);
        assertThat(scenario.network().limits().load(found.covariances())).isLessThanOrEqualTo(1 + 1e-14);
    }
}
