package igs.study.plan;

import igs.io.batch.ScenarioEntry;
import igs.io.batch.ScenarioSource;
import igs.io.file.FileFault;
import igs.io.json.Overrides;
import igs.io.json.Parameter;
import igs.model.InvalidInputException;
import igs.model.Objective;
import igs.model.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The scenarios of a user's file, read as {@code igs solve} reads them. */
final class FileDraws implements Draws {
    /** How many draws a file has, their objectives, and how an array file was understood. */
    record Survey(int count, Set<Objective> objectives, Optional<String> description) {}

    private final Path file;
    private final ScenarioSource source;

    /** Opens the channel file of a study. */
    FileDraws(Path file, Study study) {
        this.file = file;
        source = ScenarioSource.open(
                file, completion(study), study.channels().orElseThrow().selection());
    }

    /**
     * Returns what lets a file without budgets or {@code serving} be read. Each point then sets its own. Budgets that
     * follow from other limits follow from the greatest, so that they bind at no point.
     */
    private static Overrides completion(Study study) {
        Overrides first = study.setup(0).overrides();
        Overrides completion = first.setsPower() ? Overrides.none().with(Parameter.SNR_DB, 0) : Overrides.none();
        if (first.values().containsKey(Parameter.SERVING)
                || study.setup(0).transmitters().isPresent()) {
            // A serving for all of the file's users also says how to read it.
            boolean whole = !study.setup(0).sizes().containsKey(Factor.USERS);
            completion = completion.with(
                    Parameter.SERVING,
                    whole ? first.values().getOrDefault(Parameter.SERVING, List.of(0.0)) : List.of(0.0));
        }
        for (Parameter limit : List.of(Parameter.ANTENNA_POWER, Parameter.TOTAL_POWER)) {
            OptionalDouble greatest = IntStream.range(0, study.grid().points())
                    .boxed()
                    .flatMap(point -> study.setup(point).overrides().values().getOrDefault(limit, List.of()).stream())
                    .mapToDouble(Double::doubleValue)
                    .max();
            completion = greatest.isPresent() ? completion.with(limit, greatest.getAsDouble()) : completion;
        }
        return completion;
    }

    static String sha256(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException(
                    file.toString(), "is not a regular file, expected one that can be read again");
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw FileFault.unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Reads up to {@code most} draws, so that a fault on the last line is found before hours of solving. */
    Survey survey(int most) {
        int count = 0;
        Set<Objective> objectives = EnumSet.noneOf(Objective.class);
        for (; count < most && source.hasNext(); count++) {
            objectives.add(source.next().scenario().problem().objective());
        }
        return new Survey(count, objectives, source.description());
    }

    @Override
    public Function<Setup, Scenario> next() {
        if (!source.hasNext()) {
            throw new InvalidInputException(file.toString(), "changed while it was read");
        }
        ScenarioEntry entry = source.next();
        return setup -> setup.apply(entry.scenario());
    }

    @Override
    public void close() {
        source.close();
    }
}
