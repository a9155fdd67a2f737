package igs.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.cli.console.SolutionSink;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.io.json.SolutionJson;
import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.Solution;
import igs.model.WidelyLinearMap;
import igs.model.linalg.LowRank;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The standard output of a call. Each line of {@code --json} becomes a frame with a {@code result} of arrays. */
final class Results extends PrintWriter implements SolutionSink {
    private static final String COVARIANCES = "covariances";

    private final Replies replies;
    private final Keywords keywords;
    private final StringBuffer pending;

    Results(Replies replies, Keywords keywords) {
        this(new StringWriter(), replies, keywords);
    }

    private Results(StringWriter text, Replies replies, Keywords keywords) {
        super(text);
        pending = text.getBuffer();
        this.replies = replies;
        this.keywords = keywords;
    }

    @Override
    public void accept(Solution solution) {
        send(SolutionJson.write(solution, Set.of()), solution.covariances());
    }

    /** Every {@code println} ends here, however its line was written. */
    @Override
    public void println() {
        String line = pending.toString();
        pending.setLength(0);
        ObjectNode json = (ObjectNode) Json.parse(line);
        List<RealMatrix> covariances = Field.root(json).find(COVARIANCES).stream()
                .flatMap(users -> users.list().stream())
                .map(MatrixJson::real)
                .toList();
        json.remove(List.of(COVARIANCES, "complex"));
        if (json.has("findings")) {
            // An audit has its gain at the top, and has one even where nothing was continued.
            json.put("gain", json.path("continuation").path("gain").asDouble(Double.NaN));
        }
        send(json, covariances);
    }

    private void send(ObjectNode json, List<RealMatrix> covariances) {
        Frame frame = new Frame();
        json.remove("format");
        ObjectNode result = converted(json, frame);
        if (!covariances.isEmpty()) {
            addSignals(result, covariances, frame);
        }
        frame.fields().set("result", result);
        replies.send(frame);
    }

    private static void addSignals(ObjectNode result, List<RealMatrix> covariances, Frame frame) {
        boolean alike = covariances.stream()
                .allMatch(p -> p.rows() == covariances.get(0).rows());
        List<ComplexCovariance> complex =
                covariances.stream().map(ComplexCovariance::ofReal).toList();
        List<WidelyLinearMap> precoders =
                covariances.stream().map(LowRank::precoder).toList();
        result.set(COVARIANCES, frame.real(covariances, alike));
        result.set(
                "complex_covariances",
                frame.complex(
                        complex.stream().map(ComplexCovariance::covariance).toList(), alike));
        result.set(
                "pseudo_covariances",
                frame.complex(
                        complex.stream()
                                .map(ComplexCovariance::pseudoCovariance)
                                .toList(),
                        alike));
        result.set(
                "precoders",
                frame.precoders(precoders.stream().map(WidelyLinearMap::linear).toList(), alike));
        result.set(
                "conjugate_precoders",
                frame.precoders(
                        precoders.stream().map(WidelyLinearMap::conjugate).toList(), alike));
    }

    private ObjectNode converted(ObjectNode object, Frame frame) {
        ObjectNode fields = Json.object();
        object.properties()
                .forEach(member -> fields.set(
                        withUnderscores(member.getKey()), converted(member.getKey(), member.getValue(), frame)));
        return fields;
    }

    private JsonNode converted(String key, JsonNode value, Frame frame) {
        if (value instanceof ObjectNode object) {
            return converted(object, frame);
        } else if (value.isArray()) {
            List<JsonNode> items = new ArrayList<>();
            value.forEach(items::add);
            boolean numeric = items.isEmpty()
                    ? key.equals("history")
                    : items.get(0).isNumber() || items.get(0).isNull();
            return numeric
                    ? frame.vector(items.stream().map(Results::number).toList())
                    : Json.array(items, item -> converted(key, item, frame));
        } else if (value.isFloatingPointNumber() || value.isNull()) {
            return frame.number(number(value));
        }
        return key.equals("message") ? TextNode.valueOf(keywords.reworded(value.asText())) : value;
    }

    private static double number(JsonNode value) {
        return value.asDouble(Double.NaN);
    }

    private static String withUnderscores(String key) {
        StringBuilder name = new StringBuilder();
        for (int n = 0; n < key.length(); n++) {
            char letter = key.charAt(n);
            name.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }
}
