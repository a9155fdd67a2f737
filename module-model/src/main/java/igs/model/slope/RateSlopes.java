package igs.model.slope;

import igs.model.LinearForm;
import igs.model.Minorant;
import igs.model.PowerLimits;
import igs.model.RateFunction;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Signaling;
import igs.model.linalg.Cholesky;
import igs.model.slope.Derivative.Price;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How each rate changes, at one point, with what its receiver hears. Every {@link Derivative} follows from that. */
public final class RateSlopes {
    /** Turns a natural log-determinant of the real form into bits per complex channel use: 1/(2 ln 2). */
    public static final double BITS = 1 / (2 * StrictMath.log(2));

    /**
     * The slopes of one rate, in natural log-determinants.
     *
     * @param inSignal the slope in S_k − Q_k, which is S_k⁻¹
     * @param inInterference the slope in Q_k, which is S_k⁻¹ − Q_k°⁻¹
     * @param received the factorisation of S_k
     * @param tangent the factorisation of Q_k°: of Q_k itself for a true rate, and of the anchor's for a minorant
     * @param alongPoint the rate's derivative along the point itself
     */
    record Receiver(
            RealMatrix inSignal, RealMatrix inInterference, Cholesky received, Cholesky tangent, double alongPoint) {}

    private final RealModel model;
    private final boolean trueRates;
    private final boolean proper;
    private final List<RealMatrix> point;
    private final List<Receiver> receivers = new ArrayList<>();

    /**
     * Differentiates the true rates or a minorant at positive semidefinite covariances.
     *
     * @param signaling whether the covariances range over proper matrices, so that only proper parts of derivatives count
     */
    public RateSlopes(RateFunction function, Signaling signaling, List<RealMatrix> covariances) {
        model = function instanceof Minorant minorant ? minorant.model() : (RealModel) function;
        model.checkShapes("covariances", covariances);
        trueRates = function instanceof RealModel;
        proper = signaling.isProper();
        point = List.copyOf(covariances);
        List<RealMatrix> interference = model.interference(point);
        List<RealMatrix> anchored =
                function instanceof Minorant minorant ? model.interference(minorant.anchor()) : interference;
        for (int k = 0; k < model.users(); k++) {
            RealMatrix q = interference.get(k);
            RealMatrix signal = model.channel(k, k).congruence(point.get(k));
            Cholesky received = Cholesky.require(q.plus(signal));
            RealMatrix inSignal = received.inverse();
            Cholesky tangent = Cholesky.require(anchored.get(k));
            // S⁻¹ − Q°⁻¹ = S⁻¹ (Q° − S) Q°⁻¹, which does not cancel when the signal is weak.
            RealMatrix inInterference =
                    inSignal.times(anchored.get(k).minus(q).minus(signal)).times(tangent.inverse());
            double along = inSignal.inner(signal)
                    + inInterference.inner(q.minus(model.noise().get(k)));
            receivers.add(new Receiver(inSignal, inInterference, received, tangent, along));
        }
    }

    /** Returns ∂R_k/∂P_i at {@code [k][i]}. */
    public List<List<RealMatrix>> gradients() {
        int users = model.users();
        return IntStream.range(0, users)
                .mapToObj(k -> of(LinearForm.rate(users, k), List.of(), List.of()))
                .map(rate -> IntStream.range(0, users).mapToObj(rate::matrix).toList())
                .toList();
    }

    /** Returns the derivative of a form less Σ z_l m_l(P), with one z ≥ 0 for each of the first limit rows. */
    public Derivative of(LinearForm form, List<PowerLimits.Row> limits, List<Double> z) {
        double[] weights = new double[model.users()];
        double along = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = BITS * form.rateWeights().get(k);
            along += weights[k] * receivers.get(k).alongPoint();
            if (form.powerWeights().get(k) != 0) {
                along += form.powerWeights().get(k) * point.get(k).trace();
            }
        }
        List<Price> prices = distortionPrices(weights);
        for (int l = 0; l < z.size(); l++) {
            prices.add(new Price(limits.get(l).meter(), z.get(l)));
            along -= z.get(l) * limits.get(l).meter().read(point);
        }
        return new Derivative(this, weights, form.powerWeights(), prices, along);
    }

    /** Returns what a unit of each distortion's power takes from the weighted rates. */
    private List<Price> distortionPrices(double[] weights) {
        int[] weighted =
                IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
        List<Price> prices = new ArrayList<>();
        if (weighted.length > 0) {
            model.distortions().forEach(distortion -> {
                double loss = 0;
                for (int k : weighted) {
                    RealMatrix shape = distortion.noise().get(k);
                    loss -= shape == null
                            ? 0
                            : weights[k] * receiver(k).inInterference().inner(shape);
                }
                if (loss != 0) {
                    prices.add(new Price(distortion.meter(), loss));
                }
            });
        }
        return prices;
    }

    RealModel model() {
        return model;
    }

    RealMatrix covariance(int user) {
        return point.get(user);
    }

    Receiver receiver(int k) {
        return receivers.get(k);
    }

    boolean isProper() {
        return proper;
    }

    /** Returns whether more interference lowers every rate. A minorant's may rise, far from its anchor. */
    boolean isMonotone() {
        return trueRates;
    }
}
