package igs.optim.dense;

import igs.model.Distortion;
import igs.model.LinearForm;
import igs.model.PowerLimits;
import igs.model.PowerMeter.Tap;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import igs.optim.kernel.Basis;
import igs.optim.kernel.Dense;
import igs.optim.kernel.Meters;
import igs.optim.kernel.Rows;
import igs.optim.kernel.ScaledInstance;
import igs.optim.local.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds the arrays of a {@link ScaledInstance}. */
final class KernelInput {
    private final Instance instance;
    private final List<RealMatrix> spans;
    private final double[] budgets;

    /** Takes each user's basis, and the budget that it draws on, which is the unit of its power. */
    KernelInput(Instance instance, List<RealMatrix> spans, double[] budgets) {
        this.instance = instance;
        this.spans = spans;
        this.budgets = budgets;
    }

    ScaledInstance assemble() {
        int[][] members = instance.limits().budgets().stream()
                .map(budget -> budget.users().stream().mapToInt(i -> i).sorted().toArray())
                .toArray(int[][]::new);
        Basis basis = new Basis(
                spans.stream().mapToInt(RealMatrix::columns).toArray(),
                members,
                instance.signaling().isProper());
        double[][][] channels = new double[instance.users()][][];
        int[][] shapeOf = new int[instance.users()][];
        List<Distortion> distortions = instance.model().distortions();
        for (int k = 0; k < instance.users(); k++) {
            List<RealMatrix> blocks = links(k);
            IntStream.Builder sources = IntStream.builder();
            for (int s = 0; s < distortions.size(); s++) {
                RealMatrix shape = distortions.get(s).noise().get(k);
                if (shape != null) {
                    RealMatrix root = root(shape);
                    blocks.add(root);
                    Collections.nCopies(root.columns(), s).forEach(sources::add);
                }
            }
            shapeOf[k] = sources.build().toArray();
            channels[k] = Cholesky.require(instance.model().noise().get(k))
                    .whiten(sideBySide(blocks))
                    .toArray();
        }
        double[][][][] distortionTaps = distortions.stream()
                .map(distortion -> byUser(i -> taps(distortion.meter().taps().get(i), i, 1)))
                .toArray(double[][][][]::new);
        double[][][][] limitTaps = instance.limits().rows().stream()
                .map(limit -> byUser(i -> traceWeight(limit, i).isPresent()
                        ? new double[0][]
                        : taps(limit.meter().taps().get(i), i, limit.bound())))
                .toArray(double[][][][]::new);
        return new ScaledInstance(
                basis, channels, shapeOf, new Meters(basis, distortionTaps), rows(), new Meters(basis, limitTaps));
    }

    private List<RealMatrix> links(int receiver) {
        List<RealMatrix> links = new ArrayList<>();
        for (int i = 0; i < instance.users(); i++) {
            links.add(instance.model().channel(receiver, i).times(spans.get(i)).times(Math.sqrt(budgets[i])));
        }
        return links;
    }

    private double[][][] byUser(IntFunction<double[][]> taps) {
        return IntStream.range(0, instance.users()).mapToObj(taps).toArray(double[][][]::new);
    }

    /** Returns a user's taps in its own coordinates, for a meter that reads in multiples of a unit. */
    private double[][] taps(List<Tap> taps, int user, double unit) {
        RealMatrix span = spans.get(user);
        double amplitude = Math.sqrt(budgets[user] / unit);
        double[][] scaled = Dense.matrix(taps.size(), span.columns());
        for (int t = 0; t < scaled.length; t++) {
            Tap tap = taps.get(t);
            for (int n = 0; n < tap.size(); n++) {
                for (int c = 0; c < span.columns(); c++) {
                    scaled[t][c] += amplitude * tap.weight(n) * span.get(tap.index(n), c);
                }
            }
        }
        return scaled;
    }

    /** Returns the rows without the absent ones. What a limit measures of a trace goes into its row, not its meter. */
    private Rows rows() {
        List<Ratio> objective = instance.program().objective().stream()
                .filter(row -> !row.isAbsent())
                .toList();
        List<LinearForm> constraints = instance.program().constraints().stream()
                .filter(row -> !row.isZero())
                .toList();
        List<PowerLimits.Row> limits = instance.limits().rows();
        Rows rows = new Rows(objective.size(), constraints.size(), limits.size(), instance.users());
        int j = 0;
        for (Ratio row : objective) {
            rows.setDenominator(
                    j, perBudget(row.denominator()), row.denominator().constant());
            setNumerator(rows, j++, row.numerator());
        }
        for (LinearForm row : constraints) {
            setNumerator(rows, j++, row);
        }
        for (PowerLimits.Row limit : limits) {
            List<Double> weights = IntStream.range(0, instance.users())
                    .mapToObj(i -> -traceWeight(limit, i).orElse(0) / limit.bound())
                    .toList();
            setNumerator(rows, j++, LinearForm.powers(weights).plus(1));
        }
        return rows;
    }

    private OptionalDouble traceWeight(PowerLimits.Row limit, int user) {
        return Span.multipleOfTrace(limit.meter().taps().get(user), instance.size(user));
    }

    private void setNumerator(Rows rows, int j, LinearForm form) {
        double[] weights = new double[instance.users()];
        Arrays.setAll(weights, form.rateWeights()::get);
        rows.setNumerator(j, weights, perBudget(form), form.constant());
    }

    private double[] perBudget(LinearForm form) {
        double[] weights = new double[instance.users()];
        Arrays.setAll(weights, i -> form.powerWeights().get(i) * budgets[i]);
        return weights;
    }

    private static RealMatrix root(RealMatrix shape) {
        return shape.factor().orElseGet(() -> Spectrum.of(shape).map(x -> Math.sqrt(Math.max(x, 0))));
    }

    private static RealMatrix sideBySide(List<RealMatrix> blocks) {
        double[][] joined = Dense.matrix(
                blocks.get(0).rows(),
                blocks.stream().mapToInt(RealMatrix::columns).sum());
        int first = 0;
        for (RealMatrix block : blocks) {
            for (int r = 0; r < joined.length; r++) {
                for (int c = 0; c < block.columns(); c++) {
                    joined[r][first + c] = block.get(r, c);
                }
            }
            first += block.columns();
        }
        return RealMatrix.of(joined);
    }
}
