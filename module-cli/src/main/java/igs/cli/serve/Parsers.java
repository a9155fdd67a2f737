package igs.cli.serve;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The parsers of a conversation. Building one takes longer than a small solve, so that of {@code solve} is kept. */
final class Parsers {
    private static final String SOLVE = "solve";

    private final Commands commands;
    private @Nullable CommandLine solve;

    Parsers(Commands commands) {
        this.commands = commands;
    }

    /** Each parse resets the options, and {@code solve} has no other state. The other commands keep tallies. */
    CommandLine of(String command) {
        if (!command.equals(SOLVE)) {
            return commands.parser(command);
        }
        if (solve == null) {
            solve = commands.parser(SOLVE);
        }
        return solve;
    }

    int execute(CommandLine parser, List<String> args, PrintWriter out, PrintWriter err) {
        return commands.execute(parser, args.toArray(String[]::new), out, err);
    }
}
