package igs.verify.report;

import igs.io.file.Text;
import java.time.Duration;
import java.util.List;

/**
 * The outcome of one check.
 *
 * @param id {@code GROUP/NAME}, such as {@code rates/three-user}
 * @param verdict how it ended
 * @param message one line on why; may be empty for a pass
 * @param details further lines for a reader
 * @param time how long it took
 */
public record Check(String id, Verdict verdict, String message, List<String> details, Duration time) {
    /** Keeps the text, which may come from another program, from steering a terminal or breaking a report. */
    public Check {
        id = printable(id);
        message = printable(message);
        details = details.stream().flatMap(String::lines).map(Check::printable).toList();
    }

    /** Makes an outcome that has not been timed. */
    public Check(String id, Verdict verdict, String message, List<String> details) {
        this(id, verdict, message, details, Duration.ZERO);
    }

    /** Makes an outcome without details. */
    public Check(String id, Verdict verdict, String message) {
        this(id, verdict, message, List.of());
    }

    /** Returns this outcome with the time that it took. */
    public Check withTime(Duration taken) {
        return new Check(id, verdict, message, details, taken);
    }

    /** Returns the part of the id before the first slash. */
    public String group() {
        int slash = id.indexOf('/');
        return slash < 0 ? id : id.substring(0, slash);
    }

    /** Returns the text on one line, with a space for each character that a terminal obeys or XML forbids. */
    public static String printable(String text) {
        return Text.plain(text);
    }
}
