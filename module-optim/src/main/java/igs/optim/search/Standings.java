package igs.optim.search;

import igs.model.Solution.Effort;
import igs.optim.local.Candidate;
import igs.optim.stop.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results of a tournament so far. */
final class Standings {
    private final Stopping stop;

    /** The points that were entered as they are. The winner must not be below them. */
    private final List<Candidate> entered = new ArrayList<>();

    private final List<Candidate> runs = new ArrayList<>();

    Standings(Stopping stop) {
        this.stop = stop;
    }

    void enter(Candidate known) {
        entered.add(known);
    }

    void add(Candidate run) {
        runs.add(run);
    }

    int runs() {
        return runs.size();
    }

    /** Returns the highest feasible value, or −∞. */
    double bestValue() {
        return highest(all());
    }

    /** Returns the highest feasible value that was entered, or −∞. */
    double enteredValue() {
        return highest(entered.stream());
    }

    /** Returns the best candidate, or a stationary one that equals it within the tolerance and is below no entry. */
    Candidate leader() {
        Candidate best = all().reduce(Standings::better).orElseThrow();
        double floor = enteredValue();
        return all().filter(other -> other.isStationary() && other.value() >= floor && reaches(other, best))
                .reduce(Standings::better)
                .orElse(best);
    }

    /** Returns how many runs have reached a candidate's value. */
    int runsReaching(Candidate best) {
        return (int) runs.stream().filter(run -> reaches(run, best)).count();
    }

    /** Returns the work of every entry and run, with the runs that reached the winner. */
    Effort effort(Candidate winner) {
        return new Effort(
                all().mapToInt(one -> one.effort().iterations()).sum(),
                all().mapToInt(one -> one.effort().newtonSteps()).sum(),
                runs.size(),
                winner.isFeasible() ? Math.max(1, runsReaching(winner)) : 0);
    }

    private boolean reaches(Candidate candidate, Candidate best) {
        return candidate.isFeasible() && stop.reaches(candidate.value(), best.value());
    }

    private Stream<Candidate> all() {
        return Stream.concat(runs.stream(), entered.stream());
    }

    private static Candidate better(Candidate first, Candidate second) {
        return second.beats(first) ? second : first;
    }

    private static double highest(Stream<Candidate> candidates) {
        return candidates
                .filter(Candidate::isFeasible)
                .mapToDouble(Candidate::value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
