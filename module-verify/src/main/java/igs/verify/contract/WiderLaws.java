package igs.verify.contract;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The properties of the extensions. {@link WiderContract} states each. */
final class WiderLaws {
    private WiderLaws() {}

    static void silentUser(Probe probe, Example example) {
        Scenario scenario = example.scenario(example.objective());
        Network network = scenario.network();
        List<RealMatrix> p = example.covariances("point", Signaling.IGS);
        Scenario more = new Scenario(
                new Network(
                        withFirstAgain(network.channels()),
                        network.power(),
                        network.tx(),
                        withFirstAgain(network.rx()),
                        withFirstAgain(network.serving()),
                        network.antennaPower(),
                        network.totalPower()),
                Problem.of(example.objective(), network.users() + 1));
        List<RealMatrix> silent = new ArrayList<>(p);
        silent.add(RealMatrix.zeros(p.get(0).rows(), p.get(0).rows()));
        List<Double> expected = probe.rates(scenario, p);
        RoundOff.of(scenario)
                .requireRates(
                        probe,
                        "beside a silent user, the rate",
                        probe.rates(more, silent),
                        k -> k < expected.size() ? expected.get(k) : 0);
    }

    /** Each antenna's signal is at most 1/κ of its distortion, and the log-determinant is concave. */
    static void distortionCeiling(Probe probe, Example example) {
        Scenario scenario = example.scenario();
        Network network = scenario.network();
        List<Double> rates = probe.rates(scenario, example.covariances("point", Signaling.IGS));
        for (int k = 0; k < rates.size(); k++) {
            double ceiling = Math.min(
                    ceiling(network.tx().get(network.serving().get(k))),
                    ceiling(network.rx().get(k)));
            probe.require(
                    rates.get(k) <= ceiling,
                    "the rate of user %d is %.9g, expected at most the %.9g that its distortion allows",
                    k,
                    rates.get(k),
                    ceiling);
        }
    }

    static void limitsKept(Probe probe, Example example) {
        SolutionLaws.solve(probe, example, example.problem(example.signaling()), example.signaling());
    }

    private static double ceiling(Hardware hardware) {
        return hardware.antennas() * Math.log1p(1 / Collections.min(hardware.distortion())) / Math.log(2);
    }

    private static <T> List<T> withFirstAgain(List<T> perUser) {
        return Stream.concat(perUser.stream(), Stream.of(perUser.get(0))).toList();
    }
}
