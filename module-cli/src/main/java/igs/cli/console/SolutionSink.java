package igs.cli.console;

import igs.model.Solution;

/** A standard output that takes a solution as it is, since its covariances would be slow to print and to parse. */
public interface SolutionSink {
    /** Takes the solution in place of its line of JSON. */
    void accept(Solution solution);
}
