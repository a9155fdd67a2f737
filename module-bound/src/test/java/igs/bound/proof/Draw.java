package igs.bound.proof;

import igs.fixtures.Matrices;
import igs.model.ComplexCovariance;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RayleighFading;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random scenario with any part of the model, a scheme, and a point that is feasible for both. */
record Draw(Scenario scenario, boolean proper, List<RealMatrix> point) {
    static Draw of(Random random) {
        Network network = network(random);
        boolean proper = random.nextBoolean();
        List<RealMatrix> point = point(network, proper, random);
        int users = network.users();
        double share = random.nextInt(3) == 0 ? 0.999 : 0;
        List<Double> floors = Arrays.stream(network.realModel().rates(point))
                .mapToObj(rate -> share * Math.max(rate, 0))
                .toList();
        Problem problem = new Problem(
                List.of(Objective.values()).get(random.nextInt(Objective.values().length)),
                shares(users, random),
                shares(users, random),
                floors,
                numbers(users, () -> random.nextDouble(0.5, 3)),
                numbers(users, () -> random.nextDouble(0.2, 5)));
        return new Draw(new Scenario(network, problem), proper, point);
    }

    /** Returns covariances of random rank within the limits. */
    static List<RealMatrix> point(Network network, boolean proper, Random random) {
        List<RealMatrix> point = IntStream.range(0, network.users())
                .mapToObj(i -> 2 * network.txAntennasOf(i))
                .map(size -> RealMatrix.gram(Matrices.gaussian(random, size, 1 + random.nextInt(size))))
                .map(p -> (proper ? ComplexCovariance.properPart(p) : p).times(Math.pow(10, random.nextDouble(-2, 0))))
                .toList();
        double scale = (random.nextBoolean() ? 1 : random.nextDouble())
                / network.limits().load(point);
        return point.stream().map(p -> p.times(scale)).toList();
    }

    static Reduction reduction(Scenario scenario, boolean proper) {
        Network network = scenario.network();
        return new Reduction(
                network.realModel(), network.limits(), scenario.problem().program(), proper);
    }

    static ReducedModel exact(Scenario scenario, boolean proper) {
        return reduction(scenario, proper).to(Reduction.Detail.EXACT, 100).orElseThrow();
    }

    /** Returns a point in the coordinates of a reduced model. */
    static List<RealMatrix> projected(ReducedModel model, List<RealMatrix> point) {
        return IntStream.range(0, model.users())
                .mapToObj(i -> model.basis(i).transpose().congruence(point.get(i)))
                .toList();
    }

    private static Network network(Random random) {
        int users = 1 + random.nextInt(3);
        int transmitters = random.nextInt(4) == 0 ? 1 : users;
        int tx = 1 + random.nextInt(users == 3 ? 2 : 3);
        int rx = random.nextInt(4) == 0 ? 2 : 1;
        double power = Math.pow(10, random.nextDouble(-0.5, 3));
        Network network = new Network(
                new RayleighFading(random.nextLong()).channels(0, users, transmitters, rx, tx),
                numbers(transmitters, () -> power * random.nextDouble(0.5, 1)),
                Collections.nCopies(transmitters, hardware(tx, random)),
                Collections.nCopies(users, hardware(rx, random)),
                IntStream.range(0, users).mapToObj(k -> k % transmitters).toList());
        if (random.nextInt(4) == 0) {
            network =
                    network.withAntennaPower(Stream.generate(() -> numbers(tx, () -> power * random.nextDouble(0.1, 1)))
                            .limit(transmitters)
                            .toList());
        }
        return random.nextInt(4) == 0 ? network.withTotalPower(power * random.nextDouble(0.2, 1)) : network;
    }

    private static Hardware hardware(int antennas, Random random) {
        Hardware hardware = Hardware.uniform(
                antennas, random.nextDouble(0.5, 1.2), random.nextDouble(-15, 15), random.nextDouble(0.1, 1));
        hardware = random.nextInt(3) == 0 ? hardware.withIdealIq() : hardware;
        return random.nextInt(4) == 0
                ? hardware.withDistortion(numbers(antennas, () -> random.nextDouble(0.1)))
                : hardware;
    }

    private static List<Double> shares(int users, Random random) {
        return IntStream.range(0, users)
                .mapToObj(k -> k > 0 && random.nextInt(8) == 0 ? 0 : random.nextDouble(0.5, 2))
                .toList();
    }

    private static List<Double> numbers(int count, DoubleSupplier each) {
        return DoubleStream.generate(each).limit(count).boxed().toList();
    }
}
