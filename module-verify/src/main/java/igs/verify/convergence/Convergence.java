package igs.verify.convergence;

import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Spectrum;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Continuation;
import igs.verify.audit.Finding;
import igs.verify.variants.Variants;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds an answer to what a right local method reaches on a problem that {@linkplain Settling settles}. */
public final class Convergence {
    /** The share of the objective that an answer may lack. */
    public static final double SHORTFALL = 5e-3;

    /** The share by which an answer may break a limit or a floor, as a bisection on a multiplier leaves it. */
    static final double OVERSHOOT = 5e-3;

    /** A stationary point that the screening did not meet is right too. A gap bounds the gain to first order. */
    private static final double GAP = SHORTFALL;

    /** An eigenvalue below this share of the budget is no stream. */
    private static final double FAINT = 1e-3;

    private Convergence() {}

    /**
     * Returns why a claim is infeasible, falsely reported or short of a stationary point; nothing if it is right.
     *
     * @param optimum the objective of the design at the point where local methods settle
     */
    public static List<String> faults(Scenario scenario, Signaling signaling, Claim claim, double optimum) {
        List<String> breaches = breaches(scenario, signaling, claim);
        if (!breaches.isEmpty()) {
            return breaches;
        }
        List<RealMatrix> point = Variants.withinLimits(scenario.network(), claim.covariances());
        Settling problem = Settling.of(scenario, signaling);
        double value = problem.design().value(point);
        double goal = optimum * (1 - SHORTFALL);
        if (value >= goal || problem.pausesAt(point, goal)) {
            return List.of();
        }
        Scenario lenient = withLowerFloors(scenario);
        Continuation further = Continuation.of(lenient, signaling, point);
        boolean close = further.gain() <= SHORTFALL * further.to();
        if (isStationary(lenient, signaling, point)
                || (close && isStationary(lenient, signaling, further.covariances()))) {
            return List.of();
        }
        String shortfall = String.format(
                Locale.ROOT,
                "the objective is %.6g, which is %.2f%% below the %.6g that local methods reach; expected at most %.1f%%",
                value,
                100 * (1 - value / optimum),
                optimum,
                100 * SHORTFALL);
        return Stream.concat(Stream.of(shortfall), differences(scenario.network(), point, further.covariances()))
                .toList();
    }

    /** Returns why a claim is infeasible or falsely reported, by more than a bisection leaves. */
    public static List<String> breaches(Scenario scenario, Signaling signaling, Claim claim) {
        Network network = scenario.network();
        double load = network.limits().load(claim.covariances());
        double room = load > 1 && load <= 1 + OVERSHOOT ? load : 1;
        Scenario lenient = withLowerFloors(new Scenario(withLimitsTimes(network, room), scenario.problem()));
        return Audit.of(lenient, signaling, claim, GAP).findings().stream()
                .filter(finding -> finding.criterion() != Finding.Criterion.STATIONARY)
                .map(Finding::message)
                .toList();
    }

    /** Returns whether covariances are feasible, and continuing from them gains at most a share. */
    public static boolean gainsLittle(Scenario scenario, Signaling signaling, List<RealMatrix> point, double share) {
        if (!breaches(scenario, signaling, Claim.of(point)).isEmpty()) {
            return false;
        }
        Continuation further =
                Continuation.of(withLowerFloors(scenario), signaling, Variants.withinLimits(scenario.network(), point));
        return further.gain() < share * further.to();
    }

    private static boolean isStationary(Scenario scenario, Signaling signaling, List<RealMatrix> point) {
        return Audit.of(scenario, signaling, Claim.of(point), GAP).stationary();
    }

    /** The powers and the streams are what a reader can compare with their own run. */
    private static Stream<String> differences(Network network, List<RealMatrix> point, List<RealMatrix> better) {
        Stream<String> powers =
                Stream.of("the powers are " + powers(point) + ", and continuing from them gives " + powers(better));
        Stream<String> streams = IntStream.range(0, point.size())
                .filter(k -> rank(network, point, k) > 0 && rank(network, point, k) < rank(network, better, k))
                .mapToObj(k -> "continuing gives user " + k + " another stream; is a precoder too narrow?")
                .limit(1);
        return Stream.concat(powers, streams);
    }

    private static String powers(List<RealMatrix> point) {
        return point.stream()
                .map(p -> String.format(Locale.ROOT, "%.3f", p.trace()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static long rank(Network network, List<RealMatrix> point, int user) {
        return Arrays.stream(Spectrum.of(point.get(user)).values())
                .filter(value -> value > FAINT * Variants.budgetShare(network, user))
                .count();
    }

    private static Scenario withLowerFloors(Scenario scenario) {
        return new Scenario(
                scenario.network(),
                scenario.problem().withMinRate(times(scenario.problem().minRate(), 1 - OVERSHOOT)));
    }

    private static Network withLimitsTimes(Network network, double factor) {
        return Variants.withLimits(
                network,
                times(network.power(), factor),
                network.antennaPower().stream().map(each -> times(each, factor)).toList(),
                network.totalPower().stream().map(total -> total * factor).findAny());
    }

    private static List<Double> times(List<Double> values, double factor) {
        return values.stream().map(value -> value * factor).toList();
    }
}
