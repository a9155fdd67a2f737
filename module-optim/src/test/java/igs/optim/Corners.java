package igs.optim;

import igs.fixtures.Matrices;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Awkward scenarios: −30 to 50 dB; users that differ in everything; zero, rank-one, repeated and very weak links;
 * correlated noise; a dead quadrature branch; zero shares; and floors that some proper point meets. The wider
 * ones also have shared and idle transmitters, distortion on some antennas, and limits from far below the budgets to
 * above them.
 */
final class Corners {
    private final SplittableRandom random;
    private final int users;
    final Signaling signaling;
    final Scenario scenario;

    Corners(int draw) {
        this(draw, false);
    }

    Corners(int draw, boolean wider) {
        random = new SplittableRandom(draw);
        users = random.nextInt(1, 6);
        signaling = List.of(Signaling.values()).get(random.nextInt(3));
        List<Hardware> tx = each(i -> hardware(true));
        List<Hardware> rx = each(k -> hardware(false));
        List<List<ComplexMatrix>> channels = new ArrayList<>();
        for (Hardware receiver : rx) {
            List<ComplexMatrix> row = new ArrayList<>();
            tx.forEach(transmitter -> row.add(link(receiver.antennas(), transmitter.antennas(), row)));
            channels.add(row);
        }
        double snrDb = random.nextDouble(-30, 50);
        Network network =
                new Network(channels, each(i -> Math.pow(10, (snrDb + random.nextDouble(-5, 0)) / 10)), tx, rx);
        network = wider ? widened(network) : network;
        List<Double> shares = each(k -> k > 0 && random.nextInt(4) == 0 ? 0 : random.nextDouble(0.05, 1));
        scenario = new Scenario(
                network,
                new Problem(
                        List.of(Objective.values()).get(random.nextInt(4)),
                        shares,
                        shares,
                        random.nextBoolean() ? floors(signaling.design(network)) : Collections.nCopies(users, 0.0),
                        each(k -> random.nextInt(8) == 0 ? 0 : random.nextDouble(0.5, 5)),
                        each(k -> Math.pow(10, random.nextDouble(-2, 2)))));
    }

    private Network widened(Network paired) {
        List<Integer> serving = each(k -> random.nextBoolean() ? k : random.nextInt(Math.min(2, users)));
        List<List<Double>> antennaPower =
                each(b -> random.doubles(paired.tx().get(b).antennas(), -2, 0.2)
                        .mapToObj(exponent -> paired.power().get(b) * Math.pow(10, exponent))
                        .toList());
        return new Network(
                paired.channels(),
                paired.power(),
                paired.tx().stream().map(this::distorted).toList(),
                paired.rx().stream().map(this::distorted).toList(),
                serving,
                random.nextBoolean() ? antennaPower : List.of(),
                random.nextBoolean()
                        ? OptionalDouble.of(paired.power().get(0) * Math.pow(10, random.nextInt(-4, 2)))
                        : OptionalDouble.empty());
    }

    private Hardware distorted(Hardware end) {
        return random.nextBoolean()
                ? end
                : end.withDistortion(random.doubles(end.antennas(), -5, 0)
                        .mapToObj(exponent -> exponent < -4 ? 0 : Math.pow(10, exponent))
                        .toList());
    }

    private <T> List<T> each(IntFunction<T> entry) {
        return IntStream.range(0, users).mapToObj(entry).toList();
    }

    private Hardware hardware(boolean transmits) {
        int antennas = random.nextInt(1, 5);
        if (random.nextInt(4) == 0) {
            return Hardware.uniform(antennas, 1, 0, transmits ? 0 : 1);
        }
        ComplexMatrix root = gaussian(antennas, antennas + 1);
        return new Hardware(
                IntStream.range(0, antennas)
                        .mapToObj(n -> transmits && random.nextInt(20) == 0 ? 0 : random.nextDouble(0.2, 1.3))
                        .toList(),
                random.doubles(antennas, -20, 20).boxed().toList(),
                root.times(root.adjoint()).times((transmits ? 0.1 : 1) / antennas));
    }

    private ComplexMatrix link(int rows, int columns, List<ComplexMatrix> earlier) {
        ComplexMatrix full = gaussian(rows, columns);
        return switch (random.nextInt(12)) {
            case 0 -> full.times(0);
            case 1, 2 -> gaussian(rows, 1).times(gaussian(1, columns));
            case 3 -> full.times(1e-3);
            case 4, 5 ->
                earlier.stream().filter(h -> h.columns() == columns).findFirst().orElse(full);
            default -> full;
        };
    }

    private ComplexMatrix gaussian(int rows, int columns) {
        return new ComplexMatrix(real(rows, columns), real(rows, columns)).times(Math.sqrt(0.5));
    }

    private RealMatrix real(int rows, int columns) {
        return Matrices.gaussian(random, rows, columns);
    }

    private List<Double> floors(Network network) {
        List<RealMatrix> point = each(i -> {
            int size = 2 * network.txAntennasOf(i);
            RealMatrix factor = real(size, random.nextInt(1, size + 1));
            RealMatrix p = ComplexCovariance.properPart(factor.times(factor.transpose()));
            return p.times(
                    random.nextDouble(0.1, 1) * network.limits().budgetOf(i).power() / p.trace());
        });
        double load = Math.max(1, network.limits().load(point));
        return Arrays.stream(network.realModel()
                        .rates(point.stream().map(p -> p.times(1 / load)).toList()))
                .mapToObj(rate -> Math.max(0, rate * random.nextDouble(-0.3, 1)))
                .toList();
    }
}
