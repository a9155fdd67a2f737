package igs.verify.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The absolute errors that a result may have.
 *
 * @param tree the result's own structure, with one number in the place of each matrix or number. That number bounds the
 *     error of every entry beneath it.
 */
public record Tolerance(JsonNode tree) {
    /**
     * An entry that is off by more than its tolerance.
     *
     * @param path such as {@code noise[1][0][2]}
     */
    public record Deviation(String path, double expected, double actual, double tolerance) {
        /** Returns the error as a multiple of the tolerance. */
        public double severity() {
            return Math.abs(actual - expected) / tolerance;
        }
    }

    /** Returns one tolerance for some members of a result: a share of their largest entry. */
    public static Tolerance relative(JsonNode result, List<String> members, double share) {
        double size = members.stream()
                .mapToDouble(member -> size(result.get(member)))
                .max()
                .orElseThrow();
        ObjectNode tree = Json.object();
        members.forEach(member -> tree.put(member, share * size));
        return new Tolerance(tree);
    }

    /** Returns the largest absolute number in a value. */
    static double size(JsonNode value) {
        double largest = Math.abs(value.doubleValue());
        for (JsonNode part : value) {
            largest = Math.max(largest, size(part));
        }
        return largest;
    }

    /** Returns whether no entry is outside its tolerance. Both results have one shape. */
    public boolean admits(JsonNode expected, JsonNode actual) {
        return members().stream()
                .allMatch(member -> worst(member, expected, actual).isEmpty());
    }

    /** Returns the members of the result, such as {@code channels} and {@code noise}. */
    public List<String> members() {
        return tree.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Returns the entry of a member that is furthest outside its tolerance, if any is. Both results have one shape. */
    public Optional<Deviation> worst(String member, JsonNode expected, JsonNode actual) {
        if (!actual.has(member)) {
            // Only an optional member can be missing from a result of the right form.
            return Optional.empty();
        }
        List<Deviation> found = new ArrayList<>();
        collect(member, tree.get(member), expected.get(member), actual.get(member), found);
        return found.stream().max(Comparator.comparingDouble(Deviation::severity));
    }

    private static void collect(
            String path, JsonNode allowed, JsonNode expected, JsonNode actual, List<Deviation> found) {
        if (expected.isObject()) {
            for (Map.Entry<String, JsonNode> part : expected.properties()) {
                collect(path + "." + part.getKey(), allowed, part.getValue(), actual.get(part.getKey()), found);
            }
        } else if (expected.isArray()) {
            for (int n = 0; n < expected.size(); n++) {
                JsonNode below = allowed.isArray() ? allowed.get(n) : allowed;
                collect(path + "[" + n + "]", below, expected.get(n), actual.get(n), found);
            }
        } else if (!(Math.abs(actual.doubleValue() - expected.doubleValue()) <= allowed.doubleValue())) {
            found.add(new Deviation(path, expected.doubleValue(), actual.doubleValue(), allowed.doubleValue()));
        }
    }
}
