package igs.io.batch;

import igs.io.array.ArraySelection;
import igs.io.array.ChannelFile;
import igs.io.file.FileFault;
import igs.io.json.Overrides;
import igs.io.json.Parameter;
import igs.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** The channel draws of an array file, completed by the overrides. */
final class ArrayScenarios implements ScenarioSource {
    private final Path file;
    private final ChannelFile channels;
    private final Overrides overrides;
    private int next;

    ArrayScenarios(Path file, Overrides overrides, ArraySelection selection) {
        this(file, FileFault.reading(file, () -> ChannelFile.read(file, selection, serving(overrides))), overrides);
    }

    private ArrayScenarios(Path file, ChannelFile channels, Overrides overrides) {
        this.file = file;
        this.overrides = overrides;
        this.channels = channels;
        if (!overrides.setsPower()
                && !overrides.values().containsKey(Parameter.TOTAL_POWER)
                && !overrides.values().containsKey(Parameter.ANTENNA_POWER)) {
            throw new InvalidInputException(
                    file.toString(), "holds channels only, expected the power as --power or --snr-db");
        }
    }

    /** Returns the lines that tell a user how a file was read. */
    static String told(Path file, String description, List<String> warnings) {
        return file + ": " + description
                + warnings.stream()
                        .map(warning -> "\nwarning: " + file + ": " + warning)
                        .collect(Collectors.joining());
    }

    private static List<Integer> serving(Overrides overrides) {
        return overrides.values().getOrDefault(Parameter.SERVING, List.of()).stream()
                .map(Double::intValue)
                .toList();
    }

    @Override
    public boolean isBatch() {
        return channels.isBatch();
    }

    @Override
    public OptionalLong count() {
        return OptionalLong.of(channels.count());
    }

    @Override
    public Optional<ScenarioSource> again() {
        return Optional.of(new ArrayScenarios(file, channels, overrides));
    }

    @Override
    public Optional<String> description() {
        return Optional.of(told(file, channels.description(), channels.warnings()));
    }

    @Override
    public boolean hasNext() {
        return next < channels.count();
    }

    @Override
    public ScenarioEntry next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int draw = next++;
        String place = isBatch() ? file + ", draw " + (draw + 1) : file.toString();
        return new ScenarioEntry(draw, place, () -> overrides.scenario(channels.draw(draw)));
    }

    @Override
    public void close() {
        // The file was closed when it had been read.
    }
}
