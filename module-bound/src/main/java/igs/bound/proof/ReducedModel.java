package igs.bound.proof;

import igs.model.Distortion;
import igs.model.LinearForm;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.RealModel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem in few dimensions and with the noise I, whose optimum is at least that of a scenario. {@link Reduction}
 * makes it.
 */
public final class ReducedModel {
    /** Turns a natural log-determinant of the real form into bits per complex channel use. */
    static final double BITS = 1 / (2 * Math.log(2));

    private final RealModel channels;
    private final PowerLimits limits;
    private final Program program;
    private final boolean proper;
    private final List<RealMatrix> bases;
    private final List<Integer> copies;
    private final double precision;
    private final double[] budgets;
    private final double[] strengths;

    /**
     * Takes the parts as they are.
     *
     * @param bases for each user, the orthonormal directions that its covariance is written in
     * @param copies how often each receiver counts: twice if it stands for two equal dimensions
     * @param precision the relative error that round-off may leave in a term
     */
    ReducedModel(
            RealModel channels,
            PowerLimits limits,
            Program program,
            boolean proper,
            List<RealMatrix> bases,
            List<Integer> copies,
            double precision) {
        this.channels = channels;
        this.limits = limits;
        this.program = program;
        this.proper = proper;
        this.bases = bases;
        this.copies = copies;
        this.precision = precision;
        budgets = IntStream.range(0, users())
                .mapToDouble(i -> limits.budgetOf(i).power())
                .toArray();
        strengths = IntStream.range(0, users()).mapToDouble(this::received).toArray();
    }

    /** Returns the number of users K. */
    public int users() {
        return channels.users();
    }

    /** Returns the affine form. */
    public RealModel channels() {
        return channels;
    }

    /** Returns the limits. */
    public PowerLimits limits() {
        return limits;
    }

    /** Returns the objective and the floors. */
    public Program program() {
        return program;
    }

    /** Returns whether the covariances are proper. */
    public boolean isProper() {
        return proper;
    }

    /** Returns whether a user's rate has a weight in some row. */
    public static boolean isWanted(Program program, int k) {
        return Stream.concat(program.objective().stream().map(Ratio::numerator), program.constraints().stream())
                .anyMatch(row -> row.rateWeights().get(k) > 0);
    }

    /** Returns the rows of P_i. */
    public int transmitSize(int i) {
        return channels.channel(i, i).columns();
    }

    /** Returns the rows of Q_k. */
    public int receiveSize(int k) {
        return channels.channel(k, k).rows();
    }

    /** Returns R_k / (ln det S_k − ln det Q_k). */
    public double bits(int k) {
        return BITS * copies.get(k);
    }

    /** Returns the orthonormal directions V of a user's signal: on its antennas, the covariance is V P Vᵀ. */
    public RealMatrix basis(int i) {
        return bases.get(i);
    }

    /** Returns one box per receiver, which holds Q_k at every point within the budgets. */
    public List<Box> rootBoxes() {
        return IntStream.range(0, users()).mapToObj(this::rootBox).toList();
    }

    double precision() {
        return precision;
    }

    /** Returns at least tr(S_k − I) at every point within the budgets. */
    double strength(int k) {
        return strengths[k];
    }

    /** Returns the value of a denominator if each user had its whole budget. */
    double greatest(LinearForm denominator) {
        return denominator.at(new double[users()], budgets);
    }

    /** Returns the maximum of ⟨own, S_k − Q_k⟩ + ⟨cross, Q_k − I⟩ within the budgets, up to round-off. */
    double reach(int k, RealMatrix own, RealMatrix cross) {
        return new Linear(this).addReceiver(k, own, cross).maximum();
    }

    /** Returns at least what a meter reads per unit of a user's power. */
    static double gain(PowerMeter meter, int user) {
        double sum = 0;
        for (PowerMeter.Tap tap : meter.taps().get(user)) {
            for (int n = 0; n < tap.size(); n++) {
                sum += tap.weight(n) * tap.weight(n);
            }
        }
        return sum;
    }

    /** Returns this model with other receivers. */
    ReducedModel with(RealModel other, List<Integer> otherCopies) {
        return new ReducedModel(other, limits, program, proper, bases, otherCopies, precision);
    }

    private double received(int k) {
        double sum = 0;
        for (int i = 0; i < users(); i++) {
            double gain = channels.channel(k, i).inner(channels.channel(k, i));
            for (Distortion distortion : channels.distortions()) {
                RealMatrix shape = distortion.noise().get(k);
                gain += shape == null ? 0 : shape.trace() * gain(distortion.meter(), i);
            }
            sum += budgets[i] * gain;
        }
        return sum;
    }

    /**
     * Every Schur complement of Q is I + A with A ⪰ 0 and A_jj ≤ Q_jj − 1. So 1 ≤ d_j ≤ Q_jj, and a slope A_jc / (1 +
     * A_cc) is at most √A_jj / 2 in size. In the first column it is also at most Q_j0 in size.
     */
    private Box rootBox(int k) {
        int size = receiveSize(k);
        double[] low = new double[Box.number(size, 0)];
        double[] high = new double[low.length];
        for (int j = 0; j < size; j++) {
            double excess = greatestEntry(k, j, j, 1);
            low[Box.number(j, j)] = 1;
            high[Box.number(j, j)] = Math.nextUp(1 + excess);
            for (int c = 0; c < j; c++) {
                double slope = Math.sqrt(excess) / 2;
                low[Box.number(j, c)] = c == 0 ? -Math.min(slope, greatestEntry(k, j, c, -1)) : -slope;
                high[Box.number(j, c)] = c == 0 ? Math.min(slope, greatestEntry(k, j, c, 1)) : slope;
            }
        }
        return new Box(size, low, high);
    }

    private double greatestEntry(int k, int row, int column, double sign) {
        int size = receiveSize(k);
        RealMatrix entry = RealMatrix.of(size, size, (r, c) -> r == row && c == column ? sign : 0);
        return reach(k, RealMatrix.zeros(size, size), entry.symmetricPart()) + precision * strengths[k];
    }
}
