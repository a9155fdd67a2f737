package igs.verify.variants;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Changes to a scenario that keep the rest of it. */
public final class Variants {
    private Variants() {}

    /** Returns the scenario with every user moved up one place, and the last one first. An own transmitter moves too. */
    public static Scenario rotated(Scenario scenario) {
        Network network = scenario.network();
        Problem problem = scenario.problem();
        int turn = network.isPaired() ? 1 : 0;
        return new Scenario(
                new Network(
                        rotated(network.channels().stream()
                                .map(row -> rotated(row, turn))
                                .toList()),
                        rotated(network.power(), turn),
                        rotated(network.tx(), turn),
                        rotated(network.rx()),
                        rotated(network.serving(), 1 - turn),
                        rotated(network.antennaPower(), turn),
                        network.totalPower()),
                new Problem(
                        problem.objective(),
                        rotated(problem.profile()),
                        rotated(problem.weights()),
                        rotated(problem.minRate()),
                        rotated(problem.eta()),
                        rotated(problem.circuitPower())));
    }

    /** Returns the entries in the order of the users of {@link #rotated(Scenario)}. */
    public static <T> List<T> rotated(List<T> perUser) {
        return rotated(perUser, 1);
    }

    private static <T> List<T> rotated(List<T> entries, int places) {
        List<T> copy = new ArrayList<>(entries);
        Collections.rotate(copy, places);
        return copy;
    }

    /** Returns the scenario with each front end changed. */
    public static Scenario withHardware(Scenario scenario, UnaryOperator<Hardware> tx, UnaryOperator<Hardware> rx) {
        Network network = scenario.network();
        return new Scenario(
                network.withHardware(
                        network.tx().stream().map(tx).toList(),
                        network.rx().stream().map(rx).toList()),
                scenario.problem());
    }

    /** Returns the scenario with each link {@code [k][b]} multiplied by a factor. */
    public static Scenario withGains(Scenario scenario, ToDoubleBiFunction<Integer, Integer> factor) {
        Network network = scenario.network();
        List<List<ComplexMatrix>> channels = IntStream.range(0, network.users())
                .mapToObj(k -> IntStream.range(0, network.transmitters())
                        .mapToObj(b -> network.channels().get(k).get(b).times(factor.applyAsDouble(k, b)))
                        .toList())
                .toList();
        return new Scenario(network.withChannels(channels), scenario.problem());
    }

    /** Returns the scenario with another objective. */
    public static Scenario withObjective(Scenario scenario, Objective objective) {
        Problem old = scenario.problem();
        return new Scenario(
                scenario.network(),
                new Problem(objective, old.profile(), old.weights(), old.minRate(), old.eta(), old.circuitPower()));
    }

    /** Returns the network with other budgets and limits. */
    public static Network withLimits(
            Network network, List<Double> power, List<List<Double>> antennaPower, OptionalDouble totalPower) {
        return new Network(
                network.channels(), power, network.tx(), network.rx(), network.serving(), antennaPower, totalPower);
    }

    /** Returns each covariance times a factor. */
    public static List<RealMatrix> times(List<RealMatrix> covariances, double factor) {
        return covariances.stream().map(p -> p.times(factor)).toList();
    }

    /** Returns the covariances, turned down together if they break a limit of the network. */
    public static List<RealMatrix> withinLimits(Network network, List<RealMatrix> covariances) {
        double load = network.limits().load(covariances);
        return load > 1 ? times(covariances, 1 / load) : covariances;
    }

    /** Returns a user's even share of its transmitter's budget. */
    public static double budgetShare(Network network, int user) {
        int transmitter = network.serving().get(user);
        return network.power().get(transmitter) / Collections.frequency(network.serving(), transmitter);
    }
}
