package igs.cli.options;

import igs.cli.console.Messages;
import igs.cli.console.StandardInput;
import igs.io.array.SolutionSelection;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionSource;
import igs.io.json.StatedSolution;
import igs.model.Network;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a command reads the solution file that one of its own arguments names. */
public final class SolutionOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--solution-var",
            paramLabel = "NAME",
            description = "The variable of a solution's array file that holds the covariances or precoders.")
    private @Nullable String variable;

    @Option(
            names = "--solution-as",
            paramLabel = "FORM",
            description = "What that variable holds: covariances, precoders, or powers of single antennas.")
    private @Nullable String form;

    @Option(
            names = "--solution-axes",
            paramLabel = "LIST",
            description = "Its axes in order, from draw,user,tx-ant,stream,re-im.")
    private @Nullable String axes;

    /** Opens a file of solutions for some scenarios, or standard input for {@code -}. */
    public SolutionSource open(Path file, ScenarioSource scenarios) {
        return open(file, scenarios::count);
    }

    private SolutionSource open(Path file, Supplier<OptionalLong> scenarios) {
        SolutionSelection selection = new SolutionSelection(
                Optional.ofNullable(variable), Optional.ofNullable(form), Optional.ofNullable(axes), scenarios);
        return ScenarioOptions.isStandardInput(file)
                ? SolutionSource.open(ScenarioOptions.STANDARD_INPUT, StandardInput.of(command))
                : SolutionSource.open(
                        file,
                        selection,
                        description -> command.commandLine().getErr().println(Messages.printable(description)));
    }

    /** Reads the only solution of a file, and refuses a batch of several. */
    public StatedSolution single(Path file, Network network) {
        try (SolutionSource source = open(file, () -> OptionalLong.of(1))) {
            StatedSolution solution = source.single(network);
            warnOfConflicts(file.toString(), solution);
            return solution;
        }
    }

    /** Says where a solution's forms of its point disagree. */
    public void warnOfConflicts(String place, StatedSolution solution) {
        for (String conflict : solution.conflicts()) {
            command.commandLine().getErr().println(Messages.printable("igs: warning: " + place + ": " + conflict));
        }
    }
}
