package igs.cli.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.io.json.Json;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The standard error of a call. Each remark ends with a flush, and is sorted into errors, warnings and notices. */
final class Remarks extends Writer {
    /** Stands before a message. */
    static final String MESSAGE = "igs: ";

    private static final String WARNING = "warning: ";

    /** A mistake in a keyword fails every draw of a batch alike. */
    private static final int SHOWN = 3;

    /** The tally of a batch, the pointer to {@code --help}, and remarks on the files, which are the client's work. */
    private static final Pattern NEEDLESS =
            Pattern.compile("\\d+ \\w+: .*|Try '.*|(?!igs: ).*?: read .*|igs: (requests written|no answer is right).*");

    private final Keywords keywords;
    private final Notices notices;
    private final StringBuilder pending = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();
    private final StringBuilder fault = new StringBuilder();

    Remarks(Keywords keywords, Notices notices) {
        this.keywords = keywords;
        this.notices = notices;
    }

    @Override
    public synchronized void write(char[] characters, int offset, int length) {
        pending.append(characters, offset, length);
    }

    @Override
    public synchronized void flush() {
        String remark = pending.toString();
        pending.setLength(0);
        if (remark.isBlank()) {
            return;
        }
        if (remark.startsWith("\r")) {
            notices.progress(remark.strip());
        } else if (!fault.isEmpty() || remark.contains(Messages.FAULT)) {
            fault.append(remark);
        } else if (remark.startsWith(MESSAGE) && !remark.contains(WARNING) && isNeeded(remark.strip())) {
            messages.add(remark.substring(MESSAGE.length()).strip());
        } else {
            remark.lines().forEach(this::sort);
        }
    }

    @Override
    public void close() {
        flush();
    }

    /** Adds the {@code error} and the {@code warnings}. A message is a warning unless the call has failed. */
    synchronized void addTo(ObjectNode last, int exit) {
        List<String> shown = new ArrayList<>(messages.subList(0, Math.min(SHOWN, messages.size())));
        if (messages.size() > SHOWN) {
            shown.add("... and " + (messages.size() - SHOWN) + " more");
        }
        if (!fault.isEmpty()) {
            shown.add(fault.toString().strip());
        }
        boolean failed = exit > ExitCode.FAILED;
        if (!failed) {
            warnings.addAll(shown);
        }
        last.put("error", failed ? keywords.reworded(String.join("\n", shown)) : "");
        last.set("warnings", Json.array(warnings, warning -> TextNode.valueOf(keywords.reworded(warning))));
    }

    private static boolean isNeeded(String line) {
        return !NEEDLESS.matcher(line).matches();
    }

    private void sort(String line) {
        if (line.contains(WARNING)) {
            warnings.add(line.replace(MESSAGE, "").replace(WARNING, ""));
        } else if (isNeeded(line)) {
            notices.log(line);
        }
    }
}
