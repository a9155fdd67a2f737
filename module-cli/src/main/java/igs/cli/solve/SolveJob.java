package igs.cli.solve;

import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.io.batch.ScenarioEntry;
import igs.io.batch.SolutionEntry;
import igs.io.file.FileFault;
import igs.model.InvalidInputException;
import igs.model.Scenario;
import igs.optim.BackendException;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One scenario to solve. Whatever goes wrong with it becomes its outcome, so that the rest of a batch still runs.
 *
 * @param entry the scenario
 * @param start the solution to start from
 */
record SolveJob(ScenarioEntry entry, Optional<SolutionEntry> start) {
    /** Solves, after handing over a warning if the solver has one. */
    SolveResult run(Settings settings, Consumer<String> warnings) {
        try {
            Scenario scenario = entry.scenario();
            Settings started = start.map(point -> settings.withStart(
                            point.solution(scenario.network()).covariances()))
                    .orElse(settings);
            FileFault.reading(entry.place(), () -> Solver.warning(scenario, started))
                    .ifPresent(warnings);
            return new SolveResult.Solved(
                    scenario, FileFault.reading(entry.place(), () -> Solver.solve(scenario, started)));
        } catch (InvalidInputException e) {
            return new SolveResult.Unsolved(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (BackendException e) {
            return new SolveResult.Unsolved(ExitCode.FAILED, entry.place() + ": --backend failed: " + e.getMessage());
        } catch (RuntimeException e) {
            return new SolveResult.Unsolved(ExitCode.FAULT, Messages.fault(entry.place(), e));
        }
    }
}
