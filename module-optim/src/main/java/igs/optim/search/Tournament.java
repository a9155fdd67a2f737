package igs.optim.search;

import igs.optim.local.Candidate;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.search.Strategy.Round;
import igs.optim.stop.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** The method {@code best} for one scheme: Newton runs from the starts of several strategies, of which the best wins. */
final class Tournament {
    /** The most seconds of further Newton runs. Only middling sizes come near it. */
    private static final double SEARCH_SECONDS = 2;

    /** The same for networks too large for the recipe, where an answer is wanted within a few seconds in all. */
    private static final double LARGE_SEARCH_SECONDS = 0.3;

    private final Scheme scheme;
    private final Plan plan;
    private final Log log;
    private final LocalSolver solver;
    private final Stopping stop;
    private final Standings standings;
    private final List<Start> known = new ArrayList<>();

    Tournament(Scheme scheme, Plan plan, Log log) {
        this.scheme = scheme;
        this.plan = plan;
        this.log = log;
        solver = scheme.solver();
        stop = plan.newtonRules();
        standings = new Standings(stop);
    }

    /** Enters a known point, both as it is and as a start to be driven on to stationarity. */
    void enter(String name, Candidate point) {
        standings.enter(point);
        known.add(Start.near(name, point.covariances()));
    }

    /**
     * Runs the known points and the solver's own start, and then each strategy while the budget lasts.
     *
     * @param large whether the network is too large for the recipe
     */
    Candidate run(boolean large) {
        known.add(Start.CENTRE);
        play(new Round(known, false));
        double seconds = large ? LARGE_SEARCH_SECONDS : SEARCH_SECONDS;
        Strategies strategies = new Strategies(scheme.instance, plan, seconds / solver.runSeconds(), large);
        int allowed = standings.runs() + strategies.runs();
        for (Strategy strategy : strategies.inOrder()) {
            for (int number = 0; standings.runs() < allowed; number++) {
                Round round = strategy.next(number, standings, allowed - standings.runs());
                if (round.starts().isEmpty()) {
                    break;
                }
                play(round);
            }
        }
        return finish(standings.leader());
    }

    /** Every run of a round has the same rules, so the result does not depend on which of them ends first. */
    private void play(Round round) {
        List<Start> starts = round.starts();
        Stopping rules = stop.withCap(Stopping.SCOUTING_STEPS).against(standings.enteredValue());
        List<Candidate> results = scout(starts, round.mayGiveUp() ? rules.behind(standings.bestValue()) : rules);
        for (int s = 0; s < starts.size(); s++) {
            Candidate result = results.get(s);
            double value = result.isFeasible() ? result.value() : Double.NaN;
            log.within(starts.get(s).name())
                    .row(standings.runs(), value, result.gap(), result.effort().newtonSteps());
            standings.add(result);
        }
    }

    private List<Candidate> scout(List<Start> starts, Stopping rules) {
        Function<Start, Candidate> run =
                start -> solver.scout(start, rules, log.withoutRows().within(start.name()));
        int threads = Math.min(Math.min(plan.threads(), starts.size()), solver.mostAtOnce());
        if (threads <= 1) {
            return starts.stream().map(run).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Candidate>> runs = starts.stream()
                    .map(start -> CompletableFuture.supplyAsync(() -> run.apply(start), pool))
                    .toList();
            return runs.stream().map(Tournament::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Gives a leader that is not yet stationary, or not feasible, one run that persists. */
    private Candidate finish(Candidate leader) {
        if (leader.isStationary()) {
            return leader.withHistory(List.of()).with(standings.effort(leader));
        }
        Continuing continuing = new Continuing(scheme.instance, solver, stop);
        Candidate last = leader.isFeasible()
                ? continuing.closely(leader.covariances(), leader.value(), log.within("finish"))
                : continuing.from(leader.covariances(), log.within("finish"));
        Candidate winner = !last.isFeasible() && leader.beats(last) ? leader : last;
        return winner.with(standings.effort(winner)).after(last);
    }

    private static Candidate await(Future<Candidate> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the solver's thread was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
