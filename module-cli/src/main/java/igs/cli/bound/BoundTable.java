package igs.cli.bound;

import igs.bound.Bracket;
import igs.cli.console.BracketText;
import igs.model.ComplexCovariance;
import igs.model.Objective;
import igs.model.RealMatrix;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Brackets as text for people. */
final class BoundTable {
    private static final String ROW = "%8s  %-17s  %12s  %12s  %9s  %9s";

    /** Stands above the {@linkplain #row rows of a batch}. */
    static final String BATCH_HEADING =
            String.format(Locale.ROOT, ROW, "scenario", "status", "lower", "upper", "gap", "nodes");

    private BoundTable() {}

    /** Prints one bracket in full. */
    static void print(BoundResult.Bounded result, PrintWriter out) {
        Bracket bracket = result.bracket();
        if (bracket.status().isFeasible()) {
            printUsers(result, out);
        }
        Objective objective = result.scenario().problem().objective();
        out.println(
                "objective  " + objective.key() + ", in bit/use" + (objective.isEnergyEfficiency() ? "/power" : ""));
        out.println("signaling  " + bracket.signaling().key());
        out.println("lower      " + BracketText.lower(bracket));
        out.println("upper      " + BracketText.upper(bracket));
        out.println("gap        " + BracketText.percent(bracket.gap()));
        out.println("nodes      " + bracket.nodes());
        out.println("status     " + result.status() + ": " + result.message());
    }

    /** Returns the row of the scenario with a number, counted from 1. */
    static String row(long number, BoundResult result) {
        if (result instanceof BoundResult.Bounded bounded) {
            Bracket bracket = bounded.bracket();
            return String.format(
                    Locale.ROOT,
                    ROW,
                    number,
                    result.status(),
                    BracketText.lower(bracket),
                    BracketText.upper(bracket),
                    BracketText.percent(bracket.gap()),
                    bracket.nodes());
        }
        return String.format(Locale.ROOT, "%8d  %s", number, result.status());
    }

    private static void printUsers(BoundResult.Bounded result, PrintWriter out) {
        List<RealMatrix> covariances = result.bracket().covariances();
        double[] rates = result.scenario().network().realModel().rates(covariances);
        out.printf("%4s  %14s  %12s  %11s%n", "user", "rate (bit/use)", "power", "impropriety");
        for (int k = 0; k < rates.length; k++) {
            RealMatrix p = covariances.get(k);
            out.printf(
                    Locale.ROOT,
                    "%4d  %14.6g  %12.6g  %11.4f%n",
                    k + 1,
                    rates[k],
                    p.trace(),
                    ComplexCovariance.impropriety(p));
        }
        out.println();
    }
}
