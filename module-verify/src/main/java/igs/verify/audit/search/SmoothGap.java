package igs.verify.audit.search;

import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.verify.audit.search.GapFunction.Group;
import igs.verify.audit.search.GapFunction.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A {@link GapFunction} at some multipliers, and its smooth stand-in there: a barrier function with the weight μ. */
final class SmoothGap {
    /**
     * A pull of μ·y / (REACH · first guess) on each multiplier. It fades with μ, and keeps the multiplier of a
     * constraint that cannot be made slack from growing until the gap is lost in its round-off.
     */
    private static final double REACH = 1e3;

    private final GapFunction gap;
    private final double[] guess;
    private final double[] y;
    private final double mu;
    private final List<SoftMaximum> maxima = new ArrayList<>();
    private final double exact;
    private final double smooth;

    /** Evaluates at positive multipliers in any scale, with the {@linkplain GapFunction#firstGuess() first guess}. */
    SmoothGap(GapFunction gap, double[] guess, double[] unscaled, double mu) {
        this.gap = gap;
        this.guess = guess;
        this.mu = mu;
        double unit =
                Columns.dot(unscaled, gap.rows().stream().mapToDouble(Row::unit).toArray());
        y = Arrays.stream(unscaled).map(entry -> entry / unit).toArray();
        double plain = 0;
        double barrier = 0;
        for (int j = 0; j < y.length; j++) {
            plain += y[j] * gap.rows().get(j).cost();
            barrier += y[j] / (REACH * guess[j]) - Math.log(y[j] / guess[j]);
        }
        for (Group group : gap.groups()) {
            double[] own = group.select(y);
            maxima.add(new SoftMaximum(group.users(), own, mu));
            plain += group.remainder().map(remainder -> remainder.at(own)).orElse(0.0);
        }
        exact = plain + maxima.stream().mapToDouble(SoftMaximum::exact).sum();
        smooth = plain
                + mu * barrier
                + maxima.stream().mapToDouble(SoftMaximum::smooth).sum();
    }

    /** Returns the multipliers, with Σ y_j u_j = 1. */
    double[] multipliers() {
        return y.clone();
    }

    /** Returns the weight μ. */
    double mu() {
        return mu;
    }

    /** Returns the gap. */
    double exact() {
        return exact;
    }

    /** Returns the stand-in's value. */
    double smooth() {
        return smooth;
    }

    /** Returns the same multipliers under another weight. */
    SmoothGap withMu(double weight) {
        return new SmoothGap(gap, guess, y, weight);
    }

    /** Returns the point some way along a step. */
    SmoothGap moved(Step step, double length) {
        double[] moved = IntStream.range(0, y.length)
                .mapToDouble(j -> y[j] * (1 + length * step.change()[j]))
                .toArray();
        return new SmoothGap(gap, guess, moved, mu);
    }

    /**
     * A Newton step that keeps Σ y_j u_j.
     *
     * @param change each Δy_j / y_j
     * @param decrease the squared Newton decrement: along the step, the stand-in's second derivative and minus its first
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot for boxing.
    record Step(double[] change, double decrease) {}

    /** Returns the Newton step on the stand-in, in the relative changes; empty if round-off leaves none. */
    Optional<Step> newtonStep() {
        double[] gradient = new double[y.length];
        double[] normal = new double[y.length];
        for (int j = 0; j < y.length; j++) {
            Row row = gap.rows().get(j);
            // Taking off a multiple of the constraint's normal changes no step, and spares it a cancellation.
            gradient[j] = y[j] * (row.cost() - exact * row.unit() + mu / (REACH * guess[j])) - mu;
            normal[j] = y[j] * row.unit();
        }
        NewtonSystem system =
                new NewtonSystem(gap.groups().stream().map(Group::members).toList(), normal, mu);
        for (int g = 0; g < maxima.size(); g++) {
            system.add(g, differentiate(g, gradient));
        }
        return system.step(gradient).map(change -> new Step(change, -Columns.dot(gradient, change)));
    }

    /** Adds one group's share to the gradient, and returns its Hessian. */
    private RealMatrix.Entries differentiate(int g, double[] gradient) {
        Group group = gap.groups().get(g);
        double[] own = group.select(y);
        double[] slopes =
                group.remainder().map(remainder -> remainder.gradient(own)).orElseGet(() -> new double[own.length]);
        double[][] lower = group.remainder()
                .map(remainder -> remainder.form().times(2).toArray())
                .orElseGet(() -> new double[own.length][own.length]);
        maxima.get(g).addDerivatives(slopes, lower);
        for (int n = 0; n < own.length; n++) {
            gradient[group.members().get(n)] += own[n] * slopes[n];
        }
        return (r, c) -> own[r] * lower[Math.max(r, c)][Math.min(r, c)] * own[c];
    }
}
