package igs.verify.audit.batch;

import igs.io.batch.OrderedWork;
import igs.io.batch.ScenarioEntry;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionEntry;
import igs.io.batch.SolutionSource;
import igs.io.json.StatedSolution;
import igs.model.InvalidInputException;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.Alternative;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Finding.Criterion;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Audits the n-th solution against the n-th scenario, in constant memory.
 *
 * @param signaling the scheme to hold every solution to; otherwise the one that it names, or IGS
 * @param tolerance the relative gap up to which a point counts as stationary
 * @param continues whether to find out what continuing from each feasible point would gain
 * @param maxGain the gain in percent up to which a point passes, if that and not the gap is to decide
 */
public record BatchAudit(Optional<Signaling> signaling, double tolerance, boolean continues, OptionalDouble maxGain) {
    /** A solution that fails one of these may be right for another objective or scheme. */
    private static final Set<Criterion> DEPEND_ON_PROBLEM =
            Set.of(Criterion.PROPER, Criterion.MIN_RATE, Criterion.STATIONARY, Criterion.GAIN);

    private record Pair(ScenarioEntry scenario, SolutionEntry solution) {}

    /** Checks the limits. */
    public BatchAudit {
        if (!(tolerance > 0) || Double.isInfinite(tolerance)) {
            throw new InvalidInputException("--tolerance", "is " + tolerance + ", expected a finite number > 0");
        }
        double percent = maxGain.orElse(0);
        if (!(percent >= 0) || Double.isInfinite(percent)) {
            throw new InvalidInputException("--max-gain", "is " + percent + ", expected a finite percentage >= 0");
        }
        if (maxGain.isPresent() && !continues) {
            throw new InvalidInputException(
                    "--max-gain", "is given with --no-continue, expected one of them: continuing measures the gain");
        }
    }

    /**
     * Hands each outcome to a sink, in order. A pair that cannot be read does not stop the others.
     *
     * @throws InvalidInputException if one file ends before the other
     */
    public void run(ScenarioSource scenarios, SolutionSource solutions, int threads, Consumer<AuditOutcome> sink) {
        Iterator<Pair> pairs = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return scenarios.hasNext();
            }

            @Override
            public Pair next() {
                return new Pair(scenarios.next(), solutions.next());
            }
        };
        AtomicBoolean anyRead = new AtomicBoolean();
        OrderedWork.run(pairs, threads, this::outcome, sink.andThen(outcome -> {
            if (outcome instanceof AuditOutcome.Audited) {
                anyRead.set(true);
            }
        }));
        // An array file knows how many solutions it holds only when one has been read.
        if (anyRead.get() && solutions.hasNext()) {
            throw new InvalidInputException(
                    solutions.next().place(), "has no scenario, expected one solution per scenario");
        }
    }

    private AuditOutcome outcome(Pair pair) {
        long number = pair.scenario().index() + 1;
        long start = System.nanoTime();
        try {
            Scenario scenario = pair.scenario().scenario();
            StatedSolution stated = pair.solution().solution(scenario.network());
            Signaling scheme = signaling.or(stated::signaling).orElse(Signaling.IGS);
            OptionalDouble value = stated.value().map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
            Claim claim = new Claim(stated.covariances(), stated.rates(), stated.powers(), value);
            Audit audit = continued(Audit.of(scenario, scheme, claim, tolerance).withMisreports(stated.conflicts()));
            boolean elsewhere =
                    audit.findings().stream().anyMatch(finding -> DEPEND_ON_PROBLEM.contains(finding.criterion()));
            List<Alternative> alternatives = elsewhere ? audit.alternatives() : List.of();
            return new AuditOutcome.Audited(number, scenario, claim, audit, maxGain, alternatives, since(start));
        } catch (InvalidInputException e) {
            return new AuditOutcome.Unreadable(number, String.valueOf(e.getMessage()), since(start));
        }
    }

    private Audit continued(Audit audit) {
        if (maxGain.isPresent()) {
            return audit.withMaxGain(maxGain.getAsDouble());
        }
        try {
            return continues ? audit.continued() : audit;
        } catch (InvalidInputException tooLargeToSolve) {
            // The verdict needs far less memory than the solver, and stands without it.
            return audit;
        }
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
