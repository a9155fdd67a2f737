package igs.verify.runner;

import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Responder;
import igs.verify.report.Check;
import igs.verify.vectors.Suite;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs of the embedded vectors, which are read once. */
final class Runs {
    private static final Suite ALL = Suite.of(Suite.SEED, id -> true);

    private static final Map<Plan, Suite> SUITES = new ConcurrentHashMap<>();

    private Runs() {}

    static Suite suite(String... globs) {
        Selection selection = new Selection(List.of(globs), List.of());
        return new Suite(ALL.vectors().stream()
                .filter(vector -> selection.test(vector.id()))
                .toList());
    }

    static Verification of(Implementation implementation, String... globs) {
        return answeredBy(new JavaResponder(implementation), globs);
    }

    static Verification answeredBy(Responder responder, String... globs) {
        return Verification.of(plan(Scope.DEFAULT, Suite.SEED), suite(globs), responder, () -> {});
    }

    static Plan plan(Scope scope, long seed, String... globs) {
        return new Plan(scope, seed, new Selection(List.of(globs), List.of()), false, false);
    }

    /** Runs a plan, whose suite is drawn once. */
    static Verification of(Plan plan, Responder responder) {
        return Verification.of(plan, SUITES.computeIfAbsent(plan, Plan::suite), responder, () -> {});
    }

    static List<Check> wrong(Verification verification) {
        return verification.report().checks().stream()
                .filter(check -> check.verdict().isWrong())
                .toList();
    }

    static List<String> names(Verification verification) {
        return verification.diagnoses().stream()
                .map(diagnosis -> diagnosis.mistake().key())
                .toList();
    }
}
