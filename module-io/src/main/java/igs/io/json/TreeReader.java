package igs.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.file.Limits;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one JSON document from Jackson's tokens, within the {@link Limits}. */
final class TreeReader {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** NaN and infinity are let through the tokeniser only to be refused with the name of their field. */
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(Limits.JSON_CHARACTERS)
                    .maxStringLength(Limits.JSON_CHARACTERS / 8)
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();

    private static final String TRAILING_COMMA =
            "^Unexpected character \\(('}'.*to start field name|']'.*expected a (valid )?value.*)";

    private final JsonParser parser;
    private int numbers;
    private int structures;

    private TreeReader(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads text that holds exactly one value. */
    static JsonNode read(Reader text) throws IOException {
        try (JsonParser parser = PARSERS.createParser(text)) {
            return new TreeReader(parser).document(false);
        }
    }

    /** Reads one value, or objects that follow each other as {@code jq} and {@code cat} leave them, as a list. */
    static JsonNode readSequence(Reader text) throws IOException {
        try (JsonParser parser = PARSERS.createParser(text)) {
            return new TreeReader(parser).document(true);
        }
    }

    private JsonNode document(boolean sequence) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "is empty, expected JSON");
            }
            ArrayNode values = NODES.arrayNode().add(value());
            while (parser.nextToken() != null) {
                if (!sequence || !values.get(0).isObject() || !parser.hasToken(JsonToken.START_OBJECT)) {
                    throw new InvalidInputException(
                            "", "has a second value " + at(parser.currentTokenLocation()) + ", expected only one");
                }
                values.add(value());
            }
            return values.size() == 1 ? values.get(0) : values;
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException("", "is past a limit: " + withoutAdvice(e));
        } catch (JsonProcessingException e) {
            String cause = e instanceof JsonEOFException ? "it ends too early" : withoutAdvice(e);
            throw fault("is not valid JSON " + at(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()))
                    + ": " + cause);
        }
    }

    private JsonNode value() throws IOException {
        count();
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> NODES.textNode(text());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private ObjectNode object() throws IOException {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            count();
            String key = text();
            if (object.has(key)) {
                throw fault("is repeated " + at(parser.currentTokenLocation()) + ", expected each key once");
            }
            parser.nextToken();
            object.set(key, value());
        }
        return object;
    }

    private ArrayNode array() throws IOException {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value());
        }
        return array;
    }

    private JsonNode number() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            JsonParser.NumberType type = parser.getNumberType();
            if (type == JsonParser.NumberType.INT) {
                return NODES.numberNode(parser.getIntValue());
            }
            if (type == JsonParser.NumberType.LONG) {
                return NODES.numberNode(parser.getLongValue());
            }
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw fault(
                    "is " + (parser.getTextLength() < 20 ? parser.getText() : value) + ", expected a finite number");
        }
        return NODES.numberNode(value);
    }

    private String text() throws IOException {
        String text = parser.getText();
        if (text.indexOf('\uFFFD') >= 0) {
            throw fault("has bytes that are not text " + at(parser.currentTokenLocation()) + ", expected UTF-8");
        }
        return text;
    }

    private void count() {
        boolean isNumber = parser.currentToken().isNumeric();
        int limit = isNumber ? Limits.JSON_NUMBERS : Limits.JSON_STRUCTURES;
        int seen = isNumber ? ++numbers : ++structures;
        if (seen > limit) {
            throw new InvalidInputException(
                    "",
                    "is past a limit: more than " + limit
                            + (isNumber ? " numbers" : " lists, objects, keys and strings") + " in one JSON document");
        }
    }

    private InvalidInputException fault(String reason) {
        return new InvalidInputException(path(parser.getParsingContext()), reason);
    }

    private static String path(@Nullable JsonStreamContext context) {
        if (context == null) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return parent + "[" + context.getCurrentIndex() + "]";
        }
        return context.hasCurrentName() ? Field.join(parent, context.getCurrentName()) : parent;
    }

    /** A line of a batch is a document of its own, where "line 1" would mislead. */
    private static String at(JsonLocation location) {
        String line = location.getLineNr() > 1 ? "line " + location.getLineNr() + ", " : "";
        return "at " + line + "column " + location.getColumnNr();
    }

    /** Jackson's messages end with advice to the programmer, which a user cannot follow. */
    private static String withoutAdvice(JsonProcessingException e) {
        return Text.printable(e.getOriginalMessage()
                .replaceAll(", from `[^`]*`", "")
                .replaceAll(TRAILING_COMMA, "a comma stands before the closing bracket")
                .replace(" (or 'NaN'/'+INF'/'-INF')", "")
                .replaceAll(
                        "(?s)(: enable `| \\(not recognized as one since| \\((for|start marker) [^(]*\\[Source).*",
                        ""));
    }
}
