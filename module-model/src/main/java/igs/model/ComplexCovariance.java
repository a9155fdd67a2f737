package igs.model;

import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;

/**
 * The second-order statistics of a complex signal x with N entries.
 *
 * @param covariance E[x xᴴ], N×N
 * @param pseudoCovariance E[x xᵀ], N×N; zero for a proper signal
 */
public record ComplexCovariance(ComplexMatrix covariance, ComplexMatrix pseudoCovariance) {
    /** Checks that both matrices are N×N. */
    public ComplexCovariance {
        int n = covariance.rows();
        if (covariance.columns() != n) {
            throw new InvalidInputException(
                    "covariance", "is " + covariance.re().shape() + ", expected a square");
        }
        if (pseudoCovariance.rows() != n || pseudoCovariance.columns() != n) {
            throw new InvalidInputException(
                    "pseudoCovariance",
                    "is " + pseudoCovariance.re().shape() + ", expected " + n + "x" + n + " like the covariance");
        }
    }

    /** Returns the statistics of the signal whose real 2N×2N covariance is P. */
    public static ComplexCovariance ofReal(RealMatrix real) {
        WidelyLinearMap map = WidelyLinearMap.ofReal(real.times(2));
        return new ComplexCovariance(map.linear(), map.conjugate());
    }

    /** Returns the proper part (P + J P Jᵀ)/2 of a real 2N×2N matrix, where J is the real form of jI. */
    public static RealMatrix properPart(RealMatrix real) {
        return real.factor()
                .map(factor -> RealMatrix.gram(Columns.properFactor(factor)))
                .orElseGet(() -> WidelyLinearMap.ofReal(real).linear().lift());
    }

    /** Returns the {@link #impropriety()} of a real covariance, quickly if that is {@linkplain RealMatrix#gram a factor}. */
    public static double impropriety(RealMatrix real) {
        if (real.factor().isEmpty()) {
            return ofReal(real).impropriety();
        }
        // The proper and the improper part of F Fᵀ have the squared norms (‖Fᵀ F‖² ± ‖Fᵀ J F‖²)/2.
        RealMatrix factor = real.factor().get();
        RealMatrix plain = factor.transpose().times(factor);
        RealMatrix turned = factor.transpose().times(Columns.turned(factor));
        double sum = plain.inner(plain) + turned.inner(turned);
        return sum == 0 ? 0 : Math.sqrt(Math.max(0, plain.inner(plain) - turned.inner(turned)) / sum);
    }

    /** Returns the real 2N×2N covariance P of {@code [Re x; Im x]}. */
    public RealMatrix toReal() {
        return new WidelyLinearMap(covariance, pseudoCovariance).toReal().times(0.5);
    }

    /**
     * Returns how improper the signal is: ‖E[x xᵀ]‖ / ‖E[x xᴴ]‖ in the Frobenius norm. It is 0 for a proper signal and
     * for silence, and 1 for a real one. With one antenna it is the circularity coefficient.
     */
    public double impropriety() {
        double size = norm(covariance);
        return size == 0 ? 0 : norm(pseudoCovariance) / size;
    }

    /**
     * Returns the N×N precoders of x = A s + B s* that give these statistics to proper symbols s with E[s sᴴ] = I. Their
     * real form is the symmetric square root of 2P, so B = 0 for a proper signal.
     */
    public WidelyLinearMap precoder() {
        return WidelyLinearMap.ofReal(LowRank.spectrum(toReal().times(2)).map(x -> Math.sqrt(Math.max(x, 0))));
    }

    private static double norm(ComplexMatrix matrix) {
        return Math.sqrt(matrix.re().inner(matrix.re()) + matrix.im().inner(matrix.im()));
    }
}
