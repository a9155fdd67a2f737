package igs.cli.options;

import igs.cli.console.Messages;
import igs.cli.console.StandardInput;
import igs.io.array.ArraySelection;
import igs.io.batch.ScenarioSource;
import igs.io.json.Parameter;
import igs.model.Scenario;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The first parameter of a command, SCENARIO, with the flags that say how to read and override it. */
public final class ScenarioOptions {
    /** The name of the file {@code -} in messages. */
    public static final String STANDARD_INPUT = "standard input";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A JSON file, a JSONL batch, - for standard input, or channels in a MAT, NPY, NPZ, HDF5 or"
                    + " CSV file.")
    private Path file;

    @Mixin
    private OverrideOptions flags;

    @Option(
            names = "--var",
            paramLabel = "NAME",
            description = "The variable of an array file that holds the channels: H, setup.H, H{1}, or parts RE,IM.")
    private @Nullable String variable;

    @Option(
            names = "--axes",
            paramLabel = "LIST",
            description = "The array's axes in order, from draw,rx,tx,rx-ant,tx-ant,re-im. Without tx, a downlink.")
    private @Nullable String axes;

    @Option(names = "--users", paramLabel = "K", description = "Split a stacked (K*N_R)x(K*N_T) matrix.")
    private @Nullable Integer users;

    @Option(
            names = "--entries",
            paramLabel = "KIND",
            description = "What the array's numbers are: amplitude (h, the default), power (|h|^2) or db (of |h|^2).")
    private @Nullable String entries;

    @Option(names = "--conjugate", description = "The array holds the conjugate channels, as for y = h'x.")
    private boolean conjugate;

    @Option(
            names = "--row-shape",
            paramLabel = "K,K",
            description = "Each row of the table is one draw of this shape, with the last index fastest.")
    private @Nullable String rowShape;

    /** Returns whether a file argument is {@code -}. */
    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Returns the file as it was given. */
    public Path file() {
        return file;
    }

    /** Returns the numbers that flags set. */
    public Set<Parameter> overridden() {
        return flags.overrides().values().keySet();
    }

    /** Opens the scenarios, and says on standard error how an array file was understood. */
    public ScenarioSource open() {
        ArraySelection selection = new ArraySelection(
                Optional.ofNullable(variable),
                Optional.ofNullable(axes),
                users == null ? OptionalInt.empty() : OptionalInt.of(users),
                Optional.ofNullable(entries),
                conjugate,
                Optional.ofNullable(rowShape));
        if (isStandardInput(file)) {
            ScenarioSource.refuseForJson(STANDARD_INPUT, selection);
        }
        ScenarioSource source = isStandardInput(file)
                ? ScenarioSource.open(STANDARD_INPUT, StandardInput.of(command), flags.overrides())
                : ScenarioSource.open(file, flags.overrides(), selection);
        source.description()
                .map(Messages::printable)
                .ifPresent(command.commandLine().getErr()::println);
        return source;
    }

    /** Reads the only scenario, and refuses a batch of several. */
    public Scenario single() {
        try (ScenarioSource source = open()) {
            return source.single();
        }
    }
}
