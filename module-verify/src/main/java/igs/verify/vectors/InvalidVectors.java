package igs.verify.vectors;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.model.Objective;
import igs.model.Scenario;
import igs.verify.Assumption;
import igs.verify.Scope;
import igs.verify.protocol.Request;
import java.util.List;
import java.util.stream.Stream;

/** Requests for {@code rates} of two users with 2×2 antennas in which one value is bad. */
final class InvalidVectors {
    private static final String ZEROS = "[[0, 0], [0, 0]]";

    /** A value that is put at a path of the request. */
    private record Fault(String name, String description, String path, String value) {}

    private InvalidVectors() {}

    /** Inside a scope with single antennas, the faults that need more are left out. */
    static List<Recipe> recipes(Scope scope) {
        boolean square =
                Stream.of(Assumption.MISO, Assumption.SISO, Assumption.DOWNLINK).noneMatch(scope::assumes);
        return faults().stream()
                .filter(fault -> square || fault.path().matches("/scenario/(power/0|problem/.*)"))
                .map(fault -> recipe(fault, scope, square))
                .toList();
    }

    private static List<Fault> faults() {
        return List.of(
                new Fault("zero-power", "A budget is zero.", "/scenario/power/0", "0"),
                new Fault("negative-power", "A budget is negative.", "/scenario/power/1", "-1"),
                new Fault("power-count", "There are three budgets for two users.", "/scenario/power", "[1, 1, 1]"),
                new Fault(
                        "link-shape",
                        "A link has three columns for two transmit antennas.",
                        "/scenario/channels/0/1",
                        complex("[[1, 0, 1], [0, 1, 0]]", "[[0, 0, 0], [0, 0, 0]]")),
                new Fault(
                        "ragged-link",
                        "The rows of a link differ in length.",
                        "/scenario/channels/1/0/re/1",
                        "[1, 2, 3]"),
                new Fault(
                        "missing-link",
                        "A receiver has a link from only one of two transmitters.",
                        "/scenario/channels/1",
                        "[" + complex("[[1, 0], [0, 1]]", ZEROS) + "]"),
                new Fault(
                        "amplitude-count",
                        "There are three amplitudes for two antennas.",
                        "/scenario/tx/0/amplitude",
                        "[0.9, 0.8, 0.7]"),
                new Fault(
                        "negative-tx-noise",
                        "A transmitter's noise has a negative variance.",
                        "/scenario/tx/1/noise/re/0/0",
                        "-0.01"),
                new Fault(
                        "negative-rx-noise",
                        "A receiver's noise has a negative variance.",
                        "/scenario/rx/0/noise/re/1/1",
                        "-0.01"),
                new Fault(
                        "non-hermitian-noise",
                        "A receiver's noise is complex symmetric, not Hermitian.",
                        "/scenario/rx/1/noise",
                        complex("[[1, 0], [0, 1]]", "[[0, 0.5], [0.5, 0]]")),
                new Fault(
                        "indefinite-noise",
                        "A transmitter's noise has positive variances and a negative eigenvalue.",
                        "/scenario/tx/0/noise",
                        complex("[[0.1, 0.2], [0.2, 0.1]]", ZEROS)),
                new Fault(
                        "unknown-objective",
                        "The objective is none of the four.",
                        "/scenario/problem/objective",
                        "\"mse\""),
                new Fault("zero-profile", "Every share of the profile is zero.", "/scenario/problem/profile", "[0, 0]"),
                new Fault(
                        "negative-share", "A share of the profile is negative.", "/scenario/problem/profile/1", "-0.2"),
                new Fault("negative-weight", "A weight is negative.", "/scenario/problem/weights/0", "-0.2"),
                new Fault("negative-floor", "A minimum rate is negative.", "/scenario/problem/minRate/0", "-0.5"),
                new Fault("negative-eta", "An eta is negative.", "/scenario/problem/eta/1", "-0.01"),
                new Fault("zero-circuit-power", "A circuit power is zero.", "/scenario/problem/circuitPower/0", "0"),
                new Fault(
                        "covariance-size", "A covariance is N x N, not 2N x 2N.", "/covariances/0", "[[1, 0], [0, 1]]"),
                new Fault(
                        "covariance-count",
                        "There is one covariance for two users.",
                        "/covariances",
                        "[[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]]"));
    }

    private static String complex(String re, String im) {
        return "{\"re\": " + re + ", \"im\": " + im + "}";
    }

    private static Recipe recipe(Fault fault, Scope scope, boolean square) {
        String id = TestVector.INVALID + "/" + fault.name();
        Layout layout = square
                ? Layout.of(2, 2, 2)
                : scope.assumes(Assumption.DOWNLINK)
                        ? Layout.of(List.of(1, 1), List.of(1), List.of(0, 0))
                        : Layout.of(2, 1, 1);
        Signals signals = scope.assumes(Assumption.PROPER) ? Signals.ONE_STREAM : Signals.IMPROPER;
        return new Recipe(id, (seed, earlier) -> {
            Draw draw = new Draw(seed, id);
            Scenario scenario = scope.confine(FormulaVectors.scenario(draw, layout, Objective.EE_PROFILE));
            // Another form of the signals would stand in for bad covariances.
            ObjectNode request = new Request.Rates(scenario, signals.draw(draw, scenario.network()))
                    .json(fault.path().startsWith("/covariances") ? Scope.DEFAULT : scope);
            JsonPointer place = JsonPointer.compile(fault.path());
            JsonNode parent = request.at(place.head());
            if (parent instanceof ArrayNode list) {
                list.set(place.last().getMatchingIndex(), Json.parse(fault.value()));
            } else {
                ((ObjectNode) parent).set(place.last().getMatchingProperty(), Json.parse(fault.value()));
            }
            return new TestVector(id, fault.description(), List.of(), request, new Expectation.Rejection());
        });
    }
}
