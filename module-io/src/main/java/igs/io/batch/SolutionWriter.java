package igs.io.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.array.SolutionArrays;
import igs.io.file.AtomicFile;
import igs.io.file.FileFault;
import igs.io.file.Limits;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.PointJson;
import igs.io.json.PointJson.Form;
import igs.io.json.SolutionJson;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Solution;
import igs.model.Status;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes solutions, in order, to a file that appears only at {@link #commit}: {@code .mat} or {@code .npz} by its
 * extension, and otherwise JSON with one solution per line.
 */
public final class SolutionWriter implements AutoCloseable {
    private final Path path;
    private final PointForms forms;
    private final AtomicFile file;
    private final @Nullable SolutionArrays arrays;

    /** Starts a file whose solutions have their covariances. */
    public SolutionWriter(Path path, boolean batch) {
        this(path, batch, new PointForms(true, false));
    }

    /** Starts a file. The arrays of a batch have an axis of draws. */
    public SolutionWriter(Path path, boolean batch, PointForms forms) {
        boolean isArray = SolutionArrays.writes(path);
        if (!isArray && path.toString().matches("(?is).*\\.(npy|csv|tsv|xlsx?|h5)")) {
            throw new InvalidInputException(
                    path.toString(), "cannot hold solutions, expected .json, .jsonl, .mat or .npz");
        }
        this.path = path;
        this.forms = forms;
        file = AtomicFile.create(path);
        try {
            arrays = isArray ? new SolutionArrays(path, batch) : null;
        } catch (IOException e) {
            file.close();
            throw FileFault.unwritable(path, e);
        }
    }

    /** Refuses, before anything is solved, a batch whose solutions a MAT-file cannot hold. */
    public void checkRoom(ScenarioSource scenarios) {
        if (!path.toString().matches("(?is).*\\.mat")) {
            return;
        }
        scenarios.again().ifPresent(again -> {
            try (again) {
                long draws = again.count().orElseThrow();
                int users = 0;
                int antennas = 0;
                boolean dense = false;
                while (again.hasNext()) {
                    Optional<Network> network = network(again.next());
                    if (network.isPresent()) {
                        users = Math.max(users, network.get().users());
                        antennas = IntStream.range(0, network.get().users())
                                .map(network.get()::txAntennasOf)
                                .reduce(antennas, Math::max);
                        dense |= forms.of(network.get()).contains(Form.COVARIANCES);
                        checkRoom(draws, users, antennas, dense);
                    }
                }
            }
        });
    }

    /** Adds a solution with its covariances. */
    public void add(Solution solution) {
        add(solution, PointForms.DENSE);
    }

    /** Adds a solution in the forms that suit its network. */
    public void add(Solution solution, Network network) {
        add(solution, forms.of(network));
    }

    private void add(Solution solution, Set<Form> given) {
        file.append(out -> {
            if (arrays != null) {
                arrays.add(solution, given.contains(Form.COVARIANCES));
                return;
            }
            try (Writer text = new OutputStreamWriter(out, UTF_8)) {
                SolutionJson.print(solution, given, text);
                text.write('\n');
            }
        });
    }

    /** Adds a result of another format: a flat object with a status, and some forms of a point, or none. */
    public void add(ObjectNode result, List<RealMatrix> point, Set<Form> given) {
        if (arrays == null) {
            addLine(PointJson.defer(result, point, given));
        } else {
            file.append(out -> arrays.add(result, point, given.contains(Form.COVARIANCES)));
        }
    }

    /** Keeps the place of a scenario that has no solution. */
    public void addUnsolved(Status status, String message) {
        if (arrays == null) {
            addLine(SolutionJson.unsolved(status, message));
        } else {
            file.append(out -> arrays.addUnsolved(status, message));
        }
    }

    /** Puts the file in its place. What has outgrown a MAT-file, as a batch from a pipe can, is saved beside it. */
    public void commit() {
        if (arrays != null && arrays.overflows()) {
            Path rescue = Stream.iterate(1, n -> n + 1)
                    .map(n -> Path.of(path + (n == 1 ? "" : "." + n) + ".npz"))
                    .filter(Predicate.not(Files::exists))
                    .findFirst()
                    .orElseThrow();
            arrays.becomeNpz();
            AtomicFile.write(rescue, arrays::writeTo);
            throw new InvalidInputException(
                    path.toString(), "would pass a MAT-file's limit of 2 GiB, so the solutions are in " + rescue);
        }
        if (arrays != null) {
            file.append(arrays::writeTo);
        }
        file.commit();
    }

    @Override
    public void close() {
        try (file) {
            if (arrays != null) {
                arrays.close();
            }
        } catch (IOException e) {
            throw FileFault.unwritable(path, e);
        }
    }

    private void checkRoom(long draws, int users, int antennas, boolean dense) {
        double bytes = SolutionArrays.largestVariable(dense, draws, users, antennas, 1);
        if (bytes > Limits.MAT_VARIABLE_BYTES) {
            throw new InvalidInputException(
                    path.toString(),
                    "would take " + (long) Math.ceil(bytes / (1 << 20)) + " MiB for the covariances of " + draws
                            + " draws, past a MAT-file's limit of 2 GiB; write .npz or .jsonl");
        }
    }

    private static Optional<Network> network(ScenarioEntry entry) {
        try {
            return Optional.of(entry.scenario().network());
        } catch (InvalidInputException reportedWhenSolved) {
            return Optional.empty();
        }
    }

    private void addLine(JsonNode line) {
        file.append(out -> {
            try (Writer text = new OutputStreamWriter(out, UTF_8)) {
                Json.write(line, text);
                text.write('\n');
            }
        });
    }
}
