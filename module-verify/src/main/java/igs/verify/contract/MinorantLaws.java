package igs.verify.contract;

import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Cholesky;
import igs.verify.Assumption;
import igs.verify.variants.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** The properties of the gradients and the minorants. {@link Contract} states each. */
final class MinorantLaws {
    private MinorantLaws() {}

    static void gradientDifferences(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        Line line = Line.of(example);
        List<List<RealMatrix>> gradients = probe.gradient(scenario, line.centre);
        IntToDoubleFunction slope = k -> gradients.get(k).get(line.user).inner(line.direction);
        line.requireSlopes(probe, "the gradient's slope", slope, p -> probe.rates(scenario, p));
        double budget = Variants.budgetShare(scenario.network(), line.user);
        for (int k = 0; k < gradients.size(); k++) {
            RealMatrix d = gradients.get(k).get(line.user);
            probe.requireClose(
                    "the asymmetry of gradients[" + k + "][" + line.user + "]",
                    d.minus(d.transpose()).maxAbs(),
                    0,
                    1e-6 * d.maxAbs() + line.tolerance() / budget);
        }
    }

    static void minorantTouches(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        List<RealMatrix> anchor = anchor(example);
        List<Double> rates = probe.rates(scenario, anchor);
        RoundOff.of(scenario)
                .requireRates(
                        probe, "at its anchor, the minorant", probe.minorant(scenario, anchor, anchor), rates::get);
    }

    static void minorantTangent(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        Line line = Line.of(example);
        IntToDoubleFunction slope = line.slopes(p -> probe.minorant(scenario, line.centre, p));
        line.requireSlopes(probe, "the minorant's slope", slope, p -> probe.rates(scenario, p));
    }

    static void minorantBelow(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        RoundOff roundOff = RoundOff.of(scenario);
        List<RealMatrix> anchor = anchor(example);
        // Far from the anchor there is room for a wrong slope; close to it there is none.
        for (double share : new double[] {1, 0.01}) {
            List<RealMatrix> p = between(example, anchor, example.covariances("point", Signaling.IGS), share);
            List<Double> rates = probe.rates(scenario, p);
            List<Double> bounds = probe.minorant(scenario, anchor, p);
            for (int k = 0; k < rates.size(); k++) {
                probe.require(
                        bounds.get(k) <= rates.get(k) + roundOff.in(rates.get(k)),
                        "the minorant of user %d is %.12g, expected at most the rate %.12g",
                        k,
                        bounds.get(k),
                        rates.get(k));
            }
        }
    }

    static void minorantConcave(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        RoundOff roundOff = RoundOff.of(scenario);
        List<RealMatrix> anchor = anchor(example);
        List<RealMatrix> a = example.covariances("point", Signaling.IGS);
        List<RealMatrix> b = example.covariances("other point", Signaling.IGS);
        List<Double> atA = probe.minorant(scenario, anchor, a);
        List<Double> atB = probe.minorant(scenario, anchor, b);
        List<Double> halfway = probe.minorant(scenario, anchor, between(example, a, b, 0.5));
        for (int k = 0; k < halfway.size(); k++) {
            double chord = (atA.get(k) + atB.get(k)) / 2;
            probe.require(
                    halfway.get(k) >= chord - roundOff.in(atA.get(k)) - roundOff.in(atB.get(k)),
                    "halfway, the minorant of user %d is %.12g, expected at least the chord's %.12g",
                    k,
                    halfway.get(k),
                    chord);
        }
    }

    static void lemma4Excess(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        RealModel model = scenario.network().realModel();
        List<RealMatrix> anchor = anchor(example);
        List<RealMatrix> p = example.covariances("point", Signaling.IGS);
        List<Double> rates = probe.rates(scenario, p);
        RoundOff.of(scenario).requireRates(probe, "the minorant", probe.minorant(scenario, anchor, p), k -> {
            RealMatrix q = model.interference(k, p);
            Cholesky anchorQ = Cholesky.require(model.interference(k, anchor));
            double tangent = anchorQ.whiten(anchorQ.whiten(q).transpose()).trace() - q.rows();
            return rates.get(k) - (tangent - Cholesky.require(q).logDetOver(anchorQ)) / (2 * Math.log(2));
        });
    }

    private static List<RealMatrix> anchor(Example example) {
        return example.covariances("anchor", Signaling.IGS);
    }

    private static List<RealMatrix> between(Example example, List<RealMatrix> a, List<RealMatrix> b, double share) {
        return example.perUser(i -> a.get(i).times(1 - share).plus(b.get(i).times(share)));
    }

    /**
     * A line along which one user's covariance changes. The centre exceeds ±direction as a quadratic form, so the
     * rates' derivatives along it are of order 1 at any SNR, and one step size serves for central differences.
     */
    private record Line(List<RealMatrix> centre, int user, RealMatrix direction, RoundOff roundOff) {
        private static final double STEP = 1e-3;

        static Line of(Example example) {
            List<RealMatrix> p = anchor(example);
            List<RealMatrix> even = example.even(0.9);
            int user = example.random("user", 0).nextInt(p.size());
            int size = p.get(user).rows();
            RealMatrix shape = Example.gaussian(example.random("direction", user), size, size)
                    .symmetricPart();
            if (example.scope().assumes(Assumption.PROPER)) {
                // Its entries are hundredths, so a thousandth keeps the proper part from being zero.
                shape = ComplexCovariance.properPart(shape).plus(1e-3, RealMatrix.identity(size));
            }
            double length = even.get(user).get(0, 0) / 2 / Math.sqrt(shape.inner(shape));
            return new Line(between(example, p, even, 0.5), user, shape.times(length), RoundOff.of(example.scenario()));
        }

        /** The truncation is under STEP² per log-determinant, of which a difference of two slopes has four. */
        double tolerance() {
            return 4 * STEP * STEP + roundOff.in(1) / STEP;
        }

        IntToDoubleFunction slopes(Function<List<RealMatrix>, List<Double>> function) {
            List<Double> ahead = function.apply(at(STEP));
            List<Double> behind = function.apply(at(-STEP));
            return k -> (ahead.get(k) - behind.get(k)) / (2 * STEP);
        }

        void requireSlopes(
                Probe probe, String what, IntToDoubleFunction actual, Function<List<RealMatrix>, List<Double>> rates) {
            IntToDoubleFunction expected = slopes(rates);
            for (int k = 0; k < centre.size(); k++) {
                probe.requireClose(
                        what + " for user " + k + " along a change in P_" + user,
                        actual.applyAsDouble(k),
                        expected.applyAsDouble(k),
                        tolerance());
            }
        }

        private List<RealMatrix> at(double distance) {
            List<RealMatrix> point = new ArrayList<>(centre);
            point.set(user, centre.get(user).plus(direction.times(distance)));
            return point;
        }
    }
}
