package igs.bound.node;

import igs.bound.proof.Box;
import java.util.List;

/** Where the solver stopped in one node, kept as the start of its children. That saves half of their steps. */
public final class Start {
    /** The start of a node without a parent. */
    public static final Start COLD = new Start(new double[0], 0);

    /** A child's barrier adds up these shares of its parent's, and of the parent's excess over the level per row. */
    private static final double OF_BARRIER = 0.5;

    private static final double OF_EXCESS = 0.4;

    /** The share of the barrier by which each covariance, and its dual, moves into the cone. */
    private static final double LIFT = 0.45;

    /** A first slack is at least this share of what its row is broken by or, in a cold start, of the row's unit. */
    private static final double FIRST_SLACK = 0.5;

    /** The barrier alone asks for no more slack than this share of a row's unit. */
    private static final double MOST_SLACK = 0.3;

    /** A cold barrier is worth this many units of one r. */
    private static final double COLD_BARRIER = 2;

    /** The unknowns, the multipliers and the cones' duals. */
    private final double[] state;

    private final double barrier;

    private Start(double[] state, double barrier) {
        this.state = state;
        this.barrier = barrier;
    }

    /** Returns how many numbers it holds. */
    public int size() {
        return state.length;
    }

    static Start of(InteriorPoint method) {
        double[][] parts = parts(method);
        int size = 0;
        for (double[] part : parts) {
            size += part.length;
        }
        double[] state = new double[size];
        for (int n = 0, at = 0; n < parts.length; at += parts[n++].length) {
            System.arraycopy(parts[n], 0, state, at, parts[n].length);
        }
        double excess = Math.max(method.estimate() - method.level, 0);
        return new Start(state, OF_BARRIER * method.barrier() + OF_EXCESS * excess / method.rows.count());
    }

    boolean isCold() {
        return state.length == 0;
    }

    /** Sets the iterate of a method that has been fitted to these boxes. */
    void apply(InteriorPoint method, List<Box> boxes) {
        if (isCold()) {
            startCold(method, boxes);
            return;
        }
        double[][] parts = parts(method);
        for (int n = 0, at = 0; n < parts.length; at += parts[n++].length) {
            System.arraycopy(state, at, parts[n], 0, parts[n].length);
        }
        for (Cone cone : method.cones) {
            cone.load(method.unknowns);
            cone.lift(method.unknowns, LIFT * barrier);
        }
        method.load();
        Rows rows = method.rows;
        for (int j = 0; j < rows.count(); j++) {
            rows.slack[j] = Math.max(
                    Math.max(rows.value[j], -FIRST_SLACK * rows.value[j]),
                    Math.min(barrier / rows.multiplier[j], MOST_SLACK * rows.unit[j]));
            rows.multiplier[j] = Math.max(rows.multiplier[j], barrier / rows.slack[j]);
        }
        for (Cone cone : method.cones) {
            cone.pair.raise(LIFT * barrier);
        }
    }

    private static void startCold(InteriorPoint method, List<Box> boxes) {
        Layout layout = method.layout;
        System.arraycopy(layout.centre, 0, method.unknowns, 0, layout.size);
        for (int k : layout.receivers) {
            for (int j = 1; layout.isDisturbed(k) && j < boxes.get(k).size(); j++) {
                method.unknowns[layout.pivot(k, j)] = boxes.get(k).middle(j, j);
            }
        }
        method.load();
        Rows rows = method.rows;
        double barrier = Math.max(COLD_BARRIER * method.demands.rateWorth(rows), method.level);
        for (int j = 0; j < rows.count(); j++) {
            rows.slack[j] = Math.max(Math.abs(rows.value[j]), FIRST_SLACK * rows.unit[j]);
            rows.multiplier[j] = barrier / rows.slack[j];
        }
        for (Cone cone : method.cones) {
            cone.pair.centre(barrier);
        }
    }

    private static double[][] parts(InteriorPoint method) {
        double[][] parts = new double[2 + method.cones.length][];
        parts[0] = method.unknowns;
        parts[1] = method.rows.multiplier;
        for (int i = 0; i < method.cones.length; i++) {
            parts[2 + i] = method.cones[i].pair.dual;
        }
        return parts;
    }
}
