package igs.cli.audit;

import igs.model.ComplexCovariance;
import igs.model.Network;
import igs.model.Signaling;
import igs.verify.audit.Audit;
import igs.verify.audit.Continuation;
import igs.verify.audit.Finding;
import igs.verify.audit.Finding.Criterion;
import igs.verify.audit.batch.AuditOutcome;
import igs.verify.audit.batch.AuditOutcome.Audited;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Audits as text for people. */
final class AuditTable {
    /** WMMSE at its usual threshold mostly leaves a smaller gain, in percent, and a smaller gap. */
    private static final int SMALL_PERCENT = 1;

    private static final double SMALL_GAP = 1e-4;

    private static final String BELOW = "at most below optimum";

    private AuditTable() {}

    /** Returns what stands above the {@linkplain #row rows of a batch}. */
    static String heading(boolean bounded) {
        return String.format(Locale.ROOT, "%8s  %-7s  %12s  %8s  %9s  ", "solution", "verdict", "value", "gap", "gain")
                + (bounded ? BELOW + "  " : "")
                + "first finding";
    }

    /** Prints one audit in full. */
    static void print(Audited outcome, Optional<GlobalGap> global, PrintWriter out) {
        Audit audit = outcome.audit();
        printUsers(outcome, out);
        out.println();
        out.printf(
                Locale.ROOT,
                "objective   %s = %.9g%n",
                outcome.scenario().problem().objective().key(),
                audit.value());
        out.println("signaling   " + audit.signaling().key()
                + (audit.signaling() == Signaling.I_PGS
                        ? " (floors, gap and gain are those of the design on ideal I/Q)"
                        : ""));
        out.println("feasible    " + (audit.feasible() ? "yes" : "no"));
        out.println("proper      " + (audit.proper() ? "yes" : "no"));
        out.printf(Locale.ROOT, "gap         %s (tolerance %.1e)%n", gap(audit), audit.tolerance());
        audit.continuation().ifPresent(further -> out.println("continuing  " + gain(further)));
        global.ifPresent(gap -> out.println("bound       " + gap.sentence()));
        out.println();
        audit.findings()
                .forEach(finding -> out.println("FAILED " + finding.criterion().key() + ": " + finding.message()));
        outcome.hints().forEach(hint -> out.println("note: " + hint));
        if (audit.passed()) {
            String last = outcome.maxGain().isPresent()
                    ? "within " + outcome.maxGain().getAsDouble() + "% of where continuing leads"
                    : "stationary";
            out.println("PASSED: feasible, truly reported and " + last + "."
                    + (global.isPresent() ? "" : " That does not prove it globally optimal."));
        }
        remark(audit).ifPresent(remark -> out.println("note: " + remark));
    }

    /** Says so where the gap and the gain tell different stories, and only one of them fails the point. */
    private static Optional<String> remark(Audit audit) {
        List<Criterion> failed =
                audit.findings().stream().map(Finding::criterion).toList();
        double percent = audit.continuation().map(Continuation::percent).orElse(0.0);
        if (failed.equals(List.of(Criterion.STATIONARY)) && percent > 0 && percent <= SMALL_PERCENT) {
            return Optional.of("so small a gain suggests a solver that was stopped early; --max-gain " + SMALL_PERCENT
                    + " accepts it");
        }
        if (failed.equals(List.of(Criterion.GAIN)) && audit.gap() <= SMALL_GAP) {
            return Optional.of("so small a gap suggests a correct solver that stopped on a plateau or at a saddle");
        }
        return Optional.empty();
    }

    /** Returns the row of one solution of a batch. */
    static String row(AuditOutcome outcome, boolean bounded, Optional<GlobalGap> global) {
        if (!(outcome instanceof Audited audited)) {
            return String.format(Locale.ROOT, "%8d  invalid", outcome.number());
        }
        Audit audit = audited.audit();
        String below = global.map(GlobalGap::percent).orElse("-");
        return String.format(
                        Locale.ROOT,
                        "%8d  %-7s  %12.6g  %8s  %9s  %s%s",
                        outcome.number(),
                        audit.passed() ? "passed" : "FAILED",
                        audit.value(),
                        gap(audit),
                        audit.continuation()
                                .map(further -> String.format(Locale.ROOT, "%.2e", further.gain()))
                                .orElse("-"),
                        bounded ? " ".repeat(BELOW.length() - below.length()) + below + "  " : "",
                        audit.passed() ? "" : firstFinding(audited))
                .stripTrailing();
    }

    private static String firstFinding(Audited outcome) {
        return Stream.concat(
                        Stream.of(outcome.audit().findings().get(0).message()),
                        outcome.hints().stream().limit(1))
                .collect(Collectors.joining("; "));
    }

    private static void printUsers(Audited outcome, PrintWriter out) {
        out.printf(
                "%4s  %14s  %14s  %9s  %12s  %12s  %11s%n",
                "user", "rate (bit/use)", "stated rate", "min rate", "power", "budget", "impropriety");
        Network network = outcome.scenario().network();
        List<Double> rates = outcome.audit().rates();
        for (int k = 0; k < rates.size(); k++) {
            int user = k;
            out.printf(
                    Locale.ROOT,
                    "%4d  %14.8g  %14s  %9.4g  %12.6g  %12.6g  %11.4f%n",
                    k + 1,
                    rates.get(k),
                    outcome.claim()
                            .rates()
                            .map(stated -> String.format(Locale.ROOT, "%.8g", stated.get(user)))
                            .orElse("-"),
                    outcome.scenario().problem().minRate().get(k),
                    outcome.audit().powers().get(k),
                    network.power().get(network.serving().get(k)),
                    ComplexCovariance.impropriety(outcome.claim().covariances().get(k)));
        }
    }

    private static String gap(Audit audit) {
        return audit.feasible() ? String.format(Locale.ROOT, "%.1e", audit.gap()) : "-";
    }

    private static String gain(Continuation further) {
        if (further.gain() == 0) {
            return "gains nothing";
        }
        String share = further.from() > 0 ? String.format(Locale.ROOT, " (%.3g%%)", further.percent()) : "";
        return String.format(Locale.ROOT, "gains %.3g%s, to %.9g", further.gain(), share, further.to());
    }
}
