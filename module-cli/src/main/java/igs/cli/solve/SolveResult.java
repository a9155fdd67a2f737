package igs.cli.solve;

import igs.cli.console.ExitCode;
import igs.io.batch.SolutionWriter;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.SolutionJson;
import igs.model.Problem;
import igs.model.Solution;
import igs.model.Status;

/** What became of one scenario of {@code igs solve}. */
sealed interface SolveResult {
    /** The solver ran to its end, with or without a feasible point. */
    record Solved(Problem problem, Solution solution) implements SolveResult {
        @Override
        public Status status() {
            return solution.status();
        }

        @Override
        public int exitCode() {
            return status().isFeasible() ? ExitCode.DONE : ExitCode.FAILED;
        }

        @Override
        public String json(PointForms forms) {
            return Json.write(SolutionJson.write(solution, forms.of(solution.covariances())));
        }

        @Override
        public void writeTo(SolutionWriter file) {
            file.add(solution);
        }
    }

    /** The scenario was refused, or its solve was cut short. The message names the scenario's place. */
    record Unsolved(int exitCode, String message) implements SolveResult {
        @Override
        public Status status() {
            return exitCode == ExitCode.BAD_INPUT ? Status.INVALID : Status.NO_FEASIBLE_POINT;
        }

        @Override
        public String json(PointForms forms) {
            return Json.write(SolutionJson.unsolved(status(), message));
        }

        @Override
        public void writeTo(SolutionWriter file) {
            file.addUnsolved(status(), message);
        }
    }

    Status status();

    int exitCode();

    /** Returns its line of {@code --json}. */
    String json(PointForms forms);

    void writeTo(SolutionWriter file);
}
