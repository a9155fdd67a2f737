package igs.cli.options;

import igs.cli.console.Messages;
import igs.cli.console.StandardInput;
import igs.io.batch.SolutionSource;
import igs.io.json.StatedSolution;
import igs.model.Network;
import java.nio.file.Path;
import java.util.Optional;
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
            description = "The variable of a solution's array file that holds the covariances.")
    private @Nullable String variable;

    /** Opens a file of solutions, or standard input for {@code -}. */
    public SolutionSource open(Path file) {
        return ScenarioOptions.isStandardInput(file)
                ? SolutionSource.open(ScenarioOptions.STANDARD_INPUT, StandardInput.of(command))
                : SolutionSource.open(
                        file,
                        Optional.ofNullable(variable),
                        description -> command.commandLine().getErr().println(Messages.printable(description)));
    }

    /** Reads the only solution of a file, and refuses a batch of several. */
    public StatedSolution single(Path file, Network network) {
        try (SolutionSource source = open(file)) {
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
