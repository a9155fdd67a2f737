package igs.verify.audit;

import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import igs.verify.audit.Restriction.Repair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a point meets the constraints of a scenario and a scheme, up to round-off, on the network designed for. */
final class Feasibility {
    /** Rates that differ by less than this many bits are the same: subtracting log-determinants leaves such noise. */
    static final double NEGLIGIBLE_RATE = 1e-9;

    /** An excess up to this share of a power or a floor can be a solver's round-off. */
    private static final double ROUND_OFF = 1e-6;

    /** But it is not if it moves a rate by more than this share of the largest rate, as it can at a high SNR. */
    private static final double RATE_EFFECT = 1e-4;

    private final Scenario scenario;
    private final RealModel model;
    private final PowerLimits limits;
    private final Signaling signaling;
    private final List<RealMatrix> point;
    private final double[] rates;
    private final List<Finding> findings = new ArrayList<>();
    private List<RealMatrix> mended;
    private boolean proper;

    /** Checks the shapes, and then every constraint. */
    Feasibility(Scenario scenario, Signaling signaling, List<RealMatrix> covariances) {
        this(
                scenario,
                signaling,
                signaling.design(scenario.network()).realModel(),
                scenario.network().limits(),
                covariances);
    }

    private Feasibility(
            Scenario scenario, Signaling signaling, RealModel model, PowerLimits limits, List<RealMatrix> covariances) {
        this.scenario = scenario;
        this.signaling = signaling;
        this.model = model;
        this.limits = limits;
        model.checkShapes("covariances", covariances);
        point = covariances.stream().map(Restriction::compact).toList();
        rates = model.rates(point);
        mended = point;
        for (Restriction restriction : Restriction.values()) {
            check(restriction);
        }
        findings.addAll(Limit.breaches(limits, point, ROUND_OFF));
        checkFloors(scenario.problem().minRate());
    }

    /** Returns the nearby point that meets every restriction of a scheme and every limit exactly. */
    static List<RealMatrix> mend(PowerLimits limits, Signaling signaling, List<RealMatrix> covariances) {
        List<RealMatrix> point = covariances;
        for (Restriction restriction : Restriction.values()) {
            if (restriction != Restriction.PROPER || signaling.isProper()) {
                point = point.stream()
                        .map(p -> restriction.repair(p).covariance())
                        .toList();
            }
        }
        return Limit.meet(limits, point);
    }

    /** Checks another point in the same scenario. */
    Feasibility at(List<RealMatrix> covariances) {
        return new Feasibility(scenario, signaling, model, limits, covariances);
    }

    Scenario scenario() {
        return scenario;
    }

    RealModel model() {
        return model;
    }

    PowerLimits limits() {
        return limits;
    }

    Signaling signaling() {
        return signaling;
    }

    /** Returns the covariances as they were given, but large ones as factors. */
    List<RealMatrix> point() {
        return point;
    }

    /** Returns what {@link #mend} does. */
    List<RealMatrix> mended() {
        return Limit.meet(limits, mended);
    }

    /** Returns the rates on the network designed for. */
    double[] rates() {
        return rates.clone();
    }

    /** Returns the objective t on the network designed for. */
    double value() {
        return scenario.problem().program().value(rates, Program.powers(point));
    }

    /** Returns whether every signal is proper, whether or not the scheme asks for that. */
    boolean proper() {
        return proper;
    }

    boolean holds() {
        return findings.isEmpty();
    }

    /** Returns each constraint that is broken by more than round-off. */
    List<Finding> findings() {
        return List.copyOf(findings);
    }

    private void check(Restriction restriction) {
        List<Repair> repairs = mended.stream().map(restriction::repair).toList();
        List<RealMatrix> repaired = repairs.stream().map(Repair::covariance).toList();
        double[] shares = new double[repairs.size()];
        Arrays.setAll(
                shares,
                i -> repairs.get(i).excess()
                        / Limit.reach(limits, i, point.get(i).rows()));
        List<Integer> users = IntStream.range(0, shares.length).boxed().toList();
        List<Integer> guilty =
                users.stream().filter(i -> !(shares[i] <= ROUND_OFF)).toList();
        int worst =
                users.stream().max(Comparator.comparingDouble(i -> shares[i])).orElseThrow();
        if (guilty.isEmpty() && shares[worst] > 0 && movesRates(repaired)) {
            guilty = List.of(worst);
        }
        proper |= restriction == Restriction.PROPER && guilty.isEmpty();
        if (restriction != Restriction.PROPER || signaling.isProper()) {
            guilty.forEach(
                    i -> findings.add(restriction.finding(i, repairs.get(i).excess())));
            mended = repaired;
        }
    }

    private boolean movesRates(List<RealMatrix> repaired) {
        double[] before = model.rates(mended);
        double[] after = model.rates(repaired);
        double allowed = RATE_EFFECT * Arrays.stream(after).max().orElseThrow() + NEGLIGIBLE_RATE;
        // A rate that the repaired point lacks too is the fault of another restriction.
        return !Double.isNaN(allowed)
                && IntStream.range(0, after.length).anyMatch(k -> !(Math.abs(after[k] - before[k]) <= allowed));
    }

    private void checkFloors(List<Double> floors) {
        for (int k = 0; k < rates.length; k++) {
            double floor = floors.get(k);
            if (floor > 0 && !(rates[k] >= floor * (1 - ROUND_OFF))) {
                findings.add(Finding.of(
                        Criterion.MIN_RATE,
                        "rates[%d] is %.9g%s, expected at least the minRate %.9g",
                        k,
                        rates[k],
                        signaling == Signaling.I_PGS ? " on ideal I/Q" : "",
                        floor));
            }
        }
    }
}
