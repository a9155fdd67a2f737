package igs.cli.solve;

import igs.cli.console.ExitCode;
import igs.io.batch.SolutionWriter;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.SolutionJson;
import igs.model.Scenario;
import igs.model.Solution;
import igs.model.Status;
import java.io.IOException;
import java.io.Writer;

/** What became of one scenario of {@code igs solve}. */
sealed interface SolveResult {
    /** The solver ran to its end, with or without a feasible point. */
    record Solved(Scenario scenario, Solution solution) implements SolveResult {
        @Override
        public Status status() {
            return solution.status();
        }

        @Override
        public int exitCode() {
            return status().isFeasible() ? ExitCode.DONE : ExitCode.FAILED;
        }

        @Override
        public void printJson(PointForms forms, Writer out) throws IOException {
            SolutionJson.print(solution, forms.of(scenario.network()), out);
        }

        @Override
        public void writeTo(SolutionWriter file) {
            file.add(solution, scenario.network());
        }
    }

    /** The scenario was refused, or its solve was cut short. The message names the scenario's place. */
    record Unsolved(int exitCode, String message) implements SolveResult {
        @Override
        public Status status() {
            return exitCode == ExitCode.BAD_INPUT ? Status.INVALID : Status.NO_FEASIBLE_POINT;
        }

        @Override
        public void printJson(PointForms forms, Writer out) throws IOException {
            Json.write(SolutionJson.unsolved(status(), message), out);
        }

        @Override
        public void writeTo(SolutionWriter file) {
            file.addUnsolved(status(), message);
        }
    }

    Status status();

    int exitCode();

    /** Prints its line of {@code --json}, without the end. */
    void printJson(PointForms forms, Writer out) throws IOException;

    void writeTo(SolutionWriter file);
}
