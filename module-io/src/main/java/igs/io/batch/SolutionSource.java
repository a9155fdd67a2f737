package igs.io.batch;

import igs.io.array.ArrayFile;
import igs.io.array.SolutionSelection;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import igs.model.Network;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * The solutions of a file of any format, in order, to be read in step with a {@link ScenarioSource}; there is at least
 * one. Every fault is an {@link InvalidInputException} that names the file.
 */
public sealed interface SolutionSource extends AutoCloseable permits JsonSolutions, ArraySolutions {
    /**
     * Opens a JSON or array file.
     *
     * @param selection says how to read an array file
     * @param description gets a line on how an array file was understood, and any warnings, which the user should see
     */
    static SolutionSource open(Path file, SolutionSelection selection, Consumer<String> description) {
        return ArrayFile.recognizes(file)
                ? new ArraySolutions(file, selection, description)
                : new JsonSolutions(JsonInput.open(file));
    }

    /** Reads JSON from a stream such as standard input. */
    static SolutionSource open(String name, InputStream json) {
        return new JsonSolutions(new JsonInput(name, json));
    }

    /** Returns whether there is another solution. An array file knows that once an entry of it has been read. */
    boolean hasNext();

    /** Returns the next solution, and refuses a file that has no more. */
    SolutionEntry next();

    /** Reads the only solution, and refuses a file of several. */
    default StatedSolution single(Network network) {
        StatedSolution solution = next().solution(network);
        if (hasNext()) {
            throw new InvalidInputException(next().place(), "is a second solution, expected only one");
        }
        return solution;
    }

    @Override
    void close();
}
