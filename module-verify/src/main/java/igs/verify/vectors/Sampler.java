package igs.verify.vectors;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.PowerLimits;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.variants.Variants;
import igs.verify.vectors.Layout.Imbalance;
import igs.verify.vectors.Layout.Noise;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws scenarios and signals inside a scope, in which everything that is not assumed varies.
 *
 * @param parts the extensions that every scenario has
 * @param variant counts through the kinds of each extension, so that a few vectors have them all
 */
record Sampler(Scope scope, Set<Extension> parts, int variant) {
    private static final List<Imbalance> IMBALANCES = List.of(
            Imbalance.PER_ANTENNA,
            Imbalance.PER_ANTENNA,
            Imbalance.PER_ANTENNA,
            Imbalance.PER_USER,
            Imbalance.TX_ONLY,
            Imbalance.AMPLITUDE_ONLY,
            Imbalance.PHASE_ONLY,
            Imbalance.SEVERE);
    private static final List<Noise> NOISES =
            List.of(Noise.WHITE, Noise.WHITE, Noise.PER_ANTENNA, Noise.CORRELATED, Noise.RX_ONLY);

    Scenario scenario(Draw draw, Theme theme, Objective objective) {
        List<Integer> serving = serving(draw, draw.whole(theme.leastUsers(), theme.mostUsers()));
        Layout layout = theme.change()
                .apply(antennas(draw, theme.antennas(), serving)
                        .with(draw.pick(IMBALANCES))
                        .with(draw.pick(NOISES)));
        // Budgets of 1 to 8 suit the absolute tolerances in others' bisections. The noise takes what range that leaves.
        Network network = layout.inUnits(
                        layout.amplitudeUnit() * draw.scale(0.4, 2.5),
                        layout.powerUnit() * Draw.cut(draw.scale(2, 8) / layout.snr()))
                .draw(draw);
        Scenario drawn = Variants.withHardware(
                Variants.withGains(
                        new Scenario(network, problem(draw, objective, network)), (k, b) -> draw.scale(0.4, 1.6)),
                tx -> frontEnd(draw, tx, variant % 3 != 1),
                rx -> frontEnd(draw, rx, variant % 3 != 2));
        Scenario inside = scope.confine(drawn);
        return new Scenario(withLimits(draw, tidy(inside.network())), inside.problem());
    }

    /** Returns signals of any kind that the scope allows. */
    List<RealMatrix> signals(Draw draw, Network network) {
        return signals(draw, network, scope.assumes(Assumption.PROPER) || draw.whole(0, 4) == 0);
    }

    List<RealMatrix> signals(Draw draw, Network network, boolean proper) {
        if (!proper) {
            return draw.pick(List.of(Signals.IMPROPER, Signals.IMPROPER, Signals.RANK_ONE))
                    .draw(draw, network);
        }
        // Code for equal antennas has one number of streams, and no code has more streams than a link carries.
        int common = draw.whole(1, 4);
        return Signals.PROPER.draw(
                draw,
                network,
                user -> Math.min(
                        scope.assumes(Assumption.EQUAL_ANTENNAS) ? common : draw.whole(1, 4),
                        Math.min(
                                network.txAntennasOf(user),
                                network.rx().get(user).antennas())));
    }

    /** Returns the sizes and the extensions of a network, to follow "with". */
    static String describe(Network network) {
        String sizes = IntStream.range(0, network.users())
                .mapToObj(k -> network.rx().get(k).antennas() + "x" + network.txAntennasOf(k))
                .collect(Collectors.joining(", ", network.users() == 1 ? "a link of " : "links of ", " antennas"));
        return Stream.concat(
                        Stream.of(sizes),
                        Stream.of(Extension.values())
                                .filter(part -> part.isIn(network))
                                .map(Extension::subject))
                .collect(Collectors.joining(", "));
    }

    /** Every second variant is a downlink. Cells are in no order, and the first may serve nobody. */
    private List<Integer> serving(Draw draw, int users) {
        if (scope.assumes(Assumption.DOWNLINK) || (parts.contains(Extension.SERVING) && variant % 2 == 0)) {
            return Collections.nCopies(users, 0);
        }
        if (!parts.contains(Extension.SERVING)) {
            return IntStream.range(0, users).boxed().toList();
        }
        int idle = draw.whole(0, 3) == 0 ? 1 : 0;
        return IntStream.range(0, Math.max(users, 3))
                .mapToObj(k -> idle + (k + 1) % 2)
                .toList();
    }

    private Layout antennas(Draw draw, int most, List<Integer> serving) {
        int mostTx = scope.assumes(Assumption.SISO) ? 1 : most;
        int mostRx = scope.assumes(Assumption.MISO) ? 1 : mostTx;
        boolean equal = scope.assumes(Assumption.EQUAL_ANTENNAS) || draw.whole(0, 1) == 0;
        // One antenna hides most mistakes, so it is drawn less often.
        int tx = Math.max(draw.whole(1, mostTx), draw.whole(1, mostTx));
        int rx = draw.whole(0, 3) == 0 ? Math.min(tx, mostRx) : draw.whole(1, mostRx);
        return Layout.of(
                serving.stream().map(b -> equal ? rx : draw.whole(1, mostRx)).toList(),
                IntStream.rangeClosed(0, Collections.max(serving))
                        .mapToObj(b -> equal ? tx : draw.whole(1, mostTx))
                        .toList(),
                serving);
    }

    /** Weights must differ widely for code that ignores them to lose much. */
    private static Problem problem(Draw draw, Objective objective, Network network) {
        Problem drawn = draw.problem(objective, network);
        List<Double> weights =
                drawn.weights().stream().map(weight -> draw.scale(0.25, 2.5)).toList();
        return new Problem(objective, drawn.profile(), weights, drawn.minRate(), drawn.eta(), drawn.circuitPower());
    }

    private Hardware frontEnd(Draw draw, Hardware drawn, boolean distorts) {
        Hardware noisy = drawn.withNoise(Draw.tidy(drawn.noise().times(draw.scale(0.5, 2))));
        return distorts && parts.contains(Extension.DISTORTION)
                ? noisy.withDistortion(draw.between(0.01, 0.2, drawn.antennas()))
                : noisy;
    }

    /** Of six variants, three have only the total limit, two only the antennas' and one both. Each can bind. */
    private Network withLimits(Draw draw, Network network) {
        if (!parts.contains(Extension.LIMITS)) {
            return network;
        }
        boolean antennas =
                !scope.assumes(Assumption.NO_ANTENNA_LIMITS) && Set.of(2, 3, 5).contains(variant % 6);
        double budgets = network.limits().budgets().stream()
                .mapToDouble(PowerLimits.Budget::power)
                .sum();
        Network limited = antennas && variant % 6 != 5
                ? network
                : network.withTotalPower(Draw.cut(budgets * draw.between(0.4, 0.8)));
        return antennas
                ? limited.withAntennaPower(IntStream.range(0, network.transmitters())
                        .mapToObj(b -> antennaLimits(
                                draw,
                                network.power().get(b),
                                network.tx().get(b).antennas()))
                        .toList())
                : limited;
    }

    private static List<Double> antennaLimits(Draw draw, double budget, int antennas) {
        return draw.between(0.4, 1.3, antennas).stream()
                .map(share -> Draw.cut(share * budget / antennas))
                .toList();
    }

    private static Network tidy(Network network) {
        return network.withChannels(network.channels().stream()
                .map(row -> row.stream().map(Draw::tidy).toList())
                .toList());
    }
}
