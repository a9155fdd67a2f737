package igs.verify;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Problem;
import igs.model.Scenario;
import igs.verify.variants.Variants;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One thing that an implementation may take for granted: a word of {@code igs verify --assume}. */
public enum Assumption {
    /** Amplitude 1 and phase 0. */
    IDEAL_IQ("I/Q imbalance"),
    /** No additive noise at a transmitter. */
    NO_TX_NOISE("transmit noise"),
    /** Proper covariances and anchors, and the scheme PGS. */
    PROPER("improper signals"),
    /** One N_T and one N_R. */
    EQUAL_ANTENNAS("unequal antenna counts"),
    /** One amplitude, phase, white noise variance and κ for all transmit antennas, and one for all receive antennas. */
    UNIFORM_HARDWARE("hardware or noise that differs between antennas"),
    /** Equal budgets, η and circuit powers, and shares and weights of 1. */
    EQUAL_USERS("unequal users"),
    /** No minimum rates. */
    NO_FLOORS("minimum rates"),
    /** One receive antenna. */
    MISO("several receive antennas"),
    /** One antenna at both ends. */
    SISO("several transmit antennas"),
    /** One transmitter serves every user. */
    DOWNLINK("several transmitters"),
    /** Of the {@linkplain Extension#LIMITS further limits}, only that on the total power. */
    NO_ANTENNA_LIMITS("antenna limits");

    private final String excluded;

    Assumption(String excluded) {
        this.excluded = excluded;
    }

    /** Returns the word, such as {@code ideal-iq}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the part of the model that this leaves out, for a reader. */
    public String excluded() {
        return excluded;
    }

    boolean holdsFor(Scenario scenario) {
        Network network = scenario.network();
        return switch (this) {
            case EQUAL_ANTENNAS ->
                antennas(network.tx()).size() == 1 && antennas(network.rx()).size() == 1;
            case MISO -> antennas(network.rx()).equals(Set.of(1));
            case SISO -> MISO.holdsFor(scenario) && antennas(network.tx()).equals(Set.of(1));
            case DOWNLINK -> network.transmitters() == 1;
            case IDEAL_IQ, NO_TX_NOISE, PROPER, UNIFORM_HARDWARE, EQUAL_USERS, NO_FLOORS, NO_ANTENNA_LIMITS ->
                isUnchanged(scenario, confine(scenario));
        };
    }

    /** Returns the scenario as code with this assumption sees it. Antennas and transmitters stay as they are. */
    Scenario confine(Scenario scenario) {
        Network network = scenario.network();
        return switch (this) {
            case IDEAL_IQ -> Variants.withHardware(scenario, Hardware::withIdealIq, Hardware::withIdealIq);
            case NO_TX_NOISE ->
                Variants.withHardware(scenario, tx -> tx.withNoise(tx.noise().times(0)), rx -> rx);
            case UNIFORM_HARDWARE ->
                Variants.withHardware(
                        scenario,
                        tx -> likeFirstAntenna(network.tx().get(0), tx.antennas()),
                        rx -> likeFirstAntenna(network.rx().get(0), rx.antennas()));
            case EQUAL_USERS -> withEqualUsers(scenario);
            case NO_FLOORS ->
                new Scenario(network, scenario.problem().withMinRate(Collections.nCopies(network.users(), 0.0)));
            case NO_ANTENNA_LIMITS -> new Scenario(network.withAntennaPower(List.of()), scenario.problem());
            case PROPER, EQUAL_ANTENNAS, MISO, SISO, DOWNLINK -> scenario;
        };
    }

    private static boolean isUnchanged(Scenario before, Scenario after) {
        Network one = before.network();
        Network other = after.network();
        return before.problem().equals(after.problem())
                && one.power().equals(other.power())
                && one.antennaPower().equals(other.antennaPower())
                && areAlike(one.tx(), other.tx())
                && areAlike(one.rx(), other.rx());
    }

    /** The noise is compared by its difference, because {@code equals} tells −0 from 0. */
    private static boolean areAlike(List<Hardware> some, List<Hardware> others) {
        return IntStream.range(0, some.size()).allMatch(n -> {
            Hardware a = some.get(n);
            Hardware b = others.get(n);
            return a.amplitude().equals(b.amplitude())
                    && a.phaseDeg().equals(b.phaseDeg())
                    && a.iqimbal().equals(b.iqimbal())
                    && a.distortion().equals(b.distortion())
                    && a.noise().plus(b.noise().times(-1)).lift().maxAbs() == 0;
        });
    }

    private static Set<Integer> antennas(List<Hardware> frontEnds) {
        return frontEnds.stream().map(Hardware::antennas).collect(Collectors.toSet());
    }

    private static Hardware likeFirstAntenna(Hardware first, int antennas) {
        return Hardware.uniform(
                        antennas,
                        first.amplitude().get(0),
                        first.phaseDeg().get(0),
                        first.noise().re().get(0, 0))
                .withDistortion(Collections.nCopies(antennas, first.distortion().get(0)));
    }

    private static Scenario withEqualUsers(Scenario scenario) {
        Problem problem = scenario.problem();
        Network network = scenario.network();
        List<Double> ones = Collections.nCopies(problem.users(), 1.0);
        return new Scenario(
                Variants.withLimits(network, level(network.power()), network.antennaPower(), network.totalPower()),
                new Problem(
                        problem.objective(),
                        ones,
                        ones,
                        problem.minRate(),
                        level(problem.eta()),
                        level(problem.circuitPower())));
    }

    private static List<Double> level(List<Double> values) {
        return Collections.nCopies(values.size(), Collections.max(values));
    }
}
