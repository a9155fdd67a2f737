package igs.optim;

import igs.model.Certificate;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RayleighFading;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The networks that the tests solve. */
public final class Scenarios {
    private Scenarios() {}

    /** Cells with the paper's hardware, a budget for each transmitter, and one distortion κ at both ends. */
    public static Network cells(int draw, List<Integer> serving, int rx, int tx, double snrDb, double distortion) {
        int transmitters = Collections.max(serving) + 1;
        return new Network(
                new RayleighFading(0)
                        .channels(draw, serving.size(), rx, tx).stream()
                                .map(row -> row.subList(0, transmitters))
                                .toList(),
                Collections.nCopies(transmitters, Math.pow(10, snrDb / 10)),
                Collections.nCopies(transmitters, distorted(Hardware.uniform(tx, 0.6, 5, 0.2), distortion)),
                Collections.nCopies(serving.size(), distorted(Hardware.uniform(rx, 0.6, 5, 1), distortion)),
                serving);
    }

    static Hardware distorted(Hardware hardware, double distortion) {
        return hardware.withDistortion(Collections.nCopies(hardware.antennas(), distortion));
    }

    static Network withLinks(Network network, BiFunction<Integer, Integer, ComplexMatrix> link) {
        int users = network.users();
        return new Network(
                IntStream.range(0, users)
                        .mapToObj(k -> IntStream.range(0, users)
                                .mapToObj(i -> link.apply(k, i))
                                .toList())
                        .toList(),
                network.power(),
                network.tx(),
                network.rx());
    }

    static ComplexMatrix link(Network network, int k, int i) {
        return network.channels().get(k).get(i);
    }

    static Scenario of(Network network, Objective objective) {
        return new Scenario(network, Problem.of(objective, network.users()));
    }

    static Settings by(Method method, Signaling scheme) {
        return Settings.defaults().withMethod(method).withSignaling(scheme);
    }

    static Solution solve(Scenario scenario, Method method, Signaling scheme) {
        return Solver.solve(scenario, by(method, scheme));
    }

    /** Recomputes the certificate from what a solution states. */
    static Certificate certificate(Scenario scenario, Solution solution) {
        Network design = solution.signaling().design(scenario.network());
        return Certificate.of(
                design.realModel(),
                design.limits(),
                scenario.problem().program(),
                solution.signaling(),
                solution.covariances(),
                solution.multipliers());
    }
}
