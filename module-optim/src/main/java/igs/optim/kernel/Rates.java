package igs.optim.kernel;

import java.util.Arrays;

/**
 * All users' rates with their first and second derivatives along the {@link Basis}. They are the true rates or
 * minorants for good, by the type of their receivers.
 */
final class Rates<R extends Receiver> {
    private final Derivatives derivatives;
    private final Distortions distortions;
    private final boolean concave;
    private final double[] logWeights;

    final R[] receivers;

    /** The rates at the point last evaluated. */
    final double[] values;

    private Rates(ScaledInstance scaled, R[] receivers, boolean concave) {
        this.receivers = receivers;
        this.concave = concave;
        values = new double[receivers.length];
        logWeights = new double[2 * receivers.length];
        distortions = new Distortions(scaled);
        derivatives = Derivatives.of(
                scaled.basis,
                Arrays.stream(scaled.channels).mapToInt(rows -> rows.length).toArray());
    }

    static Rates<TrueReceiver> exact(ScaledInstance scaled) {
        TrueReceiver[] receivers = new TrueReceiver[scaled.basis.users];
        Arrays.setAll(receivers, k -> new TrueReceiver(scaled, k));
        return new Rates<>(scaled, receivers, false);
    }

    /** Returns the minorants at a point, which may be singular. */
    static Rates<MinorantReceiver> minorants(ScaledInstance scaled, Point anchor) {
        MinorantReceiver[] receivers = new MinorantReceiver[scaled.basis.users];
        Arrays.setAll(receivers, k -> new MinorantReceiver(scaled, k));
        Rates<MinorantReceiver> minorants = new Rates<>(scaled, receivers, true);
        moveAnchor(minorants, anchor);
        return minorants;
    }

    /** Overwrites some minorants with those at another point, and leaves them evaluated there. */
    static void moveAnchor(Rates<MinorantReceiver> minorants, Point anchor) {
        minorants.distortions.read(anchor);
        for (MinorantReceiver receiver : minorants.receivers) {
            receiver.anchor(anchor, minorants.distortions.amplitudes);
            minorants.values[receiver.user] = receiver.rate;
        }
    }

    /** Returns whether the rates are minorants, and so concave. */
    boolean isConcave() {
        return concave;
    }

    void evaluate(Point point) {
        distortions.read(point);
        for (Receiver receiver : receivers) {
            receiver.evaluate(point, distortions.amplitudes);
            values[receiver.user] = receiver.rate;
        }
    }

    /** Sets each receiver's gradient at the point last evaluated, which is given again. */
    void differentiate(Point point) {
        distortions.differentiate(point);
        for (Receiver receiver : receivers) {
            receiver.whiten();
            derivatives.gradient(receiver.user, receiver.total, receiver.interference, receiver.gradient);
            distortions.addGradient(receiver);
        }
    }

    /** As {@link Derivatives#curvature} for Σ weights_k R_k, at the point last differentiated. */
    void curvature(double[] weights, double[][] out, double[] strength) {
        for (int k = 0; k < weights.length; k++) {
            logWeights[k] = Receiver.BITS * weights[k];
            logWeights[weights.length + k] = -logWeights[k];
        }
        derivatives.curvature(logWeights, concave ? weights.length : logWeights.length, out, strength);
        distortions.addCurvature(receivers, weights, concave, out);
    }
}
