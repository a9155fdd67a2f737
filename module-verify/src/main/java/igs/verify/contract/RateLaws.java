package igs.verify.contract;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.Assumption;
import igs.verify.Implementation.Evaluation;
import igs.verify.variants.Variants;
import java.util.List;

/** The properties of the rates. {@link Contract} states each. */
final class RateLaws {
    private RateLaws() {}

    static void complexRates(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        List<RealMatrix> p = point(example);
        RoundOff.of(scenario)
                .requireRates(
                        probe,
                        "the rate",
                        probe.rates(scenario, p),
                        k -> Stages.augmentedRate(scenario.network(), p, k));
    }

    static void textbookRates(Probe probe, Example example) {
        Scenario ideal = Variants.withHardware(
                example.scenario(),
                tx -> Hardware.uniform(tx.antennas(), 1, 0, 0),
                rx -> Hardware.uniform(rx.antennas(), 1, 0, 0).withNoise(rx.noise()));
        List<RealMatrix> p = example.covariances("point", Signaling.PGS);
        RoundOff.of(ideal)
                .requireRates(probe, "the rate", probe.rates(ideal, p), k -> textbookRate(ideal.network(), p, k));
    }

    static void receiverImbalance(Probe probe, Example example) {
        Example.require(!example.scope().assumes(Assumption.IDEAL_IQ), "I/Q imbalance");
        Scenario balanced = Variants.withHardware(example.scenario(), tx -> tx, Hardware::withIdealIq);
        List<RealMatrix> p = point(example);
        List<Double> expected = probe.rates(balanced, p);
        RoundOff.of(example.scenario())
                .requireRates(probe, "with imbalance, the rate", probe.rates(example.scenario(), p), expected::get);
    }

    static void scaledUnits(Probe probe, Example example) {
        double c = 3e-4;
        Scenario scenario = example.scenario();
        Scenario scaled = Variants.withHardware(
                Variants.withGains(scenario, (k, i) -> c),
                tx -> tx,
                rx -> rx.withNoise(rx.noise().times(c * c)));
        List<RealMatrix> p = point(example);
        List<Double> expected = probe.rates(scenario, p);
        RoundOff.of(scenario).requireRates(probe, "after scaling, the rate", probe.rates(scaled, p), expected::get);
    }

    static void permutedUsers(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        List<RealMatrix> p = point(example);
        List<Double> expected = Variants.rotated(probe.rates(scenario, p));
        List<Double> actual = probe.rates(Variants.rotated(scenario), Variants.rotated(p));
        RoundOff.of(scenario).requireRates(probe, "after permuting, the rate", actual, expected::get);
    }

    static void objectiveValue(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        List<RealMatrix> p = point(example);
        Evaluation answer = probe.evaluation(scenario, p);
        Example.require(!Double.isNaN(answer.value()), "the optional value");
        double[] rates =
                answer.rates().stream().mapToDouble(Double::doubleValue).toArray();
        double expected = scenario.problem().program().value(rates, Program.powers(p));
        // MATLAB's jsonencode keeps 15 digits, and Octave's 15 decimals.
        probe.requireClose("the value", answer.value(), expected, 1e-10 * Math.abs(expected) + 1e-13);
    }

    private static List<RealMatrix> point(Example example) {
        return example.covariances("point", Signaling.IGS);
    }

    private static double textbookRate(Network network, List<RealMatrix> covariances, int k) {
        ComplexMatrix rest = network.rx().get(k).noise();
        ComplexMatrix all = rest;
        for (int i = 0; i < network.users(); i++) {
            ComplexMatrix heard = Stages.through(
                    network.channels().get(k).get(network.serving().get(i)),
                    ComplexCovariance.ofReal(covariances.get(i)).covariance());
            all = all.plus(heard);
            rest = i == k ? rest : rest.plus(heard);
        }
        return Stages.log2DetRatio(all, rest);
    }
}
