package igs.verify.contract;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.verify.Assumption;
import igs.verify.Extension;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Draws the network of an example. Transmitter b has the antennas and the numbers of user b. */
record ExampleNetwork(Example example, Set<Extension> parts) {
    Network draw() {
        Traits traits = example.traits();
        double snr = StrictMath.pow(10, traits.snrDb() / 10.0);
        double noise = traits.gain() * traits.gain();
        Network network = new Network(
                example.perUser(k -> perTransmitter(b -> link(k, b).times(traits.gain()))),
                perTransmitter(
                        b -> snr * (traits.goal().uneven() ? Example.between(example.random("budget", b), 0.5, 1) : 1)),
                perTransmitter(b ->
                        frontEnd(example.random("tx", b), traits.users().get(b).tx(), 0, 0.2)),
                example.perUser(k ->
                        frontEnd(example.random("rx", k), traits.users().get(k).rx(), noise, noise)),
                example.perUser(k -> k % transmitters()));
        return parts.contains(Extension.LIMITS) ? limited(network) : network;
    }

    private int transmitters() {
        int users = example.traits().users().size();
        if (example.scope().assumes(Assumption.DOWNLINK)) {
            return 1;
        }
        return parts.contains(Extension.SERVING)
                ? Math.min(users, 1 + example.random("cells", 0).nextInt(2))
                : users;
    }

    private <T> List<T> perTransmitter(IntFunction<T> entry) {
        return IntStream.range(0, transmitters()).mapToObj(entry).toList();
    }

    private Network limited(Network network) {
        Random random = example.random("limits", 0);
        double budgets =
                network.power().stream().mapToDouble(Double::doubleValue).sum();
        Network total = network.withTotalPower(budgets * Example.between(random, 0.4, 0.9));
        return random.nextBoolean()
                ? total
                : total.withAntennaPower(perTransmitter(b -> {
                    int antennas = network.tx().get(b).antennas();
                    return each(random, antennas, 0.4, 1.3).stream()
                            .map(share -> share * network.power().get(b) / antennas)
                            .toList();
                }));
    }

    private ComplexMatrix link(int k, int b) {
        Traits traits = example.traits();
        Random random = example.random("link from " + traits.users().get(b).draw(), k);
        int rows = traits.users().get(k).rx();
        int columns = traits.users().get(b).tx();
        return switch (traits.links()) {
            case RAYLEIGH -> Example.complexGaussian(random, rows, columns);
            case RANK_ONE ->
                Example.complexGaussian(random, rows, 1).times(Example.complexGaussian(random, 1, columns));
            case REPEATED -> Example.complexGaussian(example.random("link", 0), rows, columns);
            case SOME_ZERO -> Example.complexGaussian(random, rows, columns).times(random.nextInt(3) == 0 ? 0 : 1);
        };
    }

    private Hardware frontEnd(Random random, int antennas, double idealNoise, double noise) {
        Hardware drawn =
                switch (example.traits().frontEnds()) {
                    case IDEAL -> Hardware.uniform(antennas, 1, 0, idealNoise);
                    case UNIFORM -> Hardware.uniform(antennas, 0.6, 5, noise);
                    case PER_ANTENNA -> {
                        ComplexMatrix shared = Example.complexGaussian(random, antennas, 1);
                        ComplexMatrix identity = ComplexMatrix.ofReal(RealMatrix.identity(antennas));
                        yield new Hardware(
                                each(random, antennas, 0.4, 1.4),
                                each(random, antennas, -30, 30),
                                identity.plus(shared.times(shared.adjoint())).times(noise));
                    }
                };
        return parts.contains(Extension.DISTORTION) ? drawn.withDistortion(each(random, antennas, 0.01, 0.2)) : drawn;
    }

    private static List<Double> each(Random random, int antennas, double least, double most) {
        return IntStream.range(0, antennas)
                .mapToObj(n -> Example.between(random, least, most))
                .toList();
    }
}
