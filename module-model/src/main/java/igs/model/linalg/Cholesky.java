package igs.model.linalg;

import Jama.CholeskyDecomposition;
import Jama.Matrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.Optional;

/** The factorisation A = L Lᵀ of a positive definite matrix. */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Factors the symmetric part of a matrix; empty unless that is finite and positive definite. */
    public static Optional<Cholesky> of(RealMatrix matrix) {
        if (!Double.isFinite(matrix.maxAbs())) {
            return Optional.empty();
        }
        CholeskyDecomposition factor = new Matrix(matrix.symmetricPart().toArray()).chol();
        return factor.isSPD() ? Optional.of(new Cholesky(factor.getL().getArray())) : Optional.empty();
    }

    /** Factors a received covariance, which is positive definite whenever the transmit covariances are valid. */
    public static Cholesky require(RealMatrix received) {
        return of(received)
                .orElseThrow(() -> new InvalidInputException(
                        "covariances",
                        "give a received covariance that is not positive definite, expected positive semidefinite"
                                + " matrices"));
    }

    /** Returns L⁻¹ B. */
    public RealMatrix whiten(RealMatrix right) {
        double[][] x = right.toArray();
        for (int r = 0; r < x.length; r++) {
            for (int m = 0; m < r; m++) {
                Columns.addMultiple(x[r], -lower[r][m], x[m]);
            }
            divide(x[r], lower[r][r]);
        }
        return RealMatrix.of(x);
    }

    /** Returns A⁻¹ B. */
    public RealMatrix solve(RealMatrix right) {
        return transposeSolve(whiten(right));
    }

    /** Returns L⁻ᵀ B. */
    public RealMatrix transposeSolve(RealMatrix right) {
        double[][] x = right.toArray();
        for (int r = x.length - 1; r >= 0; r--) {
            divide(x[r], lower[r][r]);
            for (int m = 0; m < r; m++) {
                Columns.addMultiple(x[m], -lower[r][m], x[r]);
            }
        }
        return RealMatrix.of(x);
    }

    private static void divide(double[] row, double pivot) {
        for (int c = 0; c < row.length; c++) {
            row[c] /= pivot;
        }
    }

    /** Returns A⁻¹. */
    public RealMatrix inverse() {
        RealMatrix root = whiten(RealMatrix.identity(lower.length));
        return root.transpose().times(root);
    }

    /** Returns ln det A. */
    public double logDet() {
        double sum = 0;
        for (int r = 0; r < lower.length; r++) {
            sum += 2 * StrictMath.log(lower[r][r]);
        }
        return sum;
    }

    /** Returns ln det A − ln det B pivot by pivot, so that a common unit cancels before the logarithm. */
    public double logDetOver(Cholesky other) {
        double sum = 0;
        for (int r = 0; r < lower.length; r++) {
            sum += 2 * StrictMath.log(lower[r][r] / other.lower[r][r]);
        }
        return sum;
    }
}
