package igs.cli.solve;

import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.SolutionSink;
import igs.io.batch.SolutionWriter;
import igs.io.json.Parameter;
import igs.io.json.PointForms;
import igs.model.Network;
import igs.model.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Delivers the outcomes of {@code igs solve}, in order, to the screen and the output file, and keeps the tally. */
final class SolveReport {
    /** What standard output gets for each scenario. */
    enum Style {
        TABLE,
        ROW,
        JSON
    }

    private final Style style;
    private final PointForms forms;
    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable SolutionWriter file;
    private final Set<Parameter> unremarked;
    private final Map<Status, Long> tally = new EnumMap<>(Status.class);
    private long count;
    private boolean anySolved;
    private int exitCode = ExitCode.DONE;

    SolveReport(
            Style style,
            PointForms forms,
            PrintWriter out,
            PrintWriter err,
            @Nullable SolutionWriter file,
            Set<Parameter> flags) {
        unremarked = new TreeSet<>(flags);
        this.style = style;
        this.forms = forms;
        this.out = out;
        this.err = err;
        this.file = file;
    }

    void add(SolveResult outcome) {
        count++;
        tally.merge(outcome.status(), 1L, Long::sum);
        exitCode = Math.max(exitCode, outcome.exitCode());
        if (outcome instanceof SolveResult.Solved solved) {
            if (!anySolved) {
                remarkLargeOutput(solved.scenario().network());
            }
            anySolved = true;
            Messages.remarkIdleFlags(unremarked, solved.scenario().problem().objective(), err);
        } else if (outcome instanceof SolveResult.Unsolved unsolved) {
            err.println("igs: " + Messages.printable(unsolved.message()));
        }
        if (file != null) {
            outcome.writeTo(file);
        }
        print(outcome);
    }

    /** Returns whether anybody is left to take more outcomes. The file is still wanted when nobody reads the screen. */
    boolean isWanted() {
        return file != null || !out.checkError();
    }

    /** Returns the exit code. A run that solved nothing leaves an earlier output file as it was. */
    int finish() {
        if (file != null && anySolved) {
            file.commit();
        }
        if (count > 1 && isWanted()) {
            err.println(tally.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey().key())
                    .collect(Collectors.joining(", ", count + " scenarios: ", "")));
        }
        return exitCode;
    }

    private void remarkLargeOutput(Network network) {
        boolean written = file != null || (style == Style.JSON && !(out instanceof SolutionSink));
        if (written && !forms.precoders() && !forms.covariances() && PointForms.isLarge(network)) {
            err.println(
                    forms.of(network).equals(PointForms.DENSE)
                            ? "igs: covariances this large may be too long to read back; --precoders replaces them"
                            : "igs: a solution this large is given as precoders; --covariances gives its covariances");
        }
    }

    private void printJson(SolveResult outcome) {
        try {
            outcome.printJson(forms, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private void print(SolveResult outcome) {
        if (out instanceof SolutionSink sink && outcome instanceof SolveResult.Solved solved) {
            sink.accept(solved.solution());
        } else if (style == Style.JSON) {
            printJson(outcome);
        } else if (style == Style.ROW) {
            if (count == 1) {
                out.println(SolutionTable.BATCH_HEADING);
            }
            out.println(SolutionTable.row(count, outcome));
        } else if (outcome instanceof SolveResult.Solved solved) {
            SolutionTable.print(solved.scenario(), solved.solution(), out);
        }
    }
}
