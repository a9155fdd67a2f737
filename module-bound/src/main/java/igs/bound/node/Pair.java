package igs.bound.node;

import java.util.Arrays;

/**
 * A positive definite matrix X of the unknowns and its dual W, with Newton's step for W X = ω I.
 *
 * <p>"Entries" are those of the lower triangle, row by row.
 */
final class Pair {
    final int size;
    final int entries;
    final double[] primal;
    final double[] dual;
    private final double[] inverse;
    private final double[] primalStep;
    private final double[] dualStep;

    /** Mehrotra's second-order term ΔW ΔX X⁻¹ of the predictor, and ΔX X⁻¹ of the last step. */
    private final double[] correction;

    private final double[] relativeStep;
    private final double[] scratch;
    private final int[] rowOf;
    private final int[] columnOf;

    Pair(int size) {
        this.size = size;
        entries = size * (size + 1) / 2;
        primal = new double[size * size];
        dual = primal.clone();
        inverse = primal.clone();
        primalStep = primal.clone();
        dualStep = primal.clone();
        correction = primal.clone();
        relativeStep = primal.clone();
        scratch = primal.clone();
        rowOf = new int[entries];
        columnOf = new int[entries];
        for (int r = 0, e = 0; r < size; r++) {
            for (int c = 0; c <= r; c++, e++) {
                rowOf[e] = r;
                columnOf[e] = c;
            }
        }
    }

    /** Takes X from its entries, and returns whether it is positive definite. */
    boolean load(double[] packed) {
        unpack(packed, primal);
        Arrays.fill(correction, 0);
        return Small.invert(size, primal, inverse);
    }

    /** Sets W to ω X⁻¹. */
    void centre(double omega) {
        Arrays.fill(dual, 0);
        raise(omega);
    }

    /** Adds ω X⁻¹ to W. */
    void raise(double omega) {
        for (int e = 0; e < dual.length; e++) {
            dual[e] += omega * inverse[e];
        }
    }

    /** Returns ln det X. */
    double logDet() {
        return Small.logDet(size, primal, scratch);
    }

    /** Overwrites the leading part of {@code out} with the matrix of the form tr(ΔX W ΔX X⁻¹) in the entries of ΔX. */
    void kernel(double[][] out) {
        for (int e = 0; e < entries; e++) {
            int a = rowOf[e] * size;
            int b = columnOf[e] * size;
            for (int f = 0; f <= e; f++) {
                int c = rowOf[f];
                int d = columnOf[f];
                double sum = dual[b + c] * inverse[a + d]
                        + dual[b + d] * inverse[a + c]
                        + dual[a + c] * inverse[b + d]
                        + dual[a + d] * inverse[b + c];
                out[e][f] = sum * (a == b ? 0.5 : 1) * (c == d ? 0.5 : 1);
                out[f][e] = out[e][f];
            }
        }
    }

    /** Overwrites {@code out} with the gradient of ⟨ω X⁻¹ − correction, X⟩ by the entries. */
    void pull(double omega, double[] out) {
        for (int e = 0; e < entries; e++) {
            int at = rowOf[e] * size + columnOf[e];
            int mirror = columnOf[e] * size + rowOf[e];
            out[e] = at == mirror
                    ? omega * inverse[at] - correction[at]
                    : 2 * omega * inverse[at] - correction[at] - correction[mirror];
        }
    }

    /** Takes ΔX from its entries, and returns the slope tr(ΔX X⁻¹) of ln det X along it. */
    double loadStep(double[] packed) {
        unpack(packed, primalStep);
        Small.product(size, primalStep, inverse, relativeStep);
        double trace = 0;
        for (int r = 0; r < size; r++) {
            trace += relativeStep[r * size + r];
        }
        return trace;
    }

    /** Computes ΔW from ΔX. */
    void aim(double omega) {
        Small.product(size, dual, relativeStep, scratch);
        for (int e = 0; e < entries; e++) {
            int at = rowOf[e] * size + columnOf[e];
            int mirror = columnOf[e] * size + rowOf[e];
            double change = omega * inverse[at]
                    - dual[at]
                    - (scratch[at] + scratch[mirror] + correction[at] + correction[mirror]) / 2;
            dualStep[at] = change;
            dualStep[mirror] = change;
        }
    }

    /** Keeps a share of the second-order term of the step, for the next one to correct. */
    void keepCorrection(double share) {
        Small.product(size, dualStep, relativeStep, correction);
        for (int e = 0; e < correction.length; e++) {
            correction[e] *= share;
        }
    }

    double longestPrimalStep(double most) {
        return Small.longestStep(size, primal, primalStep, most, scratch);
    }

    double longestDualStep(double most) {
        return Small.longestStep(size, dual, dualStep, most, scratch);
    }

    /** Returns ⟨W, X⟩. */
    double product() {
        double sum = 0;
        for (int e = 0; e < dual.length; e++) {
            sum += primal[e] * dual[e];
        }
        return sum;
    }

    /** Returns ⟨W, X⟩ after steps of these lengths. */
    double productAfter(double primalLength, double dualLength) {
        double sum = 0;
        for (int e = 0; e < dual.length; e++) {
            sum += (primal[e] + primalLength * primalStep[e]) * (dual[e] + dualLength * dualStep[e]);
        }
        return sum;
    }

    void advanceDual(double length) {
        for (int e = 0; e < dual.length; e++) {
            dual[e] += length * dualStep[e];
        }
    }

    private void unpack(double[] packed, double[] matrix) {
        for (int e = 0; e < entries; e++) {
            matrix[rowOf[e] * size + columnOf[e]] = packed[e];
            matrix[columnOf[e] * size + rowOf[e]] = packed[e];
        }
    }
}
