package igs.optim.dense;

import igs.model.ComplexCovariance;
import igs.model.LinearForm;
import igs.model.Multipliers;
import igs.model.PowerLimits;
import igs.model.PowerLimits.Budget;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import igs.optim.kernel.Dense;
import igs.optim.kernel.Point;
import igs.optim.kernel.PrimalDual;
import igs.optim.kernel.ScaledInstance;
import igs.optim.local.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes an instance to the kernels' coordinates, and their points back. Each covariance is confined to its {@link Span}
 * and scaled by its budget. Immutable, so threads may share it.
 */
public final class Scaling {
    /** A covariance with more real dimensions than this is kept as its factor, if that is narrower. */
    private static final int LARGE = 32;

    private final Instance instance;
    private final boolean proper;
    private final List<RealMatrix> spans;
    private final double[] budgets;
    private final double[] evenPowers;
    private final Footprint footprint;
    private final ScaledInstance scaled;

    /**
     * Scales an instance.
     *
     * @throws igs.model.InvalidInputException if its workspace would not fit in the heap
     */
    public Scaling(Instance instance) {
        this.instance = instance;
        proper = instance.signaling().isProper();
        spans = Span.of(instance);
        footprint = new Footprint(
                instance, spans.stream().mapToInt(RealMatrix::columns).toArray());
        footprint.requireRoom();
        budgets = new double[instance.users()];
        for (Budget budget : instance.limits().budgets()) {
            budget.users().forEach(i -> budgets[i] = budget.power());
        }
        evenPowers = instance.evenPowers();
        scaled = new KernelInput(instance, spans, budgets).assemble();
    }

    /** Returns the instance that was scaled. */
    public Instance instance() {
        return instance;
    }

    ScaledInstance scaled() {
        return scaled;
    }

    Footprint footprint() {
        return footprint;
    }

    /**
     * Returns the point for some covariances, or for silence if there are none, moved a share of the way to the centre.
     * Any share above 0 puts it strictly inside the cone and the budgets.
     */
    Point point(List<RealMatrix> covariances, double towardsCentre) {
        Point point = scaled.newPoint();
        for (Budget budget : instance.limits().budgets()) {
            double load = covariances.isEmpty() || towardsCentre == 0 ? 0 : budget.used(covariances) / budget.power();
            double share = (1 - towardsCentre) / Math.max(1, load) / budget.power();
            for (int i : budget.users()) {
                int size = spans.get(i).columns();
                RealMatrix x = covariances.isEmpty()
                        ? RealMatrix.zeros(size, size)
                        : spans.get(i).transpose().congruence(covariances.get(i));
                point.setFactor(i, factor(x, share, towardsCentre * evenPowers[i] / budget.power() / (size + 1)));
            }
        }
        return point;
    }

    /** Returns the covariances at a point, in the user's units and coordinates, and within every limit. */
    List<RealMatrix> covariances(Point point) {
        return instance.withinFurtherLimits(IntStream.range(0, instance.users())
                .mapToObj(i -> covariance(point, i))
                .toList());
    }

    /** Returns a solver's multipliers, with zeros for the absent rows. */
    Multipliers multipliers(PrimalDual solver) {
        List<Double> objective = new ArrayList<>();
        List<Double> constraints = new ArrayList<>();
        List<Double> limits = new ArrayList<>();
        int j = 0;
        for (Ratio row : instance.program().objective()) {
            objective.add(row.isAbsent() ? 0 : solver.multiplier(j++));
        }
        for (LinearForm row : instance.program().constraints()) {
            constraints.add(row.isZero() ? 0 : solver.multiplier(j++));
        }
        for (PowerLimits.Row row : instance.limits().rows()) {
            limits.add(solver.multiplier(j++) / row.bound());
        }
        return new Multipliers(objective, constraints, limits);
    }

    private RealMatrix covariance(Point point, int user) {
        RealMatrix factor =
                spans.get(user).times(RealMatrix.of(point.factor(user)).transpose());
        if (factor.rows() > Math.max(LARGE, factor.columns())) {
            return RealMatrix.gram(factor.times(Math.sqrt(budgets[user])));
        }
        RealMatrix p = factor.times(factor.transpose()).times(budgets[user]);
        return proper ? ComplexCovariance.properPart(p) : p;
    }

    /** Returns the columns of a factor of share·X + shift·I: eigenvectors, in the pairs (v, Jv) for a proper signal. */
    private double[][] factor(RealMatrix x, double share, double shift) {
        int size = x.rows();
        double[][] vectors = (share == 0
                        ? RealMatrix.identity(size)
                        : Spectrum.of(x).vectors())
                .transpose()
                .toArray();
        List<double[]> columns = new ArrayList<>();
        for (int a = size - 1; a >= 0 && columns.size() < size; a--) {
            // Some eigenvector has at least 1/√size of its length outside any smaller span.
            Span.extend(columns, vectors[a], proper, 0.5 / Math.sqrt(size));
        }
        double[][] entries = x.toArray();
        double length = 0;
        for (int a = 0; a < size; a++) {
            double[] column = columns.get(a);
            if (!proper || a % 2 == 0) {
                double eigenvalue = 0;
                for (int r = 0; r < size; r++) {
                    eigenvalue += column[r] * Dense.dot(entries[r], column, 0, size);
                }
                length = Math.sqrt(share * Math.max(eigenvalue, 0) + shift);
            }
            Dense.scale(column, length, 0, size);
        }
        return columns.toArray(double[][]::new);
    }
}
