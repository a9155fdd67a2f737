package igs.io.array;

import igs.io.array.format.Value;
import igs.io.array.format.Workspace;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A variable of a file, or several that make one array.
 *
 * @param name what selects it, such as {@code setup.H} or {@code H_re,H_im}
 * @param struct {@code "setup."} for a field of {@code setup}, whose other fields belong with it
 * @param stem the name that says what it is, without a struct or a part: {@code H}
 * @param value its contents
 * @param perLink whether it was gathered from {@code h11}, {@code h12} and so on
 */
record Variable(String name, String struct, String stem, Value value, boolean perLink) {
    private static final int MOST_LISTED = 20;
    private static final Pattern CHANNELS =
            Pattern.compile("[hgG](?:[_\\d].*)?|H.*|(?i:.*(?:chan(?!ge)|gain|csi|amplitude).*)");

    static Variable of(String name, Value value) {
        int field = name.lastIndexOf('.') + 1;
        return new Variable(name, name.substring(0, field), name.substring(field), value, false);
    }

    static boolean isComplex(Value value) {
        return value.innermost() instanceof Value.Numbers array && array.im().isPresent();
    }

    /** Lists some variables with their summaries. */
    static String list(List<Variable> variables) {
        return variables.isEmpty()
                ? "no variables"
                : variables.stream().limit(MOST_LISTED).map(Variable::describe).collect(Collectors.joining(", "))
                        + (variables.size() > MOST_LISTED ? " and " + (variables.size() - MOST_LISTED) + " more" : "");
    }

    boolean isNamedAsChannels() {
        return CHANNELS.matcher(stem).matches();
    }

    /** Returns what a message calls it. */
    String title() {
        return name.equals(Workspace.UNNAMED) ? "the array" : Text.printable(name);
    }

    /** Returns its name and summary: {@code H (2x4 complex)}. */
    String describe() {
        return title() + " (" + value.summary() + ")";
    }

    /** Reads the entries, so that a fault in them is told once and by name. */
    Variable load() {
        try {
            Value first = value.innermost();
            if (first instanceof Value.Unreadable unreadable) {
                throw new InvalidInputException("", unreadable.summary());
            }
            if (first instanceof Value.Numbers array && array.dimensions().size() > 0) {
                array.real(0);
                array.imaginary(0);
            }
            return this;
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(Text.printable(name), String.valueOf(fault.getMessage()));
        }
    }
}
