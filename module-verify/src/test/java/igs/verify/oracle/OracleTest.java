package igs.verify.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import igs.fixtures.ReferenceCases;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OracleTest {
    @ParameterizedTest
    @CsvSource({"cases.jsonl, 21", "general.jsonl, 4"})
    void agreesWithTheCasesOfASeparateNumpyImplementation(String file, int least) {
        int compared = 0;
        for (JsonNode stored : ReferenceCases.read(file)) {
            Request request = Request.read(Field.root(stored));
            if (!request.op().optimizes()) {
                JsonNode expected = stored.get("expected");
                Tolerance tolerance =
                        Tolerance.relative(expected, Field.root(expected).keys(), 1e-11);
                assertThat(tolerance.admits(expected, new JavaResponder(new Oracle()).answer(request)))
                        .as(stored.get("id").asText())
                        .isTrue();
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(least);
    }

    @Test
    void keepsARateThatDoublePrecisionWouldCancel() {
        Request.Rates faint = (Request.Rates) Request.read(Field.root(Json.parse("""
                {"op": "rates", "scenario": {"channels": [[1]], "power": 1}, "covariances": [[[5e-25, 0], [0, 5e-25]]]}
                """)));
        // log2(1 + x) = x log2(e) to 24 digits.
        assertThat(new Oracle().rates(faint.scenario(), faint.covariances()).rates())
                .containsExactly(1.4426950408889634e-24);
    }
}
