package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Duals;
import igs.bound.proof.ReducedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mehrotra's predictor-corrector method on a node's program. The covariances stay positive definite, but the rows may
 * start out broken. In an empty box they stay so, and the multipliers grow until they prove it.
 */
final class InteriorPoint {
    /** The share of the way to the boundary that a step goes. */
    private static final double TO_BOUNDARY = 0.95;

    /**
     * The barrier falls no faster than this per step. A few digits are enough, and children start from the end point.
     */
    private static final double LEAST_CENTRING = 0.25;

    /** The barrier stays above this share of what the broken rows cost, or the steps would jam in an empty box. */
    private static final double INFEASIBLE_CENTRING = 0.3;

    /**
     * After a predictor's step that is shorter than this, its second-order term is mostly wrong, and is scaled down.
     */
    private static final double TRUSTED_STEP = 0.25;

    final Layout layout;
    final Demands demands;
    final Receiver[] receivers;
    final Cone[] cones;
    final Rows rows;
    final double[] unknowns;
    private final double[] step;
    private final NewtonMatrix matrix;
    private final int degree;
    private final List<Duals.Receiver> idle;
    double level;
    private double primalLength;
    private double dualLength;

    InteriorPoint(Layout layout) {
        this.layout = layout;
        ReducedModel model = layout.model;
        demands = new Demands(layout);
        receivers = new Receiver[layout.receivers.length];
        int count = demands.rowCount();
        for (int n = 0; n < receivers.length; n++) {
            receivers[n] = new Receiver(layout, layout.receivers[n], count);
            count += receivers[n].rowCount();
        }
        rows = new Rows(count);
        cones = IntStream.range(0, model.users())
                .mapToObj(i -> new Cone(layout, i))
                .toArray(Cone[]::new);
        degree = count + Stream.of(cones).mapToInt(cone -> cone.pair.size).sum();
        unknowns = new double[layout.size];
        step = new double[layout.size];
        matrix = new NewtonMatrix(layout.size);
        demands.setUnits(rows);
        idle = model.channels().noise().stream()
                .map(identity -> new Duals.Receiver(identity, identity, 0))
                .toList();
    }

    /** States the program for some boxes, and the value below which power is priced as if t were that. */
    void fit(List<Box> boxes, double leastPrice) {
        level = leastPrice;
        for (Receiver receiver : receivers) {
            receiver.fit(boxes.get(receiver.user), rows);
        }
    }

    /** Evaluates everything at the unknowns, and returns whether the matrices are positive definite. */
    boolean load() {
        boolean inside = true;
        demands.load(unknowns, level, rows);
        for (Cone cone : cones) {
            inside &= cone.load(unknowns);
        }
        for (Receiver receiver : receivers) {
            inside &= receiver.load(unknowns, rows);
        }
        return inside;
    }

    /** Takes one step, and returns whether the new point is sound. */
    boolean advance() {
        linearize();
        aim(0, 1);
        double now = complementarity();
        double progress = Math.min(complementarityAfterStep() / now, 1);
        double trust = Math.min(Math.min(primalLength, dualLength) / TRUSTED_STEP, 1);
        rows.keepCorrection(trust);
        for (Cone cone : cones) {
            cone.pair.keepCorrection(trust);
        }
        double target = Math.max(progress * progress, LEAST_CENTRING) * now;
        aim(Math.max(target, -INFEASIBLE_CENTRING * rows.residual()) / degree, TO_BOUNDARY);
        for (int a = 0; a < unknowns.length; a++) {
            unknowns[a] += primalLength * step[a];
        }
        rows.advance(primalLength, dualLength);
        for (Cone cone : cones) {
            cone.pair.advanceDual(dualLength);
        }
        return load() && Double.isFinite(estimate() + complementarity());
    }

    /** Returns about the program's optimum. */
    double estimate() {
        return objective() + rows.residual();
    }

    private double objective() {
        return unknowns[layout.objective()];
    }

    double complementarity() {
        double sum = rows.product();
        for (Cone cone : cones) {
            sum += cone.pair.product();
        }
        return sum;
    }

    double barrier() {
        return complementarity() / degree;
    }

    Duals duals() {
        List<Duals.Receiver> each = new ArrayList<>(idle);
        for (Receiver receiver : receivers) {
            each.set(receiver.user, receiver.duals(rows));
        }
        return new Duals(
                Math.max(objective(), level),
                demands.objectiveMultipliers(rows),
                demands.floorMultipliers(rows),
                demands.limitMultipliers(rows),
                each);
    }

    private void linearize() {
        rows.linearize();
        matrix.clear();
        demands.addHessian(rows, matrix.lower);
        for (Cone cone : cones) {
            cone.addHessian(matrix.lower);
        }
        for (Receiver receiver : receivers) {
            receiver.addHessian(rows, matrix.lower);
        }
        matrix.factor();
    }

    /** Finds Newton's step towards the central point of a barrier, and how much of it can be taken. */
    private void aim(double barrier, double toBoundary) {
        Arrays.fill(step, 0);
        step[layout.objective()] = 1;
        rows.target(barrier);
        demands.addPull(rows, step);
        for (Cone cone : cones) {
            cone.addPull(barrier, step);
        }
        for (Receiver receiver : receivers) {
            receiver.addPull(rows, step);
        }
        matrix.solve(step);
        demands.apply(step, true, rows.slope);
        for (Receiver receiver : receivers) {
            receiver.slopes(step, rows);
        }
        rows.aim();
        primalLength = rows.longestPrimalStep(1 / toBoundary);
        dualLength = rows.longestDualStep(1 / toBoundary);
        for (Cone cone : cones) {
            cone.aim(step, barrier);
            primalLength = cone.pair.longestPrimalStep(primalLength);
            dualLength = cone.pair.longestDualStep(dualLength);
        }
        primalLength *= toBoundary;
        dualLength *= toBoundary;
    }

    private double complementarityAfterStep() {
        double sum = rows.productAfter(primalLength, dualLength);
        for (Cone cone : cones) {
            sum += cone.pair.productAfter(primalLength, dualLength);
        }
        return sum;
    }
}
