package igs.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.InvalidInputException;
import igs.model.Iqimbal;
import igs.model.Method;
import igs.model.Network;
import igs.model.Scenario;
import igs.model.Signaling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static Study read(String members) {
        return StudyReader.read(Field.root(Json.parse("{" + members.replace('\'', '"') + "}")));
    }

    @Test
    void rangesAreCountedInDecimal() {
        Study study = read("'users': 2, 'antennas': 1, 'vary': {'minRate': {'from': 0, 'to': 0.3, 'step': 0.1},"
                + " 'snrDb': {'from': 5, 'to': -6, 'step': -5}}");
        assertThat(study.grid().axes().get(0).values()).containsExactly(0.0, 0.1, 0.2, 0.3);
        assertThat(study.grid().axes().get(1).values()).containsExactly(5.0, 0.0, -5.0);
        assertThat(study.grid().coordinates(5)).containsExactly(0.1, 0.0);
    }

    @Test
    void everyFactorReachesTheScenario() {
        Study study = read("'users': 2, 'txAntennas': 3, 'rxAntennas': 1, 'snrDb': 20, 'rxNoise': 0.5, 'txNoise': 0.1,"
                + " 'txPhaseDeg': 3, 'minRate': [0.1, 0.2], 'eta': 2, 'objective': 'global-ee',"
                + " 'vary': {'imbalance': [0, 0.8], 'circuitPower': [4]}");
        try (Draws draws = Plan.of(study).draws()) {
            Scenario scenario = draws.next().apply(study.setup(1));
            assertThat(scenario.network().power()).containsExactly(50.0, 50.0);
            assertThat(scenario.network().tx().get(1).amplitude()).containsExactly(0.2, 0.2, 0.2);
            assertThat(scenario.network().tx().get(1).phaseDeg()).containsOnly(3.0);
            assertThat(scenario.network().tx().get(1).noise().re().get(2, 2)).isEqualTo(0.1);
            assertThat(scenario.network().rx().get(0).amplitude()).containsExactly(0.2);
            assertThat(scenario.network().rx().get(0).phaseDeg()).containsExactly(5.0);
            assertThat(scenario.problem().minRate()).containsExactly(0.1, 0.2);
            assertThat(scenario.problem().eta()).containsOnly(2.0);
            assertThat(scenario.problem().circuitPower()).containsOnly(4.0);
            assertThat(scenario.problem().objective().key()).isEqualTo("global-ee");
        }
    }

    @Test
    void theWiderModelCanBeFixedAndSwept() {
        Study study = read("'users': 3, 'txAntennas': 2, 'rxAntennas': 1, 'antennaPower': 4, 'txIqimbalDb': 1,"
                + " 'vary': {'evmPercent': [0, 10], 'transmitters': [1, 2], 'totalPower': [7]}");
        try (Draws draws = Plan.of(study).draws()) {
            Network network = draws.next().apply(study.setup(3)).network();
            assertThat(network.serving()).containsExactly(0, 1, 0);
            assertThat(network.antennaPower()).containsExactly(List.of(4.0, 4.0), List.of(4.0, 4.0));
            assertThat(network.totalPower()).hasValue(7);
            assertThat(network.tx().get(1).iqimbal()).contains(Iqimbal.uniform(2, 1, 0));
            assertThat(network.tx().get(1).distortion()).containsExactly(0.01, 0.01);
            assertThat(network.rx().get(2).distortion()).containsExactly(0.01);
            assertThat(network.rx().get(2).amplitude()).containsExactly(0.6);
        }
    }

    @Test
    void aCornerOfAFilesDownlinkKeepsItsImpairmentsAndLimits(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("h.json"), """
                {"channels": [[[[1, 2]]], [[[3, 4]]], [[[5, 6]]]], "serving": [0, 0, 0], "antennaPower": [[3, 4]],
                 "tx": {"distortion": [0.1, 0.2], "iqimbal": {"phaseDeg": [5, 6]}}}""");
        Plan plan = Plan.read(Files.writeString(directory.resolve("study.json"), """
                {"channels": "h.json", "users": 2, "txAntennas": 1, "vary": {"totalPower": [1, 9]}}"""));
        try (Draws draws = plan.draws()) {
            Network network = draws.next().apply(plan.study().setup(0)).network();
            assertThat(network.serving()).containsExactly(0, 0);
            assertThat(network.antennaPower()).containsExactly(List.of(3.0));
            assertThat(network.totalPower()).hasValue(1);
            assertThat(network.power()).containsExactly(9.0);
            assertThat(network.tx().get(0).distortion()).containsExactly(0.1);
            assertThat(network.tx().get(0).iqimbal()).contains(Iqimbal.uniform(1, 0, 5));
        }
    }

    @Test
    void theEffortIsStored() {
        Study study = read("'users': 2, 'antennas': 1, 'effort': 2.5");
        assertThat(study.stopping().effort()).hasValue(2.5);
        assertThat(StudyJson.text(study)).contains("\"effort\": 2.5");
    }

    @Test
    void schemesAndMethodsMayStandUnderVary() {
        Study study =
                read("'users': 2, 'antennas': 1, 'vary': {'method': ['best', 'MM'], 'signaling': ['pgs', 'igs']}");
        assertThat(study.grid().methods()).containsExactly(Method.MM, Method.BEST);
        assertThat(study.grid().schemes()).containsExactly(Signaling.IGS, Signaling.PGS);
        assertThat(study.grid().axes()).isEmpty();
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        Study study = read(
                "'title': 'a \\'b\\'', 'channels': {'file': 'h.mat', 'var': 'H', 'axes': ['rx', 'tx'], 'users': 2},"
                        + " 'power': [1e-13, 2], 'iterations': 7, 'starts': 0, 'tolerance': 1e-4, 'plots': 'gain',"
                        + " 'vary': {'rxNoise': [1e-20, 3e12], 'users': 2}");
        assertThat(StudyReader.read(Field.root(Json.parse(StudyJson.text(study)))))
                .isEqualTo(study);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'snr': 3                                          | did you mean "snrDb"
            'vary': {'circutPower': [1]}                      | did you mean "circuitPower"
            'snrDb': [0, 10]                                  | move it under "vary"
            'snrDb': 1, 'vary': {'snrDb': [0]}                | snrDb: is both fixed and varied
            'method': 'mm', 'vary': {'method': ['best']}      | method: is both fixed and varied
            'power': 1, 'vary': {'snrDb': [0]}                | snrDb: is given with power
            'amplitude': 1, 'vary': {'imbalance': [0]}        | imbalance: is given with amplitude
            'amplitude': 1, 'vary': {'rxIqimbalDb': [0]}      | rxIqimbalDb: is given with amplitude
            'evmPercent': 1, 'txDistortion': 0                | txDistortion: is given with evmPercent
            'transmitters': 1, 'serving': [0, 1]              | serving[1]: is 1
            'serving': 0.5                                    | serving: is 0.5
            'txAntennas': 2                                   | txAntennas: is given with antennas
            'vary': {'snrDb': []}                             | vary.snrDb: is empty
            'vary': {'snrDb': [0, 5, -0.0]}                   | twice
            'vary': {'imbalance': [0, 1]}                     | vary.imbalance[1]: is 1.0, expected a number < 1
            'vary': {'snrDb': {'from': 0, 'to': 9, 'step': 0}} | vary.snrDb.step: is 0
            'vary': {'snrDb': {'from': 9, 'to': 0}}           | vary.snrDb.step: is 1
            'vary': {'eta': {'from': 1, 'to': 200}, 'minRate': {'from': 1, 'to': 200}} | makes 40000 points
            'vary': {'phaseDeg': [0, 90]}                     | (at phaseDeg = 90)
            'effort': -1                                      | effort: is -1
            'effort': 2, 'starts': 3                          | effort: is given with starts
            'draws': 0                                        | draws: is 0
            'tolerance': 0                                    | tolerance: is 0
            'signaling': []                                   | signaling: is empty
            'plots': ['means']                                | plots[0]
            'title': 'a\\u001bb'                              | title
            'title': 'a\\uffffb'                              | title
            'title': 'a\\ud800b'                              | title
            'channels': 'h.mat', 'seed': 1                    | seed: is given with channels
            'format': 'igs-study/2'                           | expected "igs-study/1"
            """)
    void refusalsNameTheCause(String members, String message) {
        assertThatThrownBy(() -> Plan.of(read("'users': 2, 'antennas': 1, " + members)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void rayleighDrawsNeedASize() {
        assertThatThrownBy(() -> read("'users': 2, 'txAntennas': 1")).hasMessageStartingWith("rxAntennas: is missing");
    }
}
