package igs.optim;

import igs.model.InvalidInputException;
import igs.model.Minorant;
import igs.model.Multipliers;
import igs.model.RealMatrix;
import igs.optim.dense.InteriorPointStepper;
import igs.optim.dense.Scaling;
import igs.optim.dense.Stepper;
import igs.optim.local.Admission;
import igs.optim.local.Instance;
import igs.optim.stop.Stopping;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes MM steps with another solver. Each answer is checked against the built-in solver's proved optimum, which also
 * supplies the multipliers.
 */
final class BackendStepper implements Stepper {
    /** How far, relatively, a conic solver's answer may lie outside the constraints or below the optimum. */
    private static final double ACCURACY = 1e-4;

    /** The first share of the way back to the anchor that is tried; it is doubled until the constraints hold. */
    private static final double LEAST_RETREAT = 1e-9;

    private final Scaling scaling;
    private final Instance instance;
    private final UnaryOperator<List<RealMatrix>> backend;
    private List<RealMatrix> anchor;
    private InteriorPointStepper reference;
    private int newtonSteps;

    /** Takes the other solver as the function from an anchor to the maximiser of its minorant program. */
    BackendStepper(Scaling scaling, List<RealMatrix> start, UnaryOperator<List<RealMatrix>> backend) {
        this.scaling = scaling;
        this.backend = backend;
        instance = scaling.instance();
        anchor = start;
        reference = new InteriorPointStepper(scaling, start);
    }

    @Override
    public boolean advance(Runnable pulse) {
        List<RealMatrix> answer = restoreConstraints(checked(backend.apply(anchor)));
        if (!(instance.value(instance.model(), answer) > value())) {
            return false;
        }
        newtonSteps += reference.newtonSteps();
        anchor = answer;
        reference = new InteriorPointStepper(scaling, answer);
        return true;
    }

    @Override
    public double value() {
        return reference.value();
    }

    @Override
    public List<RealMatrix> covariances() {
        return anchor;
    }

    @Override
    public Multipliers multipliers() {
        return reference.multipliers();
    }

    @Override
    public boolean isStationary(Stopping stop) {
        return stop.isMet(
                instance.certificate(instance.model(), anchor, multipliers()).gap());
    }

    @Override
    public int newtonSteps() {
        return newtonSteps + reference.newtonSteps();
    }

    private List<RealMatrix> checked(List<RealMatrix> answer) {
        List<RealMatrix> covariances;
        try {
            covariances = Admission.admit(instance, "covariances", answer, ACCURACY);
        } catch (InvalidInputException e) {
            throw new BackendException("the back end's answer is refused: " + e.getMessage());
        }
        Minorant minorant = new Minorant(instance.model(), anchor);
        if (!instance.meets(minorant, covariances, ACCURACY)) {
            throw new BackendException("the back end's answer is refused: it breaks a constraint of the MM step");
        }
        reference.solve();
        double reached = instance.value(minorant, covariances);
        double optimum = instance.value(minorant, reference.maximizer());
        if (!(reached >= optimum - ACCURACY * Math.abs(optimum))) {
            throw new BackendException("the back end's answer is refused: its minorant objective is " + reached
                    + ", but " + optimum + " can be reached");
        }
        return covariances;
    }

    /** Steps back towards the anchor, by as little as will do, if the answer is just outside a true constraint. */
    private List<RealMatrix> restoreConstraints(List<RealMatrix> answer) {
        for (double back = 0; back < 1; back = Math.max(2 * back, LEAST_RETREAT)) {
            double share = back;
            List<RealMatrix> blend = IntStream.range(0, instance.users())
                    .mapToObj(i ->
                            answer.get(i).times(1 - share).plus(anchor.get(i).times(share)))
                    .toList();
            if (instance.isFeasible(instance.model(), blend)) {
                return blend;
            }
        }
        return anchor;
    }
}
