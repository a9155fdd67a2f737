package igs.model;

import igs.model.linalg.Cholesky;
import igs.model.slope.RateSlopes;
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
            RealMatrix q = interference.get(k);
            RealMatrix anchorQ = anchored.get(k);
            Cholesky factor = Cholesky.require(anchorQ);
            double tangent = factor.inverse().inner(q.minus(anchorQ));
            double growth = Cholesky.of(q).map(f -> f.logDetOver(factor)).orElse(Double.NaN);
            rates[k] -= RateSlopes.BITS * (tangent - growth);
        }
        return rates;
    }

    /** Returns the derivatives: the slope is S_k⁻¹ in the signal, and S_k⁻¹ − Q_k°⁻¹ in Q_k. */
    @Override
    public List<List<RealMatrix>> gradients(List<RealMatrix> covariances) {
        return new RateSlopes(this, Signaling.IGS, covariances).gradients();
    }
}
