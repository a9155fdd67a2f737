package igs.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A power that is linear in the covariances: m(P) = Σ_i ⟨A_i, P_i⟩ with A_i = Σ b bᵀ over the taps b of user i. It is
 * the power of some linear outputs of the users' signals, such as that of one antenna, and so is never negative.
 *
 * @param taps for each user, the outputs that are measured; none for a user who does not count
 */
public record PowerMeter(List<List<Tap>> taps) {
    /** One output bᵀx of a user's real signal x. Only the entries of b that are not zero are kept. */
    public static final class Tap {
        private final int[] indices;
        private final double[] weights;

        private Tap(int[] indices, double[] weights) {
            this.indices = indices;
            this.weights = weights;
        }

        /** Returns the tap b with these weights at these distinct indices, and zeros elsewhere. */
        public static Tap of(int[] indices, double[] weights) {
            int[] kept = IntStream.range(0, indices.length)
                    .filter(n -> weights[n] != 0)
                    .toArray();
            return new Tap(
                    IntStream.of(kept).map(n -> indices[n]).toArray(),
                    IntStream.of(kept).mapToDouble(n -> weights[n]).toArray());
        }

        /** Returns the tap with the given entries. */
        public static Tap of(double... entries) {
            return of(IntStream.range(0, entries.length).toArray(), entries);
        }

        /** Returns how many entries are kept. */
        public int size() {
            return indices.length;
        }

        /** Returns the place in x of the n-th entry that is kept. */
        public int index(int n) {
            return indices[n];
        }

        /** Returns the n-th entry that is kept. */
        public double weight(int n) {
            return weights[n];
        }

        /** Returns bᵀ P b. */
        public double power(RealMatrix covariance) {
            RealMatrix factor = covariance.factor().orElse(null);
            int terms = factor == null ? indices.length : factor.columns();
            double sum = 0;
            for (int n = 0; n < terms; n++) {
                if (factor == null) {
                    sum += weights[n] * times(covariance, indices[n]);
                } else {
                    double output = times(factor, n);
                    sum += output * output;
                }
            }
            return sum;
        }

        private double times(RealMatrix matrix, int column) {
            double sum = 0;
            for (int n = 0; n < indices.length; n++) {
                sum += weights[n] * matrix.get(indices[n], column);
            }
            return sum;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Tap tap
                    && Arrays.equals(indices, tap.indices)
                    && Arrays.equals(weights, tap.weights);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(indices) + Arrays.hashCode(weights);
        }

        @Override
        public String toString() {
            return Arrays.toString(weights) + " at " + Arrays.toString(indices);
        }
    }

    /** Copies the lists. */
    public PowerMeter {
        taps = taps.stream().map(List::copyOf).toList();
    }

    /** Returns m(P). */
    public double read(List<RealMatrix> covariances) {
        double sum = 0;
        for (int i = 0; i < taps.size(); i++) {
            for (Tap tap : taps.get(i)) {
                sum += tap.power(covariances.get(i));
            }
        }
        return sum;
    }

    /** Returns A_i, the derivative of m by the covariance of a user whose signal has {@code size} real entries. */
    public RealMatrix derivative(int user, int size) {
        double[][] sum = new double[size][size];
        addDerivative(user, 1, sum);
        return RealMatrix.of(sum);
    }

    /** Adds a multiple of A_i to {@code sum}, in time that depends on the taps alone. */
    public void addDerivative(int user, double factor, double[][] sum) {
        for (Tap tap : taps.get(user)) {
            for (int r = 0; r < tap.size(); r++) {
                for (int c = 0; c < tap.size(); c++) {
                    sum[tap.index(r)][tap.index(c)] += factor * (tap.weight(r) * tap.weight(c));
                }
            }
        }
    }
}
