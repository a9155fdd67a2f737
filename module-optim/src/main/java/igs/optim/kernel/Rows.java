package igs.optim.kernel;

import java.util.Arrays;

/**
 * The rows of a program as ratios (w·R + c·p + b) / (a + q·p), with p the share of its budget that each user spends.
 * The least of the first {@code objectives} rows is maximised; the others have the denominator 1 and must be ≥ 0.
 * The last of those are the limits: the constant 1, from which an {@link Iterate} subtracts a meter's reading.
 */
public final class Rows {
    final int count;
    final int objectives;
    final int firstLimit;
    final double[][] w;
    final double[][] c;
    final double[] b;
    final double[] a;
    final double[][] q;

    /** Makes rows that are 0/1, but for the limits. */
    public Rows(int objectives, int constraints, int limits, int users) {
        this.objectives = objectives;
        firstLimit = objectives + constraints;
        count = firstLimit + limits;
        w = Dense.matrix(count, users);
        c = Dense.matrix(count, users);
        q = Dense.matrix(count, users);
        b = new double[count];
        a = new double[count];
        Arrays.fill(a, 1);
        Arrays.fill(b, firstLimit, count, 1);
    }

    /** Sets the numerator of a row. */
    public void setNumerator(int row, double[] rateWeights, double[] powerWeights, double constant) {
        w[row] = rateWeights;
        c[row] = powerWeights;
        b[row] = constant;
    }

    /** Sets the denominator of an objective row. */
    public void setDenominator(int row, double[] powerWeights, double constant) {
        q[row] = powerWeights;
        a[row] = constant;
    }

    /** Returns whether some denominator depends on the powers. */
    boolean isFractional() {
        for (int j = 0; j < objectives; j++) {
            for (double weight : q[j]) {
                if (weight != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns rows of the same size for {@link #linearize} to fill. */
    Rows blank() {
        return new Rows(objectives, firstLimit - objectives, count - firstLimit, w[0].length);
    }

    /**
     * Overwrites {@code out} with the Dinkelbach step at the level λ: numerator − λ·u ≥ (t − λ)·u°, where u° is the
     * denominator u at the given powers. Dividing by u° makes the generalised iteration converge superlinearly.
     *
     * @return the least a/u°, the factor that the step's gap must be cut by to bound the ratio's
     */
    double linearize(double level, double[] powers, Rows out) {
        double least = 1;
        for (int j = 0; j < count; j++) {
            double u = denominator(j, powers);
            for (int i = 0; i < powers.length; i++) {
                out.w[j][i] = w[j][i];
                out.c[j][i] = c[j][i] - level * q[j][i];
            }
            out.b[j] = b[j] + level * (u - a[j]);
            out.a[j] = u;
            least = Math.min(least, a[j] / u);
        }
        return least;
    }

    double denominator(int j, double[] powers) {
        return a[j] + Dense.dot(q[j], powers, 0, powers.length);
    }

    double ratio(int j, double[] rates, double[] powers) {
        int users = powers.length;
        return (Dense.dot(w[j], rates, 0, users) + Dense.dot(c[j], powers, 0, users) + b[j]) / denominator(j, powers);
    }

    /** Returns the size of a row's parts before they cancel. */
    double magnitude(int j, double[] rates, double[] powers) {
        double sum = Math.abs(b[j]);
        for (int k = 0; k < powers.length; k++) {
            sum += Math.abs(w[j][k] * rates[k]) + Math.abs(c[j][k] * powers[k]);
        }
        return sum / denominator(j, powers);
    }

    /** Returns the least objective row. */
    double value(double[] rates, double[] powers) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < objectives; j++) {
            least = Math.min(least, ratio(j, rates, powers));
        }
        return least;
    }
}
