package igs.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import igs.model.Keyed;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A JSON value and where it is, so that every refusal names its field. Keys match in any letter case. A list of one may
 * be written as its element, as MATLAB's {@code jsonencode} does.
 *
 * @param path such as {@code tx[1].noise}; empty for a whole document
 * @param node the value
 */
public record Field(String path, JsonNode node) {
    private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]{1,60}");

    /** Returns a whole document. */
    public static Field root(JsonNode node) {
        return new Field("", node);
    }

    /** Checks that this is an object with no other keys than these, and returns it. */
    public Field allowing(String... keys) {
        List<String> known = List.of(keys);
        for (Map.Entry<String, JsonNode> member : members()) {
            String key = member.getKey();
            if (!known.contains(key) && known.stream().noneMatch(key::equalsIgnoreCase)) {
                String hint = Spelling.suggest(key, known)
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse(", expected one of " + String.join(", ", known));
                throw new InvalidInputException(join(path, key), "is an unknown key" + hint);
            }
        }
        return this;
    }

    /** Returns the keys of this object as they are written, in order. */
    public List<String> keys() {
        return members().stream().map(Map.Entry::getKey).toList();
    }

    /** Returns a member of this object, if it is there. A large scenario asks this several times for every link. */
    public Optional<Field> find(String key) {
        Map.Entry<String, JsonNode> found = null;
        for (Map.Entry<String, JsonNode> member : members()) {
            if (key.equalsIgnoreCase(member.getKey())) {
                if (found != null) {
                    throw new InvalidInputException(
                            join(path, key),
                            "is repeated as " + found.getKey() + " and " + member.getKey()
                                    + ", expected each key once");
                }
                found = member;
            }
        }
        return found == null ? Optional.empty() : Optional.of(new Field(join(path, key), found.getValue()));
    }

    /** Returns a member of this object that must be there. */
    public Field get(String key) {
        return find(key).orElseThrow(() -> new InvalidInputException(join(path, key), "is missing, and required"));
    }

    /** Returns the elements of this list; anything else counts as a list of one. */
    public List<Field> list() {
        if (!node.isArray()) {
            return List.of(this);
        }
        Field[] elements = new Field[node.size()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new Field(path + "[" + i + "]", node.get(i));
        }
        return List.of(elements);
    }

    /** Returns exactly {@code size} elements, one per {@code owner}, such as "user". */
    public List<Field> list(int size, String owner) {
        if (size == 1 && node.size() > 1 && !node.path(0).isObject()) {
            return List.of(this);
        }
        return sized(list(), size, owner);
    }

    /** Returns this finite number. */
    public double number() {
        if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
            throw expected("a finite number");
        }
        return node.doubleValue();
    }

    /** Returns this whole number, which may be written as {@code 4.0}. */
    public long integer() {
        if (!node.isNumber() || !node.canConvertToLong() || node.doubleValue() != Math.rint(node.doubleValue())) {
            throw expected("a whole number");
        }
        return node.longValue();
    }

    /** Returns this whole number from {@code least} to {@code most}. */
    public int integer(int least, int most) {
        long value = integer();
        if (value < least || value > most) {
            throw expected(
                    "a whole number " + (most == Integer.MAX_VALUE ? ">= " + least : "from " + least + " to " + most));
        }
        return (int) value;
    }

    /** Returns this string. */
    public String text() {
        if (!node.isTextual()) {
            throw expected("a string");
        }
        return node.textValue();
    }

    /** Returns this truth value. */
    public boolean bool() {
        if (!node.isBoolean()) {
            throw expected("true or false");
        }
        return node.booleanValue();
    }

    /** Returns the constant that this string names, in any letter case. */
    public <E extends Enum<E> & Keyed> E choice(Class<E> type) {
        return Keyed.parse(type, path, Text.printable(text().strip()));
    }

    /** Returns the numbers of a list, of a matrix with one row or one column, or a single number. */
    public List<Double> numbers() {
        List<Field> entries = list();
        if (entries.size() == 1) {
            entries = entries.get(0).list();
        }
        return entries.stream()
                .map(entry -> entry.node.isArray() && entry.node.size() == 1
                        ? entry.list().get(0)
                        : entry)
                .map(Field::number)
                .toList();
    }

    /** Returns exactly {@code size} {@linkplain #numbers() numbers}, one per {@code owner}. */
    public List<Double> numbers(int size, String owner) {
        return sized(numbers(), size, owner);
    }

    /** Returns one number per {@code owner}; a single number stands for all of them. */
    public List<Double> numberEach(int size, String owner) {
        return node.isArray() ? numbers(size, owner) : Collections.nCopies(size, number());
    }

    /** Returns {@link #numberEach(int, String)} of a member of this object, or the fallback for all if it is missing. */
    List<Double> numberEach(String key, int size, String owner, double fallback) {
        return find(key)
                .map(field -> field.numberEach(size, owner))
                .orElseGet(() -> Collections.nCopies(size, fallback));
    }

    /** Checks that the optional member {@code format} of this object is the given one. */
    public void checkFormat(String format) {
        find("format").ifPresent(stated -> {
            if (!stated.text().strip().equalsIgnoreCase(format)) {
                throw stated.expected('"' + format + '"');
            }
        });
    }

    /** Runs a constructor that validates itself, and reports its refusal as seen from this field. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InvalidInputException e) {
            throw e.within(path);
        }
    }

    /** Returns the refusal {@code path: is <this value>, expected <expectation>}. */
    public InvalidInputException expected(String expectation) {
        return new InvalidInputException(path, "is " + describe() + ", expected " + expectation);
    }

    static String join(String parent, String key) {
        String name = PLAIN_KEY.matcher(key).matches() ? key : Text.quote(key);
        return parent.isEmpty() ? name : parent + "." + name;
    }

    private Set<Map.Entry<String, JsonNode>> members() {
        if (!node.isObject()) {
            throw expected("an object");
        }
        return node.properties();
    }

    private <T> List<T> sized(List<T> values, int size, String owner) {
        if (values.size() != size) {
            throw expected("a list of " + size + " (one per " + owner + ")");
        }
        return values;
    }

    private String describe() {
        return switch (node.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> node.isEmpty() ? "an empty list" : "a list of " + node.size();
            case STRING -> Text.quote(node.textValue());
            case NULL -> "null (which MATLAB writes for NaN and Inf)";
            default -> node.asText();
        };
    }
}
