package igs.cli.serve;

import java.io.PrintWriter;
import picocli.CommandLine;

/** The root command, as {@code serve} needs it. */
public interface Commands {
    /** Returns a new parser that knows one subcommand, and has no standard input. */
    CommandLine parser(String command);

    /** Runs a command as if it had been typed, and returns its exit code. */
    int execute(CommandLine parser, String[] args, PrintWriter out, PrintWriter err);
}
