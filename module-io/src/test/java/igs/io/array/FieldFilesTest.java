package igs.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.ScenarioFiles;
import igs.io.batch.ScenarioSource;
import igs.io.json.Json;
import igs.io.json.Overrides;
import igs.io.json.Parameter;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.RealMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The kinds of file found in public research code. Each line of the manifest has a file, flags and the outcome. */
class FieldFilesTest {
    static Stream<Arguments> manifest() throws IOException {
        return Files.readAllLines(Samples.saved("field/manifest.jsonl")).stream()
                .map(Json::parse)
                .map(line -> {
                    List<String> flags = new ArrayList<>();
                    line.get("flags").forEach(flag -> flags.add(flag.asText()));
                    return Arguments.of(line.get("file").asText(), flags, line);
                });
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("manifest")
    void eachFileHasItsOutcome(String file, List<String> flags, JsonNode line) {
        if (line.has("refuses")) {
            assertThatThrownBy(() -> open(file, flags).next().scenario())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(line.get("refuses").asText());
            return;
        }
        try (ScenarioSource source = open(file, flags)) {
            List<String> warnings = source.description()
                    .orElseThrow()
                    .lines()
                    .filter(text -> text.startsWith("warning:"))
                    .toList();
            if (line.has("warns")) {
                assertThat(warnings)
                        .anyMatch(text -> text.contains(line.get("warns").asText()));
                assertThat(source.next().scenario().network().users()).isPositive();
                return;
            }
            assertThat(warnings).isEmpty();
            for (JsonNode expected : line.get("reads")) {
                assertSame(
                        source.next().scenario().network(),
                        ScenarioFiles.parse(expected.toString()).network());
            }
            assertThat(source.hasNext()).isFalse();
        }
    }

    private static void assertSame(Network found, Network expected) {
        assertThat(found.withChannels(expected.channels())).isEqualTo(expected);
        for (int k = 0; k < expected.users(); k++) {
            for (int b = 0; b < expected.transmitters(); b++) {
                RealMatrix link = expected.channels().get(k).get(b).lift();
                // Some files are in single precision, and the manifest has their numbers before rounding.
                assertThat(found.channels().get(k).get(b).lift().minus(link).maxAbs())
                        .isLessThanOrEqualTo(Math.ulp(1f) * link.maxAbs());
            }
        }
    }

    private static ScenarioSource open(String file, List<String> flags) {
        Overrides overrides = Overrides.none();
        for (Parameter parameter : Parameter.values()) {
            Optional<String> given = value(flags, parameter.flag());
            if (given.isPresent()) {
                overrides = overrides.with(
                        parameter,
                        Arrays.stream(given.get().split(","))
                                .map(Double::valueOf)
                                .toList());
            }
        }
        return ScenarioSource.open(
                Samples.saved("field/" + file),
                overrides,
                new ArraySelection(
                        value(flags, "--var"),
                        value(flags, "--axes"),
                        OptionalInt.empty(),
                        value(flags, "--entries"),
                        flags.contains("--conjugate"),
                        value(flags, "--row-shape")));
    }

    private static Optional<String> value(List<String> flags, String flag) {
        return flags.contains(flag) ? Optional.of(flags.get(flags.indexOf(flag) + 1)) : Optional.empty();
    }
}
