package igs.io;

import igs.io.array.ArraySelection;
import igs.io.array.ChannelFile;
import igs.io.batch.ScenarioEntry;
import igs.io.batch.ScenarioSource;
import igs.io.file.AtomicFile;
import igs.io.file.FileFault;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.Overrides;
import igs.io.json.ScenarioJson;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Scenarios in the format {@code igs-scenario/1}, and channels in array files. Whatever is wrong with a file, also that
 * it cannot be read or written, is an {@link InvalidInputException} that names it.
 */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    /** Reads a JSON file of exactly one scenario. */
    public static Scenario read(Path file) {
        try (ScenarioSource source = open(file)) {
            return source.single();
        }
    }

    /** Reads a JSON file of any number of scenarios, such as a {@code .jsonl} batch, lazily. Close the stream. */
    public static Stream<Scenario> stream(Path file) {
        ScenarioSource source = open(file);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(source, Spliterator.ORDERED), false)
                .map(ScenarioEntry::scenario)
                .onClose(source::close);
    }

    /** Reads each draw's H_ki, at {@code [k][i]}, from an array file in which only one variable and layout fit. */
    public static Stream<List<List<ComplexMatrix>>> channels(Path file) {
        return channels(file, ArraySelection.NONE);
    }

    /**
     * Reads each draw's H_ki, at {@code [k][i]}, from a named variable of an array file. A downlink has one column.
     *
     * @param axes the variable's axes in order, from {@code draw,rx,tx,rx-ant,tx-ant,re-im}, between commas
     */
    public static Stream<List<List<ComplexMatrix>>> channels(Path file, String variable, String axes) {
        return channels(file, new ArraySelection(Optional.of(variable), Optional.of(axes), OptionalInt.empty()));
    }

    /** Reads a scenario from JSON text. */
    public static Scenario parse(String json) {
        return ScenarioJson.read(Field.root(Json.parse(json)));
    }

    /** Returns a scenario's canonical JSON on one line. */
    public static String toJson(Scenario scenario) {
        return Json.write(ScenarioJson.write(scenario));
    }

    /** Writes a scenario's canonical JSON. The file appears whole or not at all. */
    public static void write(Path file, Scenario scenario) {
        AtomicFile.write(file, toJson(scenario) + "\n");
    }

    private static ScenarioSource open(Path file) {
        return ScenarioSource.open(file, Overrides.none(), ArraySelection.NONE);
    }

    private static Stream<List<List<ComplexMatrix>>> channels(Path file, ArraySelection selection) {
        ChannelFile channels = FileFault.reading(file, () -> ChannelFile.read(file, selection));
        return IntStream.range(0, channels.count())
                .mapToObj(draw -> FileFault.reading(file, () -> channels.draw(draw)));
    }
}
