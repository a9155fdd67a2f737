package igs.bound.node;

import igs.bound.proof.Box;
import igs.bound.proof.Linear;
import igs.bound.proof.ReducedModel;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The unknowns of a node's program, in order: the coordinates of each covariance; for each receiver that counts, the
 * pivots of Q after the first and r = ln det S − ln det Q; and t.
 */
public final class Layout {
    final ReducedModel model;

    /** The users whose rate has a weight in some row. */
    final int[] receivers;

    final int size;

    /** The unknowns for white covariances that use at most half of each limit, and at most double each denominator. */
    final double[] centre;

    private final int[] firstCoordinate;
    private final int[] firstPivot;

    /** Lays out the unknowns. */
    public Layout(ReducedModel model) {
        this.model = model;
        int users = model.users();
        receivers = IntStream.range(0, users)
                .filter(k -> ReducedModel.isWanted(model.program(), k))
                .toArray();
        firstCoordinate = new int[users + 1];
        for (int i = 0; i < users; i++) {
            int n = model.transmitSize(i);
            firstCoordinate[i + 1] = firstCoordinate[i] + (model.isProper() ? n * n / 4 : n * (n + 1) / 2);
        }
        firstPivot = new int[users];
        int next = firstCoordinate[users];
        for (int k : receivers) {
            firstPivot[k] = next;
            next += isDisturbed(k) ? model.receiveSize(k) : 1;
        }
        size = next + 1;
        List<RealMatrix> white = IntStream.range(0, users)
                .mapToObj(i -> RealMatrix.identity(model.transmitSize(i))
                        .times(model.limits().budgetOf(i).power() / model.transmitSize(i)))
                .toList();
        double share = 0.5 / model.limits().load(white);
        for (Ratio row : model.program().objective()) {
            // From a power that costs far more than the constant, t and the power would overshoot in turn.
            double cost = row.denominator().at(new double[users], Program.powers(white))
                    - row.denominator().constant();
            share = cost > 0 ? Math.min(share, row.denominator().constant() / cost) : share;
        }
        centre = new double[size];
        for (int i = 0; i < users; i++) {
            for (int r = 0; r < model.transmitSize(i); r++) {
                centre[coordinate(i, r, r)] = share * white.get(i).get(r, r);
            }
        }
    }

    /** Returns about how many multiplications one step of the solver takes. Its memory grows more slowly. */
    public double work() {
        double sum = factoring(size);
        for (int k : receivers) {
            double entries = Box.number(model.receiveSize(k), 0);
            double support = isDisturbed(k) ? firstCoordinate[model.users()] : coordinates(k);
            sum += entries * support * (2 * support + entries);
        }
        return sum;
    }

    /** Returns the {@link #work} that so many users take at the least, each with a power and a rate. */
    public static double leastWork(int users) {
        return factoring(2.0 * users);
    }

    private static double factoring(double unknowns) {
        return unknowns * unknowns * unknowns / 6;
    }

    /** Returns the model. */
    public ReducedModel model() {
        return model;
    }

    /** Returns whether Q_k can be anything but I. */
    boolean isDisturbed(int k) {
        return IntStream.range(0, model.users())
                        .anyMatch(i -> i != k && model.channels().channel(k, i).maxAbs() > 0)
                || model.channels().distortions().stream()
                        .anyMatch(distortion -> distortion.noise().containsKey(k));
    }

    /** Returns the unknown of the pivot j ≥ 1 of a disturbed receiver. */
    int pivot(int k, int j) {
        return firstPivot[k] + j;
    }

    int rate(int k) {
        return firstPivot[k];
    }

    int objective() {
        return size - 1;
    }

    /** Returns the unknown that an entry of P_i equals, up to its {@link #sign}. */
    int coordinate(int i, int row, int column) {
        int n = model.isProper() ? model.transmitSize(i) / 2 : model.transmitSize(i);
        int r = row % n;
        int c = column % n;
        // A proper P is [A −B; B A]: the coordinates are those of A on and below the diagonal, and of B above it.
        int within = !model.isProper()
                ? Box.number(Math.max(r, c), Math.min(r, c))
                : row / n == column / n ? Math.max(r, c) * n + Math.min(r, c) : Math.min(r, c) * n + Math.max(r, c);
        return firstCoordinate[i] + within;
    }

    /** Returns 1 or −1, or 0 for an entry that is always zero. */
    int sign(int i, int row, int column) {
        int n = model.transmitSize(i) / 2;
        if (!model.isProper() || row / n == column / n) {
            return 1;
        }
        return Integer.signum(column % n - row % n) * (row > column ? 1 : -1);
    }

    /** Returns a linear function's coefficients on all unknowns. */
    double[] coefficients(Linear function) {
        double[] dense = new double[size];
        for (int i = 0; i < model.users(); i++) {
            RealMatrix slope = function.slope(i);
            for (int r = 0; r < slope.rows(); r++) {
                for (int c = 0; c < slope.rows(); c++) {
                    dense[coordinate(i, r, c)] += sign(i, r, c) * slope.get(r, c);
                }
            }
        }
        return dense;
    }

    RealMatrix covariance(int i, double[] unknowns) {
        int n = model.transmitSize(i);
        return RealMatrix.of(n, n, (r, c) -> sign(i, r, c) * unknowns[coordinate(i, r, c)]);
    }

    private int coordinates(int i) {
        return firstCoordinate[i + 1] - firstCoordinate[i];
    }
}
