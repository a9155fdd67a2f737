package igs.verify.audit.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.model.Scenario;
import igs.model.Status;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Continuation;
import igs.verify.audit.Finding;
import igs.verify.audit.Finding.Criterion;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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
    record Unreadable(long number, String message) implements AuditOutcome {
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
            return List.of(new Check(id(number, "readable"), Verdict.ERRORED, message));
        }
    }

    /** The solution was audited. There is a continuation only from a feasible point. */
    record Audited(long number, Scenario scenario, Claim claim, Audit audit, Optional<Continuation> continuation)
            implements AuditOutcome {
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
            object.set("rates", Json.numbers(audit.rates()));
            claim.rates().ifPresent(stated -> object.set("statedRates", Json.numbers(stated)));
            object.set("powers", Json.numbers(audit.powers()));
            audit.multipliers()
                    .ifPresent(y -> object.putObject("multipliers")
                            .<ObjectNode>set("objective", Json.numbers(y.objective()))
                            .set("minRate", Json.numbers(y.constraints())));
            continuation.ifPresent(further ->
                    object.putObject("continuation").put("value", further.to()).put("gain", further.gain()));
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
            return List.of(
                    check("feasible", Criterion::isConstraint),
                    check("reported", Criterion.REPORTED::equals),
                    audit.feasible()
                            ? check("stationary", Criterion.STATIONARY::equals)
                            : new Check(id(number, "stationary"), Verdict.SKIPPED, "the point is not feasible"));
        }

        private Check check(String name, Predicate<Criterion> covers) {
            List<String> faults = audit.findings().stream()
                    .filter(finding -> covers.test(finding.criterion()))
                    .map(Finding::message)
                    .toList();
            return faults.isEmpty()
                    ? new Check(id(number, name), Verdict.PASSED, "")
                    : new Check(id(number, name), Verdict.FAILED, faults.get(0), faults.subList(1, faults.size()));
        }
    }

    private static String id(long number, String name) {
        return "solution-" + number + "/" + name;
    }
}
