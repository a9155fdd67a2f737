package igs.verify.audit.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.io.json.SolutionJson;
import igs.model.Scenario;
import igs.model.Status;
import igs.verify.audit.Alternative;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Finding;
import igs.verify.audit.Finding.Criterion;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What became of one scenario and its solution. */
public sealed interface AuditOutcome {
    /** The name and version of the JSON form. */
    String FORMAT = "igs-audit/1";

    /** Returns the position in the files, counted from 1. */
    long number();

    /** Returns the outcome as one line of JSON. */
    String json();

    /** Returns the outcome as test cases. */
    List<Check> checks();

    /** The scenario or the solution was refused. The message names the file and the field. */
    record Unreadable(long number, String message, Duration time) implements AuditOutcome {
        @Override
        public String json() {
            return Json.write(Json.object()
                    .put("format", FORMAT)
                    .put("passed", false)
                    .put("status", Status.INVALID.key())
                    .put("message", message));
        }

        @Override
        public List<Check> checks() {
            return List.of(new Check(id(number, "readable"), Verdict.ERRORED, message).withTime(time));
        }
    }

    /** The solution was audited: by its gain if there is a limit on that. Alternatives are sought only if it fails. */
    record Audited(
            long number,
            Scenario scenario,
            Claim claim,
            Audit audit,
            OptionalDouble maxGain,
            List<Alternative> alternatives,
            Duration time)
            implements AuditOutcome {
        /** Returns a sentence on each of the alternatives, with the flags that state it. */
        public List<String> hints() {
            return alternatives.stream()
                    .map(other -> String.format(
                            Locale.ROOT,
                            "the point is %s for --objective %s --signaling %s (gap %.1e)",
                            isStationary(other) ? "stationary" : "close to a solution",
                            other.objective().key(),
                            other.signaling().key(),
                            other.gap()))
                    .toList();
        }

        @Override
        public String json() {
            ObjectNode object = Json.object()
                    .put("format", FORMAT)
                    .put("passed", audit.passed())
                    .put("signaling", audit.signaling().key())
                    .put("feasible", audit.feasible())
                    .put("proper", audit.proper())
                    .put("stationary", audit.stationary())
                    .put("value", audit.value())
                    .put("gap", audit.gap())
                    .put("tolerance", audit.tolerance());
            maxGain.ifPresent(percent -> object.put("maxGain", percent));
            object.set("rates", Json.numbers(audit.rates()));
            claim.rates().ifPresent(stated -> object.set("statedRates", Json.numbers(stated)));
            object.set("powers", Json.numbers(audit.powers()));
            audit.multipliers().ifPresent(y -> object.set("multipliers", SolutionJson.write(y)));
            audit.continuation()
                    .ifPresent(further -> object.putObject("continuation")
                            .put("value", further.to())
                            .put("gain", further.gain())
                            .put("percent", further.percent()));
            for (Alternative other : alternatives) {
                object.withArrayProperty(isStationary(other) ? "stationaryFor" : "closeFor")
                        .addObject()
                        .put("objective", other.objective().key())
                        .put("signaling", other.signaling().key())
                        .put("gap", other.gap());
            }
            object.set(
                    "findings",
                    Json.array(
                            audit.findings(),
                            finding -> Json.object()
                                    .put("criterion", finding.criterion().key())
                                    .put("message", finding.message())));
            return Json.write(object);
        }

        @Override
        public List<Check> checks() {
            Criterion last = maxGain.isPresent() ? Criterion.GAIN : Criterion.STATIONARY;
            Check feasible = check("feasible", Criterion::isConstraint, hints());
            Check reported = check("reported", Criterion.REPORTED::equals, List.of());
            // The time goes to the case that it was spent on.
            return audit.feasible()
                    ? List.of(
                            feasible,
                            reported,
                            check(last.key(), last::equals, hints()).withTime(time))
                    : List.of(
                            feasible.withTime(time),
                            reported,
                            new Check(id(number, last.key()), Verdict.SKIPPED, "the point is not feasible"));
        }

        private Check check(String name, Predicate<Criterion> covers, List<String> hints) {
            List<String> faults = audit.findings().stream()
                    .filter(finding -> covers.test(finding.criterion()))
                    .map(Finding::message)
                    .toList();
            if (faults.isEmpty()) {
                return new Check(id(number, name), Verdict.PASSED, "");
            }
            List<String> details =
                    Stream.concat(faults.stream().skip(1), hints.stream()).toList();
            return new Check(id(number, name), Verdict.FAILED, faults.get(0), details);
        }

        private boolean isStationary(Alternative other) {
            return other.gap() <= audit.tolerance();
        }
    }

    private static String id(long number, String name) {
        return "solution-" + number + "/" + name;
    }
}
