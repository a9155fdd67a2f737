package igs.verify.runner;

import igs.verify.Scope;
import igs.verify.protocol.Op;
import igs.verify.report.Check;
import igs.verify.report.Report;
import igs.verify.report.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A verification for a reader. What matters most comes last, where a terminal leaves it in view. */
final class VerificationText {
    private static final String ROW = "%-14s %7s %7s %7s %7s";
    private static final String PROPERTY = "property";

    /** One mistake fails hundreds of vectors, and a few of each stage tell as much. */
    private static final int SHOWN = 3;

    private final Verification verification;
    private final String arguments;
    private final Report report;
    private final List<Report> groups;

    VerificationText(Verification verification, String arguments) {
        this.verification = verification;
        this.arguments = arguments;
        report = verification.report();
        groups = report.checks().stream()
                .collect(Collectors.groupingBy(Check::group, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Report(group.getKey(), group.getValue()))
                .toList();
    }

    @Override
    public String toString() {
        List<String> paragraphs = new ArrayList<>();
        if (verification.silence().isPresent()) {
            paragraphs.add(faults(groups.get(0)));
        } else {
            groups.forEach(group -> paragraphs.add(faults(group)));
        }
        paragraphs.add(table());
        verification
                .earliestWrongStage()
                .ifPresent(
                        stage -> paragraphs.add("Earliest wrong stage: " + stage.key() + " (" + stage.subject() + ")"));
        verification.diagnoses().forEach(diagnosis -> paragraphs.add(diagnosis.text()));
        if (verification.isOnlyImprecise()) {
            paragraphs.add("Every wrong rate is off by very little. Look for single precision, a small number that is"
                    + " added for safety, or fewer than ten printed digits.");
        }
        verification.narrowing().ifPresent(found -> paragraphs.add(found.text(arguments)));
        if (verification.passed()) {
            paragraphs.add(coverage(verification.coverage()));
        }
        paragraphs.add(conclusion());
        return paragraphs.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
    }

    /** Returns the last line. */
    String conclusion() {
        Plan plan = verification.plan();
        List<String> remarks = new ArrayList<>();
        remarks.add((verification.passed() ? "PASS: " : "FAIL: ")
                + Stream.of(Verdict.values())
                        .map(verdict -> report.count(verdict) + " " + verdict.key())
                        .collect(Collectors.joining(", ")));
        if (verification.silence().isPresent()) {
            return remarks.get(0) + "; " + verification.silence().get() + ", so nothing was checked";
        }
        if (!verification.hasComputed()) {
            remarks.add(
                    report.count(Verdict.PASSED) == 0
                            ? "nothing passed"
                            : "nothing was computed, and refusing invalid requests proves nothing");
        } else if (report.succeeded(false) && !verification.passed()) {
            remarks.add("--strict allows no skip");
        }
        String unchecked =
                skipped(group -> group.count(Verdict.SKIPPED) == group.checks().size(), Report::name);
        String barely = skipped(
                group -> group.count(Verdict.SKIPPED) < group.checks().size(),
                group -> group.name() + " (" + group.count(Verdict.SKIPPED) + " of "
                        + group.checks().size() + ")");
        if (!barely.isEmpty()) {
            remarks.add("skipped most of " + barely + ", so that proves little");
        }
        if (!unchecked.isEmpty()) {
            remarks.add("skipped all of " + unchecked);
        }
        boolean unexplained = !report.succeeded(false)
                && verification.diagnoses().isEmpty()
                && !report.checks().isEmpty();
        Optional<String> suggested =
                verification.narrowing().map(found -> found.scope().flags());
        if (suggested.isPresent()) {
            remarks.add("try " + (suggested.get().isEmpty() ? "it without --with" : suggested.get()));
        } else if (!barely.isEmpty() || (!plan.scope().isNarrow() && (unexplained || !unchecked.isEmpty()))) {
            remarks.add("if the code takes some setting for granted, state it with --assume");
        } else if (verification.passed() && !plan.scope().equals(Scope.DEFAULT)) {
            remarks.add("under " + plan.scope().flags());
        }
        return String.join("; ", remarks);
    }

    /** Lists some of the operations that have most of their checks skipped. */
    private String skipped(Predicate<Report> chosen, Function<Report, String> words) {
        return groups.stream()
                .filter(group -> Op.withKey(group.name()).isPresent())
                .filter(group ->
                        2 * group.count(Verdict.SKIPPED) > group.checks().size())
                .filter(chosen)
                .map(words)
                .collect(Collectors.joining(", "));
    }

    private String coverage(Coverage coverage) {
        List<String> operations = groups.stream()
                .filter(group -> group.count(Verdict.PASSED) > 0)
                .map(group -> group.name() + " (" + group.count(Verdict.PASSED) + ")")
                .toList();
        List<String> lines = new ArrayList<>();
        add(lines, "Covered: ", operations);
        add(lines, "  with ", coverage.parts());
        if (coverage.operations().isEmpty()) {
            lines.add("Not covered: any vector");
            return String.join("\n", lines);
        }
        coverage.gaps().forEach((op, parts) -> add(lines, "  but " + op.key() + " without ", parts));
        add(
                lines,
                "Operations not covered: ",
                coverage.missingOperations().stream().map(Op::key).toList());
        add(lines, "Parts of the model not covered: ", coverage.missingParts());
        return String.join("\n", lines);
    }

    private static void add(List<String> lines, String label, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(label + String.join(", ", items));
        }
    }

    private String table() {
        Stream<String> rows = groups.stream()
                .map(group -> String.format(
                        Locale.ROOT,
                        ROW,
                        group.name(),
                        group.count(Verdict.PASSED),
                        group.count(Verdict.FAILED),
                        group.count(Verdict.ERRORED),
                        group.count(Verdict.SKIPPED)));
        return Stream.concat(
                        Stream.of(String.format(Locale.ROOT, ROW, "", "passed", "failed", "errored", "skipped")), rows)
                .collect(Collectors.joining("\n"));
    }

    private String faults(Report group) {
        boolean strict = verification.plan().strict();
        List<Check> faults = group.checks().stream()
                .filter(check -> check.verdict().isWrong() || (strict && check.verdict() == Verdict.SKIPPED))
                .toList();
        // Each property is a statement of its own, with a counterexample of its own.
        int shown = Math.min(faults.size(), group.name().equals(PROPERTY) ? Integer.MAX_VALUE : SHOWN);
        String text =
                faults.subList(0, shown).stream().map(VerificationText::lines).collect(Collectors.joining("\n"));
        return faults.size() == shown
                ? text
                : text + "\n... and " + (faults.size() - shown) + " more in " + group.name() + "; --json lists all";
    }

    private static String lines(Check check) {
        return check.verdict() + " " + check.id() + ": " + check.message()
                + check.details().stream().map(line -> "\n    " + line).collect(Collectors.joining());
    }
}
