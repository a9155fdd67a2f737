package igs.verify.report;

import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * The checks of one run.
 *
 * @param name what ran, such as {@code igs verify}
 * @param checks the outcomes, in the order in which they are shown
 */
public record Report(String name, List<Check> checks) {
    /** Copies the checks. */
    public Report {
        name = Check.printable(name);
        checks = List.copyOf(checks);
    }

    /** Returns how many checks ended with a verdict. */
    public long count(Verdict verdict) {
        return checks.stream().filter(check -> check.verdict() == verdict).count();
    }

    /** Returns whether something passed, nothing failed or errored, and, if {@code strict}, nothing was skipped. */
    public boolean succeeded(boolean strict) {
        long passed = count(Verdict.PASSED);
        return passed > 0 && passed + (strict ? 0 : count(Verdict.SKIPPED)) == checks.size();
    }

    /** Returns the report as JUnit XML, to be stored as UTF-8: one suite, with one test case per check. */
    public String junitXml() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            startWithCounts(xml, "testsuites");
            startWithCounts(xml, "testsuite");
            for (Check check : checks) {
                writeCase(xml, check);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("cannot write XML to memory", e);
        }
        return text + "\n";
    }

    private void startWithCounts(XMLStreamWriter xml, String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", Integer.toString(checks.size()));
        xml.writeAttribute("failures", Long.toString(count(Verdict.FAILED)));
        xml.writeAttribute("errors", Long.toString(count(Verdict.ERRORED)));
        xml.writeAttribute("skipped", Long.toString(count(Verdict.SKIPPED)));
        xml.writeAttribute("time", seconds(checks.stream().map(Check::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private static void writeCase(XMLStreamWriter xml, Check check) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", check.group());
        xml.writeAttribute("name", check.id());
        xml.writeAttribute("time", seconds(check.time()));
        if (check.verdict() != Verdict.PASSED) {
            xml.writeStartElement(
                    switch (check.verdict()) {
                        case FAILED -> "failure";
                        case ERRORED -> "error";
                        default -> "skipped";
                    });
            xml.writeAttribute("message", check.message());
            xml.writeCharacters(body(check));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** GitLab shows the body and not the attribute, so the reason is in both. */
    private static String body(Check check) {
        return Stream.concat(Stream.of(check.message()), check.details().stream())
                .collect(Collectors.joining("\n"));
    }

    /** Three decimals and no exponent, as Surefire writes it. */
    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
    }
}
