package igs.cli.bound;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.bound.Bracket;
import igs.cli.console.ExitCode;
import igs.io.json.Json;
import igs.io.json.PointForms;
import igs.io.json.PointJson;
import igs.io.json.SolutionJson;
import igs.model.Scenario;
import igs.model.Status;

/** What became of one scenario, and its line in the format {@code igs-bound/1}. */
sealed interface BoundResult {
    String status();

    int exitCode();

    ObjectNode json(PointForms forms);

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
        public ObjectNode json(PointForms forms) {
            ObjectNode object = Json.object()
                    .put("format", SolutionJson.BOUND_FORMAT)
                    .put("signaling", bracket.signaling().key())
                    .put("status", status());
            if (!bracket.status().isFeasible()) {
                object.put("message", message());
            }
            object.put("lower", bracket.lower())
                    .put("upper", bracket.upper())
                    .put("gap", bracket.gap())
                    .put("nodes", bracket.nodes());
            return bracket.status().isFeasible()
                    ? PointJson.defer(object, bracket.covariances(), forms.of(scenario.network()))
                    : object;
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
        public ObjectNode json(PointForms forms) {
            return Json.object().put("format", SolutionJson.BOUND_FORMAT).put("status", status()).put("message", message);
        }
    }
}
