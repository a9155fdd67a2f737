package igs.optim.lowrank;

import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The main loop: Newton steps on the merit, between which beams come and go and the multipliers are updated. */
final class Ascent {
    /** A run has stalled after so many iterations in a row that change neither the merit nor what is left to do. */
    private static final int IDLE_ITERATIONS = 30;

    private final Rows rows;
    private final Schedule schedule = new Schedule();
    private final Lookout lookout = new Lookout();
    private final TrustRegion region = new TrustRegion();
    private Reception at;
    private Merit merit;
    private Reception best;
    private Merit bestMerit;
    private @Nullable Preconditioner nearby;
    private int steps;
    private int idle;
    private double lastLeft = Double.POSITIVE_INFINITY;

    Ascent(Reception start, Penalty penalty) {
        rows = penalty.rows();
        at = start;
        merit = new Merit(penalty, at.readings);
        best = at;
        bestMerit = merit;
    }

    Reception point() {
        return at;
    }

    Merit merit() {
        return merit;
    }

    int steps() {
        return steps;
    }

    /**
     * Runs until its own estimate of the gap is within the tolerance; it may then be run again with a finer one. On any
     * other exit it goes back to the best feasible point that it has passed.
     *
     * @param rounds how hard to search for missing beams
     * @param listener is told of each step
     */
    Exit run(Stopping stop, int rounds, Runnable listener) {
        for (idle = 0; idle < IDLE_ITERATIONS; idle++) {
            Survey survey = survey(stop);
            boolean update = schedule.isDue(survey.square(), survey.error()) && !survey.isSettled();
            boolean search = lookout.isDue(survey) || (update && schedule.isStuck(merit.error()));
            Openings openings = search ? new Openings(survey, rounds) : new Openings(survey);
            double gap = openings.gap() + survey.error();
            if (search && survey.isSettled() && gap <= survey.allowed()) {
                return Exit.CONVERGED;
            }
            if (stop.isSpent(steps)) {
                return backToBest(Exit.CAPPED);
            }
            Optional<Reception> wider = openings.taken();
            if (search && wider.isEmpty()) {
                if (stop.isOutrun(merit.value, gap * merit.size())) {
                    return backToBest(Exit.OUTRUN);
                }
                lookout.foundNothing(survey, gap);
            }
            if (update && wider.isEmpty()) {
                moveTo(at, schedule.next(merit, survey.allowed()));
                if (merit.penalty.isBlocked()) {
                    return backToBest(Exit.BLOCKED);
                }
                continue;
            }
            Optional<Reception> next = wider.or(() -> region.step(survey));
            if (next.isEmpty()) {
                break;
            }
            stepTo(next.get(), survey);
            nearby = wider.isEmpty() && region.stayedClose() ? survey.metric() : null;
            listener.run();
        }
        return backToBest(Exit.STALLED);
    }

    private Survey survey(Stopping stop) {
        Expansion model = expandPruned();
        Preconditioner metric =
                nearby == null ? new Preconditioner(model, region.bindingRadius()) : new Preconditioner(nearby, at);
        nearby = null;
        return Survey.of(model, metric, stop);
    }

    /** Returns the expansion at the present point, after dropping its faded beams. */
    private Expansion expandPruned() {
        if (merit.size() > 2 * merit.penalty.size()) {
            moveTo(at, merit.penalty.resized(merit.size()));
        }
        Expansion model = new Expansion(at, merit);
        Optional<Beams> pruned = Ranks.pruned(model);
        if (pruned.isEmpty()) {
            return model;
        }
        moveTo(at.at(pruned.get()), merit.penalty);
        return new Expansion(at, merit);
    }

    /** Near the end, round-off hides the merit's rise, and only a falling gradient or error shows progress. */
    private void stepTo(Reception next, Survey from) {
        double before = merit.height;
        moveTo(next, merit.penalty);
        steps++;
        double left = from.square() + from.error() * from.error();
        if (merit.height - before > TrustRegion.ROUND_OFF * merit.size() || left < lastLeft / 2) {
            idle = 0;
            lastLeft = left;
        }
    }

    private void moveTo(Reception point, Penalty penalty) {
        at = point;
        merit = new Merit(penalty, at.readings);
        if (rows.worth(at.readings) >= rows.worth(best.readings)) {
            best = at;
            bestMerit = merit;
        }
    }

    private Exit backToBest(Exit exit) {
        if (rows.worth(best.readings) > rows.worth(at.readings) + TrustRegion.ROUND_OFF * merit.size()) {
            at = best;
            merit = bestMerit;
        }
        return exit;
    }
}
