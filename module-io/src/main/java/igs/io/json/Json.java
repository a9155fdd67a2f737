package igs.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import igs.io.file.FileFault;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * JSON text to trees and back. Reading refuses repeated keys, NaN, infinity and input past the {@link
 * igs.io.file.Limits} with an {@link InvalidInputException}.
 *
 * <p>Use {@link #write} and not {@code JsonNode.toString()}, which starts an {@code ObjectMapper}: that takes longer
 * than a solve.
 */
public final class Json {
    /** The shortest digits that read back to the same double, which the JDK gives only from version 19. */
    private static final JsonFactory WRITERS = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private Json() {}

    /** Parses one value. */
    public static JsonNode parse(String text) {
        try {
            return TreeReader.read(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Parses one value in any encoding that {@link Text} knows. */
    public static JsonNode parse(byte[] bytes) {
        return parse(Text.decode(bytes));
    }

    /** Parses a file of one value and interprets it. Every fault, also of the interpreter, names the file. */
    public static <T> T read(Path file, Function<Field, T> interpreter) {
        return FileFault.reading(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return interpreter.apply(Field.root(TreeReader.read(Text.reader(in))));
            }
        });
    }

    /** Returns a value on one line, without a line end. A number that is not finite becomes {@code null}. */
    public static String write(JsonNode value) {
        StringWriter text = new StringWriter();
        try {
            write(value, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a value as {@link #write(JsonNode)} returns it, and leaves the writer open. */
    public static void write(JsonNode value, Writer text) throws IOException {
        try (JsonGenerator out = WRITERS.createGenerator(text)) {
            write(value, out);
        }
    }

    /** Returns a stand-in that only {@code write} can use. It makes its value then, so a huge tree is never whole. */
    static JsonNode deferred(Supplier<? extends JsonNode> value) {
        return new POJONode(value);
    }

    /** Returns a new, empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Returns a new, empty list. */
    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** Returns a list with one value per item. */
    public static <T> ArrayNode array(List<T> items, Function<? super T, ? extends JsonNode> writer) {
        ArrayNode list = array();
        items.forEach(item -> list.add(writer.apply(item)));
        return list;
    }

    /** Returns a list of numbers. */
    public static ArrayNode numbers(List<Double> values) {
        return array(values, JsonNodeFactory.instance::numberNode);
    }

    /** Returns a list of numbers. */
    public static ArrayNode numbers(double[] values) {
        return numbers(Arrays.stream(values).boxed().toList());
    }

    private static void write(JsonNode value, JsonGenerator out) throws IOException {
        if (value.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value.isArray()) {
            out.writeStartArray();
            for (JsonNode element : value) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (value instanceof POJONode deferred && deferred.getPojo() instanceof Supplier<?> supplier) {
            write((JsonNode) supplier.get(), out);
        } else if (value.isTextual()) {
            out.writeString(value.textValue());
        } else if (value.isBoolean()) {
            out.writeBoolean(value.booleanValue());
        } else if (value.isIntegralNumber()) {
            out.writeNumber(value.asText());
        } else if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            out.writeNumber(value.doubleValue());
        } else {
            out.writeNull();
        }
    }
}
