package igs.optim.lowrank;

import igs.optim.lowrank.Preconditioner.Preconditioned;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.Optional;

/** The main loop: Newton steps on the merit, between which beams come and go and the multipliers are updated. */
final class Ascent {
    /** Missing beams are first looked for at this squared relative gradient, when the others have taken shape. */
    private static final double FIRST_LOOK = 1e-5;

    /** The gap is usually under half of the relative gradient, which so tells when to expect the tolerance. */
    private static final double GRADIENT_PER_GAP = 2;

    /** After a look that finds neither a beam nor the tolerance, the squared gradient must fall at least so far. */
    private static final double BETWEEN_LOOKS = 0.25;

    /** The share of the gradient that a step may leave: far from the end, and at best. */
    private static final double ROUGH_STEP = 0.1;

    private static final double FINE_STEP = 1e-3;

    /** Until the multipliers have settled, the next update undoes any more accuracy than this. */
    private static final double UNSETTLED_STEP = 0.05;

    /** A run has stalled after so many steps in a row that change neither the merit nor the gradient. */
    private static final int IDLE_STEPS = 30;

    private final Rows rows;
    private final Schedule schedule = new Schedule();
    private final TrustRegion region = new TrustRegion();
    private Reception at;
    private Merit merit;
    private Reception best;
    private Merit bestMerit;
    private double nextLook = FIRST_LOOK;
    private int steps;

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
     * @param rounds how hard to look for missing beams
     * @param listener is told of each step
     */
    Exit run(Stopping stop, int rounds, Runnable listener) {
        double lowest = Double.POSITIVE_INFINITY;
        int idle = 0;
        while (idle < IDLE_STEPS) {
            Expansion model = expand();
            double size = merit.size();
            Preconditioner metric = new Preconditioner(model, size);
            Preconditioned gradient = metric.apply(model.gradient);
            double square = gradient.size() / size;
            double allowed = stop.allowedGap(merit.value, size) / size;
            double error = merit.error() / size;
            boolean settled = error <= allowed / 2 && rows.meetsFloors(at.readings);

            double goal = GRADIENT_PER_GAP * allowed;
            boolean due = schedule.isDue(square, error) && !settled;
            boolean look = (square <= nextLook && (settled || nextLook >= FIRST_LOOK))
                    || (due && schedule.isStuck(merit.error()));
            Openings openings = look ? new Openings(model, metric, rounds) : new Openings(model);
            double gap = openings.gap() / size;
            if (look && settled && gap + error <= allowed) {
                return Exit.CONVERGED;
            }
            if (stop.isSpent(steps)) {
                return backToBest(Exit.CAPPED);
            }
            Optional<Reception> next = gap > allowed / 4 ? openings.taken(gradient.size()) : Optional.empty();
            if (next.isEmpty() && look) {
                if (stop.isOutrun(merit.value, (gap + error) * size)) {
                    return backToBest(Exit.OUTRUN);
                }
                double expected = settled ? square * squared(allowed / (gap + error)) : squared(goal);
                nextLook = Math.min(BETWEEN_LOOKS * square, expected);
            }
            if (next.isEmpty() && due) {
                moveTo(at, schedule.next(merit, allowed));
                if (merit.penalty.isBlocked()) {
                    return backToBest(Exit.BLOCKED);
                }
                idle += square > 0 ? 0 : 1;
                continue;
            }
            next = next.or(() -> region.step(model, metric, gradient, accuracy(square, settled)));
            if (next.isEmpty()) {
                break;
            }
            double before = merit.height;
            moveTo(next.get(), merit.penalty);
            steps++;
            listener.run();

            double left = square + squared(error);
            idle = merit.height - before > TrustRegion.ROUND_OFF * size || left < lowest / 2 ? 0 : idle + 1;
            lowest = idle == 0 ? left : lowest;
        }
        return backToBest(Exit.STALLED);
    }

    /** Returns the expansion at the present point, after dropping its faded beams. */
    private Expansion expand() {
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

    /** Returns the share of the gradient that a step may leave. It falls with the gradient, for a superlinear end. */
    private double accuracy(double square, boolean settled) {
        double share = Math.max(Math.sqrt(Math.sqrt(square)), settled ? FINE_STEP : UNSETTLED_STEP);
        return Math.min(share, ROUGH_STEP);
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

    private static double squared(double x) {
        return x * x;
    }
}
