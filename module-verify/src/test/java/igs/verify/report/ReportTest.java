package igs.verify.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
    private static final Report REPORT = new Report(
            "igs verify",
            List.of(
                    new Check("rates/a", Verdict.PASSED, "").withTime(Duration.ofMillis(1500)),
                    new Check("rates/b", Verdict.FAILED, "1 < 2 & \0more", List.of("first\nsecond"))
                            .withTime(Duration.ofMillis(20)),
                    new Check("solve/c", Verdict.ERRORED, "crashed").withTime(Duration.ofNanos(10)),
                    new Check("solve/d", Verdict.SKIPPED, "declined")));

    private static String at(String path) throws Exception {
        InputSource xml = new InputSource(new StringReader(REPORT.junitXml()));
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(xml));
    }

    @Test
    void theReasonIsInTheAttributeAndOpensTheBody() throws Exception {
        assertThat(at("//testcase[2]/failure/@message")).isEqualTo("1 < 2 &  more");
        assertThat(at("//testcase[2]/failure")).isEqualTo("1 < 2 &  more\nfirst\nsecond");
        assertThat(at("//testcase[3]/error")).isEqualTo("crashed");
        assertThat(at("//testcase[4]/skipped")).isEqualTo("declined");
        assertThat(at("count(//testcase[1]/*)")).isEqualTo("0");
    }

    @Test
    void everyCaseAndSuiteHasItsSeconds() throws Exception {
        assertThat(at("//testcase[1]/@time")).isEqualTo("1.500");
        assertThat(at("//testcase[3]/@time")).isEqualTo("0.000");
        assertThat(at("/testsuites/testsuite/@time")).isEqualTo("1.520");
        assertThat(at("/testsuites/@time")).isEqualTo("1.520");
    }
}
