package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.io.json.Field;
import igs.model.InvalidInputException;
import igs.model.Minorant;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.optim.MinorantOptimum;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Finding;
import igs.verify.convergence.Convergence;
import igs.verify.oracle.Tolerance.Deviation;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Request;
import igs.verify.protocol.Results;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import igs.verify.vectors.Expectation;
import igs.verify.vectors.TestVector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a reply to what its vector expects. Covariances are judged by what they achieve, never entry by entry. */
final class Judge {
    private Judge() {}

    static Judgement judge(TestVector vector, Reply reply) {
        boolean invalid = vector.expectation() instanceof Expectation.Rejection;
        if (reply instanceof Reply.Skip skip) {
            return unanswered(vector, Verdict.SKIPPED, skip.reason(), List.of());
        }
        if (reply instanceof Reply.Missing missing) {
            List<String> said =
                    missing.lastWords().stream().map(line -> "> " + line).toList();
            return unanswered(vector, Verdict.ERRORED, missing.reason(), said);
        }
        if (reply instanceof Reply.Rejection rejection) {
            return invalid
                    ? unanswered(vector, Verdict.PASSED, "", List.of())
                    : unanswered(
                            vector, Verdict.ERRORED, "a valid request was refused: " + rejection.reason(), List.of());
        }
        if (invalid) {
            return unanswered(vector, Verdict.FAILED, "the reply is a result, expected an error", List.of());
        }
        if (reply instanceof Reply.Unreadable unreadable) {
            return unanswered(vector, Verdict.FAILED, "the reply is not valid JSON: " + unreadable.reason(), List.of());
        }
        Request request = vector.request();
        JsonNode answer;
        try {
            answer = request.conform(((Reply.Result) reply).result());
        } catch (InvalidInputException e) {
            return unanswered(vector, Verdict.FAILED, String.valueOf(e.getMessage()), List.of());
        }
        return answered(vector, request, answer);
    }

    private static Judgement answered(TestVector vector, Request request, JsonNode answer) {
        List<Deviation> deviations = List.of();
        List<String> faults;
        if (vector.expectation() instanceof Expectation.Values values) {
            deviations = values.tolerance().members().stream()
                    .flatMap(member -> values.tolerance().worst(member, values.result(), answer).stream())
                    // The objective follows from the rates, so a wrong rate is nearer to the cause.
                    .sorted(Comparator.comparing(
                                    (Deviation found) -> found.path().equals("value"))
                            .thenComparingDouble(found -> -found.severity()))
                    .toList();
            faults = deviations.stream().map(Judge::describe).toList();
        } else if (vector.expectation() instanceof Expectation.Step step) {
            faults = stepFaults((Request.MmStep) request, step, claim(answer).covariances());
        } else if (vector.expectation() instanceof Expectation.Converged converged) {
            Request.Solve solve = (Request.Solve) request;
            faults = Convergence.faults(solve.scenario(), solve.signaling(), claim(answer), converged.optimum());
        } else {
            faults = solveFaults((Request.Solve) request, (Expectation.Stationary) vector.expectation(), claim(answer));
        }
        Check check = faults.isEmpty()
                ? check(vector, Verdict.PASSED, "", List.of())
                : check(vector, Verdict.FAILED, faults.get(0), faults.subList(1, faults.size()));
        return new Judgement(
                vector, check, Optional.of(answer), deviations.stream().findFirst());
    }

    /** Returns the covariances of an answer to {@code mm-step} or {@code solve}, and the rates stated for them. */
    static Claim claim(JsonNode answer) {
        Field result = Field.root(answer);
        Claim bare = Claim.of(Results.matrices(result.get("covariances")));
        return result.find("rates").map(Field::numbers).map(bare::withRates).orElse(bare);
    }

    private static List<String> stepFaults(Request.MmStep step, Expectation.Step expected, List<RealMatrix> point) {
        List<String> faults = new ArrayList<>(step.breaches(point));
        if (!faults.isEmpty()) {
            return faults;
        }
        Scenario scenario = step.scenario();
        double[] minorants = new Minorant(scenario.network().realModel(), step.anchor()).rates(point);
        for (int k = 0; k < minorants.length; k++) {
            double floor = scenario.problem().minRate().get(k);
            if (floor > 0 && !(minorants[k] >= floor * (1 - expected.tolerance()))) {
                faults.add(format(
                        "the minorant of user %d is %.9g, expected at least the minRate %s", k, minorants[k], floor));
            }
        }
        double value = scenario.problem().program().value(minorants, Program.powers(point));
        shortfall("the minorant objective", value, expected.optimum(), expected.tolerance())
                .ifPresent(faults::add);
        return faults;
    }

    private static List<String> solveFaults(Request.Solve solve, Expectation.Stationary expected, Claim claim) {
        Scenario scenario = solve.scenario();
        Audit audit = Audit.of(scenario, solve.signaling(), claim, expected.gap());
        Scenario design = new Scenario(solve.signaling().design(scenario.network()), scenario.problem());
        Optional<String> shortfall = expected.optimum()
                .filter(optimum -> audit.feasible())
                .flatMap(optimum -> shortfall(
                        "the objective of the design",
                        design.value(claim.covariances()),
                        optimum,
                        expected.tolerance()));
        return Stream.concat(audit.findings().stream().map(Finding::message), shortfall.stream())
                .toList();
    }

    private static Optional<String> shortfall(String name, double value, MinorantOptimum optimum, double share) {
        double allowed = share * Math.abs(optimum.value());
        return value >= optimum.value() - allowed
                ? Optional.empty()
                : Optional.of(format(
                        "%s is %.9g, expected the optimum %.9g within %.2g", name, value, optimum.value(), allowed));
    }

    private static String describe(Deviation found) {
        return format(
                "%s is %s, expected %s within %.2g",
                found.path(), shown(found.actual()), shown(found.expected()), found.tolerance());
    }

    /** Twelve digits show any error that is outside a tolerance. */
    private static double shown(double value) {
        return new BigDecimal(value, new MathContext(12)).doubleValue();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    private static Judgement unanswered(TestVector vector, Verdict verdict, String message, List<String> details) {
        return new Judgement(vector, check(vector, verdict, message, details), Optional.empty(), Optional.empty());
    }

    private static Check check(TestVector vector, Verdict verdict, String message, List<String> details) {
        Stream<String> probe = verdict.isWrong() ? Stream.of("vector: " + vector.description()) : Stream.empty();
        return new Check(
                vector.id(),
                verdict,
                message,
                Stream.concat(details.stream(), probe).toList());
    }
}
