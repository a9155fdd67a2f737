package igs.verify.contract;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.WidelyLinearMap;
import igs.verify.Assumption;
import java.util.List;

/** The properties of Lemmas 1 and 2 and of the two forms of a covariance. {@link Contract} states each. */
final class SignalLaws {
    private SignalLaws() {}

    static void lemma1Stages(Probe probe, Example example) {
        Scenario scenario = example.plain().scenario();
        Network network = scenario.network();
        List<List<WidelyLinearMap>> links = probe.widelyLinear(scenario);
        for (int k = 0; k < network.users(); k++) {
            for (int i = 0; i < network.users(); i++) {
                String at = "[" + k + "][" + i + "]";
                WidelyLinearMap link = links.get(k).get(i);
                ComplexMatrix h = network.channels().get(k).get(i);
                probe.requireShape("h1" + at, link.linear().re(), h.rows(), h.columns());
                ComplexMatrix x = Example.complexGaussian(example.random("signals", 0), h.columns(), 2 * h.columns());
                ComplexMatrix y = link.linear().times(x).plus(link.conjugate().times(x.conjugate()));
                probe.requireClose(
                        "a signal through h1" + at + " and h2" + at + ", at ",
                        Stages.stacked(y),
                        Stages.stacked(Stages.send(network, k, i, x)));
            }
        }
    }

    static void lemma2Stages(Probe probe, Example example) {
        Scenario scenario = example.plain().scenario();
        Network network = scenario.network();
        RealModel model = probe.realModel(scenario);
        for (int k = 0; k < network.users(); k++) {
            for (int i = 0; i < network.users(); i++) {
                ComplexMatrix units = unitSignals(network.tx().get(i).antennas());
                probe.requireClose(
                        "channels[" + k + "][" + i + "]",
                        model.channel(k, i),
                        Stages.stacked(Stages.send(network, k, i, units)));
            }
            RealMatrix mixer = Stages.stacked(Stages.mix(
                    network.rx().get(k), unitSignals(network.rx().get(k).antennas())));
            RealMatrix noise = Stages.noiseAtAntennas(network, k).lift().times(0.5);
            probe.requireClose("noise[" + k + "]", model.noise().get(k), mixer.congruence(noise));
        }
    }

    static void realCovariance(Probe probe, Example example) {
        ComplexMatrix x = signals(example);
        ComplexMatrix pseudo = x.times(x.conjugate().adjoint());
        // The signals of a proper scope leave only round-off there, and a request promises zero.
        ComplexCovariance complex = new ComplexCovariance(
                x.times(x.adjoint()), pseudo.times(example.scope().assumes(Assumption.PROPER) ? 0 : 1));
        probe.requireClose("real", probe.toReal(complex), realCovarianceOf(x));
    }

    static void properPart(Probe probe, Example example) {
        ComplexMatrix x = signals(example);
        ComplexMatrix turned = new ComplexMatrix(x.im().times(-1), x.re());
        RealMatrix p = realCovarianceOf(x);
        // The signals of a proper scope give a proper matrix up to round-off, and a request promises one exactly.
        RealMatrix sent = example.scope().assumes(Assumption.PROPER) ? ComplexCovariance.properPart(p) : p;
        probe.requireClose(
                "real", probe.properPart(sent), p.plus(realCovarianceOf(turned)).times(0.5));
    }

    /** Returns the signals whose real forms are the unit vectors. */
    private static ComplexMatrix unitSignals(int antennas) {
        return Stages.unstacked(RealMatrix.identity(2 * antennas));
    }

    private static ComplexMatrix signals(Example example) {
        Traits.User sizes = example.traits().users().get(0);
        ComplexMatrix x = Example.complexGaussian(example.random("signals", 0), sizes.tx(), sizes.rx())
                .times(example.traits().gain());
        if (!example.scope().assumes(Assumption.PROPER)) {
            return x;
        }
        // Beside each signal x stands jx, which cancels its pseudo-covariance.
        return new ComplexMatrix(alternating(x.re(), x.im().times(-1)), alternating(x.im(), x.re()));
    }

    private static RealMatrix alternating(RealMatrix even, RealMatrix odd) {
        return RealMatrix.of(even.rows(), 2 * even.columns(), (r, c) -> (c % 2 == 0 ? even : odd).get(r, c / 2));
    }

    private static RealMatrix realCovarianceOf(ComplexMatrix signals) {
        RealMatrix real = Stages.stacked(signals);
        return real.times(real.transpose());
    }
}
