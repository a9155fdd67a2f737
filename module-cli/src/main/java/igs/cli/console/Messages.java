package igs.cli.console;

import igs.io.file.Text;
import igs.io.json.Parameter;
import igs.model.Objective;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;

/** The wording of what goes to standard error. */
public final class Messages {
    /** Stands before a stack trace. */
    public static final String FAULT =
            "a fault of the program itself; please report it with the command and this trace:";

    private Messages() {}

    /** Returns the message for a fault of the program that spoils only one place of a batch. */
    public static String fault(String place, RuntimeException fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return place + ": " + FAULT + "\n" + trace.toString().replace('\t', ' ');
    }

    /** Names the flags that an objective has no use for, and takes them out of the set so that each is named once. */
    public static void remarkIdleFlags(Set<Parameter> unremarked, Objective objective, PrintWriter err) {
        for (Parameter flag : List.copyOf(unremarked)) {
            if (!flag.affects(objective)) {
                unremarked.remove(flag);
                err.println("igs: " + flag.flag() + " has no effect on " + objective.key() + "; see --objective");
            }
        }
    }

    /** Returns a message that may quote a user's file with its line breaks kept and other control characters shown. */
    public static String printable(String message) {
        return String.join(
                System.lineSeparator(), message.lines().map(Text::printable).toList());
    }
}
