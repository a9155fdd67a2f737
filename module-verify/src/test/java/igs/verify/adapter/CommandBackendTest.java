package igs.verify.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.ScenarioJson;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.optim.BackendException;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CommandBackendTest {
    /** Its PGS optimum for energy efficiency is at the full budget, and the start at 0.3 of it. */
    private static final Scenario LINK = ScenarioJson.read(Field.root(Json.parse("""
            {"channels": [[1]], "power": 1, "problem": {"objective": "global-ee", "circuitPower": 100}}
            """)));

    @Test
    void aRightAnswerIsTaken() {
        assertThat(solveWith("\"result\": {\"covariances\": [[0.5, 0], [0, 0.5]]}")
                        .covariances())
                .containsExactly(RealMatrix.diagonal(0.5, 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "skip": "no solver"                               | no solver
            "error": "no licence"                             | no licence
            "result": {"covariances": [1, 2, 3]}              | result.covariances
            "result": {"covariances": [[0.2, 0], [0, 0.2]]}   | can be reached
            """)
    void anyOtherIsRefused(String reply, String reason) {
        assertThatThrownBy(() -> solveWith(reply))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aProgramThatOverlooksTheWiderModelIsRefused() {
        String paperAnswer = "\"result\": {\"precoders\": [1]}";
        assertThat(solveWith(paperAnswer).covariances()).containsExactly(RealMatrix.diagonal(0.5, 0.5));
        Network network = LINK.network();
        assertThatThrownBy(() -> solveWith(new Scenario(network.withTotalPower(0.5), LINK.problem()), paperAnswer))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("totalPower");
        List<Hardware> distorting = List.of(network.tx().get(0).withDistortion(List.of(4.0)));
        Scenario distorted = new Scenario(network.withHardware(distorting, network.rx()), LINK.problem());
        assertThatThrownBy(() -> solveWith(distorted, paperAnswer))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("can be reached");
    }

    private static Solution solveWith(String reply) {
        return solveWith(LINK, reply);
    }

    private static Solution solveWith(Scenario scenario, String reply) {
        String echo = "while read -r line; do printf '%s, %s}\\n' \"${line%%,*}\" '" + reply + "'; done";
        try (CommandBackend backend = new CommandBackend(echo, Optional.empty())) {
            return Solver.solve(
                    scenario,
                    Settings.defaults()
                            .withMethod(Method.MM)
                            .withSignaling(Signaling.PGS)
                            .withBackend(backend));
        }
    }
}
