package igs.optim.dense;

import igs.model.Multipliers;
import igs.model.RealMatrix;
import igs.optim.stop.Stopping;
import java.util.List;

/** The state of an MM phase: a feasible anchor, which each step moves to the maximiser of its minorant program. */
public interface Stepper {
    /**
     * Takes one MM step; false, with the anchor unchanged, if it would lower the objective.
     *
     * @param pulse is run after each Newton step, since one MM step of a large network can take minutes
     */
    boolean advance(Runnable pulse);

    /** Returns the true objective at the anchor. */
    double value();

    /** Returns the anchor. */
    List<RealMatrix> covariances();

    /** Returns multipliers for the anchor's certificate. */
    Multipliers multipliers();

    /** Returns whether the anchor is proved stationary. */
    boolean isStationary(Stopping stop);

    /** Returns the interior-point steps taken so far. */
    int newtonSteps();
}
