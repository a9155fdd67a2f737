package igs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program's end of a call. The clients' own tests cover the rest. */
class ServeCommandTest {
    private static final String LINK = "{\"channels\": [[1]]}\n";

    @TempDir
    private Path directory;

    private record Frame(JsonNode fields, DoubleBuffer numbers) {
        double number(String key) {
            return numbers.get(fields.at("/result/" + key + "/at").asInt());
        }
    }

    @AfterEach
    void forgetTheTerminal() {
        System.clearProperty("igs.terminal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "bound"})
    void aBadDrawKeepsItsPlace(String command) throws IOException {
        List<Frame> frames = call(command, LINK + "{}\n" + LINK, "{\"snr_db\": [\"0\"]}");

        assertThat(frames).hasSize(4);
        assertThat(frames.get(1).fields().at("/result/status").asText()).isEqualTo("invalid");
        assertThat(frames.get(2).number(command.equals("solve") ? "value" : "lower"))
                .isCloseTo(1, within(1e-3));
        assertThat(frames.get(2).number("complex_covariances")).isCloseTo(1, within(1e-2));
        assertThat(frames.get(3).fields().get("exit").asInt()).isEqualTo(2);
        assertThat(frames.get(3).fields().get("error").asText()).startsWith("H, line 2: ");
    }

    @Test
    void messagesNameKeywords() throws IOException {
        JsonNode last = call("solve", LINK, "{\"snr_db\": [\"0\"], \"power\": [\"1\"]}")
                .get(0)
                .fields();

        assertThat(last.get("error").asText()).startsWith("snr_db: is given with power");
    }

    @Test
    void aPathIsRelativeToTheCaller() throws IOException {
        call("solve", LINK, "{\"power\": [\"1\"], \"output\": [\"--a b.json\"]}");

        assertThat(directory.resolve("--a b.json")).isNotEmptyFile();
    }

    private List<Frame> call(String command, String scenarios, String options) throws IOException {
        String file =
                Files.writeString(directory.resolve("in.jsonl"), scenarios).toString();
        ObjectNode request = Json.object().put("command", command).put("directory", directory.toString());
        request.put("pair", "%s=%s").set("options", Json.parse(options));
        request.putArray("files").add(file);
        request.putArray("names").add(file).add("H");
        Files.writeString(directory.resolve("request.json"), Json.write(request));
        assertThat(Run.of("serve", directory).code()).isZero();
        return frames(Files.readAllBytes(directory.resolve("reply")));
    }

    private static List<Frame> frames(byte[] reply) {
        List<Frame> frames = new ArrayList<>();
        for (int from = 0; from < reply.length; ) {
            int end = from;
            while (reply[end] != '\n') {
                end++;
            }
            JsonNode fields = Json.parse(new String(reply, from, end - from, UTF_8));
            int bytes = fields.get("bytes").asInt();
            ByteBuffer numbers = ByteBuffer.wrap(reply, end + 1, bytes).slice();
            frames.add(new Frame(fields, numbers.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer()));
            from = end + 1 + bytes;
        }
        return frames;
    }
}
