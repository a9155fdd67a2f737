package igs.verify.vectors;

import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Solver;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.convergence.Convergence;
import igs.verify.convergence.Settling;
import igs.verify.protocol.Results;
import igs.verify.variants.Variants;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A wrong way to solve a problem. A {@code solve} vector is drawn so that one of these fails on it by a wide margin. */
enum Foil {
    SELFISH("ignores the interference that it causes"),
    EVEN("ignores the weights, shares or eta"),
    FULL_POWER("always spends the whole budget"),
    START("stays at its starting point"),
    UNIT_NOISE("takes the noise variance for 1"),
    PROPER("keeps its signals proper"),
    CLEAN("ignores the imbalance and the transmit noise"),
    NO_FLOORS("ignores the minimum rates"),
    UNDISTORTED("ignores the distortion"),
    UNLIMITED("ignores the further limits");

    /** So many times the allowed shortfall, which leaves room for code that is wrong in a slightly different way. */
    private static final double MARGIN = 4;

    private final String habit;

    Foil(String habit) {
        this.habit = habit;
    }

    /** Returns what such code does, to follow "code that". */
    String habit() {
        return habit;
    }

    /** Returns the most antennas of a problem that exposes this. Power is seldom left unspent with more. */
    int antennas() {
        return this == FULL_POWER ? 1 : Theme.SMALL.antennas();
    }

    /** Returns the foils that can differ from a right solver on some problems of a kind. */
    static List<Foil> of(Scope scope, Set<Extension> parts, Signaling signaling, boolean floors) {
        if (floors) {
            return List.of(NO_FLOORS);
        }
        return Stream.of(values())
                .filter(foil -> switch (foil) {
                    case SELFISH, START, UNIT_NOISE -> true;
                    case FULL_POWER -> !scope.assumes(Assumption.DOWNLINK) && parts.isEmpty();
                    case EVEN -> !scope.assumes(Assumption.EQUAL_USERS);
                    case PROPER -> signaling == Signaling.IGS && !scope.assumes(Assumption.IDEAL_IQ);
                    case CLEAN ->
                        !scope.assumes(Assumption.NO_TX_NOISE)
                                || (!scope.assumes(Assumption.IDEAL_IQ) && signaling != Signaling.I_PGS);
                    case NO_FLOORS -> false;
                    case UNDISTORTED -> parts.contains(Extension.DISTORTION);
                    case UNLIMITED -> parts.contains(Extension.LIMITS);
                })
                .toList();
    }

    /** Returns whether this way breaks a constraint or falls short of the optimum, either by a wide margin. */
    boolean failsOn(Settling problem, double optimum) {
        Scenario design = problem.design();
        List<RealMatrix> point = answer(problem);
        double[] rates = design.network().realModel().rates(point);
        double margin = MARGIN * Convergence.SHORTFALL;
        return design.value(point) < optimum * (1 - margin)
                || design.network().limits().load(point) > 1 + margin
                || IntStream.range(0, rates.length)
                        .anyMatch(k -> rates[k] < design.problem().minRate().get(k) * (1 - margin));
    }

    private List<RealMatrix> answer(Settling problem) {
        Scenario design = problem.design();
        Scope all = Scope.DEFAULT.with(EnumSet.allOf(Extension.class));
        Function<Scenario, List<RealMatrix>> solve =
                seen -> new Settling(seen, problem.signaling()).solution().covariances();
        return switch (this) {
            case SELFISH -> Variants.withinLimits(design.network(), solve.apply(apart(design)));
            case EVEN ->
                solve.apply(new Scenario(
                        design.network(),
                        all.and(Assumption.EQUAL_USERS).confine(design).problem()));
            case START -> Solver.startingPoint(design);
            // With one antenna, that is the start of every rate problem.
            case FULL_POWER -> Solver.startingPoint(Variants.withObjective(design, Objective.SUM_RATE));
            case UNIT_NOISE ->
                solve.apply(Variants.withHardware(
                        design,
                        tx -> tx,
                        rx -> rx.withNoise(ComplexMatrix.ofReal(RealMatrix.identity(rx.antennas())))));
            case PROPER -> new Settling(design, Signaling.PGS).solution().covariances();
            case CLEAN ->
                solve.apply(
                        all.and(Assumption.IDEAL_IQ).and(Assumption.NO_TX_NOISE).confine(design));
            case NO_FLOORS -> solve.apply(all.and(Assumption.NO_FLOORS).confine(design));
            case UNDISTORTED ->
                solve.apply(
                        all.with(Set.of(Extension.SERVING, Extension.LIMITS)).confine(design));
            case UNLIMITED ->
                solve.apply(all.with(Set.of(Extension.SERVING, Extension.DISTORTION))
                        .confine(design));
        };
    }

    /** Gives each user a transmitter of its own, with its share of the budget, that nobody else hears. */
    private static Scenario apart(Scenario scenario) {
        Network network = scenario.network();
        List<Integer> serving = network.serving();
        return new Scenario(
                new Network(
                        Results.perLink(
                                network.users(),
                                (k, i) -> network.channels()
                                        .get(k)
                                        .get(serving.get(i))
                                        .times(k.equals(i) ? 1 : 0)),
                        IntStream.range(0, network.users())
                                .mapToObj(k -> Variants.budgetShare(network, k))
                                .toList(),
                        serving.stream().map(network.tx()::get).toList(),
                        network.rx()),
                scenario.problem());
    }
}
