package igs.model.slope;

import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import java.util.stream.IntStream;

/** A positive semidefinite 2N×2N matrix B that couples only the real and imaginary part of each entry of a signal. */
final class PairBlocks {
    private final int pairs;
    private final double[] real;
    private final double[] mixed;
    private final double[] imaginary;

    /** Starts at zero. */
    PairBlocks(int pairs) {
        this.pairs = pairs;
        real = new double[pairs];
        mixed = new double[pairs];
        imaginary = new double[pairs];
    }

    /** Adds a multiple of b bᵀ if the tap b lies within one pair, and returns whether it does. */
    boolean add(Tap tap, double weight) {
        int pair = tap.size() == 0 ? 0 : tap.index(0) % pairs;
        double[] parts = new double[2];
        for (int n = 0; n < tap.size(); n++) {
            if (tap.index(n) % pairs != pair) {
                return false;
            }
            parts[tap.index(n) / pairs] = tap.weight(n);
        }
        real[pair] += weight * parts[0] * parts[0];
        mixed[pair] += weight * parts[0] * parts[1];
        imaginary[pair] += weight * parts[1] * parts[1];
        return true;
    }

    PairBlocks properPart() {
        PairBlocks part = new PairBlocks(pairs);
        for (int n = 0; n < pairs; n++) {
            part.real[n] = (real[n] + imaginary[n]) / 2;
            part.imaginary[n] = part.real[n];
        }
        return part;
    }

    boolean isZero() {
        return IntStream.range(0, pairs).allMatch(n -> real[n] == 0 && imaginary[n] == 0);
    }

    double leastEigenvalue() {
        return IntStream.range(0, pairs)
                .mapToDouble(n -> (real[n] + imaginary[n]) / 2 - Math.hypot((real[n] - imaginary[n]) / 2, mixed[n]))
                .map(eigenvalue -> Math.max(eigenvalue, 0))
                .min()
                .orElseThrow();
    }

    /** Returns vᵀ B v for a column v. */
    double quadraticForm(RealMatrix v) {
        double sum = 0;
        for (int n = 0; n < pairs; n++) {
            double re = v.get(n, 0);
            double im = v.get(pairs + n, 0);
            sum += real[n] * re * re + 2 * mixed[n] * re * im + imaginary[n] * im * im;
        }
        return sum;
    }

    /** The Cholesky factor L of λI + B. */
    final class Root {
        private final double[] first = new double[pairs];
        private final double[] below = new double[pairs];
        private final double[] second = new double[pairs];

        Root(double level) {
            for (int n = 0; n < pairs; n++) {
                first[n] = Math.sqrt(level + real[n]);
                below[n] = mixed[n] / first[n];
                second[n] = Math.sqrt(level + Math.max(0, imaginary[n] - below[n] * below[n]));
            }
        }

        /** Overwrites a vector x with L⁻¹ x. */
        void whiten(double[] x) {
            for (int n = 0; n < pairs; n++) {
                x[n] /= first[n];
                x[pairs + n] = (x[pairs + n] - below[n] * x[n]) / second[n];
            }
        }

        /** Returns L⁻¹ X. */
        RealMatrix whiten(RealMatrix x) {
            double[][] columns = x.transpose().toArray();
            for (double[] column : columns) {
                whiten(column);
            }
            return RealMatrix.of(columns).transpose();
        }

        /** Returns L⁻ᵀ X. */
        RealMatrix transposeSolve(RealMatrix x) {
            return RealMatrix.of(2 * pairs, x.columns(), (r, c) -> {
                int n = r % pairs;
                double last = x.get(pairs + n, c) / second[n];
                return r < pairs ? (x.get(n, c) - below[n] * last) / first[n] : last;
            });
        }

        /** Returns Lᵀ X. */
        RealMatrix transposeTimes(RealMatrix x) {
            return RealMatrix.of(2 * pairs, x.columns(), (r, c) -> {
                int n = r % pairs;
                return r < pairs ? first[n] * x.get(n, c) + below[n] * x.get(pairs + n, c) : second[n] * x.get(r, c);
            });
        }
    }
}
