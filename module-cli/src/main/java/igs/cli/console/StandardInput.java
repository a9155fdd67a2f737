package igs.cli.console;

import java.io.InputStream;
import picocli.CommandLine.Model.CommandSpec;

/** The root command of a run, which holds what its subcommands read as the file {@code -}. */
public interface StandardInput {
    /** Returns the stream. */
    InputStream in();

    /** Returns the standard input of the run that a command belongs to. */
    static InputStream of(CommandSpec command) {
        return ((StandardInput) command.root().userObject()).in();
    }
}
