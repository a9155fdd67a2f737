package igs.optim.kernel;

import java.util.Arrays;

/**
 * What the distortions Σ_s m_s(X) N_s add to the derivatives of the rates.
 *
 * <p>A receiver sees the columns of each shape N_s as further streams, of amplitude √m_s. A step scales their power by
 * 1 + ⟨g_s, step⟩, with g_s = ∇ ln m_s. So the Hessian gains g_s e_sᵀ + e_s g_sᵀ for each distortion, where e_s holds
 * how these streams couple with all others.
 */
final class Distortions {
    private final Basis basis;
    private final Meters meters;
    private final int[][] shapeOf;
    private final double[] readings;
    private final double[][] growth;
    private final double[][] coupling;

    /** Half of how the distortions couple with one another. */
    private final double[][] mutual;

    private final double[] overlap;
    private final double[] weights;

    /** Each √m_s at the point last read. */
    final double[] amplitudes;

    Distortions(ScaledInstance scaled) {
        basis = scaled.basis;
        meters = scaled.distortions;
        shapeOf = scaled.shapeOf;
        readings = new double[meters.count];
        amplitudes = new double[meters.count];
        growth = Dense.matrix(meters.count, basis.size);
        coupling = Dense.matrix(meters.count, basis.size);
        mutual = Dense.matrix(meters.count, meters.count);
        int columns = 0;
        int longest = meters.count;
        for (double[][] channel : scaled.channels) {
            columns = Math.max(columns, channel[0].length);
            longest = Math.max(longest, channel.length);
        }
        overlap = new double[columns];
        weights = new double[longest];
    }

    void read(Point point) {
        meters.read(point, readings);
        for (int s = 0; s < meters.count; s++) {
            amplitudes[s] = Math.sqrt(readings[s]);
        }
    }

    /** Sets each g_s at the point last read. Where a meter reads 0, no stream reaches it and no step changes that. */
    void differentiate(Point point) {
        for (int s = 0; s < meters.count; s++) {
            Arrays.fill(growth[s], 0);
            if (readings[s] >= Double.MIN_NORMAL) {
                meters.addGradient(s, point, 1 / readings[s], growth[s], overlap);
            }
        }
    }

    /** Adds to the gradient of a receiver's rate. */
    void addGradient(Receiver receiver) {
        int[] shapes = shapeOf[receiver.user];
        double slope = 0;
        for (int j = 0; j < shapes.length; j++) {
            for (int r = 0; r < receiver.antennas; r++) {
                double total = receiver.total[r][basis.streams + j];
                double interference = receiver.interference[r][basis.streams + j];
                slope += total * total - interference * interference;
            }
            if (j + 1 == shapes.length || shapes[j + 1] != shapes[j]) {
                Dense.add(receiver.gradient, Receiver.BITS * slope, growth[shapes[j]], 0, basis.size);
                slope = 0;
            }
        }
    }

    /** Adds to the upper triangle of −∇² Σ rateWeights_k R_k; {@code concave} leaves ln det Q out. */
    void addCurvature(Receiver[] receivers, double[] rateWeights, boolean concave, double[][] out) {
        if (meters.count == 0) {
            return;
        }
        for (int s = 0; s < meters.count; s++) {
            Arrays.fill(coupling[s], 0);
            Arrays.fill(mutual[s], 0);
        }
        for (Receiver receiver : receivers) {
            double weight = Receiver.BITS * rateWeights[receiver.user];
            couple(receiver.total, shapeOf[receiver.user], weight);
            if (!concave) {
                couple(receiver.interference, shapeOf[receiver.user], -weight);
            }
        }
        for (int s = 0; s < meters.count; s++) {
            Dense.addCombination(coupling[s], mutual[s], growth, meters.count, 0, basis.size);
        }
        for (int c = 0; c < basis.size; c++) {
            addProducts(out, c, growth, coupling);
            addProducts(out, c, coupling, growth);
        }
    }

    /** Adds the couplings within one log-determinant, given all streams behind its whitening. */
    private void couple(double[][] streams, int[] shapes, double weight) {
        for (int j = 0; j < shapes.length; j++) {
            for (int r = 0; r < streams.length; r++) {
                weights[r] = streams[r][basis.streams + j];
            }
            Arrays.fill(overlap, 0);
            Dense.addCombination(overlap, weights, streams, streams.length, 0, basis.streams + shapes.length);
            basis.addSquare(overlap, weight, 0, basis.size, coupling[shapes[j]]);
            for (int other = 0; other < shapes.length; other++) {
                double product = overlap[basis.streams + other];
                mutual[shapes[j]][shapes[other]] += weight * product * product / 2;
            }
        }
    }

    /** Adds one row of Σ_s left_s right_sᵀ, from the diagonal on. */
    private void addProducts(double[][] out, int row, double[][] left, double[][] right) {
        for (int s = 0; s < meters.count; s++) {
            weights[s] = left[s][row];
        }
        Dense.addCombination(out[row], weights, right, meters.count, row, basis.size);
    }
}
