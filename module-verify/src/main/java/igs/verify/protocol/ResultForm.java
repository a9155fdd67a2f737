package igs.verify.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.model.RealMatrix;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The form that a result must have. MATLAB's {@code jsonencode} writes a list of one as its element, at any depth. That
 * is undone, and nothing else: a transposed vector or a flattened matrix is a wrong answer.
 */
@FunctionalInterface
interface ResultForm {
    /** Returns the value with every list spelt out, or refuses it by its path. */
    JsonNode conform(Field value);

    /** Returns whether a member is there. An unset field of a MATLAB struct is written as an empty list. */
    static boolean isSet(Field object, String key) {
        return object.find(key)
                .filter(member -> !(member.node().isArray() && member.node().isEmpty()))
                .isPresent();
    }

    static ResultForm optional(String key, ResultForm form) {
        return object -> isSet(object, key) ? member(key, form).conform(object) : Json.object();
    }

    static ResultForm member(String key, ResultForm form) {
        return object -> Json.object().set(key, form.conform(object.get(key)));
    }

    static ResultForm both(ResultForm first, ResultForm second) {
        return object -> ((ObjectNode) first.conform(object)).setAll((ObjectNode) second.conform(object));
    }

    static ResultForm grid(int users, BiFunction<Integer, Integer, ResultForm> link) {
        return list(Results.perLink(users, link).stream().map(ResultForm::list).toList());
    }

    static ResultForm complex(int rows, int columns) {
        ResultForm part = matrix(rows, columns);
        ResultForm real = value -> Json.object()
                .<ObjectNode>set("re", part.conform(value))
                .set("im", MatrixJson.write(RealMatrix.zeros(rows, columns)));
        return value -> (value.node().isObject() ? both(member("re", part), member("im", part)) : real).conform(value);
    }

    static ResultForm square(int size) {
        return matrix(size, size);
    }

    static ResultForm matrix(int rows, int columns) {
        return list(Collections.nCopies(rows, numbers(columns)));
    }

    static ResultForm numbers(int size) {
        return list(Collections.nCopies(size, number()));
    }

    static ResultForm number() {
        return value -> DoubleNode.valueOf(value.number());
    }

    static ResultForm list(List<ResultForm> elements) {
        return value -> {
            if (!value.node().isArray() || value.node().size() != elements.size()) {
                if (elements.size() > 1) {
                    throw value.expected("a list of " + elements.size());
                }
                return Json.array().add(elements.get(0).conform(value));
            }
            List<Field> given = value.list();
            ArrayNode list = Json.array();
            for (int n = 0; n < elements.size(); n++) {
                list.add(elements.get(n).conform(given.get(n)));
            }
            return list;
        };
    }
}
