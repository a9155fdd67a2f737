package igs.bound.proof;

import igs.model.ComplexCovariance;
import igs.model.Distortion;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;

/** A linear function Σ ⟨D_i, P_i⟩ of the covariances of a {@link ReducedModel}, summed up term by term. */
public final class Linear {
    /** Squares of greater entries could overflow in the decomposition. */
    private static final double TOO_STEEP = 1e140;

    private final ReducedModel model;
    private final double[][][] slopes;

    /** Per unit of each user's power, the size of the terms that may have cancelled in D_i. */
    private final double[] magnitudes;

    /** Starts from zero. */
    public Linear(ReducedModel model) {
        this.model = model;
        slopes = new double[model.users()][][];
        magnitudes = new double[model.users()];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = new double[model.transmitSize(i)][];
            for (int r = 0; r < slopes[i].length; r++) {
                slopes[i][r] = new double[slopes[i].length];
            }
        }
    }

    /** Adds factor · tr P_i. */
    public Linear addPower(int i, double factor) {
        for (int r = 0; r < slopes[i].length; r++) {
            slopes[i][r][r] += factor;
        }
        magnitudes[i] += Math.abs(factor);
        return this;
    }

    /** Adds factor · m(P). */
    public Linear addMeter(PowerMeter meter, double factor) {
        for (int i = 0; i < slopes.length; i++) {
            meter.addDerivative(i, factor, slopes[i]);
            magnitudes[i] += Math.abs(factor) * ReducedModel.gain(meter, i);
        }
        return this;
    }

    /** Adds ⟨own, S_k − Q_k⟩ + ⟨cross, Q_k − I⟩, for symmetric matrices. */
    public Linear addReceiver(int k, RealMatrix own, RealMatrix cross) {
        for (int i = 0; i < slopes.length; i++) {
            RealMatrix g = model.channels().channel(k, i);
            RealMatrix half = (i == k ? own : cross).times(g);
            for (int m = 0; m < g.rows(); m++) {
                for (int r = 0; r < g.columns(); r++) {
                    for (int c = 0; c < g.columns(); c++) {
                        slopes[i][r][c] += g.get(m, r) * half.get(m, c);
                    }
                }
            }
        }
        for (Distortion distortion : model.channels().distortions()) {
            RealMatrix shape = distortion.noise().get(k);
            if (shape != null) {
                addMeter(distortion.meter(), cross.inner(shape));
            }
        }
        return this;
    }

    /** Returns D_i. */
    public RealMatrix slope(int i) {
        return RealMatrix.of(slopes[i]);
    }

    /**
     * Returns the maximum within the budgets. It allows for the round-off of the powers and meters; that of the
     * receivers is in proportion to their {@linkplain ReducedModel#strength strength}, and left to the caller.
     */
    double maximum() {
        double sum = 0;
        for (PowerLimits.Budget budget : model.limits().budgets()) {
            double steepest = 0;
            for (int i : budget.users()) {
                steepest = Math.max(steepest, greatestEigenvalue(slope(i)) + model.precision() * magnitudes[i]);
            }
            sum += budget.power() * steepest;
        }
        return sum;
    }

    private double greatestEigenvalue(RealMatrix slope) {
        if (!(slope.maxAbs() < TOO_STEEP)) {
            return Double.POSITIVE_INFINITY;
        }
        if (!model.isProper()) {
            return Spectrum.of(slope).max();
        }
        // The proper part of a 2×2 symmetric matrix is a multiple of I.
        return slope.rows() == 2
                ? slope.trace() / 2
                : Spectrum.of(ComplexCovariance.properPart(slope)).max();
    }
}
