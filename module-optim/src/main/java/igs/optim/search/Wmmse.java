package igs.optim.search;

import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Cholesky;
import igs.optim.dense.Span;
import igs.optim.kernel.Dense;
import igs.optim.local.Instance;
import igs.optim.local.Start;
import igs.optim.stop.Stopping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The weighted MMSE iteration for a weighted sum rate (Shi, Razaviyayn, Luo and He, 2011), on the real model. Its short
 * steps keep streams alive that Newton's first long ones switch off, so it makes a good start. Being only that, it
 * leaves out distortion and floors, and meets further limits by scaling its result.
 */
final class Wmmse {
    /** The iteration ends once one raises the sum rate by less than this share. */
    private static final double LEAST_GAIN = 1e-5;

    /** By then it has chosen its streams, and Newton's method ends where thousands more iterations would. */
    private static final int SETTLING_ITERATIONS = 50;

    /** Among very many users the iterations are cut, to this many over all links, so as not to outlast a Newton run. */
    private static final int MOST_LINK_UPDATES = 100_000;

    private static final int LEAST_ITERATIONS = 8;

    private final Instance instance;
    private final List<Double> weights;
    private final boolean proper;
    private final List<RealMatrix> spans = new ArrayList<>();

    /** The rows of each whitened link, by receiver and user, in the user's span. */
    private final double[][][][] links;

    /** For each user, the first who has the same channels and budget, and so the same matrix A. */
    private final int[] twin;

    private final WmmseBeams state;

    Wmmse(Instance instance) {
        this.instance = instance;
        weights = rows(instance).get(0).numerator().rateWeights();
        proper = instance.signaling().isProper();
        int users = instance.users();
        RealModel model = instance.model();
        List<Cholesky> noise = model.noise().stream().map(Cholesky::require).toList();
        Map<List<Object>, Integer> first = new HashMap<>();
        links = new double[users][users][][];
        twin = new int[users];
        for (int i = 0; i < users; i++) {
            int user = i;
            List<RealMatrix> outgoing =
                    model.channels().stream().map(row -> row.get(user)).toList();
            twin[i] = first.computeIfAbsent(List.of(instance.limits().budgetOf(i), outgoing), key -> user);
            spans.add(twin[i] < i ? spans.get(twin[i]) : Span.of(outgoing, proper));
            for (int k = 0; k < users; k++) {
                links[k][i] = twin[i] < i
                        ? links[k][twin[i]]
                        : noise.get(k)
                                .whiten(outgoing.get(k).times(spans.get(i)))
                                .toArray();
            }
        }
        state = new WmmseBeams(instance.limits().budgets(), twin);
    }

    /** Returns whether the objective is a single row that rewards rates. */
    static boolean suits(Instance instance) {
        List<Ratio> rows = rows(instance);
        return rows.size() == 1
                && rows.get(0).numerator().rateWeights().stream().anyMatch(weight -> weight > 0);
    }

    /**
     * Returns whether this gives a better single start than a local solver's own. That is so for a plain sum rate, where
     * each transmitter has antennas to spare for its receiver, but not enough to spare all others.
     */
    static boolean isBestSingleStart(Instance instance) {
        RealModel model = instance.model();
        int received = model.noise().stream().mapToInt(RealMatrix::rows).sum();
        return instance.users() > 1
                && IntStream.range(0, instance.users())
                        .allMatch(i -> model.channel(i, i).rows() < instance.size(i) && instance.size(i) < 2 * received)
                && suits(instance)
                && Stream.of(
                                rows(instance).get(0).numerator(),
                                rows(instance).get(0).denominator())
                        .allMatch(form -> form.powerWeights().stream().allMatch(weight -> weight == 0))
                && !instance.hasConstraints()
                && model.distortions().isEmpty()
                && instance.limits().rows().isEmpty();
    }

    /** Returns the start at which a run from the direct links' singular vectors has settled. */
    Start settled(Starts starts) {
        return Start.near("wmmse", run(starts.matched(), SETTLING_ITERATIONS));
    }

    /** Iterates from a point whose covariances are kept as factors, with columns in pairs (v, Jv) if it is proper. */
    List<RealMatrix> run(List<RealMatrix> start, int iterations) {
        double[][][] beams = state.beams;
        Arrays.setAll(
                beams,
                i -> start.get(i)
                        .factor()
                        .orElseThrow()
                        .transpose()
                        .times(spans.get(i))
                        .toArray());
        state.forgetMultipliers();
        int updates = beams.length * instance.limits().budgets().size();
        int affordable = Math.max(LEAST_ITERATIONS, MOST_LINK_UPDATES / updates);
        Stopping stop = Stopping.of(LEAST_GAIN, Math.min(iterations, affordable));
        double value = 0;
        for (int taken = 0; !stop.isSpent(taken); taken++) {
            double before = value;
            value = setReceivers();
            if (!(value > 0) || stop.isMet((value - before) / value)) {
                break;
            }
            state.update();
        }
        return instance.withinFurtherLimits(IntStream.range(0, beams.length)
                .mapToObj(i -> RealMatrix.gram(
                        spans.get(i).times(RealMatrix.of(beams[i]).transpose())))
                .toList());
    }

    /** Sets A_i = Σ_k w_k G_kiᵀ (Q_k⁻¹ − S_k⁻¹) G_ki and B_k = w_k G_kkᵀ Q_k⁻¹ G_kk F_k, and returns the sum rate in nats. */
    private double setReceivers() {
        double[][][] beams = state.beams;
        double[][][] targets = state.targets;
        double[][][] leakage = state.leakage;
        Arrays.setAll(
                leakage,
                i -> twin[i] < i ? leakage[twin[i]] : square(spans.get(i).columns()));
        double sum = 0;
        for (int k = 0; k < beams.length; k++) {
            int antennas = links[k][k].length;
            double[] scratch = new double[antennas];
            double[][] interference = square(antennas);
            for (int i = 0; i < beams.length; i++) {
                Dense.addGram(interference, received(k, i), 0, i == k ? 0 : beams[i].length);
            }
            Dense.factorIdentityPlus(interference, antennas);
            double[][] signal = received(k, k);
            Dense.whiten(interference, signal, signal, 0, beams[k].length, scratch);
            double[][] total = square(antennas);
            Dense.addGram(total, signal, 0, beams[k].length);
            sum += weights.get(k) * Dense.factorIdentityPlus(total, antennas);
            for (int i = 0; i < beams.length; i++) {
                if (twin[i] == i) {
                    int size = leakage[i].length;
                    double[][] link = Dense.matrix(antennas, size);
                    Dense.whiten(interference, links[k][i], link, 0, size, scratch);
                    if (i == twin[k]) {
                        targets[k] = Dense.matrix(beams[k].length, size);
                        addProduct(targets[k], weights.get(k), signal, link);
                    }
                    addProduct(leakage[i], weights.get(k), link, link);
                    Dense.whiten(total, link, link, 0, size, scratch);
                    addProduct(leakage[i], -weights.get(k), link, link);
                }
            }
        }
        for (int i = 0; i < beams.length && proper; i++) {
            keepProperPart(targets[i]);
            keepProperPart(leakage[i]);
        }
        return sum;
    }

    /** Returns G_ki F_i. */
    private double[][] received(int k, int i) {
        double[][] beams = state.beams[i];
        double[][] streams = Dense.matrix(links[k][i].length, beams.length);
        for (int r = 0; r < streams.length; r++) {
            for (int a = 0; a < beams.length; a++) {
                streams[r][a] = Dense.dot(links[k][i][r], beams[a], 0, beams[a].length);
            }
        }
        return streams;
    }

    /** Adds weight·Xᵀ Y to {@code out}. */
    private static void addProduct(double[][] out, double weight, double[][] x, double[][] y) {
        for (int r = 0; r < x.length; r += 2) {
            for (int a = 0; a < out.length; a++) {
                Dense.add2(out[a], weight * x[r][a], y[r], weight * x[r + 1][a], y[r + 1], 0, out[a].length);
            }
        }
    }

    /** Overwrites a matrix, in which real and imaginary parts alternate, with its part that commutes with J. */
    private static void keepProperPart(double[][] matrix) {
        for (int r = 0; r < matrix.length; r += 2) {
            for (int c = 0; c < matrix[r].length; c += 2) {
                double real = (matrix[r][c] + matrix[r + 1][c + 1]) / 2;
                double imaginary = (matrix[r][c + 1] - matrix[r + 1][c]) / 2;
                matrix[r][c] = real;
                matrix[r + 1][c + 1] = real;
                matrix[r][c + 1] = imaginary;
                matrix[r + 1][c] = -imaginary;
            }
        }
    }

    private static List<Ratio> rows(Instance instance) {
        return instance.program().objective().stream()
                .filter(row -> !row.isAbsent())
                .toList();
    }

    private static double[][] square(int size) {
        return Dense.matrix(size, size);
    }
}
