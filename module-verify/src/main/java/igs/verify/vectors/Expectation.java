package igs.verify.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import igs.optim.MinorantOptimum;
import igs.verify.oracle.Tolerance;
import java.util.Optional;

/** What a reply is judged by. */
public sealed interface Expectation {
    /** The result has these entries, within these errors. */
    record Values(JsonNode result, Tolerance tolerance) implements Expectation {}

    /**
     * The covariances are feasible for the minorant program and reach its optimum.
     *
     * @param tolerance the share by which the objective may miss the optimum, and a minorant its floor
     */
    record Step(MinorantOptimum optimum, double tolerance) implements Expectation {}

    /**
     * The covariances pass the audit.
     *
     * @param gap the relative stationarity gap that is allowed
     * @param optimum the global optimum of the design, if the problem is concave
     * @param tolerance the share by which the objective may miss that optimum
     */
    record Stationary(double gap, Optional<MinorantOptimum> optimum, double tolerance) implements Expectation {}

    /**
     * The covariances are what a right local method ends at: see {@link igs.verify.convergence.Convergence}.
     *
     * @param optimum the objective of the design at the point where such methods settle
     */
    record Converged(double optimum) implements Expectation {}

    /** The reply is an {@code error}. */
    record Rejection() implements Expectation {}
}
