package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flags, exit codes and JSON keys of the first release, which recorded them. They are never regenerated. */
class ReleasedCommandsTest {
    private static final Path STORED = Path.of("src", "test", "resources", "stored", "1");

    static List<String> flags() throws IOException {
        return Files.readAllLines(STORED.resolve("flags.txt"));
    }

    static List<JsonNode> calls() throws IOException {
        return Files.readAllLines(STORED.resolve("calls.jsonl")).stream()
                .map(Json::parse)
                .toList();
    }

    /** A line has a command and its flags, with "=" after those that take a value. */
    @ParameterizedTest
    @MethodSource("flags")
    void everyFlagRemains(String line) {
        List<String> words = List.of(line.split(" "));
        Stream<String> today =
                Main.commandLine().getSubcommands().get(words.get(0)).getCommandSpec().optionsMap().entrySet().stream()
                        .map(flag -> flag.getKey() + (flag.getValue().arity().max() > 0 ? "=" : ""));

        assertThat(today).containsAll(words.subList(1, words.size()));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallKeepsItsExitCodeAndKeys(JsonNode released) {
        Run run = Run.of((Object[]) released.get("call").asText().split(" "));

        assertThat(run.code()).as(run.err()).isEqualTo(released.get("exit").asInt());
        assertThat(run.jsonLines().stream().flatMap(json -> keys("", json)))
                .containsAll(
                        released.get("keys").valueStream().map(JsonNode::asText).toList());
    }

    /** Returns the path to each number or text, without the indices of arrays. */
    private static Stream<String> keys(String path, JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream().flatMap(entry -> keys(path + "/" + entry.getKey(), entry.getValue()));
        }
        return node.isArray() ? node.valueStream().flatMap(element -> keys(path, element)) : Stream.of(path);
    }
}
