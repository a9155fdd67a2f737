package igs.cli.solve;

import igs.optim.Iteration;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;

/** Prints the iterations of one solve under a heading. */
final class SolverLog implements Consumer<Iteration> {
    private final PrintWriter err;
    private boolean begun;

    SolverLog(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void accept(Iteration step) {
        if (!begun) {
            err.printf("%-24s  %9s  %16s  %8s  %6s%n", "phase", "iteration", "value", "gap", "steps");
            begun = true;
        }
        err.printf(
                Locale.ROOT,
                "%-24s  %9d  %16.10g  %8s  %6d%n",
                step.phase(),
                step.number(),
                step.value(),
                SolutionTable.gap(step.gap()),
                step.newtonSteps());
    }
}
