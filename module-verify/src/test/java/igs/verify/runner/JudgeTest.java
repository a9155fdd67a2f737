package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.verify.Implementation;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Responder;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import igs.verify.vectors.Expectation;
import igs.verify.vectors.TestVector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    @Test
    void theReferencePassesWithTenDigitsAndMatlabsShapes() {
        Responder reference = new JavaResponder(Implementation.reference());
        Responder matlab = (id, request) -> {
            Reply reply = reference.ask(id, request);
            return reply instanceof Reply.Result answer ? new Reply.Result(asMatlabPrints(answer.result())) : reply;
        };
        Verification run = Runs.answeredBy(matlab);
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().count(Verdict.PASSED)).isGreaterThanOrEqualTo(300);
    }

    @Test
    void anErrorOfOneInAMillionInAnyRateFails() {
        for (TestVector vector : Runs.suite("rates", "minorant").vectors()) {
            JsonNode right = ((Expectation.Values) vector.expectation()).result();
            for (int k = 0; k < right.get("rates").size(); k++) {
                double rate = right.get("rates").get(k).doubleValue();
                JsonNode wrong = right.deepCopy();
                ((ArrayNode) wrong.get("rates")).set(k, rate == 0 ? 1e-6 : rate * (1 + 1e-6));
                assertThat(Judge.judge(vector, new Reply.Result(wrong)).check().message())
                        .as(vector.id())
                        .startsWith("rates[" + k + "] is");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"rates": [2, 1], "value": 2}             | PASSED |
            {"rates": [2, 1], "value": 2, "note": 0}  | PASSED |
            {"rates": [2.1, 1.5], "value": 9}         | FAILED | rates[1] is 1.5, expected 1.0 within
            {"rates": [2, 1], "value": 1}             | FAILED | value is 1.0, expected 2.0 within
            {"rates": [2, null], "value": 2}          | FAILED | result.rates[1]: is null
            {"rates": [2, "NaN"], "value": 2}         | FAILED | expected a finite number
            {"rates": [2], "value": 2}                | FAILED | result.rates: is a list of 1, expected a list of 2
            {"rates": [2, 1, 0], "value": 2}          | FAILED | expected a list of 2
            {"rates": [2, 1]}                         | PASSED |
            {"value": 2}                              | FAILED | result.rates: is missing
            [2, 1]                                    | FAILED | expected an object
            """)
    void aResultIsJudgedEntryByEntry(String result, Verdict verdict, String message) {
        Check check = judge("rates/hand-z-channel", new Reply.Result(Json.parse(result)));
        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(check.message()).contains(message == null ? "" : message);
    }

    @Test
    void onlyAnErrorPassesAnInvalidVectorAndOnlyThere() {
        List<Reply> replies = List.of(
                new Reply.Rejection("no"),
                new Reply.Result(Json.object()),
                new Reply.Unreadable("NaN"),
                new Reply.Missing("crashed"),
                new Reply.Skip("later"));
        assertThat(replies)
                .map(reply -> judge("invalid/zero-power", reply).verdict())
                .containsExactly(Verdict.PASSED, Verdict.FAILED, Verdict.FAILED, Verdict.ERRORED, Verdict.SKIPPED);
        assertThat(replies)
                .map(reply -> judge("rates/siso", reply).verdict())
                .containsExactly(Verdict.ERRORED, Verdict.FAILED, Verdict.FAILED, Verdict.ERRORED, Verdict.SKIPPED);
    }

    @Test
    void hugeCovariancesFailASolve() {
        JsonNode result = Json.parse("{\"covariances\": [[1e308, 1e308], [1e308, -1e308]], \"rates\": 1}");
        Verification run = Runs.answeredBy((id, request) -> new Reply.Result(result), "solve/hand-*");
        assertThat(run.report().count(Verdict.FAILED)).isEqualTo(2);
        assertThat(run.diagnoses()).isEmpty();
    }

    private static Check judge(String id, Reply reply) {
        return Judge.judge(Runs.suite(id).vectors().get(0), reply).check();
    }

    /** Writes a list of one as its element, at every depth, and rounds to ten digits. */
    private static JsonNode asMatlabPrints(JsonNode value) {
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.properties().forEach(member -> object.set(member.getKey(), asMatlabPrints(member.getValue())));
            return object;
        }
        if (value.isArray()) {
            ArrayNode list = Json.array();
            value.forEach(element -> list.add(asMatlabPrints(element)));
            return list.size() == 1 ? list.get(0) : list;
        }
        return DoubleNode.valueOf(new BigDecimal(value.doubleValue(), new MathContext(10)).doubleValue());
    }
}
