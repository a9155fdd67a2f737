package igs.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.fixtures.ReferenceCases;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.Iqimbal;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Downlinks, cells, distortion, further limits and iqimbal, as keys and as flags. */
class WiderScenarioTest {
    /** Three single-antenna users of one transmitter with two antennas. */
    private static final String DOWNLINK = "'channels': [[[[1, 2]]], [[[3, 4]]], [[[5, 6]]]], 'serving': [0, 0, 0]";

    private static Field parse(String text) {
        return Field.root(Json.parse(text));
    }

    private static Scenario read(String members, Overrides overrides) {
        return ScenarioJson.read(parse("{" + members.replace('\'', '"') + "}"), overrides);
    }

    private static Network downlink(String members, Overrides overrides) {
        return read(DOWNLINK + ", " + members, overrides).network();
    }

    private static List<Field> referenceCases() {
        return ReferenceCases.read("general.jsonl").stream().map(Field::root).toList();
    }

    @Test
    void ratesAgreeWithASeparateImplementation() {
        List<Field> cases = referenceCases().stream()
                .filter(request -> request.get("op").text().equals("rates"))
                .toList();
        assertThat(cases).hasSize(4);
        for (Field request : cases) {
            Scenario scenario = ScenarioJson.read(request.get("scenario"));
            List<RealMatrix> p = request.get("covariances").list().stream()
                    .map(MatrixJson::real)
                    .toList();
            double[] rates = scenario.network().realModel().rates(p);
            List<Double> expected = request.get("expected").get("rates").numbers();
            for (int k = 0; k < rates.length; k++) {
                assertThat(rates[k]).isCloseTo(expected.get(k), withinPercentage(1e-10));
            }
            assertThat(scenario.value(p))
                    .isCloseTo(request.get("expected").get("value").number(), withinPercentage(1e-10));
        }
    }

    @Test
    void theCanonicalFormReadsBackAsTheSameScenario() {
        for (Field request : referenceCases()) {
            Scenario scenario = ScenarioJson.read(request.get("scenario"));
            assertThat(ScenarioJson.read(parse(Json.write(ScenarioJson.write(scenario)))))
                    .isEqualTo(scenario);
        }
    }

    @Test
    void defaultsAreLeftOutOfTheCanonicalForm() {
        Scenario stated = read(
                "'channels': [[1, 2], [3, 4]], 'power': 1, 'serving': [0, 1], 'tx': {'distortion': 0}",
                Overrides.none());

        assertThat(Json.write(ScenarioJson.write(stated)))
                .doesNotContain("serving", "distortion", "iqimbal", "antennaPower", "totalPower");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3         | 3 | 3
            [3]       | 3 | 3
            [3, 4]    | 3 | 4
            [[3, 4]]  | 3 | 4
            """)
    void antennaLimitsAloneImplyTheBudget(String limits, double first, double second) {
        Network network = downlink("'antennaPower': " + limits, Overrides.none());

        assertThat(network.antennaPower()).containsExactly(List.of(first, second));
        assertThat(network.power()).containsExactly(first + second);
    }

    @Test
    void aTotalLimitAloneLetsAnyTransmitterSpendIt() {
        assertThat(read("'channels': [[1, 2], [3, 4]], 'totalPower': 7", Overrides.none())
                        .network()
                        .power())
                .containsExactly(7.0, 7.0);
    }

    @Test
    void aDownlinkMayListItsLinksAsJsonencodeFlattensThem() {
        String links = "'channels': [{'re': [1, 2], 'im': [0, 0]}, {'re': [3, 4], 'im': [0, 0]}]";
        Network network = read(links + ", 'serving': [0, 0], 'power': 1, 'rx': {'antennas': 1}", Overrides.none())
                .network();

        assertThat(network.transmitters()).isOne();
        assertThat(network.channels().get(1).get(0).re().toArray()).isDeepEqualTo(new double[][] {{3, 4}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'power': [1, 2, 3]                                    | power
            'power': 1, 'totalPower': -1                          | totalPower
            'totalPower': 0                                       | totalPower
            'antennaPower': [[1, -1]]                             | antennaPower[0][1]
            'power': 1, 'antennaPower': [1, 2, 3]                 | antennaPower
            'power': 1, 'tx': [{}, {}, {}]                        | tx
            'power': 1, 'tx': {'distortion': -0.1}                | tx.distortion
            'power': 1, 'rx': [{}, {'distortion': [1, 1]}, {}]    | rx[1].distortion
            'power': 1, 'tx': {'amplitude': 1, 'iqimbal': {}}     | tx.iqimbal
            'power': 1, 'tx': {'iqimbal': {'amplitudeDb': 900}}   | tx.iqimbal.amplitudeDb[0]
            'power': 1, 'tx': {'iqimbal': {'amplitude': 1}}       | tx.iqimbal.amplitude
            'power': 1, 'rx': {'iqimbal': {'phaseDeg': 90}}       | rx[0].iqimbal.phaseDeg[0]
            """)
    void badKeysAreRefusedByTheirPath(String members, String path) {
        assertThatThrownBy(() -> downlink(members, Overrides.none()))
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.field()).isEqualTo(path));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[1], [2]], 'serving': [0, 1]       | serving[1]
            [[1], [2]], 'serving': [0, -1]      | serving[1]
            [[1], [2]], 'serving': [0, 0.5]     | serving[1]
            [[1], [2]], 'serving': [0]          | serving
            [[1], [2, 3]], 'serving': [0, 0]    | channels[1]
            [[1], [2]]                          | channels[0]
            """)
    void servingMustFitTheChannels(String members, String path) {
        assertThatThrownBy(() -> read("'power': 1, 'channels': " + members, Overrides.none()))
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.field()).isEqualTo(path));
    }

    @Test
    void anSnrIsOverTheMeanNoiseOfATransmittersUsers() {
        List<ComplexMatrix> row = List.of(ComplexMatrix.scalar(1, 0), ComplexMatrix.scalar(1, 0));
        Overrides flags = Overrides.none().with(Parameter.SNR_DB, 10).with(Parameter.RX_NOISE, List.of(1.0, 8.0, 3.0));

        assertThat(flags.with(Parameter.SERVING, List.of(0.0, 1.0, 0.0))
                        .scenario(List.of(row, row, row))
                        .network()
                        .power())
                .containsExactly(20.0, 80.0);
        assertThatThrownBy(() -> flags.scenario(List.of(row, row, row))).hasMessageContaining("--serving");
    }

    @Test
    void flagsKeepWhatTheyDoNotSet() {
        Network network = downlink(
                "'power': 1, 'totalPower': 2, 'tx': {'distortion': [0.1, 0.2], 'iqimbal': {'amplitudeDb': 1, 'phaseDeg': 2}}",
                Overrides.none().with(Parameter.TX_IQIMBAL_DEG, 7).with(Parameter.ANTENNA_POWER, List.of(3.0, 4.0)));

        assertThat(network.tx().get(0).iqimbal()).contains(Iqimbal.uniform(2, 1, 7));
        assertThat(network.tx().get(0).distortion()).containsExactly(0.1, 0.2);
        assertThat(network.antennaPower()).containsExactly(List.of(3.0, 4.0));
        assertThat(network.totalPower()).hasValue(2);
    }

    @Test
    void oneFormOfTheImbalanceReplacesTheOtherOnlyWhole() {
        String iqimbal = "'power': 1, 'tx': {'iqimbal': {'amplitudeDb': 1}}";
        Overrides half = Overrides.none().with(Parameter.TX_AMPLITUDE, 0.9);

        assertThatThrownBy(() -> downlink(iqimbal, half)).hasMessageContaining("--tx-phase-deg");
        assertThat(downlink(iqimbal, half.with(Parameter.TX_PHASE_DEG, 3))
                        .tx()
                        .get(0)
                        .iqimbal())
                .isEmpty();
        assertThatThrownBy(() -> downlink(
                        "'power': 1, 'tx': {'amplitude': 0.9}", Overrides.none().with(Parameter.TX_IQIMBAL_DB, 1)))
                .hasMessageContaining("--tx-iqimbal-deg");
    }
}
