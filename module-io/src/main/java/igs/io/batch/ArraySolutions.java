package igs.io.batch;

import igs.io.array.SolutionFile;
import igs.io.array.SolutionSelection;
import igs.io.file.FileFault;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import igs.model.Network;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The solutions of an array file, whose axes are understood only once the antenna counts are known. */
final class ArraySolutions implements SolutionSource {
    private final Path file;
    private final SolutionFile solutions;
    private final Consumer<String> description;
    private final AtomicBoolean described = new AtomicBoolean();
    private volatile int count = Integer.MAX_VALUE;
    private int next;

    ArraySolutions(Path file, SolutionSelection selection, Consumer<String> description) {
        this.description = description;
        this.file = file;
        solutions = FileFault.reading(file, () -> SolutionFile.read(file, selection));
    }

    @Override
    public boolean hasNext() {
        return next < count;
    }

    @Override
    public SolutionEntry next() {
        int draw = next++;
        return new SolutionEntry(
                draw == 0 ? file.toString() : file + ", draw " + (draw + 1), network -> read(draw, network));
    }

    @Override
    public void close() {
        // The file was closed when it had been read.
    }

    private StatedSolution read(int draw, Network network) {
        count = solutions.count(network);
        if (draw >= count) {
            throw new InvalidInputException(
                    "", "is past the file's " + count + " solutions, expected one per scenario");
        }
        if (!described.getAndSet(true)) {
            description.accept(ArrayScenarios.told(file, solutions.description(network), solutions.warnings(network)));
        }
        return solutions.draw(draw, network);
    }
}
