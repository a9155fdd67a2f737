package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.io.array.format.Workspace;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of a file as its author means them: the two parts of an array are one, and so are h11, h12, … */
final class Variables {
    /** The word for real parts at the end of a name, or at the start of its last component. */
    private static final Pattern REAL_PART =
            Pattern.compile("(?i)(.*?)([._]?)(re|real)()|((?:.*\\.)?)()(re|real)(_[^.]+|(?-i:[A-Z])[^.]*)");

    private static final Pattern ELEMENT = Pattern.compile("(.+)\\{(\\s*\\d{1,9}\\s*(?:,\\s*\\d{1,9}\\s*)*)}");
    private static final Pattern OF_STRUCT_ARRAY = Pattern.compile("(.+)\\(([\\d,\\s]+)\\)(\\..+)");

    private final Map<String, Value> stored;
    private final Map<String, Variable> offered = new LinkedHashMap<>();

    Variables(Workspace workspace) {
        stored = workspace.variables();
        stored.forEach((name, value) -> offered.put(name, Variable.of(name, value)));
        stored.keySet().forEach(this::pairUp);
        LinkVariables.gather(offered);
    }

    /** Returns them in the file's order, and those that were put together last. */
    List<Variable> all() {
        return List.copyOf(offered.values());
    }

    Optional<Variable> find(String name) {
        return Optional.ofNullable(offered.get(name));
    }

    /** Returns what an option names: a variable, {@code setup.H}, {@code /run/H}, {@code H{1}} or {@code RE,IM}. */
    Variable require(String option, String text) {
        String name = text.strip();
        List<String> parts = split(name);
        if (offered.containsKey(name) || parts.size() == 1) {
            return single(option, name);
        }
        Variable re = single(option, parts.get(0));
        Variable im = single(option, parts.get(1));
        return joined(re, im, re)
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        "names " + re.describe() + " and " + im.describe()
                                + ", expected real and imaginary parts: two real arrays of one size"));
    }

    /** Splits at the first comma that is outside brackets. */
    static List<String> split(String names) {
        return List.of(names.split("\\s*,\\s*(?![\\d,\\s]*[})])", 2));
    }

    /** Returns the name under which the real parts in a variable would have their imaginary ones, if it has one. */
    Optional<String> imaginaryPartOf(String name) {
        Matcher part = REAL_PART.matcher(name);
        if (!part.matches()) {
            return Optional.empty();
        }
        int word = part.group(3) == null ? 7 : 3;
        String before = name.substring(0, part.start(word));
        String after = name.substring(part.end(word));
        return List.of("im", "imag", "Im", "Imag", "IM", "IMAG", "img", "imaginary", "Imaginary").stream()
                .map(imaginary -> before + imaginary + after)
                .filter(stored::containsKey)
                .findFirst();
    }

    private void pairUp(String name) {
        imaginaryPartOf(name).ifPresent(other -> {
            String whole = REAL_PART.matcher(name).replaceFirst("$1$5$8").replaceFirst("(^|\\.)_", "$1");
            joined(single("", name), single("", other), Variable.of(whole, Value.Numbers.EMPTY))
                    .ifPresent(pair -> {
                        offered.remove(name);
                        offered.remove(other);
                        offered.put(pair.name(), pair);
                    });
        });
    }

    private static Optional<Variable> joined(Variable re, Variable im, Variable whole) {
        Value value = joined(re.value(), im.value());
        return value.innermost() instanceof Value.Numbers
                ? Optional.of(
                        new Variable(re.name() + "," + im.name(), whole.struct(), whole.stem(), value, re.perLink()))
                : Optional.empty();
    }

    private static Value joined(Value re, Value im) {
        Dimensions dimensions = re.dimensions();
        if (dimensions.equals(im.dimensions())) {
            if (re instanceof Value.Cells real && im instanceof Value.Cells imaginary) {
                return new Value.Cells(dimensions, n -> joined(real.entry(n), imaginary.entry(n)));
            }
            if (re instanceof Value.Numbers real
                    && im instanceof Value.Numbers imaginary
                    && real.im().isEmpty()
                    && imaginary.im().isEmpty()) {
                boolean alike = real.columnMajor() == imaginary.columnMajor();
                return new Value.Numbers(
                        dimensions,
                        alike && real.columnMajor(),
                        (alike ? real : real.reshaped(dimensions)).re(),
                        Optional.of((alike ? imaginary : imaginary.reshaped(dimensions)).re()));
            }
        }
        return new Value.Unreadable("has the parts " + re.summary() + " and " + im.summary());
    }

    private Variable single(String option, String name) {
        String dotted = name.replaceFirst("^/", "").replace('/', '.');
        for (String spelling : List.of(name, dotted)) {
            if (offered.containsKey(spelling)) {
                return offered.get(spelling);
            }
            if (stored.containsKey(spelling)) {
                return Variable.of(spelling, stored.get(spelling));
            }
        }
        Matcher element = ELEMENT.matcher(OF_STRUCT_ARRAY.matcher(name).replaceFirst("$1$3{$2}"));
        if (element.matches()) {
            Variable whole = single(option, element.group(1));
            return new Variable(name, whole.struct(), whole.stem(), element(option, whole, element.group(2)), false);
        }
        List<Variable> byStem = offered.values().stream()
                .filter(variable -> (variable.struct() + variable.stem()).equals(dotted))
                .toList();
        if (byStem.size() == 1) {
            return byStem.get(0);
        }
        throw new InvalidInputException(
                option,
                "is " + Text.quote(name) + ", "
                        + (stored.containsKey(Workspace.UNNAMED)
                                ? "but this file holds one array, which has no name"
                                : "expected one of " + Variable.list(all())));
    }

    /** Counts from 1, as MATLAB does. A single index runs through all cells. */
    private static Value element(String option, Variable whole, String indices) {
        int[] index = Arrays.stream(indices.split(",", -1))
                .mapToInt(text -> Integer.parseInt(text.strip()) - 1)
                .toArray();
        Dimensions dimensions = index.length == 1
                ? Dimensions.of(whole.value().dimensions().size())
                : whole.value().dimensions();
        int position = 0;
        boolean inside = index.length >= dimensions.rank();
        for (int axis = 0; axis < index.length; axis++) {
            inside &= index[axis] >= 0 && index[axis] < dimensions.length(axis);
            position += index[axis] * dimensions.stride(axis, true);
        }
        if (!inside || !(whole.value() instanceof Value.Cells cells)) {
            throw new InvalidInputException(
                    option,
                    "asks for {" + indices + "} of " + whole.describe() + ", expected one of its cells, from 1");
        }
        return cells.entry(position);
    }
}
