package igs.verify.audit;

import igs.model.Method;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;

/**
 * What continuing from a point gains. For I-PGS both values are those of the design on ideal I/Q.
 *
 * @param from the objective t at the point
 * @param to the objective at {@code covariances}, no less than {@code from}
 * @param covariances where the reference solver got to; the point itself if it found nothing better
 */
public record Continuation(double from, double to, List<RealMatrix> covariances) {
    /** Copies the covariances. */
    public Continuation {
        covariances = List.copyOf(covariances);
    }

    /**
     * Runs Newton's method from a {@linkplain Audit#feasible() feasible} point. It leaves saddles, so even a stationary
     * point can gain. Where it ends is checked in turn: nothing that the solver says of it is believed.
     */
    public static Continuation of(Scenario scenario, Signaling signaling, List<RealMatrix> covariances) {
        return of(new Feasibility(scenario, signaling, covariances));
    }

    static Continuation of(Feasibility start) {
        Scenario scenario = start.scenario();
        Scenario design = new Scenario(start.signaling().design(scenario.network()), scenario.problem());
        Settings settings = Settings.defaults()
                .withSignaling(start.signaling())
                .withMethod(Method.NEWTON)
                .withStart(start.mended());
        Feasibility end = start.at(Solver.solve(design, settings).covariances());
        Feasibility better = end.holds() && end.value() > start.value() ? end : start;
        return new Continuation(start.value(), better.value(), better.point());
    }

    /** Returns the gain in the unit of t. */
    public double gain() {
        return to - from;
    }

    /** Returns the gain in percent of the objective at the point; infinite for any gain on 0. */
    public double percent() {
        return gain() == 0 ? 0 : 100 * gain() / Math.abs(from);
    }
}
