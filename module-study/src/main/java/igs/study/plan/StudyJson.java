package igs.study.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.io.json.Json;
import igs.model.Keyed;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the format {@code igs-study/1}, in one spelling for equal studies. */
public final class StudyJson {
    static final String FORMAT = "igs-study/1";

    private StudyJson() {}

    /** Returns the study as a JSON object. */
    public static ObjectNode write(Study study) {
        ObjectNode object = Json.object().put("format", FORMAT);
        object.put("title", study.presentation().title());
        study.channels().ifPresent(channels -> object.set("channels", write(channels)));
        object.put("draws", study.draws());
        if (study.channels().isEmpty()) {
            object.put("seed", study.seed());
        }
        object.put("objective", study.objective().key());
        study.fixed()
                .forEach((factor, values) ->
                        object.set(factor.key(), values.size() == 1 ? number(values.get(0)) : numbers(values)));
        ObjectNode vary = object.putObject("vary");
        study.grid().axes().forEach(axis -> vary.set(axis.factor().key(), numbers(axis.values())));
        object.set("signaling", keys(study.grid().schemes()));
        object.set("method", keys(study.grid().methods()));
        study.stopping().iterations().ifPresent(value -> object.put("iterations", value));
        study.stopping().starts().ifPresent(value -> object.put("starts", value));
        study.stopping().effort().ifPresent(value -> object.put("effort", value));
        object.put("tolerance", study.stopping().tolerance());
        ArrayNode plots = object.putArray("plots");
        if (study.presentation().means()) {
            plots.add("mean");
        }
        if (study.presentation().gains()) {
            plots.add("gain");
        }
        return object;
    }

    /** Returns the text of a study file, with one key to a line. */
    public static String text(Study study) {
        return write(study).properties().stream()
                .map(member -> "  \"" + member.getKey() + "\": " + Json.write(member.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    private static ObjectNode write(Study.Channels channels) {
        ObjectNode object = Json.object().put("file", channels.file());
        channels.selection().variable().ifPresent(value -> object.put("var", value));
        channels.selection().axes().ifPresent(value -> object.put("axes", value));
        channels.selection().users().ifPresent(value -> object.put("users", value));
        channels.selection().entries().ifPresent(value -> object.put("entries", value));
        channels.selection().rowShape().ifPresent(value -> object.put("rowShape", value));
        if (channels.selection().conjugate()) {
            object.put("conjugate", true);
        }
        return object;
    }

    private static ArrayNode keys(List<? extends Keyed> choices) {
        return Json.array(choices, choice -> TextNode.valueOf(choice.key()));
    }

    private static ArrayNode numbers(List<Double> values) {
        return Json.array(values, StudyJson::number);
    }

    private static JsonNode number(double value) {
        return value == (int) value ? LongNode.valueOf((int) value) : DoubleNode.valueOf(value);
    }
}
