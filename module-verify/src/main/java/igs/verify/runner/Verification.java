package igs.verify.runner;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.io.json.Json;
import igs.verify.Scope;
import igs.verify.adapter.ProtocolImplementation;
import igs.verify.properties.PropertyRunner;
import igs.verify.protocol.Op;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Responder;
import igs.verify.report.Check;
import igs.verify.report.Report;
import igs.verify.report.Verdict;
import igs.verify.vectors.Suite;
import igs.verify.vectors.TestVector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** What a run of the vectors, and perhaps of the properties, has found out about an implementation. */
public final class Verification {
    private static final String FORMAT = "igs-verification/1";

    /** In bits: about what single precision leaves of a rate at 30 dB. */
    private static final double IMPRECISE = 1e-3;

    private final Plan plan;
    private final List<Judgement> judgements;
    private final List<Check> properties;
    private final Optional<String> silence;
    private final List<Diagnosis> diagnoses;
    private final Optional<Narrowing> narrowing;

    private Verification(Plan plan, List<Judgement> judgements, List<Check> properties, Optional<String> silence) {
        this.plan = plan;
        this.judgements = List.copyOf(judgements);
        this.properties = List.copyOf(properties);
        this.silence = silence;
        diagnoses = Diagnostician.diagnose(judgements);
        narrowing = diagnoses.isEmpty() ? Narrowing.of(plan.scope(), judgements) : Optional.empty();
    }

    /**
     * Asks for every vector in turn and then runs the properties, judges the replies and diagnoses the wrong ones.
     *
     * @param progress called after each vector
     */
    public static Verification of(Plan plan, Responder responder, Runnable progress) {
        return of(plan, plan.suite(), responder, progress);
    }

    /** Does the same with the plan's suite at hand. */
    public static Verification of(Plan plan, Suite suite, Responder responder, Runnable progress) {
        AtomicBoolean replied = new AtomicBoolean();
        Responder watched = (id, request) -> {
            Reply reply = responder.ask(id, request);
            replied.compareAndSet(false, !(reply instanceof Reply.Missing));
            return reply;
        };
        List<Judgement> judgements = new ArrayList<>();
        for (TestVector vector : suite.vectors()) {
            long start = System.nanoTime();
            Judgement judgement = Judge.judge(vector, watched.ask(vector.id(), vector.json()));
            judgements.add(judgement.withTime(Duration.ofNanos(System.nanoTime() - start)));
            progress.run();
        }
        // Shrinking would start a dead program again and again.
        List<Check> properties = plan.properties() && (replied.get() || judgements.isEmpty())
                ? PropertyRunner.run(
                        new ProtocolImplementation(watched, plan.scope()), plan.scope(), plan.seed(), plan.selection())
                : List.of();
        return new Verification(
                plan, judgements, properties, replied.get() ? Optional.empty() : Optional.of(responder.silence()));
    }

    /** Returns whether something was computed rightly, nothing was wrong and, if the plan is strict, nothing skipped. */
    public boolean passed() {
        return hasComputed() && report().succeeded(plan.strict());
    }

    /** Returns the report for a reader. Its last line starts with PASS or FAIL. */
    public String text() {
        return text("");
    }

    /** Returns the same, with arguments such as {@code --impl} for a command that it recommends. */
    public String text(String arguments) {
        return new VerificationText(this, arguments).toString();
    }

    Plan plan() {
        return plan;
    }

    /** Returns whether a valid request got a right answer. Refusing bad input shows nothing about that. */
    public boolean hasComputed() {
        return report().checks().stream()
                .anyMatch(check ->
                        check.verdict() == Verdict.PASSED && !check.group().equals(TestVector.INVALID));
    }

    /** Says why, if requests were sent and nothing at all came back. */
    Optional<String> silence() {
        return silence.filter(reason -> report().count(Verdict.ERRORED) > 0);
    }

    /** Returns whether there are wrong answers, and all are rates that are off by very little. */
    boolean isOnlyImprecise() {
        List<Judgement> failed = judgements.stream()
                .filter(each -> each.check().verdict() == Verdict.FAILED)
                .toList();
        return !failed.isEmpty()
                && failed.stream()
                        .allMatch(each -> each.isOf(Op.RATES)
                                && each.worst()
                                        .filter(worst -> Math.abs(worst.actual() - worst.expected()) <= IMPRECISE)
                                        .isPresent());
    }

    Coverage coverage() {
        return Coverage.of(judgements, plan.scope());
    }

    Optional<Narrowing> narrowing() {
        return narrowing;
    }

    /** Returns every check. */
    public Report report() {
        return new Report(
                "igs verify",
                Stream.concat(judgements.stream().map(Judgement::check), properties.stream())
                        .toList());
    }

    /**
     * Returns the first operation with a vector that failed or errored. The later ones build on it. A program
     * that never replied has none.
     */
    public Optional<Op> earliestWrongStage() {
        return judgements.stream()
                .filter(judgement ->
                        silence.isEmpty() && judgement.check().verdict().isWrong())
                .flatMap(judgement -> Op.withKey(judgement.vector().group()).stream())
                .min(Op::compareTo);
    }

    /** Returns the known mistakes that the wrong answers show, by the stage that first shows them. */
    public List<Diagnosis> diagnoses() {
        return diagnoses;
    }

    /** Returns the report as JUnit XML. The first failure of a stage carries the diagnoses that it shows. */
    public String junitXml() {
        List<Diagnosis> untold = new ArrayList<>(diagnoses);
        List<Check> checks = new ArrayList<>();
        for (Check check : report().checks()) {
            List<Diagnosis> here = untold.stream()
                    .filter(found -> check.verdict() == Verdict.FAILED
                            && found.stage().key().equals(check.group()))
                    .toList();
            untold.removeAll(here);
            List<String> details = Stream.concat(
                            check.details().stream(), here.stream().map(Diagnosis::text))
                    .toList();
            checks.add(new Check(check.id(), check.verdict(), check.message(), details, check.time()));
        }
        if (!passed() && checks.stream().noneMatch(check -> check.verdict().isWrong())) {
            // A CI server would show such a run as a success.
            checks.add(new Check("verify/verdict", Verdict.FAILED, new VerificationText(this, "").conclusion()));
        }
        return new Report(report().name(), checks).junitXml();
    }

    /** Returns the report in the format {@code igs-verification/1}, on one line. */
    public String json() {
        Report report = report();
        ObjectNode json = Json.object().put("format", FORMAT).put("ok", passed());
        for (Verdict verdict : Verdict.values()) {
            json.put(verdict.key(), report.count(verdict));
        }
        json.put("earliestWrongStage", earliestWrongStage().map(Op::key).orElse(null));
        json.set(
                "diagnoses",
                Json.array(
                        diagnoses,
                        found -> Json.object()
                                .put("name", found.mistake().key())
                                .put("stage", found.stage().key())
                                .put("description", found.mistake().description())
                                .put("fix", found.mistake().fix())));
        if (!plan.scope().equals(Scope.DEFAULT)) {
            json.put("scope", plan.scope().flags());
        }
        narrowing.ifPresent(found -> json.put("suggestedScope", found.scope().flags()));
        if (passed()) {
            json.set("coverage", coverage().json());
        }
        ArrayNode checks = json.putArray("checks");
        for (Judgement judgement : judgements) {
            ObjectNode check = json(judgement.check());
            judgement
                    .worst()
                    .ifPresent(worst -> check.putObject("worst")
                            .put("entry", worst.path())
                            .put("expected", worst.expected())
                            .put("actual", worst.actual())
                            .put("tolerance", worst.tolerance()));
            checks.add(check);
        }
        properties.forEach(check -> checks.add(json(check)));
        return Json.write(json);
    }

    private static ObjectNode json(Check check) {
        return Json.object()
                .put("id", check.id())
                .put("verdict", check.verdict().key())
                .put("message", check.message())
                .set("details", Json.array(check.details(), TextNode::valueOf));
    }
}
