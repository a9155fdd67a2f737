package igs.cli.console;

import igs.io.file.Text;

/** The wording of what goes to standard error. */
public final class Messages {
    /** Stands before a stack trace. */
    public static final String FAULT =
            "a fault of the program itself; please report it with the command and this trace:";

    private Messages() {}

    /** Returns a message that may quote a user's file with its line breaks kept and other control characters shown. */
    public static String printable(String message) {
        return String.join(
                System.lineSeparator(), message.lines().map(Text::printable).toList());
    }
}
