package igs.io.batch;

import igs.io.array.ArrayFile;
import igs.io.array.ArraySelection;
import igs.io.json.Overrides;
import igs.model.InvalidInputException;
import igs.model.Scenario;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The scenarios of a file of any format, in order; there is at least one. Every fault is an {@link
 * InvalidInputException} that names the file.
 */
public sealed interface ScenarioSource extends Iterator<ScenarioEntry>, AutoCloseable
        permits JsonScenarios, ArrayScenarios {
    /** Opens a JSON or array file. */
    static ScenarioSource open(Path file, Overrides overrides, ArraySelection selection) {
        if (ArrayFile.recognizes(file)) {
            return new ArrayScenarios(file, overrides, selection);
        }
        refuseForJson(file.toString(), selection);
        return new JsonScenarios(JsonInput.open(file), overrides);
    }

    /** Reads JSON from a stream such as standard input. */
    static ScenarioSource open(String name, InputStream json, Overrides overrides) {
        return new JsonScenarios(new JsonInput(name, json), overrides);
    }

    /** Returns whether the file is a batch, possibly of one. On a pipe this waits for a second line or the end. */
    boolean isBatch();

    /** Returns the number of scenarios, unless they come from a pipe. This may pass over the file once more. */
    OptionalLong count();

    /** Opens the same scenarios once more, from the first, unless they come from a pipe. */
    Optional<ScenarioSource> again();

    /** Returns a line on how an array file was understood, and one per warning, which the user should see. */
    Optional<String> description();

    /** Returns the only scenario, and refuses a file of several. */
    default Scenario single() {
        ScenarioEntry first = next();
        Scenario scenario = first.scenario();
        if (hasNext()) {
            throw new InvalidInputException(next().place(), "is a second scenario, expected only one");
        }
        return scenario;
    }

    @Override
    void close();

    /** Refuses the flags for array files, which mean nothing for JSON. */
    static void refuseForJson(String json, ArraySelection selection) {
        if (!selection.isEmpty()) {
            throw new InvalidInputException(
                    json,
                    "is read as JSON, expected an array file with --var, --axes, --users, --entries, --conjugate or"
                            + " --row-shape");
        }
    }
}
