package igs.cli.study;

import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.Progress;
import igs.study.Findings;
import igs.study.Monitor;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Shows the progress of a study on standard error, and its findings at the end. */
final class StudyConsole implements Monitor {
    private final PrintWriter err;
    private @Nullable Progress progress;

    private StudyConsole(PrintWriter err) {
        this.err = err;
    }

    /** Runs a study and returns its {@link ExitCode}. */
    static int run(CommandSpec command, Function<Monitor, Findings> study) {
        StudyConsole console = new StudyConsole(command.commandLine().getErr());
        Findings findings;
        try {
            findings = study.apply(console);
        } finally {
            console.clear();
        }
        print(findings.table(), command.commandLine().getOut());
        findings.notes().forEach(console::note);
        return findings.feasible() ? ExitCode.DONE : ExitCode.FAILED;
    }

    @Override
    public void begin(long done, long total) {
        clear();
        progress = new Progress(err, "records", OptionalLong.of(total));
        progress.update(done, total);
    }

    @Override
    public void step() {
        if (progress != null) {
            progress.step();
        }
    }

    @Override
    public void note(String sentence) {
        clear();
        err.println(Messages.printable(sentence));
    }

    private void clear() {
        if (progress != null) {
            progress.clear();
        }
    }

    private static void print(List<List<String>> table, PrintWriter out) {
        int[] widths = IntStream.range(0, table.isEmpty() ? 0 : table.get(0).size())
                .map(n -> table.stream()
                        .mapToInt(row -> row.get(n).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : table) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(
                            n -> row.get(n) + " ".repeat(widths[n] - row.get(n).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
