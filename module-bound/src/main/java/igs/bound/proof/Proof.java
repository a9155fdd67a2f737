package igs.bound.proof;

import igs.model.LinearForm;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import java.util.ArrayList;
import java.util.List;

/**
 * An upper bound on the objective over the feasible points whose Q_k lie in boxes, by weak duality.
 *
 * <p>At such a point, with value t, (t − τ) Σ y_j u_j is at most the Lagrangian Σ y_j (row_j − τ u_j) + Σ z_l (bound_l
 * − m_l(P)). In it, each ln det S_k lies below its tangent with the slope W_k, and each −ln det Q_k below a plane with
 * the slope M_k over its box. What is left is linear in P, and greatest at the budgets' greatest eigenvalues, as in the
 * {@link igs.model.Certificate}. An allowance for round-off is added, in proportion to the size of every term.
 *
 * <p>No objective is negative, so a bound below zero proves that the boxes hold no feasible point.
 */
public final class Proof {
    /** A slab is found to one part in 2⁴ of its interval. */
    private static final int BISECTIONS = 4;

    private final ReducedModel model;
    private final List<Box> boxes;
    private final double level;
    private final double[] rateWeights;
    private final double[] powerWeights;

    /** The weight of ln det S_k − ln det Q_k, and M_k. */
    private final double[] logWeights;

    private final RealMatrix[] slopes;
    private double leastUnit;
    private double greatestUnit;
    private double lagrangian;
    private double magnitude;

    /** Evaluates the bound for one box per receiver. */
    public Proof(ReducedModel model, List<Box> boxes, Duals duals) {
        int users = model.users();
        this.model = model;
        this.boxes = boxes;
        level = duals.level();
        rateWeights = new double[users];
        powerWeights = new double[users];
        logWeights = new double[users];
        slopes = new RealMatrix[users];
        addProgram(duals);
        Linear linear = new Linear(model);
        for (int i = 0; i < users; i++) {
            linear.addPower(i, powerWeights[i]);
        }
        for (int l = 0; l < model.limits().rows().size(); l++) {
            double price = Math.max(duals.limits().get(l), 0);
            add(price * model.limits().rows().get(l).bound());
            linear.addMeter(model.limits().rows().get(l).meter(), -price);
        }
        for (int k = 0; k < users; k++) {
            if (rateWeights[k] != 0) {
                addRate(k, duals.receivers().get(k), linear);
            }
        }
        add(linear.maximum());
        lagrangian += model.precision() * magnitude;
    }

    private Proof(Proof whole, List<Box> parts, double lagrangian) {
        model = whole.model;
        boxes = parts;
        level = whole.level;
        rateWeights = whole.rateWeights;
        powerWeights = whole.powerWeights;
        logWeights = whole.logWeights;
        slopes = whole.slopes;
        leastUnit = whole.leastUnit;
        greatestUnit = whole.greatestUnit;
        this.lagrangian = lagrangian;
    }

    /** Returns a value that no feasible point in the boxes exceeds; infinity if the multipliers are of no use. */
    public double bound() {
        return bound(lagrangian);
    }

    /** Returns the boxes that the bound is for. */
    public List<Box> boxes() {
        return boxes;
    }

    /** Returns this proof for the part of its boxes on one side of a split. */
    public Proof side(Split split, boolean below) {
        int k = split.receiver();
        Face face = new Face(k, split.row(), split.column(), below);
        return within(k, split.column(), face.slab(boxes.get(k), split.at()));
    }

    /** Returns this proof without the slabs at its boxes' faces in which no feasible point exceeds a threshold. */
    public Proof narrowed(double threshold) {
        Proof proof = this;
        for (int k = 0; k < boxes.size(); k++) {
            for (int c = 0; rateWeights[k] != 0 && c < boxes.get(k).size(); c++) {
                Box box = proof.boxes.get(k);
                double others = proof.lagrangian - box.columnMaximum(c, logWeights[k], slopes[k]);
                for (int j = c; j < box.size(); j++) {
                    box = trimmed(box, new Face(k, j, c, true), others, threshold);
                    box = trimmed(box, new Face(k, j, c, false), others, threshold);
                }
                proof = proof.within(k, c, box);
            }
        }
        return proof;
    }

    /** Takes a part of a receiver's box that differs from it in one column. */
    private Proof within(int k, int column, Box part) {
        if (part == boxes.get(k)) {
            return this;
        }
        List<Box> parts = new ArrayList<>(boxes);
        parts.set(k, part);
        double gain = rateWeights[k] == 0
                ? 0
                : part.columnMaximum(column, logWeights[k], slopes[k])
                        - boxes.get(k).columnMaximum(column, logWeights[k], slopes[k]);
        return new Proof(this, parts, lagrangian + gain);
    }

    /** One end of one interval of a receiver's box. */
    private record Face(int receiver, int row, int column, boolean isLow) {
        Box slab(Box box, double to) {
            return isLow ? box.below(row, column, to) : box.above(row, column, to);
        }

        Box rest(Box box, double from) {
            return isLow ? box.above(row, column, from) : box.below(row, column, from);
        }

        double position(Box box) {
            return isLow ? box.low(row, column) : box.high(row, column);
        }
    }

    private Box trimmed(Box box, Face face, double others, double threshold) {
        if (!isBelow(face.slab(box, face.position(box)), face, others, threshold)) {
            return box;
        }
        Box kept = box;
        Box undecided = box;
        for (int n = 0; n < BISECTIONS; n++) {
            double middle = undecided.middle(face.row(), face.column());
            if (isBelow(face.slab(box, middle), face, others, threshold)) {
                kept = face.rest(box, middle);
                undecided = face.rest(undecided, middle);
            } else {
                undecided = face.slab(undecided, middle);
            }
        }
        return kept;
    }

    private boolean isBelow(Box slab, Face face, double others, double threshold) {
        int k = face.receiver();
        return bound(others + slab.columnMaximum(face.column(), logWeights[k], slopes[k])) <= threshold;
    }

    private double bound(double maximum) {
        double bound = level + maximum / (maximum < 0 ? greatestUnit : leastUnit);
        return Double.isFinite(maximum) && !Double.isNaN(bound) ? bound : Double.POSITIVE_INFINITY;
    }

    private void addProgram(Duals duals) {
        List<Ratio> objective = model.program().objective();
        for (int j = 0; j < objective.size(); j++) {
            double y = Math.max(duals.objective().get(j), 0);
            LinearForm unit = objective.get(j).denominator();
            addForm(y, objective.get(j).numerator());
            addForm(-level * y, unit);
            leastUnit += y * unit.constant();
            greatestUnit += y * model.greatest(unit);
        }
        List<LinearForm> floors = model.program().constraints();
        for (int j = 0; j < floors.size(); j++) {
            addForm(Math.max(duals.floors().get(j), 0), floors.get(j));
        }
    }

    private void addForm(double factor, LinearForm form) {
        add(factor * form.constant());
        for (int k = 0; k < model.users(); k++) {
            rateWeights[k] += factor * form.rateWeights().get(k);
            powerWeights[k] += factor * form.powerWeights().get(k);
        }
    }

    private void addRate(int k, Duals.Receiver duals, Linear linear) {
        Box box = boxes.get(k);
        double weight = rateWeights[k] * model.bits(k);
        double weak = weight * Math.min(Math.max(duals.weakShare(), 0), 1);
        logWeights[k] = weight - weak;
        slopes[k] = duals.slope().symmetricPart();
        RealMatrix tangent = duals.tangent().symmetricPart();
        RealMatrix cross = tangent.plus(slopes[k]);
        add(tangentHeight(logWeights[k], tangent));
        // Both S and Q have the constant part I.
        add(cross.trace());
        for (int c = 0; c < box.size(); c++) {
            add(box.columnMaximum(c, logWeights[k], slopes[k]));
        }
        linear.addReceiver(k, tangent.plus(weak, box.inverseCeiling()), cross);
        double steepness = weight + box.size() * (tangent.maxAbs() + slopes[k].maxAbs());
        magnitude += steepness * (box.magnitude() + model.strength(k));
    }

    /** Returns the maximum of weight · ln det S − ⟨W, S⟩, which is at S = weight · W⁻¹. */
    private static double tangentHeight(double weight, RealMatrix tangent) {
        return Cholesky.of(tangent)
                .map(factor -> weight == 0 ? 0 : weight * (tangent.rows() * (Math.log(weight) - 1) - factor.logDet()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void add(double term) {
        lagrangian += term;
        magnitude += Math.abs(term);
    }
}
