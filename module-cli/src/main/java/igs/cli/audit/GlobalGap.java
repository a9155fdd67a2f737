package igs.cli.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.bound.Bracket;
import igs.cli.console.BracketText;
import igs.io.json.Json;

/**
 * How far a feasible solution can be from the global optimum.
 *
 * @param bracket where that optimum lies
 * @param value the solution's objective
 */
record GlobalGap(Bracket bracket, double value) {
    /** Returns the most that the value can fall short by; NaN if the audit's tolerance alone let it meet the floors. */
    private double shortfall() {
        return bracket.status() == Bracket.Status.INFEASIBLE ? Double.NaN : bracket.shortfall(value);
    }

    /** Returns the cell of a batch's row. */
    String percent() {
        return BracketText.percent(shortfall());
    }

    String sentence() {
        if (bracket.status() == Bracket.Status.INFEASIBLE) {
            return "no point meets the floors exactly on the true hardware";
        }
        return "at most " + percent() + " below the global optimum, which for "
                + bracket.signaling().key() + " is "
                + (bracket.status().isFeasible() ? "between " + BracketText.lower(bracket) + " and " : "at most ")
                + BracketText.upper(bracket)
                + (bracket.status() == Bracket.Status.PROVED ? "" : " (the search did not close that gap)");
    }

    /** Returns an audit's line of JSON with the key {@code bound}. */
    String addedTo(String line) {
        ObjectNode audit = (ObjectNode) Json.parse(line);
        audit.putObject("bound")
                .put("status", bracket.status().key())
                .put("lower", bracket.lower())
                .put("upper", bracket.upper())
                .put("nodes", bracket.nodes())
                .put("percent", 100 * shortfall());
        return Json.write(audit);
    }
}
