package igs.optim.lowrank;

import igs.model.RealMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the users of one budget, one set of channels and one set of taps share. Immutable. */
final class Transmitter {
    /** A row with less than this share of its length outside the span lies in it, up to round-off. */
    private static final double NEGLIGIBLE = 1e-13;

    final int[] users;

    /** The place of the users' budget among the budgets. */
    final int budget;

    /** That budget, in the unit of the covariances. */
    final double power;

    /** From a beam to every receiver's antennas in turn, and then to the wide taps. */
    final LinearMap channel;

    final Taps taps;

    /** The number of coordinates of a beam. */
    final int size;

    private final int antennas;

    /** The directions that somebody hears, or null if the beams range over all. */
    private final double @Nullable [][] span;

    /**
     * Confines the beams to the span of the rows, unless something tells the other directions apart or rewards them.
     *
     * @param rows the whitened channels to all receivers, over all antennas
     */
    Transmitter(int[] users, int budget, double power, double[][] rows, Taps taps, boolean confine, boolean proper) {
        this.users = users;
        this.budget = budget;
        this.power = power;
        this.taps = taps;
        antennas = rows[0].length / 2;
        double[][] outputs = Products.stacked(rows, taps.wide());
        if (!confine || taps.forms().length > 0 || rows.length >= 2 * antennas) {
            span = null;
            size = 2 * antennas;
        } else {
            Subspace heard = new Subspace(2 * antennas, proper, NEGLIGIBLE);
            for (int j = 0; j < outputs.length; j++) {
                outputs[j] = heard.extend(outputs[j]);
            }
            span = heard.basis();
            size = span.length;
            for (int j = 0; j < outputs.length; j++) {
                outputs[j] = Arrays.copyOf(outputs[j], size);
            }
        }
        channel = LinearMap.of(outputs, size);
    }

    /** Returns the rows of a matrix of the model, with their entries in the order of the coordinates. */
    static double[][] interleaved(RealMatrix matrix) {
        int antennas = matrix.columns() / 2;
        double[][] rows = new double[matrix.rows()][];
        for (int r = 0; r < rows.length; r++) {
            double[] row = new double[2 * antennas];
            for (int a = 0; a < antennas; a++) {
                row[2 * a] = matrix.get(r, a);
                row[2 * a + 1] = matrix.get(r, a + antennas);
            }
            rows[r] = row;
        }
        return rows;
    }

    /** Returns the model's factor F, with P = F Fᵀ, for some beams. */
    RealMatrix factor(double[][] beams) {
        if (Products.inner(beams, beams) == 0) {
            return RealMatrix.zeros(2 * antennas, Math.max(1, beams.length));
        }
        double[][] whole = span == null ? beams : Products.times(beams, span, 2 * antennas);
        // The span is orthonormal only up to round-off, which must not add to the power.
        double amplitude = Math.sqrt(power * Math.min(1, Products.inner(beams, beams) / Products.inner(whole, whole)));
        return RealMatrix.of(2 * antennas, beams.length, (r, c) -> amplitude * whole[c][Taps.coordinate(r, antennas)]);
    }

    /** Returns the beams for the columns of a factor, without what nobody hears. */
    double[][] beams(RealMatrix factor) {
        double[][] whole = Products.scaled(1 / Math.sqrt(power), interleaved(factor.transpose()));
        return span == null ? whole : Products.timesTransposed(whole, span);
    }
}
