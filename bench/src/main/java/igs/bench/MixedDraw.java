package igs.bench;

import igs.model.ComplexCovariance;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A problem of any kind: any objective and scheme, 1 to 10 users, 1 to 4 antennas at each end, −10 to 40 dB, ideal I/Q
 * one time in four, unequal shares every other time, and floors every other time. In the wider model, each of
 * these is there every other time: shared transmitters, transmit distortion and receive distortion of 1% to 30% EVM,
 * antenna limits, and a total limit.
 */
record MixedDraw(Setting setting, Scenario scenario, Signaling signaling) {
    static MixedDraw of(long seed, int draw, boolean wider) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + draw).split();
        Setting setting = new Setting(
                random.nextInt(1, 11),
                random.nextInt(1, 5),
                random.nextInt(1, 5),
                random.nextDouble(-10, 40),
                random.nextInt(4) == 0,
                List.of(Objective.values()).get(random.nextInt(Objective.values().length)));
        Signaling signaling = List.of(Signaling.values()).get(random.nextInt(Signaling.values().length));
        Scenario plain = setting.draw(seed, draw);
        Network network = wider ? widened(plain.network(), random) : plain.network();
        int users = setting.users();
        List<Double> shares = random.nextBoolean()
                ? random.doubles(users, 0.2, 1).boxed().toList()
                : plain.problem().profile();
        List<Double> floors = random.nextBoolean()
                ? floors(signaling.design(network), random)
                : plain.problem().minRate();
        Problem problem = new Problem(
                setting.objective(),
                shares,
                shares,
                floors,
                plain.problem().eta(),
                plain.problem().circuitPower());
        return new MixedDraw(setting, new Scenario(network, problem), signaling);
    }

    /** Returns the parts of the wider model that this problem has, in words. */
    String parts() {
        Network network = scenario.network();
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("none");
        if (!network.isPaired()) {
            parts.add("B = " + network.transmitters());
        }
        if (!network.realModel().distortions().isEmpty()) {
            parts.add("distortion");
        }
        if (!network.limits().rows().isEmpty()) {
            parts.add("limits");
        }
        return parts.toString();
    }

    private static Network widened(Network paired, SplittableRandom random) {
        int users = paired.users();
        boolean shared = random.nextBoolean();
        int transmitters = shared ? random.nextInt(1, Math.min(users, 3) + 1) : users;
        double budget = paired.power().get(0);
        Network network = new Network(
                paired.channels().stream()
                        .map(row -> row.subList(0, transmitters))
                        .toList(),
                paired.power().subList(0, transmitters),
                distorted(paired.tx().subList(0, transmitters), random),
                distorted(paired.rx(), random),
                shared ? random.ints(users, 0, transmitters).boxed().toList() : paired.serving());
        if (random.nextBoolean()) {
            network = network.withAntennaPower(network.tx().stream()
                    .map(tx -> random.doubles(tx.antennas(), 0.3, 1.5)
                            .mapToObj(share -> share * budget / tx.antennas())
                            .toList())
                    .toList());
        }
        return random.nextBoolean()
                ? network.withTotalPower(random.nextDouble(0.1, 1) * transmitters * budget)
                : network;
    }

    private static List<Hardware> distorted(List<Hardware> ends, SplittableRandom random) {
        return Setting.distorted(ends, random.nextBoolean() ? Math.pow(10, random.nextDouble(-4, -1)) : 0);
    }

    /** Returns a random share of each rate at a random proper point, so that a feasible point exists. */
    private static List<Double> floors(Network network, SplittableRandom random) {
        List<RealMatrix> point = IntStream.range(0, network.users())
                .mapToObj(i -> {
                    int size = 2 * network.txAntennasOf(i);
                    RealMatrix factor =
                            RealMatrix.of(size, random.nextInt(1, size + 1), (r, c) -> random.nextGaussian());
                    RealMatrix p = ComplexCovariance.properPart(factor.times(factor.transpose()));
                    double budget = network.power().get(network.serving().get(i));
                    return p.times(random.nextDouble(0.1, 1) * budget / p.trace());
                })
                .toList();
        double load = Math.max(1, network.limits().load(point));
        List<RealMatrix> allowed = point.stream().map(p -> p.times(1 / load)).toList();
        return Arrays.stream(network.realModel().rates(allowed))
                .map(rate -> rate * random.nextDouble())
                .boxed()
                .toList();
    }
}
