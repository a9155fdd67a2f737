package igs.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import igs.fixtures.ReferenceCases;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {
    private static Scenario read(String json) {
        return ScenarioJson.read(Field.root(Json.parse(json.replace('\'', '"'))));
    }

    private static RealMatrix rows(double[]... rows) {
        return RealMatrix.of(rows);
    }

    @Test
    void leftOutKeysHaveTheirDefaults() {
        Scenario scenario = read("{'channels': [[1, 2], [3, {'re': 4, 'im': 5}]], 'power': 10}");

        assertThat(scenario.network().channels())
                .containsExactly(
                        List.of(ComplexMatrix.scalar(1, 0), ComplexMatrix.scalar(2, 0)),
                        List.of(ComplexMatrix.scalar(3, 0), ComplexMatrix.scalar(4, 5)));
        assertThat(scenario.network().power()).containsExactly(10.0, 10.0);
        assertThat(scenario.network().tx()).containsOnly(Hardware.uniform(1, 1, 0, 0));
        assertThat(scenario.network().rx()).containsOnly(Hardware.uniform(1, 1, 0, 1));
        assertThat(scenario.problem()).isEqualTo(Problem.of(Objective.RATE_PROFILE, 2));
    }

    @Test
    void theCanonicalFormOfEveryReferenceCaseIsTheCaseItself() {
        List<JsonNode> scenarios = ReferenceCases.read("cases.jsonl").stream()
                .map(request -> request.path("scenario"))
                .filter(JsonNode::isObject)
                .toList();

        assertThat(scenarios).isNotEmpty().allSatisfy(json -> {
            JsonNode written = ScenarioJson.write(ScenarioJson.read(Field.root(json)));
            // The noise is replaced by its Hermitian part, which moves it by round-off.
            assertThat(written.equals((a, b) -> same(a, b) ? 0 : 1, json)).isTrue();
        });
    }

    private static boolean same(JsonNode a, JsonNode b) {
        return a.isNumber() ? Math.abs(a.doubleValue() - b.doubleValue()) <= 1e-15 : a.equals(b);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'tx': {'antennas': 2} | 1 | 2
            'tx': {'antennas': 1} | 2 | 1
            'rx': {'antennas': 1} | 1 | 2
            'rx': {'antennas': 2} | 2 | 1
            """)
    void antennasSettleFlattenedLinks(String antennas, int rows, int columns) {
        Scenario scenario = read("{'channels': [[[1, 2], [3, 4]], [[5, 6], [7, 8]]], 'power': 1, " + antennas + "}");

        assertThat(scenario.network().channels().get(1).get(0).re())
                .isEqualTo(RealMatrix.of(rows, columns, (r, c) -> 5 + r + c));
    }

    @Test
    void otherLinksSettleFlattenedOnes() {
        Scenario scenario = read("{'channels': [[[1, 2], 3], [[[4, 5], [6, 7]], [8, 9]]], 'power': 1}");

        List<List<ComplexMatrix>> h = scenario.network().channels();
        assertThat(h.get(0).get(0).re()).isEqualTo(rows(new double[] {1, 2}));
        assertThat(h.get(1).get(1).re()).isEqualTo(rows(new double[] {8}, new double[] {9}));
    }

    @Test
    void oneUserMayLoseEveryListAsInJsonencode() {
        assertThat(read("{'channels': {'re': 1, 'im': 2}, 'power': 3, 'tx': {'noise': {'re': 0.5, 'im': 0}}}"))
                .isEqualTo(
                        read("{'channels': [[{'re': [[1]], 'im': [[2]]}]], 'power': [3], 'tx': [{'noise': [0.5]}]}"));
    }

    @Test
    void keysAndChoicesMatchInAnyCase() {
        assertThat(read("{'Channels': [[1]], 'POWER': 1, 'problem': {'Objective': 'Sum-Rate', 'minrate': 2}}")
                        .problem())
                .isEqualTo(Problem.of(Objective.SUM_RATE, 1).withMinRate(List.of(2.0)));
    }

    @Test
    void roundOffAsymmetryOfTheNoiseIsAveraged() {
        Scenario scenario = read(
                "{'channels': [[[[1], [1]]]], 'power': 1, 'rx': {'noise': [[2, 0.5000000001], [0.4999999999, 2]]}}");

        assertThat(scenario.network().rx().get(0).noise().re())
                .isEqualTo(rows(new double[] {2, 0.5}, new double[] {0.5, 2}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'power': 1}                                                    | channels: is missing
            {'channels': [[1]]}                                             | power: is missing
            {'channels': [], 'power': 1}                                    | channels: is an empty list
            {'channels': [[1, 2], [3]], 'power': 1}                         | channels[1]: is a list of 1, expected a list of 2
            {'channels': [[[[1, 2], [3]]]], 'power': 1}                     | channels[0][0][1]: has 1 entries, expected 2
            {'channels': [[[1, 2]]], 'power': 1}                            | channels[0][0]: is a flat list, which could be 1x2 or 2x1
            {'channels': [[[1, 2, 3, 4]]], 'power': 1, 'tx': {'antennas': 2}, 'rx': {'antennas': 2}} | channels[0][0]: is a flat list of 4, expected 2x2
            {'channels': [[[[1, 2]]]], 'power': 1, 'rx': {'antennas': 2}}   | channels[0][0]: is 1x2, expected 2x2
            {'channels': [{'re': 1, 'im': 0}, {}, {}, {}], 'power': 1}      | channels: is a list of 4, expected one list of links per receiver
            {'channels': {'re': [[1, 2], [3, 4]], 'im': [[0, 0], [0, 0]]}, 'power': 1} | channels: is one square matrix
            {'channels': [[{'re': 1}]], 'power': 1}                         | channels[0][0].im: is missing
            {'channels': [[{'real': 1, 'imag': 1}]], 'power': 1}            | channels[0][0].real: is an unknown key; did you mean "re"?
            {'channels': [[[[1, NaN]]]], 'power': 1}                        | channels[0][0][0][1]: is NaN, expected a finite number
            {'channels': [[1]], 'power': 1e999}                             | power: is 1e999, expected a finite number
            {'channels': [[1]], 'power': -Infinity}                         | power: is -Infinity
            {'channels': [[1]], 'power': null}                              | power: is null
            {'channels': [[1]], 'power': '10'}                              | power: is "10", expected a finite number
            {'channels': [[1]], 'power': -1}                                | power[0]: is -1.0, expected a finite number > 0
            {'channels': [[1]], 'power': [1, 2]}                            | power: is a list of 2, expected a list of 1 (one per user)
            {'channels': [[1]], 'power': 1, 'power': 1}                     | power: is repeated
            {'channels': [[1]], 'power': 1, 'Power': 1}                     | power: is repeated as power and Power
            {'channels': [[1]], 'pwoer': 1}                                 | pwoer: is an unknown key; did you mean "power"?
            {'channels': [[1]], 'power': 1, 'tx': {'phase': 5}}             | tx.phase: is an unknown key; did you mean "phaseDeg"?
            {'channels': [[1]], 'power': 1, 'snr': 5}                       | snr: is an unknown key, expected one of format, channels
            {'channels': [[1]], 'power': 1, 'tx': [{}, {}]}                 | tx: is a list of 2, expected a list of 1
            {'channels': [[1]], 'power': 1, 'tx': {'noise': -1}}            | tx.noise: is -1, expected a variance >= 0
            {'channels': [[1]], 'power': 1, 'rx': {'noise': 0}}             | rx[0].noise:
            {'channels': [[1]], 'power': 1, 'rx': {'antennas': 1.5}}        | rx.antennas: is 1.5, expected a whole number
            {'channels': [[1]], 'power': 1, 'problem': {'objective': 'x'}}  | problem.objective: is "x", expected one of rate-profile
            {'channels': [[1]], 'power': 1, 'problem': {'profile': 0}}      | problem.profile: is [0.0]
            {'format': 'igs-scenario/2'}                                    | format: is "igs-scenario/2", expected "igs-scenario/1"
            {'channels': [[1]], 'power': 1,}                                | is not valid JSON at column 32: a comma stands before
            {'channels': [[1,]], 'power': 1}                                | is not valid JSON at column 18: a comma stands before
            {'channels': [[1]]                                              | is not valid JSON at column 19: it ends too early
            {'channels': [[1]], 'power': 1} {}                              | has a second value
            """)
    void badInputNamesItsField(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
