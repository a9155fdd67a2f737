package igs.cli.verify;

import igs.verify.report.Check;
import igs.verify.report.Report;
import igs.verify.report.Verdict;
import igs.verify.runner.Verification;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A verification for a reader. What matters most comes last, where a terminal leaves it in view. */
final class VerifyTable {
    private static final String ROW = "%-14s %7s %7s %7s %7s%n";

    /** One mistake fails hundreds of vectors, and a few of each stage tell as much. */
    private static final int SHOWN = 3;

    private VerifyTable() {}

    static void print(Verification verification, boolean strict, PrintWriter out) {
        Report report = verification.report();
        List<Report> groups = report.checks().stream()
                .collect(Collectors.groupingBy(Check::group, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Report(group.getKey(), group.getValue()))
                .toList();
        groups.forEach(group -> printFaults(group, strict, out));
        out.printf(Locale.ROOT, ROW, "", "passed", "failed", "errored", "skipped");
        for (Report group : groups) {
            out.printf(
                    Locale.ROOT,
                    ROW,
                    group.name(),
                    group.count(Verdict.PASSED),
                    group.count(Verdict.FAILED),
                    group.count(Verdict.ERRORED),
                    group.count(Verdict.SKIPPED));
        }
        out.println();
        verification
                .earliestWrongStage()
                .ifPresent(stage -> out.printf("Earliest wrong stage: %s (%s)%n%n", stage.key(), stage.subject()));
        for (var diagnosis : verification.diagnoses()) {
            diagnosis.text().lines().forEach(out::println);
            out.println();
        }
        out.println(conclusion(report, strict));
    }

    private static void printFaults(Report group, boolean strict, PrintWriter out) {
        List<Check> faults = group.checks().stream()
                .filter(check -> check.verdict().isWrong() || (strict && check.verdict() == Verdict.SKIPPED))
                .toList();
        // Each property is a statement of its own, with a counterexample of its own.
        int shown = Math.min(faults.size(), group.name().equals("property") ? Integer.MAX_VALUE : SHOWN);
        for (Check check : faults.subList(0, shown)) {
            out.println(check.verdict() + " " + check.id() + ": " + check.message());
            check.details().forEach(line -> out.println("    " + line));
        }
        if (faults.size() > shown) {
            out.println("... and " + (faults.size() - shown) + " more in " + group.name() + "; --json lists all");
        }
        if (!faults.isEmpty()) {
            out.println();
        }
    }

    private static String conclusion(Report report, boolean strict) {
        String counts = Arrays.stream(Verdict.values())
                .map(verdict -> report.count(verdict) + " " + verdict.key())
                .collect(Collectors.joining(", "));
        if (report.succeeded(strict)) {
            return "PASS: " + counts;
        }
        if (report.succeeded(false)) {
            return "FAIL: " + counts + "; --strict allows no skip";
        }
        return "FAIL: " + counts + (report.count(Verdict.PASSED) == 0 ? "; nothing passed" : "");
    }
}
