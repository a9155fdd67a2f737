package igs.cli.solve;

import igs.io.batch.ScenarioEntry;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionEntry;
import igs.io.batch.SolutionSource;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Pairs scenarios with the solutions of {@code --start}: one for each, or the only one for all. */
final class SolveJobs implements Iterator<SolveJob> {
    private final ScenarioSource scenarios;
    private final @Nullable SolutionSource starts;
    private final BiConsumer<String, StatedSolution> inspection;
    private @Nullable SolutionEntry shared;

    /** The inspection gets each start that can be read, with its place. */
    SolveJobs(
            ScenarioSource scenarios, @Nullable SolutionSource starts, BiConsumer<String, StatedSolution> inspection) {
        this.inspection = inspection;
        this.scenarios = scenarios;
        this.starts = starts;
    }

    @Override
    public boolean hasNext() {
        return scenarios.hasNext();
    }

    @Override
    public SolveJob next() {
        ScenarioEntry entry = scenarios.next();
        if (starts == null || shared != null) {
            return new SolveJob(entry, Optional.ofNullable(shared));
        }
        SolutionEntry start = starts.next();
        boolean known = fits(start, entry);
        if (entry.index() == 0 && !starts.hasNext()) {
            shared = start;
        } else if (known && starts.hasNext() && !scenarios.hasNext()) {
            throw new InvalidInputException(
                    starts.next().place(), "is a solution too many, expected one, or one per scenario");
        }
        return new SolveJob(entry, Optional.of(start));
    }

    /** An array file knows how many solutions it holds only when one has been read for a network. */
    private boolean fits(SolutionEntry start, ScenarioEntry entry) {
        try {
            inspection.accept(start.place(), start.solution(entry.scenario().network()));
            return true;
        } catch (InvalidInputException e) {
            // The job meets the same fault, and reports it as its outcome.
            return false;
        }
    }
}
