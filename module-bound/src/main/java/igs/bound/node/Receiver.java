package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Duals;
import igs.bound.proof.Linear;
import igs.model.RealMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One receiver's rows in a node's program. In order they are r ≤ ln det S − Σ chord of ln d_j, the only one that is not
 * linear; r ≤ ⟨ceiling of Q⁻¹, S − Q⟩; and, unless Q is always I, the {@link Cuts}.
 */
final class Receiver {
    final int user;

    /** The place of the first row among all. */
    final int first;

    /** S, and as its dual the slope of the weighted ln det S. */
    private final Pair pair;

    private final int entries;
    private final int rate;
    private final Cuts cuts;

    /** The entries of Q and the pivots after the first, as the cuts order them; and the entries of S − Q. */
    private final Forms interference;

    private final Forms signal;

    /** The entries of S, and last the linear part of the first row. */
    private final Forms curved;

    private final Forms weak;
    private final Forms linear;

    /** Where each unknown of {@link #interference} stands in the support of {@link #curved}. */
    private final int[] places;

    private final double[] chordSlopes;
    private final double[] packed;
    private final double[] gradient;
    private final double[][] kernel;

    Receiver(Layout layout, int k, int first) {
        user = k;
        this.first = first;
        int size = layout.model.receiveSize(k);
        pair = new Pair(size);
        entries = pair.entries;
        rate = layout.rate(k);
        cuts = new Cuts(size);
        List<double[]> heard = new ArrayList<>(table(layout, 0, 1));
        int pivots = layout.isDisturbed(k) ? size : 0;
        for (int j = 1; j < pivots; j++) {
            heard.add(new double[layout.size]);
            heard.get(cuts.pivot(j))[layout.pivot(k, j)] = 1;
        }
        interference = Forms.of(heard, IntStream.empty());
        signal = Forms.of(table(layout, 1, 0), IntStream.of(rate));
        List<double[]> all = new ArrayList<>(table(layout, 1, 1));
        all.add(new double[layout.size]);
        curved = Forms.of(all, IntStream.concat(IntStream.of(interference.support), IntStream.of(rate)));
        for (int j = 0; j < size; j++) {
            interference.constants[Box.number(j, j)] = 1;
            curved.constants[Box.number(j, j)] = 1;
        }
        weak = new Forms(signal.support, 1);
        linear = new Forms(interference.support, pivots == 0 ? 0 : cuts.constants.length);
        places = IntStream.of(interference.support)
                .map(unknown -> Arrays.binarySearch(curved.support, unknown))
                .toArray();
        chordSlopes = new double[pivots];
        packed = new double[entries + size];
        gradient = new double[entries + 1];
        kernel = new double[entries + 1][entries + 1];
    }

    int rowCount() {
        return 2 + linear.count();
    }

    /** States the rows for a box. */
    void fit(Box box, Rows rows) {
        double[] chords = curved.rows[entries];
        Arrays.fill(chords, 0);
        chords[Arrays.binarySearch(curved.support, rate)] = -1;
        curved.constants[entries] = 0;
        for (int j = 0; j < chordSlopes.length; j++) {
            chordSlopes[j] = Cuts.chordSlope(box, j);
            curved.constants[entries] +=
                    chordSlopes[j] * (box.low(j, j) - interference.constants[cuts.pivot(j)]) - Math.log(box.low(j, j));
            for (int a = 0; a < places.length; a++) {
                chords[places[a]] -= chordSlopes[j] * interference.rows[cuts.pivot(j)][a];
            }
        }
        RealMatrix ceiling = box.inverseCeiling();
        for (int r = 0, e = 0; r < pair.size; r++) {
            for (int c = 0; c <= r; c++, e++) {
                packed[e] = (r == c ? 1 : 2) * ceiling.get(r, c);
            }
        }
        weak.combine(0, packed, signal);
        weak.rows[0][weak.support.length - 1] = -1;
        rows.unit[first] = 1;
        rows.unit[first + 1] = 1;
        if (linear.count() > 0) {
            cuts.fit(box);
        }
        for (int n = 0; n < linear.count(); n++) {
            linear.combine(n, cuts.coefficients[n], interference);
            linear.constants[n] += cuts.constants[n];
            rows.unit[first + 2 + n] = cuts.units[n];
        }
    }

    /** Evaluates the rows, and returns whether S is positive definite. */
    boolean load(double[] v, Rows rows) {
        curved.apply(v, false, packed, 0);
        boolean inside = pair.load(packed);
        rows.value[first] = pair.logDet() + packed[entries];
        weak.apply(v, false, rows.value, first + 1);
        linear.apply(v, false, rows.value, first + 2);
        return inside;
    }

    void addHessian(Rows rows, double[][] lower) {
        pair.centre(rows.multiplier[first]);
        pair.kernel(kernel);
        pair.pull(1, gradient);
        gradient[entries] = 1;
        for (int e = 0; e <= entries; e++) {
            for (int f = 0; f <= entries; f++) {
                kernel[e][f] = (e < entries && f < entries ? kernel[e][f] : 0)
                        + rows.stiffness[first] * gradient[e] * gradient[f];
            }
        }
        curved.addSquares(kernel, lower);
        weak.addSquares(rows.stiffness, first + 1, lower);
        linear.addSquares(rows.stiffness, first + 2, lower);
    }

    void addPull(Rows rows, double[] right) {
        pair.pull(rows.pull[first], packed);
        packed[entries] = rows.pull[first];
        curved.addGradients(packed, 0, right);
        weak.addGradients(rows.pull, first + 1, right);
        linear.addGradients(rows.pull, first + 2, right);
    }

    void slopes(double[] step, Rows rows) {
        curved.apply(step, true, packed, 0);
        rows.slope[first] = pair.loadStep(packed) + packed[entries];
        weak.apply(step, true, rows.slope, first + 1);
        linear.apply(step, true, rows.slope, first + 2);
    }

    Duals.Receiver duals(Rows rows) {
        Arrays.fill(packed, 0);
        for (int n = 0; n < linear.count(); n++) {
            for (int e = 0; e < entries; e++) {
                packed[e] += rows.multiplier[first + 2 + n] * cuts.coefficients[n][e];
            }
        }
        packed[0] -= chordSlopes.length == 0 ? 0 : rows.multiplier[first] * chordSlopes[0];
        pair.centre(rows.multiplier[first]);
        int size = pair.size;
        return new Duals.Receiver(
                RealMatrix.of(size, size, (r, c) -> pair.dual[r * size + c]),
                RealMatrix.of(
                        size, size, (r, c) -> packed[Box.number(Math.max(r, c), Math.min(r, c))] / (r == c ? 1 : 2)),
                rows.multiplier[first + 1] / (rows.multiplier[first] + rows.multiplier[first + 1]));
    }

    /** Returns the factors of Q at the point that was loaded, and what the rate there really is. */
    Reception reception(double[] v) {
        int size = pair.size;
        interference.apply(v, false, packed, 0);
        double[] matrix = new double[size * size];
        for (int r = 0, e = 0; r < size; r++) {
            for (int c = 0; c <= r; c++, e++) {
                matrix[r * size + c] = packed[e];
            }
        }
        Small.factor(size, matrix);
        double[] relaxedPivots = new double[chordSlopes.length];
        Arrays.setAll(relaxedPivots, j -> packed[cuts.pivot(j)]);
        double logRatio = pair.logDet();
        for (int j = 0; j < size; j++) {
            logRatio -= Math.log(matrix[j * size + j]);
        }
        return new Reception(user, size, matrix, relaxedPivots, logRatio, v[rate]);
    }

    /** Returns the coefficients of each entry of own · (S − Q) + cross · (Q − I). */
    private List<double[]> table(Layout layout, double own, double cross) {
        List<double[]> table = new ArrayList<>();
        for (int r = 0; r < pair.size; r++) {
            for (int c = 0; c <= r; c++) {
                double[][] unit = new double[pair.size][pair.size];
                unit[r][c] = 1;
                RealMatrix entry = RealMatrix.of(unit).symmetricPart();
                table.add(layout.coefficients(
                        new Linear(layout.model).addReceiver(user, entry.times(own), entry.times(cross))));
            }
        }
        return table;
    }
}
