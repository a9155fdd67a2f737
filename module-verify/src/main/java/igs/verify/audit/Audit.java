package igs.verify.audit;

import igs.model.InvalidInputException;
import igs.model.Multipliers;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Finding.Criterion;
import igs.verify.audit.search.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on a {@link Claim}: whether it is feasible, truly reported and stationary.
 *
 * <p>Every tolerance is relative, so the verdict is the same in any unit of power. For I-PGS, the floors and the gap
 * are those of the design on ideal I/Q, while the rates and the value are those on the true hardware.
 */
public final class Audit {
    /** The relative gap up to which a point counts as stationary, unless another is given. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    /** Another problem is worth naming if the point's gap there is under this share of its gap as stated, */
    private static final double NEARER = 0.05;

    /** and under this gap. */
    private static final double NEAR = 0.05;

    private final double tolerance;
    private final Feasibility feasibility;
    private final double[] rates;
    private final double[] powers;
    private final Optional<Stationarity> stationarity;
    private final List<Finding> findings;
    private final Optional<Continuation> continuation;

    private Audit(Scenario scenario, Signaling signaling, Claim claim, double tolerance) {
        this.tolerance = tolerance;
        Program program = scenario.problem().program();
        feasibility = new Feasibility(scenario, signaling, claim.covariances());
        rates = signaling == Signaling.I_PGS
                ? scenario.network().realModel().rates(feasibility.point())
                : feasibility.rates();
        powers = Program.powers(claim.covariances());
        findings = new ArrayList<>(feasibility.findings());
        findings.addAll(Statements.check(claim, program, feasibility.limits(), rates, powers));
        double enough = Math.min(tolerance, DEFAULT_TOLERANCE);
        stationarity =
                feasibility.holds() ? Optional.of(Stationarity.of(feasibility, program, enough)) : Optional.empty();
        if (feasible() && !stationary()) {
            findings.add(Finding.of(Criterion.STATIONARY, "gap is %.3g, expected at most %.3g", gap(), tolerance));
        }
        continuation = Optional.empty();
    }

    private Audit(Audit other, List<Finding> findings, Optional<Continuation> continuation) {
        tolerance = other.tolerance;
        feasibility = other.feasibility;
        rates = other.rates;
        powers = other.powers;
        stationarity = other.stationarity;
        this.findings = findings;
        this.continuation = continuation;
    }

    /** Audits bare covariances at the {@linkplain #DEFAULT_TOLERANCE default tolerance}. */
    public static Audit of(Scenario scenario, Signaling signaling, List<RealMatrix> covariances) {
        return of(scenario, signaling, Claim.of(covariances), DEFAULT_TOLERANCE);
    }

    /**
     * Audits a claim.
     *
     * @param tolerance the relative gap up to which a point counts as stationary; it loosens no other check
     * @throws InvalidInputException if the claim's shapes are not the scenario's, or a covariance is not finite
     */
    public static Audit of(Scenario scenario, Signaling signaling, Claim claim, double tolerance) {
        if (!(tolerance > 0) || Double.isInfinite(tolerance)) {
            throw new InvalidInputException("tolerance", "is " + tolerance + ", expected a finite number > 0");
        }
        return new Audit(scenario, signaling, claim, tolerance);
    }

    /**
     * Returns this audit with its {@link #continuation()}, and the same verdict.
     *
     * @throws InvalidInputException if the solver needs more memory than there is
     */
    public Audit continued() {
        return feasible() && continuation.isEmpty()
                ? new Audit(this, findings, Optional.of(Continuation.of(feasibility)))
                : this;
    }

    /**
     * Returns the verdict by the gain in place of the gap: a feasible, truly reported point passes if continuing from it
     * gains at most so many percent. A saddle may then fail.
     *
     * @throws InvalidInputException if the limit is negative, or the solver needs more memory than there is
     */
    public Audit withMaxGain(double percent) {
        GainLimit limit = new GainLimit(percent);
        Optional<Continuation> further = continued().continuation;
        List<Finding> judged = new ArrayList<>(findings);
        judged.removeIf(
                finding -> finding.criterion() == Criterion.STATIONARY || finding.criterion() == Criterion.GAIN);
        further.flatMap(found -> limit.check(feasibility, found, tolerance)).ifPresent(judged::add);
        return new Audit(this, judged, further);
    }

    /** Returns this audit failed by further untrue statements, such as another form of the point that disagrees. */
    public Audit withMisreports(List<String> messages) {
        List<Finding> all = new ArrayList<>(findings);
        messages.forEach(message -> all.add(new Finding(Criterion.REPORTED, message)));
        return new Audit(this, all, continuation);
    }

    /** Returns the scheme that the claim was held to. */
    public Signaling signaling() {
        return feasibility.signaling();
    }

    /** Returns the relative gap up to which the point counts as stationary. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the rates on the true hardware in bits per complex channel use; NaN where indefinite input has none. */
    public List<Double> rates() {
        return Arrays.stream(rates).boxed().toList();
    }

    /** Returns each user's power tr P. */
    public List<Double> powers() {
        return Arrays.stream(powers).boxed().toList();
    }

    /** Returns the objective t on the true hardware. */
    public double value() {
        return feasibility.scenario().problem().program().value(rates, powers);
    }

    /** Returns whether every signal is proper. That is a constraint for PGS and I-PGS only. */
    public boolean proper() {
        return feasibility.proper();
    }

    /** Returns whether the point meets every constraint of the scheme and the problem, up to round-off. */
    public boolean feasible() {
        return stationarity.isPresent();
    }

    /** Returns the least relative gap over all multipliers, or NaN if the point is not feasible. */
    public double gap() {
        return stationarity.map(found -> found.certificate().gap()).orElse(Double.NaN);
    }

    /** Returns the multipliers that give the {@linkplain #gap() gap}, if the point is feasible. */
    public Optional<Multipliers> multipliers() {
        return stationarity.map(Stationarity::multipliers);
    }

    /** Returns whether the point is feasible with a gap within the tolerance. It need not be the global optimum. */
    public boolean stationary() {
        return gap() <= tolerance;
    }

    /** Returns every reason why the claim fails. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Returns whether the claim is feasible, truly reported, and stationary or within its limit on the gain. */
    public boolean passed() {
        return findings.isEmpty();
    }

    /** Returns what continuing from the point gains, if it is feasible and has been {@linkplain #continued continued}. */
    public Optional<Continuation> continuation() {
        return continuation;
    }

    /**
     * Looks for the other objectives and schemes for which the point is stationary. If there are none, it returns those
     * for which the gap is small, and far smaller than as stated. This takes as long as several audits.
     */
    public List<Alternative> alternatives() {
        double near = feasible() ? Math.min(NEAR, NEARER * gap()) : NEAR;
        List<Alternative> found = Alternative.find(feasibility, new Goal(tolerance, Math.max(near, tolerance)));
        List<Alternative> stationary =
                found.stream().filter(other -> other.gap() <= tolerance).toList();
        return stationary.isEmpty() ? found : stationary;
    }
}
