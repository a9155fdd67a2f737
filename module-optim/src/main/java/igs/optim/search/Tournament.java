package igs.optim.search;

import igs.model.Solution.Effort;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The method {@code best} for one scheme: Newton runs from many starts, of which the best wins. */
final class Tournament {
    private final Scheme scheme;
    private final Plan plan;
    private final Log log;
    private final LocalSolver solver;
    private final Stopping stop;
    private final List<Start> starts = new ArrayList<>();

    /** Points that the result must not be below. They compete too. */
    private final List<Candidate> rivals = new ArrayList<>();

    Tournament(Scheme scheme, Plan plan, Log log) {
        this.scheme = scheme;
        this.plan = plan;
        this.log = log;
        solver = scheme.solver();
        stop = plan.newtonRules();
    }

    /** Enters a known point, both as it is and as a start to be driven on to stationarity. */
    void enter(String name, Candidate known) {
        rivals.add(known);
        starts.add(Start.near(name, known.covariances()));
    }

    Candidate run() {
        Instance instance = scheme.instance;
        starts.add(Start.CENTRE);
        boolean sparse = instance.users() > 1
                && instance.program().objective().stream().filter(row -> !row.isAbsent()).count() == 1;
        Starts source = new Starts(instance, plan.seed());
        List<Start> loners = sparse ? source.loners() : List.of();
        int alone = 0;
        for (int s = 0; s < plan.starts().orElse(sparse ? 2 + Math.min(instance.users(), 8) : 4); s++) {
            if (alone < loners.size() && s % 5 != 2) {
                starts.add(loners.get(alone++));
            } else {
                boolean slight = (s - alone) % 4 == 1 && !instance.signaling().isProper();
                starts.add(slight ? source.slightlyImproper(s) : source.random(s));
            }
        }
        double floor = rivals.stream()
                .filter(Candidate::isFeasible)
                .mapToDouble(Candidate::value)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        List<Candidate> results = runAll(floor);
        for (int s = 0; s < results.size(); s++) {
            Candidate result = results.get(s);
            log.within(starts.get(s).name())
                    .row(
                            s,
                            result.isFeasible() ? result.value() : Double.NaN,
                            result.gap(),
                            result.effort().newtonSteps());
        }
        List<Candidate> all = new ArrayList<>(results);
        all.addAll(rivals);
        Candidate winner = winner(all, floor);
        if (!winner.isStationary()) {
            Continuing continuing = new Continuing(scheme, stop);
            winner = winner.isFeasible()
                    ? continuing.closely(winner.covariances(), winner.value(), log.within("finish"))
                    : continuing.from(winner.covariances(), log.within("finish"));
            all.add(winner);
        }
        return winner.withHistory(List.of()).with(effort(all, results, winner));
    }

    private List<Candidate> runAll(double floor) {
        int threads = Math.min(Math.min(plan.threads(), starts.size()), solver.mostAtOnce());
        if (threads <= 1) {
            return starts.stream()
                    .map(start -> solver.scout(start, stop.against(floor), log.withoutRows()))
                    .toList();
        }
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            List<ForkJoinTask<Candidate>> runs = starts.stream()
                    .map(start -> pool.submit(() -> solver.scout(start, stop.against(floor), log.withoutRows())))
                    .toList();
            return runs.stream().map(ForkJoinTask::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Returns the best candidate, or a stationary one that equals it within the tolerance and is not below the floor. */
    private Candidate winner(List<Candidate> all, double floor) {
        Candidate best = all.stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
        return all.stream()
                .filter(other -> other.isStationary() && other.value() >= floor && reaches(other, best))
                .reduce((a, b) -> b.beats(a) ? b : a)
                .orElse(best);
    }

    private boolean reaches(Candidate candidate, Candidate best) {
        return candidate.isFeasible() && stop.reaches(candidate.value(), best.value());
    }

    private Effort effort(List<Candidate> all, List<Candidate> results, Candidate winner) {
        int atValue =
                (int) results.stream().filter(result -> reaches(result, winner)).count();
        return new Effort(
                all.stream().mapToInt(one -> one.effort().iterations()).sum(),
                all.stream().mapToInt(one -> one.effort().newtonSteps()).sum(),
                results.size(),
                winner.isFeasible() ? Math.max(1, atValue) : 0);
    }
}
