package igs.model.linalg;

import Jama.EigenvalueDecomposition;
import Jama.Matrix;
import Jama.SingularValueDecomposition;
import igs.model.RealMatrix;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The eigenvalues and orthonormal eigenvectors of a symmetric matrix. */
public final class Spectrum {
    private final double[] values;
    private final RealMatrix vectors;

    private Spectrum(double[] values, RealMatrix vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Decomposes the symmetric part of a matrix. If an entry is not finite, every eigenvalue is NaN. */
    public static Spectrum of(RealMatrix matrix) {
        RealMatrix symmetric = matrix.symmetricPart();
        if (!Double.isFinite(symmetric.maxAbs())) {
            double[] unknown = new double[matrix.rows()];
            Arrays.fill(unknown, Double.NaN);
            return new Spectrum(unknown, RealMatrix.identity(matrix.rows()));
        }
        EigenvalueDecomposition eigen = new Matrix(symmetric.toArray()).eig();
        return new Spectrum(
                eigen.getRealEigenvalues(), RealMatrix.of(eigen.getV().getArray()));
    }

    /** Decomposes F Fᵀ without forming it. For a narrow F, the zeros outside the span of its columns are left out. */
    public static Spectrum ofGram(RealMatrix factor) {
        int last = factor.columns() - 1;
        if (factor.columns() >= factor.rows() || !Double.isFinite(factor.maxAbs())) {
            return of(RealMatrix.gram(factor));
        }
        SingularValueDecomposition svd = new Matrix(factor.toArray()).svd();
        double[] singular = svd.getSingularValues();
        double[] values = new double[last + 1];
        Arrays.setAll(values, n -> singular[last - n] * singular[last - n]);
        Matrix u = svd.getU();
        return new Spectrum(values, RealMatrix.of(factor.rows(), last + 1, (r, c) -> u.get(r, last - c)));
    }

    /** Returns the greatest eigenvalue and those over a share of it, up to a number in all, with their eigenvectors. */
    public Spectrum strongest(double share, int most) {
        long over = Arrays.stream(values).filter(value -> value > share * max()).count();
        int first = values.length - (int) Math.max(1, Math.min(over, most));
        return new Spectrum(
                Arrays.copyOfRange(values, first, values.length),
                RealMatrix.of(vectors.rows(), values.length - first, (r, c) -> vectors.get(r, first + c)));
    }

    /** Returns F with orthogonal columns, such that F Fᵀ is the matrix without its negative eigenvalues. */
    public RealMatrix factor() {
        return RealMatrix.of(
                vectors.rows(), values.length, (r, c) -> vectors.get(r, c) * Math.sqrt(Math.max(values[c], 0)));
    }

    /** Returns the eigenvalues in ascending order. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the eigenvectors as columns, in the order of {@link #values()}. */
    public RealMatrix vectors() {
        return vectors;
    }

    /** Returns the least eigenvalue. */
    public double min() {
        return values[0];
    }

    /** Returns the greatest eigenvalue. */
    public double max() {
        return values[values.length - 1];
    }

    /** Returns the matrix with the same eigenvectors and a function of each eigenvalue. */
    public RealMatrix map(DoubleUnaryOperator function) {
        return vectors.congruence(
                RealMatrix.diagonal(Arrays.stream(values).map(function).toArray()));
    }
}
