package igs.optim.dense;

import igs.model.Distortion;
import igs.model.PowerLimits;
import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.optim.kernel.Dense;
import igs.optim.kernel.Point;
import igs.optim.local.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Orthonormal bases of the directions in which a user's signal matters.
 *
 * <p>Projecting a covariance onto a subspace that holds the rows of its channels and the taps of every distortion
 * changes no rate or minorant, and raises no trace. It raises no further limit's reading either, if the subspace holds
 * that limit's taps or the limit measures all directions alike. So a total power limit and receive distortion keep the
 * span of the channels, while antenna limits and transmit distortion need every antenna.
 *
 * <p>A basis is a matrix whose columns are real vectors {@code [Re x; Im x]}. For proper signals each odd column is J
 * times the one before.
 */
public final class Span {
    /** A unit row with less than this left outside the span lies in it, up to round-off. */
    private static final double NEGLIGIBLE = 1e-13;

    private Span() {}

    /** Returns, for each user, a basis of the directions that matter. */
    static List<RealMatrix> of(Instance instance) {
        boolean proper = instance.signaling().isProper();
        boolean confine = !instance.canProfitFromWastedPower();
        return IntStream.range(0, instance.users())
                .mapToObj(i -> confine
                        ? of(channelsOf(instance, i), tapsOf(instance, i), proper)
                        : whole(instance.size(i), proper))
                .toList();
    }

    /** Returns a basis of the rows of some channels, closed under J if {@code proper}. It is never empty. */
    public static RealMatrix of(List<RealMatrix> channels, boolean proper) {
        return of(channels, List.of(), proper);
    }

    /** Returns bounds on the columns of {@link #of(Instance)}, without the work of finding them. */
    static int[] mostColumns(Instance instance) {
        int rows = instance.model().noise().stream().mapToInt(RealMatrix::rows).sum();
        int width = instance.signaling().isProper() ? 2 : 1;
        boolean confine = !instance.canProfitFromWastedPower();
        return IntStream.range(0, instance.users())
                .map(i -> confine
                        ? Math.min(
                                instance.size(i),
                                width * (rows + tapsOf(instance, i).size()))
                        : instance.size(i))
                .toArray();
    }

    /** Returns α if some taps of a signal with {@code size} entries measure α·tr P, and else nothing. */
    static OptionalDouble multipleOfTrace(List<Tap> taps, int size) {
        if (taps.isEmpty()) {
            return OptionalDouble.of(0);
        }
        if (taps.size() < size || taps.stream().anyMatch(tap -> tap.size() != 1)) {
            return OptionalDouble.empty();
        }
        double[] diagonal = new double[size];
        taps.forEach(tap -> diagonal[tap.index(0)] += tap.weight(0) * tap.weight(0));
        return Arrays.stream(diagonal).allMatch(entry -> entry == diagonal[0])
                ? OptionalDouble.of(diagonal[0])
                : OptionalDouble.empty();
    }

    /**
     * Adds what a vector has outside an orthonormal basis, and its quarter turn if {@code proper}, unless that part is
     * at most {@code least} of its length. The vector has real and imaginary parts alternating, and is overwritten.
     */
    static void extend(List<double[]> basis, double[] vector, boolean proper, double least) {
        if (normalize(vector) == 0) {
            return;
        }
        double left = 1;
        // The second pass removes what cancellation left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                Dense.add(vector, -Dense.dot(known, vector, 0, vector.length), known, 0, vector.length);
            }
            left *= normalize(vector);
        }
        if (left > least) {
            basis.add(vector);
            if (proper) {
                double[] turned = new double[vector.length];
                Point.quarterTurn(vector, turned);
                basis.add(turned);
            }
        }
    }

    private static RealMatrix of(List<RealMatrix> channels, List<Tap> taps, boolean proper) {
        int size = channels.get(0).columns();
        List<double[]> basis = new ArrayList<>();
        for (RealMatrix channel : channels) {
            for (int r = 0; r < channel.rows() && basis.size() < size; r++) {
                double[] row = new double[size];
                for (int c = 0; c < size; c++) {
                    row[place(c, size, proper)] = channel.get(r, c);
                }
                extend(basis, row, proper, NEGLIGIBLE);
            }
        }
        for (int t = 0; t < taps.size() && basis.size() < size; t++) {
            double[] row = new double[size];
            for (int n = 0; n < taps.get(t).size(); n++) {
                row[place(taps.get(t).index(n), size, proper)] = taps.get(t).weight(n);
            }
            extend(basis, row, proper, NEGLIGIBLE);
        }
        if (basis.size() >= size) {
            return whole(size, proper);
        }
        if (basis.isEmpty()) {
            double[] any = new double[size];
            any[0] = 1;
            extend(basis, any, proper, NEGLIGIBLE);
        }
        return RealMatrix.of(size, basis.size(), (r, c) -> basis.get(c)[place(r, size, proper)]);
    }

    private static RealMatrix whole(int size, boolean proper) {
        return RealMatrix.of(size, size, (r, c) -> place(r, size, proper) == c ? 1 : 0);
    }

    /** Returns where the kernels keep an entry of {@code [Re x; Im x]}. */
    private static int place(int entry, int size, boolean proper) {
        return proper ? 2 * (entry % (size / 2)) + entry / (size / 2) : entry;
    }

    private static List<RealMatrix> channelsOf(Instance instance, int user) {
        return instance.model().channels().stream().map(row -> row.get(user)).toList();
    }

    /** Returns the taps that the span must hold. */
    private static List<Tap> tapsOf(Instance instance, int user) {
        List<Tap> taps = new ArrayList<>();
        for (Distortion distortion : instance.model().distortions()) {
            taps.addAll(distortion.meter().taps().get(user));
        }
        for (PowerLimits.Row limit : instance.limits().rows()) {
            List<Tap> own = limit.meter().taps().get(user);
            if (multipleOfTrace(own, instance.size(user)).isEmpty()) {
                taps.addAll(own);
            }
        }
        return taps;
    }

    /** Scales a vector to length 1 unless it is zero, and returns its length before. */
    private static double normalize(double[] vector) {
        double length = Math.sqrt(Dense.dot(vector, vector, 0, vector.length));
        for (int r = 0; r < vector.length && length > 0; r++) {
            vector[r] /= length;
        }
        return length;
    }
}
