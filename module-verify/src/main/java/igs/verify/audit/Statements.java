package igs.verify.audit;

import igs.model.InvalidInputException;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.verify.audit.Finding.Criterion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Compares the figures that a {@link Claim} states with the true ones. */
final class Statements {
    /** The relative error allowed in a stated figure. */
    private static final double ACCURACY = 1e-6;

    private final List<Finding> findings = new ArrayList<>();

    private Statements() {}

    /** Returns a finding for each stated figure that is not the true one. */
    static List<Finding> check(Claim claim, Program program, PowerLimits limits, double[] rates, double[] powers) {
        Statements check = new Statements();
        claim.rates().ifPresent(stated -> check.each("rates", stated, rates, k -> Feasibility.NEGLIGIBLE_RATE));
        claim.powers()
                .ifPresent(stated -> check.each(
                        "powers",
                        stated,
                        powers,
                        k -> Math.ulp(limits.budgetOf(k).power())));
        double value = program.value(rates, powers);
        double[] noisyRates =
                Arrays.stream(rates).map(r -> r + Feasibility.NEGLIGIBLE_RATE).toArray();
        claim.value().ifPresent(stated -> check.one("value", stated, value, program.value(noisyRates, powers) - value));
        return check.findings;
    }

    private void each(String field, List<Double> stated, double[] actual, IntToDoubleFunction noise) {
        if (stated.size() != actual.length) {
            throw new InvalidInputException(
                    field, "has " + stated.size() + " entries, expected " + actual.length + " (one per user)");
        }
        for (int k = 0; k < actual.length; k++) {
            one(field + "[" + k + "]", stated.get(k), actual[k], noise.applyAsDouble(k));
        }
    }

    private void one(String field, double stated, double actual, double noise) {
        if (!(Math.abs(stated - actual) <= ACCURACY * Math.abs(actual) + noise)) {
            findings.add(Finding.of(
                    Criterion.REPORTED, "%s is stated as %.9g, but the covariances give %.9g", field, stated, actual));
        }
    }
}
