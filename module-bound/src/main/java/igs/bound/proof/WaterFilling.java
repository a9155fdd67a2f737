package igs.bound.proof;

import igs.model.LinearForm;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds each row of a program on its own, without interference or distortion, under the budgets alone and for improper
 * signals. That takes only the singular values of the direct links. Any price of power gives a valid bound.
 */
public final class WaterFilling {
    /** Enough to narrow the whole range of a double to its last digits. */
    private static final int BISECTIONS = 64;

    /** Dinkelbach's iteration gains a constant factor while far from the optimum, and then converges fast. */
    private static final int RATIO_STEPS = 100;

    private final List<double[]> gains;
    private final PowerLimits limits;
    private final Program program;
    private final double precision;

    /** Takes each direct link behind the whitening. */
    WaterFilling(List<RealMatrix> links, PowerLimits limits, Program program, double precision) {
        this.limits = limits;
        this.program = program;
        this.precision = precision;
        gains = links.stream().map(this::gains).toList();
    }

    /** Returns a value that no point within the budgets exceeds. It is exactly 0 if a row can only be 0. */
    public double bound() {
        return program.objective().stream()
                .filter(row -> !row.isAbsent())
                .mapToDouble(this::bound)
                .min()
                .orElseThrow();
    }

    /** Returns whether some constraint cannot be met. */
    public boolean refutesFloors() {
        LinearForm free = LinearForm.constant(program.users(), 0);
        return program.constraints().stream().anyMatch(row -> fill(row, free, 0).maximum() + row.constant() < 0);
    }

    private double bound(Ratio row) {
        double least = Double.POSITIVE_INFINITY;
        double level = 0;
        for (int step = 0; step < RATIO_STEPS; step++) {
            Fill fill = fill(row.numerator(), row.denominator(), level);
            double excess = fill.maximum()
                    + row.numerator().constant()
                    - level * row.denominator().constant();
            least = Math.min(
                    least, level + Math.max(excess, 0) / row.denominator().constant());
            double next = level + excess / fill.unit();
            if (!(next > level * (1 + precision))) {
                break;
            }
            level = next;
        }
        return least * (1 + precision);
    }

    /** At least the maximum of the weighted rates less the cost of the powers, and the denominator near it. */
    private record Fill(double maximum, double unit) {}

    private Fill fill(LinearForm worth, LinearForm denominator, double level) {
        LinearForm cost = denominator.times(level);
        double[] powers = new double[gains.size()];
        double sum = 0;
        for (PowerLimits.Budget budget : limits.budgets()) {
            double high = 0;
            for (int k : budget.users()) {
                high = Math.max(
                        high,
                        weight(worth, k) * Arrays.stream(gains.get(k)).max().orElseThrow());
            }
            if (high > 0) {
                double price = price(budget, worth, cost, high);
                sum += price * budget.power();
                for (int k : budget.users()) {
                    double unitCost = price + cost.powerWeights().get(k);
                    powers[k] = power(k, weight(worth, k), unitCost);
                    for (double gain : gains.get(k)) {
                        double snr = Math.max(weight(worth, k) * gain / unitCost - 1, 0);
                        sum += weight(worth, k) * (Math.log1p(snr) * (1 + precision) - snr / (1 + snr));
                    }
                }
            }
        }
        return new Fill(sum * (1 + precision), denominator.at(new double[powers.length], powers));
    }

    /** Returns about the least price at which a budget's users ask for no more than it has. */
    private double price(PowerLimits.Budget budget, LinearForm worth, LinearForm cost, double prohibitive) {
        double low = Double.MIN_NORMAL;
        double high = prohibitive;
        for (int n = 0; n < BISECTIONS; n++) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            double asked = 0;
            for (int k : budget.users()) {
                asked += power(k, weight(worth, k), middle + cost.powerWeights().get(k));
            }
            if (asked > budget.power()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double power(int k, double weight, double unitCost) {
        double sum = 0;
        for (double gain : gains.get(k)) {
            sum += weight * gain > unitCost ? weight / unitCost - 1 / gain : 0;
        }
        return sum;
    }

    private static double weight(LinearForm worth, int k) {
        return ReducedModel.BITS * worth.rateWeights().get(k);
    }

    /** Returns the squared singular values, each raised by what round-off may have taken from it. */
    private double[] gains(RealMatrix link) {
        Spectrum spectrum = Spectrum.of(RealMatrix.gram(link.rows() <= link.columns() ? link : link.transpose()));
        return Arrays.stream(spectrum.values())
                .map(gain -> gain + precision * spectrum.max())
                .toArray();
    }
}
