package igs.cli.bound;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.bound.Bracket;
import igs.cli.console.ExitCode;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.PointJson.Form;
import igs.io.json.SolutionJson;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Status;
import java.util.List;
import java.util.Set;

/** What became of one scenario, and its line in the format {@code igs-bound/1}. */
sealed interface BoundResult {
    String status();

    int exitCode();

    /** Returns the keys other than the point's. */
    ObjectNode fields();

    /** Returns the best point; empty if there is none. */
    default List<RealMatrix> point() {
        return List.of();
    }

    /** Returns the forms that the point is given in. */
    default Set<Form> forms(PointForms asked) {
        return Set.of();
    }

    /** A scenario that was bounded, if only until an interrupt. */
    record Bounded(Scenario scenario, Bracket bracket) implements BoundResult {
        @Override
        public String status() {
            return bracket.status().key();
        }

        @Override
        public int exitCode() {
            return bracket.status().isFeasible() ? ExitCode.DONE : ExitCode.FAILED;
        }

        @Override
        public ObjectNode fields() {
            ObjectNode object = Json.object()
                    .put("format", SolutionJson.BOUND_FORMAT)
                    .put("signaling", bracket.signaling().key())
                    .put("status", status());
            if (!bracket.status().isFeasible()) {
                object.put("message", message());
            }
            return object.put("lower", bracket.lower())
                    .put("upper", bracket.upper())
                    .put("gap", bracket.gap())
                    .put("nodes", bracket.nodes());
        }

        @Override
        public List<RealMatrix> point() {
            return bracket.covariances();
        }

        @Override
        public Set<Form> forms(PointForms asked) {
            return point().isEmpty() ? Set.of() : asked.of(scenario.network());
        }

        /** Returns what the status means. */
        String message() {
            return switch (bracket.status()) {
                case PROVED -> "the global optimum lies between lower and upper";
                case TIME_LIMIT -> "the global optimum lies between lower and upper, but they are not within the gap";
                case INFEASIBLE -> "it is proved that no point meets the floors";
                case NO_FEASIBLE_POINT -> "no point that meets the floors was found, though one may exist";
            };
        }
    }

    /** A scenario that was refused, or that met a fault of the program. */
    record Refused(int exitCode, String message) implements BoundResult {
        @Override
        public String status() {
            return Status.INVALID.key();
        }

        @Override
        public ObjectNode fields() {
            return Json.object()
                    .put("format", SolutionJson.BOUND_FORMAT)
                    .put("status", status())
                    .put("message", message);
        }
    }
}
