package igs.verify.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.io.file.AtomicFile;
import igs.io.file.FileFault;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.InvalidInputException;
import igs.optim.MinorantOptimum;
import igs.verify.Scope;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Test vectors in the order in which they are run. On disk each group is a file {@code GROUP.jsonl}.
 *
 * @param vectors by operation, with the invalid ones last
 */
public record Suite(List<TestVector> vectors) {
    /** The seed of the vectors that are embedded in the program. */
    public static final long SEED = 0;

    private static final List<String> GROUPS = Stream.concat(
                    Arrays.stream(Op.values()).map(Op::key), Stream.of(TestVector.INVALID))
            .toList();

    /** Copies the vectors. */
    public Suite {
        vectors = List.copyOf(vectors);
    }

    /** Returns the paper's vectors with the selected ids: the embedded ones for {@link #SEED}, or else fresh ones. */
    public static Suite of(long seed, Predicate<String> selected) {
        return of(Scope.DEFAULT, seed, selected);
    }

    /** Returns the vectors of a scope and a seed with the selected ids. */
    public static Suite of(Scope scope, long seed, Predicate<String> selected) {
        if (seed != SEED || scope.isNarrow()) {
            return generate(recipes(scope), seed, selected, Map.of());
        }
        Suite added = generate(ScopedVectors.recipes(scope).stream(), seed, selected, Map.of());
        return inOrder(Stream.concat(embedded(selected).vectors.stream(), added.vectors.stream()));
    }

    /** Returns every id of a scope. They are the same for all seeds. */
    public static List<String> ids(Scope scope) {
        return recipes(scope).map(Recipe::id).toList();
    }

    private static Suite embedded(Predicate<String> selected) {
        List<TestVector> vectors = new ArrayList<>();
        for (String group : GROUPS) {
            try (InputStream in = Suite.class.getResourceAsStream(fileName(group))) {
                vectors.addAll(
                        parse(new String(Objects.requireNonNull(in, group).readAllBytes(), UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        vectors.removeIf(vector -> !selected.test(vector.id()));
        return new Suite(vectors);
    }

    /**
     * Generates every vector of a seed afresh, with one exception. The solver may pick any maximiser, so an optimum of
     * these vectors is kept for as long as it proves itself.
     */
    public Suite regenerate(long seed) {
        Map<String, MinorantOptimum> optima = new HashMap<>();
        vectors.forEach(vector -> optimum(vector).ifPresent(optimum -> optima.put(vector.id(), optimum)));
        return generate(recipes(Scope.DEFAULT), seed, id -> true, optima);
    }

    private static Suite generate(
            Stream<Recipe> all, long seed, Predicate<String> selected, Map<String, MinorantOptimum> earlier) {
        List<Recipe> recipes = all.filter(recipe -> selected.test(recipe.id())).toList();
        return inOrder(recipes.parallelStream()
                .map(recipe -> recipe.maker().make(seed, Optional.ofNullable(earlier.get(recipe.id())))));
    }

    private static Suite inOrder(Stream<TestVector> vectors) {
        return new Suite(vectors.sorted(Comparator.comparingInt(vector -> GROUPS.indexOf(vector.group())))
                .toList());
    }

    /**
     * Reads the vectors in a directory.
     *
     * @throws InvalidInputException naming the file that is missing or malformed
     */
    public static Suite read(Path directory) {
        List<TestVector> vectors = new ArrayList<>();
        for (String group : GROUPS) {
            Path file = directory.resolve(fileName(group));
            try {
                vectors.addAll(parse(Files.readString(file)));
            } catch (IOException e) {
                throw FileFault.unreadable(file, e);
            } catch (InvalidInputException e) {
                throw FileFault.in(file, e);
            }
        }
        return new Suite(vectors);
    }

    /** Writes one file per group into a directory, which is made if need be. */
    public void write(Path directory) {
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw FileFault.unwritable(directory, e);
        }
        for (String group : GROUPS) {
            AtomicFile.write(
                    directory.resolve(fileName(group)),
                    vectors.stream()
                            .filter(vector -> vector.group().equals(group))
                            .map(Suite::line)
                            .collect(Collectors.joining()));
        }
    }

    /** Returns the requests, one per line, as an adapter would be sent them. */
    public String requests() {
        return vectors.stream()
                .map(vector -> Request.line(vector.id(), vector.json()) + "\n")
                .collect(Collectors.joining());
    }

    /** Returns a line for each of these stored vectors that is not the {@linkplain #regenerate regenerated} one. */
    public List<String> driftFrom(Suite fresh) {
        Map<String, String> unseen = new LinkedHashMap<>();
        fresh.vectors.forEach(vector -> unseen.put(vector.id(), line(vector)));
        List<String> drift = new ArrayList<>();
        for (TestVector stored : vectors) {
            String generated = unseen.remove(stored.id());
            if (!line(stored).equals(generated)) {
                drift.add(stored.id()
                        + (generated == null ? " is unknown or repeated" : " differs from the generated vector"));
            }
        }
        unseen.keySet().forEach(id -> drift.add(id + " is missing"));
        return drift;
    }

    private static Stream<Recipe> recipes(Scope scope) {
        Stream<List<Recipe>> paper = scope.isNarrow()
                ? Stream.empty()
                : Stream.of(
                        HandVectors.recipes(),
                        FormulaVectors.recipes(),
                        OptimizationVectors.recipes(),
                        SolveVectors.recipes());
        return Stream.concat(paper, Stream.of(ScopedVectors.recipes(scope), InvalidVectors.recipes(scope)))
                .flatMap(List::stream);
    }

    private static Optional<MinorantOptimum> optimum(TestVector vector) {
        if (vector.expectation() instanceof Expectation.Step step) {
            return Optional.of(step.optimum());
        }
        return vector.expectation() instanceof Expectation.Stationary point ? point.optimum() : Optional.empty();
    }

    private static String line(TestVector vector) {
        return Json.write(VectorJson.write(vector)) + "\n";
    }

    private static List<TestVector> parse(String lines) {
        return lines.lines()
                .map(line -> VectorJson.read(Field.root(Json.parse(line))))
                .toList();
    }

    private static String fileName(String group) {
        return group + ".jsonl";
    }
}
