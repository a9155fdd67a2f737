package igs.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class VerifyCommandTest {
    private static final String AWGN = "rates/hand-awgn";
    private static final String RIGHT = "{\"id\": \"rates/hand-awgn\", \"result\": {\"rates\": 2, \"value\": 2}}\n";
    private static final String SKIPPED = "{\"id\": \"rates/siso\", \"skip\": \"later\"}\n";

    @TempDir
    Path directory;

    @Test
    void checksItselfOnWhatIsSelected() {
        Run run = Run.of(
                "verify", "--only", "*/hand-*", "--only", "invalid", "--skip", "solve/*", "--skip", "invalid/n?g*");
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("PASS: 25 passed, 0 failed, 0 errored, 0 skipped", "Operations not covered: solve");
    }

    @Test
    void aWrongAnswerIsShownAndDiagnosed() throws IOException {
        Run run = answers(RIGHT.replace("2", "4"), "--only", AWGN);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "FAILED rates/hand-awgn: rates[0] is 4.0, expected 2.0",
                        "Earliest wrong stage: rates",
                        "Diagnosis: rate-half",
                        "Fix: ");
    }

    @Test
    void theJsonReportKeepsItsKeys() throws IOException {
        JsonNode report =
                answers(RIGHT.replace("2", "3"), "--only", AWGN, "--json").json();
        assertThat(report).isEqualTo(Json.parse("""
                {"format": "igs-verification/1", "ok": false, "passed": 0, "failed": 1, "errored": 0, "skipped": 0,
                 "earliestWrongStage": "rates", "diagnoses": [],
                 "checks": [{"id": "rates/hand-awgn", "verdict": "failed",
                   "message": "rates[0] is 3.0, expected 2.0 within 2.0e-09",
                   "details": ["value is 3.0, expected 2.0 within 2.0e-09",
                     "vector: A proper signal of power 3 in unit noise carries log2(1 + 3) = 2 bits."],
                   "worst": {"entry": "rates[0]", "expected": 2.0, "actual": 3.0, "tolerance": 2e-9}}]}
                """));
    }

    @Test
    void aSkipFailsOnlyUnderStrictOrAlone() throws IOException {
        assertThat(answers(RIGHT + SKIPPED, "--only", AWGN, "--only", "rates/siso")
                        .code())
                .isZero();
        assertThat(answers(RIGHT + SKIPPED, "--only", AWGN, "--only", "rates/siso", "--strict")
                        .code())
                .isEqualTo(1);
        Run alone = answers(SKIPPED, "--only", "rates/siso");
        assertThat(alone.code()).isEqualTo(1);
        assertThat(alone.out()).contains("nothing passed");
    }

    @Test
    void refusingInvalidRequestsProvesNothing() throws IOException {
        Path report = directory.resolve("report.xml");
        Run run = answers(
                SKIPPED + "{\"id\": \"invalid/zero-power\", \"error\": \"no\"}\n",
                "--only",
                "rates/siso",
                "--only",
                "invalid/zero-power",
                "--junit",
                report);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("FAIL: 1 passed", "nothing was computed");
        assertThat(Files.readString(report)).contains("<failure", "nothing was computed");
    }

    @Test
    void aPassSaysWhatItLeavesOut() throws IOException {
        Object[] flags = {"--only", AWGN, "--only", "rates/?iso"};
        String replies = RIGHT + SKIPPED + SKIPPED.replace("siso", "miso");
        List<String> lines = answers(replies, flags).out().lines().toList();
        assertThat(lines).anyMatch(line -> line.matches("Parts of the model not covered: I/Q imbalance, .*"));
        assertThat(lines.get(lines.size() - 1))
                .startsWith("PASS")
                .contains("skipped most of rates (2 of 3)", "--assume");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anAdapterThatNeverStartsHasNoWrongStage() {
        Run run = Run.of("verify", "--impl", "no-such-adapter", "--only", "rates/hand-*", "--properties");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("never started", "no-such-adapter").doesNotContain("wrong stage");
    }

    @Test
    void aNarrowScopeHasInvalidRequestsOnlyByName() {
        assertThat(Run.of("verify", "--assume", "classic", "--only", "*/zero-power")
                        .out())
                .contains("FAIL: 0 passed");
        assertThat(Run.of("verify", "--assume", "classic,siso", "--only", "invalid", "--only", "rates/fading-1")
                        .out())
                .contains("PASS: 9 passed");
    }

    @Test
    void anAnswerFileMayComeFromAWindowsDiary() throws IOException {
        Path file = Files.writeString(directory.resolve("diary"), ">> run\r\n" + RIGHT.replace("\n", "\r\n"), UTF_16);
        assertThat(Run.of("verify", "--answers", file, "--only", AWGN).code()).isZero();
    }

    @Test
    void aMissingOrRepeatedAnswerIsAnError() throws IOException {
        assertThat(answers(RIGHT + RIGHT, "--only", AWGN, "--only", "rates/siso")
                        .out())
                .contains("several replies", "no reply", "2 errored");
    }

    @Test
    void theJunitReportKeepsAnAdaptersWordsAsText() throws Exception {
        Path report = directory.resolve("report.xml");
        Run run = answers(
                RIGHT + SKIPPED + "{\"id\": \"rates/miso\", \"error\": \"</error>\\u001b[2J\\u0000&\"}\n",
                "--only",
                AWGN,
                "--only",
                "rates/?iso",
                "--junit",
                report);
        assertThat(run.out()).doesNotContain("\u001b");
        Document xml =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(report.toFile());
        assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(xml.getElementsByTagName("skipped").getLength()).isOne();
        assertThat(xml.getElementsByTagName("error")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("message")
                        .getNodeValue())
                .endsWith("</error> [2J &");
    }

    @Test
    void writesRequestsThatASeedChanges() throws IOException {
        Path stored = directory.resolve("stored.jsonl");
        Path fresh = directory.resolve("fresh.jsonl");
        assertThat(Run.of("verify", "--only", "rates/siso", "--write-requests", stored)
                        .code())
                .isZero();
        assertThat(Run.of("verify", "--only", "rates/siso", "--write-requests", fresh, "--seed", 5)
                        .code())
                .isZero();
        JsonNode request = Json.parse(Files.readString(fresh));
        assertThat(request.fieldNames()).toIterable().containsExactly("id", "op", "scenario", "covariances");
        assertThat(request).isNotEqualTo(Json.parse(Files.readString(stored)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPropertyPrintsARequestToReplay() {
        String zeros =
                "while read -r line; do printf '%s, \"result\": {\"real\": [[0, 0], [0, 0]]}}\\n' \"${line%%,*}\"; done";
        Run run = Run.of("verify", "--impl", zeros, "--properties", "--only", "property/proper-part");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("property/proper-part: ", "\"op\":\"proper-part\"");
    }

    @Test
    void aGlobThatMatchesNothingIsPointedOut() {
        Run run = Run.of("verify", "--only", "rate/*");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("rate/* matches no id");
    }

    @ParameterizedTest
    @CsvSource({
        "verify --impl true --answers a, exclude each other",
        "verify --answers a --properties, --properties",
        "verify --write-requests a --json, --write-requests",
        "verify --impl=, --impl",
        "verify --assume clasic, clasic",
        "verify --assume miso --assume siso, contradict",
        "verify --with cells, cells",
        "verify --impl true --timeout 0, --timeout",
        "verify --answers no-such-file, no-such-file",
        "verify --junit no-such-directory/report.xml, report.xml",
        "vectors no-such-directory --check, no-such-directory"
    })
    void badUsageNamesItsCause(String line, String cause) {
        Run run = Run.of((Object[]) line.split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private Run answers(String replies, Object... flags) throws IOException {
        Path file = Files.writeString(directory.resolve("answers.jsonl"), replies);
        return Run.of(Stream.concat(Stream.of("verify", "--answers", file), Stream.of(flags))
                .toArray());
    }
}
