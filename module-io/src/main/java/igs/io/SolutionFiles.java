package igs.io;

import igs.io.array.SolutionSelection;
import igs.io.batch.SolutionSource;
import igs.io.batch.SolutionWriter;
import igs.io.json.Json;
import igs.io.json.SolutionJson;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Solution;
import java.nio.file.Path;
import java.util.List;

/**
 * Solutions in the format {@code igs-solution/1} and in array files. Whatever is wrong with a file, also that it cannot
 * be read or written, is an {@link InvalidInputException} that names it.
 */
public final class SolutionFiles {
    private SolutionFiles() {}

    /**
     * Reads each user's real 2N_T×2N_T covariance from a JSON or array file with one solution for a network. If the file
     * has several forms of it that disagree, a warning is logged.
     */
    public static List<RealMatrix> readCovariances(Path file, Network network) {
        try (SolutionSource source = SolutionSource.open(file, SolutionSelection.SINGLE, description -> {})) {
            StatedSolution solution = source.single(network);
            for (String conflict : solution.conflicts()) {
                System.getLogger("igs.io").log(System.Logger.Level.WARNING, file + ": " + conflict);
            }
            return solution.covariances();
        }
    }

    /** Returns a solution's JSON on one line. */
    public static String toJson(Solution solution) {
        return Json.write(SolutionJson.write(solution));
    }

    /** Writes {@code .mat} or {@code .npz} by the extension, and otherwise JSON. The file appears whole or not at all. */
    public static void write(Path file, Solution solution) {
        try (SolutionWriter writer = new SolutionWriter(file, false)) {
            writer.add(solution);
            writer.commit();
        }
    }
}
