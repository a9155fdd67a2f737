package igs.bound.proof;

import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.List;

/**
 * The maps that turn each receiver's noise into I.
 *
 * @param maps L_k⁻¹, where C_k = L_k L_kᵀ
 * @param precision the relative error that round-off may leave in anything that is computed behind them
 */
record Whitening(List<RealMatrix> maps, double precision) {
    /** Some 4,500 units in the last place: far more than the sums, products and decompositions of a proof lose. */
    private static final double PLAIN_PRECISION = 1e-12;

    /** What whitening loses for each unit of the noise's size and condition number. */
    private static final double PER_CONDITION = 1e-15;

    static Whitening of(RealModel model) {
        return new Whitening(
                model.noise().stream()
                        .map(noise -> Cholesky.require(noise).whiten(RealMatrix.identity(noise.rows())))
                        .toList(),
                PLAIN_PRECISION
                        + PER_CONDITION
                                * model.noise().stream()
                                        .mapToDouble(noise -> noise.rows() * condition(noise))
                                        .max()
                                        .orElseThrow());
    }

    /** Cholesky's error does not depend on the scale of each row, so neither does this. */
    private static double condition(RealMatrix noise) {
        Spectrum correlation = Spectrum.of(RealMatrix.of(
                noise.rows(),
                noise.rows(),
                (r, c) -> noise.get(r, c) / Math.sqrt(noise.get(r, r)) / Math.sqrt(noise.get(c, c))));
        return correlation.max() / Math.max(correlation.min(), Math.ulp(1.0));
    }
}
