package igs.io.array.format;

import igs.io.file.Limits;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The variables of one file, in its order, and what else the file says about them. A struct's fields are variables
 * named {@code struct.field}.
 */
public final class Workspace {
    /** The name of the one array in a .npy or CSV file. */
    public static final String UNNAMED = "";

    private final Map<String, Value> variables = new LinkedHashMap<>();
    private final Set<String> begun = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Allowance allowance = new Allowance();
    private Optional<String> labelledAxes = Optional.empty();
    private String caption = "";
    private int count;

    Workspace() {}

    /** Returns the variables by name. */
    public Map<String, Value> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** Returns what the reader passed over that the user should know of, such as a title row. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Returns what the reader passed over that may have been meant as channels. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the axes that a table's labels state, spelt as for {@code --axes}. */
    public Optional<String> labelledAxes() {
        return labelledAxes;
    }

    /** Returns the text above a table's numbers. */
    public String caption() {
        return caption;
    }

    Allowance allowance() {
        return allowance;
    }

    void remark(String remark) {
        remarks.add(remark);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void labelAxes(String axes) {
        labelledAxes = Optional.of(axes);
    }

    void setCaption(String text) {
        caption = text;
    }

    /** Starts a variable that is no field. It replaces an earlier one, as it does when Octave loads the file. */
    void begin(String name) {
        if (++count > Limits.ARRAY_VARIABLES) {
            throw new InvalidInputException("", "has too many variables, the limit is " + Limits.ARRAY_VARIABLES);
        }
        if (!begun.add(name)) {
            variables.keySet().removeIf(earlier -> earlier.equals(name) || earlier.startsWith(name + "."));
        }
    }

    /** Adds the variable that was begun, or one of its fields. */
    void put(String name, Value value) {
        allowance.enter(0);
        allowance.spend(name.length(), Character.BYTES);
        variables.put(name, value);
    }
}
