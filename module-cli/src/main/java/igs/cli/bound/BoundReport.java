package igs.cli.bound;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.SolutionSink;
import igs.io.batch.SolutionWriter;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.PointJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Delivers the results of {@code igs bound} to the screen and the output file, and keeps the tally. */
final class BoundReport {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final boolean batch;
    private final PointForms forms;
    private final @Nullable SolutionWriter file;
    private final Map<String, Long> tally = new TreeMap<>();
    private long count;
    private boolean anyBounded;
    private int exitCode = ExitCode.DONE;

    BoundReport(CommandLine command, boolean json, boolean batch, PointForms forms, @Nullable SolutionWriter file) {
        out = command.getOut();
        err = command.getErr();
        this.json = json;
        this.batch = batch;
        this.forms = forms;
        this.file = file;
    }

    void add(BoundResult result) {
        count++;
        tally.merge(result.status(), 1L, Long::sum);
        exitCode = Math.max(exitCode, result.exitCode());
        anyBounded |= result instanceof BoundResult.Bounded;
        if (result instanceof BoundResult.Refused refused) {
            err.println("igs: " + Messages.printable(refused.message()));
        }
        if (file != null) {
            file.add(result.fields(), result.point(), result.forms(forms));
        }
        if (json) {
            printJson(result);
        } else if (batch) {
            if (count == 1) {
                out.println(BoundTable.BATCH_HEADING);
            }
            out.println(BoundTable.row(count, result));
        } else if (result instanceof BoundResult.Bounded bounded) {
            BoundTable.print(bounded, out);
        }
    }

    /** A client takes whole lines. Anyone else gets the text as it is made, since a large point's is huge. */
    private void printJson(BoundResult result) {
        if (out instanceof SolutionSink) {
            out.println(Json.write(json(result, new PointForms(true, false))));
            return;
        }
        try {
            Json.write(json(result, forms), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static ObjectNode json(BoundResult result, PointForms asked) {
        return PointJson.defer(result.fields(), result.point(), result.forms(asked));
    }

    /** Returns whether anybody is left to take more results. */
    boolean isWanted() {
        return file != null || !out.checkError();
    }

    /** Returns the exit code. A run that bounded nothing leaves an earlier output file as it was. */
    int finish() {
        if (file != null && anyBounded) {
            file.commit();
        }
        if (count > 1 && isWanted()) {
            err.println(count + " scenarios: "
                    + tally.entrySet().stream()
                            .map(entry -> entry.getValue() + " " + entry.getKey())
                            .collect(Collectors.joining(", ")));
        }
        return exitCode;
    }
}
