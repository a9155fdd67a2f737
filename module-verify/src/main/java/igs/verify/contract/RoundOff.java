package igs.verify.contract;

import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.linalg.Spectrum;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What a correct double-precision rate may be off by.
 *
 * @param strength the greatest received power over the least eigenvalue of the noise, which bounds the condition
 *     number of every matrix whose log-determinant is taken
 */
record RoundOff(double strength) {
    static RoundOff of(Scenario scenario) {
        RealModel model = scenario.network().realModel();
        double strength = 0;
        for (int k = 0; k < model.users(); k++) {
            double received = model.noise().get(k).trace();
            for (int i = 0; i < model.users(); i++) {
                RealMatrix g = model.channel(k, i);
                received += g.inner(g) * scenario.network().limits().budgetOf(i).power();
            }
            strength = Math.max(
                    strength, received / Spectrum.of(model.noise().get(k)).min());
        }
        return new RoundOff(strength);
    }

    /** Returns the error allowed in a rate or a minorant of some size, in bits. */
    double in(double rate) {
        return (1e-12 + 1e-15 * strength) * (1 + Math.abs(rate)) + 1e-10 * Math.abs(rate);
    }

    /** Requires each user's rate to be the expected one. */
    void requireRates(Probe probe, String what, List<Double> actual, IntToDoubleFunction expected) {
        for (int k = 0; k < actual.size(); k++) {
            double rate = expected.applyAsDouble(k);
            probe.requireClose(what + " of user " + k, actual.get(k), rate, in(rate));
        }
    }
}
