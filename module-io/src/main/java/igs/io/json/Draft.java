package igs.io.json;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Problem;
import igs.model.Scenario;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The parts of a scenario as a file states them, before {@link Overrides} complete them and the model checks them. Each
 * is as in {@link Network}, except that {@code power} and {@code serving} are empty where they are not stated.
 */
record Draft(
        List<List<ComplexMatrix>> channels,
        List<Double> power,
        List<Hardware> tx,
        List<Hardware> rx,
        List<Integer> serving,
        List<List<Double>> antennaPower,
        OptionalDouble totalPower,
        Problem problem) {
    static Draft of(Scenario scenario) {
        Network network = scenario.network();
        return new Draft(
                network.channels(),
                network.power(),
                network.tx(),
                network.rx(),
                network.serving(),
                network.antennaPower(),
                network.totalPower(),
                scenario.problem());
    }
}
