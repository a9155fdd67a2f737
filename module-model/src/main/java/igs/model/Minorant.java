package igs.model;

import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import igs.model.slope.RateSlopes;
import java.util.Arrays;
import java.util.List;

/**
 * Lemma 5: concave lower bounds on the rates that touch them, with the same gradient, at an anchor P°.
 *
 * <p>R̃_k = (ln det S_k − ln det Q_k° − tr(Q_k°⁻¹ (Q_k − Q_k°))) / (2 ln 2).
 *
 * @param model the channel whose rates are bounded
 * @param anchor the positive semidefinite covariances P°
 */
public record Minorant(RealModel model, List<RealMatrix> anchor) implements RateFunction {
    /** The norm of the whitened change of Q up to which a point is near the anchor. */
    private static final double NEAR = 0.1;

    /** Checks the anchor's shapes. */
    public Minorant {
        model.checkShapes("anchor", anchor);
        anchor = List.copyOf(anchor);
    }

    /** Returns R̃_k for each user: the true rate less what the tangent of Lemma 4 overstates ln det Q_k by. */
    @Override
    public double[] rates(List<RealMatrix> covariances) {
        double[] rates = model.rates(covariances);
        List<RealMatrix> interference = model.interference(covariances);
        List<RealMatrix> anchored = model.interference(anchor);
        for (int k = 0; k < rates.length; k++) {
            rates[k] -= RateSlopes.BITS * overstatement(interference.get(k), anchored.get(k));
        }
        return rates;
    }

    /** Returns the derivatives: the slope is S_k⁻¹ in the signal, and S_k⁻¹ − Q_k°⁻¹ in Q_k. */
    @Override
    public List<List<RealMatrix>> gradients(List<RealMatrix> covariances) {
        return new RateSlopes(this, Signaling.IGS, covariances).gradients();
    }

    /**
     * Returns tr Δ − ln det(I + Δ) for the whitened change Δ of Q. Near the anchor it is summed over the eigenvalues,
     * since the round-off of a log-determinant would swamp the rate of a very weak link.
     */
    private static double overstatement(RealMatrix q, RealMatrix anchorQ) {
        Cholesky factor = Cholesky.require(anchorQ);
        RealMatrix change = factor.whiten(factor.whiten(q.minus(anchorQ)).transpose());
        if (change.inner(change) < NEAR * NEAR) {
            return Arrays.stream(Spectrum.of(change.symmetricPart()).values())
                    .map(x -> x - StrictMath.log1p(x))
                    .sum();
        }
        return change.trace() - Cholesky.of(q).map(f -> f.logDetOver(factor)).orElse(Double.NaN);
    }
}
