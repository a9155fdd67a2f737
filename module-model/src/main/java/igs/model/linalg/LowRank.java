package igs.model.linalg;

import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import igs.model.WidelyLinearMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Narrow factors of covariances, in time that grows with their rank. */
public final class LowRank {
    /** What is under this share of the largest entry, times the square root of the size, is the entries' round-off. */
    private static final double ROUND_OFF = 1e-15;

    /** The round-off of a factorisation may leave a residual this many times greater. */
    private static final double GROWTH = 8;

    /** A column that is shorter than this after a projection has no direction left. */
    private static final double NO_DIRECTION = 1e-4;

    private LowRank() {}

    /** Returns F with F Fᵀ = P up to round-off, entry by entry. So P is then symmetric and positive semidefinite. */
    public static Optional<RealMatrix> factor(RealMatrix covariance) {
        if (covariance.factor().isPresent() || !Double.isFinite(covariance.maxAbs())) {
            return covariance.factor();
        }
        RealMatrix factor = pivotedCholesky(covariance);
        double residual = covariance.minus(factor.times(factor.transpose())).maxAbs();
        return residual <= GROWTH * negligible(covariance) ? Optional.of(factor) : Optional.empty();
    }

    /**
     * Returns Cholesky's factor of a positive semidefinite matrix, with the largest pivot first and no columns for
     * round-off. Jama has no such factorisation.
     */
    public static RealMatrix pivotedCholesky(RealMatrix matrix) {
        int size = matrix.rows();
        double negligible = negligible(matrix);
        double[] left =
                IntStream.range(0, size).mapToDouble(n -> matrix.get(n, n)).toArray();
        List<double[]> columns = new ArrayList<>();
        while (columns.size() < size) {
            int pivot = largest(left);
            if (!(left[pivot] > negligible)) {
                break;
            }
            double[] column = new double[size];
            Arrays.setAll(column, n -> matrix.get(pivot, n));
            columns.forEach(earlier -> Columns.addMultiple(column, -earlier[pivot], earlier));
            double root = Math.sqrt(left[pivot]);
            for (int n = 0; n < size; n++) {
                column[n] /= root;
                left[n] -= column[n] * column[n];
            }
            left[pivot] = 0;
            columns.add(column);
        }
        return columns.isEmpty()
                ? RealMatrix.zeros(size, 1)
                : RealMatrix.of(size, columns.size(), (r, c) -> columns.get(c)[r]);
    }

    /** Returns the upper half of (P − J P Jᵀ)/2, the improper part of P. The lower half has the same entries. */
    public static RealMatrix improperRows(RealMatrix covariance) {
        int half = covariance.rows() / 2;
        if (covariance.factor().isEmpty()) {
            return RealMatrix.of(half, 2 * half, (r, c) -> {
                double mirror = c < half ? -covariance.get(r + half, c + half) : covariance.get(r + half, c - half);
                return (covariance.get(r, c) + mirror) / 2;
            });
        }
        RealMatrix both = Columns.properFactor(covariance.factor().get());
        int rank = both.columns() / 2;
        return RealMatrix.of(half, 2 * rank, (r, c) -> c < rank ? both.get(r, c) : -both.get(r, c))
                .times(both.transpose());
    }

    /** Returns the eigenvalues of a covariance, less zeros where its rank is low, with their eigenvectors. */
    public static Spectrum spectrum(RealMatrix covariance) {
        return factor(covariance).map(Spectrum::ofGram).orElseGet(() -> Spectrum.of(covariance));
    }

    /**
     * Returns precoders x = A s + B s* for a real covariance, with as few streams as its rank allows and the strongest
     * first. A stream carries an eigenvector and, as nearly as the others allow, j times it; so B = 0 for a proper signal.
     */
    public static WidelyLinearMap precoder(RealMatrix covariance) {
        Spectrum spectrum = spectrum(covariance).strongest(ROUND_OFF * Math.sqrt(covariance.rows()), covariance.rows());
        RealMatrix u = spectrum.vectors();
        RealMatrix pairing = paired(u.transpose().times(Columns.turned(u)));
        RealMatrix real = spectrum.factor().times(pairing).times(Math.sqrt(2));
        WidelyLinearMap map = WidelyLinearMap.ofReal(real);
        boolean proper = improperRows(covariance).maxAbs() <= GROWTH * negligible(covariance);
        RealMatrix none = RealMatrix.zeros(real.rows() / 2, real.columns() / 2);
        return proper ? new WidelyLinearMap(map.linear(), ComplexMatrix.ofReal(none)) : map;
    }

    /**
     * Returns orthonormal columns [o_1 … o_d, p_1 … p_d] in the coordinates of the eigenvectors, where each p is the
     * nearest to J o of the directions that are left. With an odd rank, p_d is zero.
     */
    private static RealMatrix paired(RealMatrix turn) {
        int rank = turn.rows();
        int streams = (rank + 1) / 2;
        double[][] chosen = new double[2 * streams][rank];
        RealMatrix left = RealMatrix.identity(rank);
        RealMatrix previous = RealMatrix.zeros(rank, 1);
        for (int n = 0; n < rank; n++) {
            RealMatrix wanted = left.times(turn.times(previous));
            if (n % 2 == 0 || wanted.maxAbs() < NO_DIRECTION) {
                wanted = strongestColumn(left);
            }
            // Projecting twice keeps the columns orthogonal.
            wanted = left.times(wanted);
            previous = wanted.times(1 / Math.sqrt(wanted.inner(wanted)));
            left = left.minus(RealMatrix.gram(previous));
            chosen[n / 2 + (n % 2) * streams] = previous.transpose().toArray()[0];
        }
        return RealMatrix.of(chosen).transpose();
    }

    /** Returns the last column of a projection that has at least half the mean weight. */
    private static RealMatrix strongestColumn(RealMatrix projection) {
        int size = projection.rows();
        double enough = projection.trace() / (2 * size);
        int column = IntStream.range(0, size)
                .filter(n -> projection.get(n, n) >= enough)
                .max()
                .orElseThrow();
        return RealMatrix.of(size, 1, (r, c) -> projection.get(r, column));
    }

    private static double negligible(RealMatrix matrix) {
        return ROUND_OFF * Math.sqrt(matrix.rows()) * matrix.maxAbs();
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int n = 1; n < values.length; n++) {
            largest = values[n] > values[largest] ? n : largest;
        }
        return largest;
    }
}
