package igs.verify.vectors;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.Multipliers;
import igs.optim.MinorantOptimum;
import igs.verify.oracle.Tolerance;
import igs.verify.protocol.Op;
import igs.verify.protocol.Results;

/** The format {@code igs-vector/1}. */
final class VectorJson {
    private static final String OPTIMUM = "optimum";
    private static final String FORMAT = "igs-vector/1";
    private static final String EXPECTED = "expected";
    private static final String TOLERANCE = "tolerance";
    private static final String RELATIVE = "relative";

    private VectorJson() {}

    static TestVector read(Field vector) {
        vector.checkFormat(FORMAT);
        Field request = vector.get("request");
        if (!(request.node() instanceof ObjectNode json)) {
            throw request.expected("an object");
        }
        Field id = vector.get("id");
        if (!id.text().contains("/")) {
            throw id.expected("OP/NAME");
        }
        return new TestVector(
                id.text(),
                vector.get("description").text(),
                vector.get("exposes").list().stream().map(Field::text).toList(),
                json,
                expectation(vector, request.get("op").text()));
    }

    static ObjectNode write(TestVector vector) {
        ObjectNode json =
                Json.object().put("format", FORMAT).put("id", vector.id()).put("description", vector.description());
        json.set("exposes", Json.array(vector.exposes(), TextNode::valueOf));
        json.set("request", vector.json());
        if (vector.expectation() instanceof Expectation.Values values) {
            json.set(EXPECTED, values.result());
            json.set(TOLERANCE, values.tolerance().tree());
        } else if (vector.expectation() instanceof Expectation.Step step) {
            json.putObject(EXPECTED).set(OPTIMUM, write(step.optimum()));
            json.putObject(TOLERANCE).put(RELATIVE, step.tolerance());
        } else if (vector.expectation() instanceof Expectation.Stationary stationary) {
            ObjectNode expected = json.putObject(EXPECTED);
            stationary.optimum().ifPresent(optimum -> expected.set(OPTIMUM, write(optimum)));
            json.putObject(TOLERANCE).put("gap", stationary.gap()).put(RELATIVE, stationary.tolerance());
        } else if (vector.expectation() instanceof Expectation.Rejection) {
            json.putObject(EXPECTED).put("error", true);
        } else {
            throw new IllegalArgumentException(vector.id() + " is made for one run, and has no stored form");
        }
        return json;
    }

    private static Expectation expectation(Field vector, String op) {
        Field expected = vector.get(EXPECTED);
        if (expected.find("error").isPresent()) {
            return new Expectation.Rejection();
        }
        Field tolerance = vector.get(TOLERANCE);
        if (op.equals(Op.MM_STEP.key())) {
            return new Expectation.Step(
                    optimum(expected.get(OPTIMUM)), tolerance.get(RELATIVE).number());
        }
        if (op.equals(Op.SOLVE.key())) {
            return new Expectation.Stationary(
                    tolerance.get("gap").number(),
                    expected.find(OPTIMUM).map(VectorJson::optimum),
                    tolerance.get(RELATIVE).number());
        }
        return new Expectation.Values(expected.node(), new Tolerance(tolerance.node()));
    }

    private static MinorantOptimum optimum(Field optimum) {
        Field multipliers = optimum.get("multipliers");
        return new MinorantOptimum(
                Results.matrices(optimum.get("covariances")),
                optimum.get("value").number(),
                optimum.get("bound").number(),
                new Multipliers(
                        multipliers.get("objective").numbers(),
                        multipliers.get("minRate").numbers()));
    }

    private static ObjectNode write(MinorantOptimum optimum) {
        ObjectNode json = Json.object().put("value", optimum.value()).put("bound", optimum.bound());
        json.setAll(Results.covariances(optimum.covariances()));
        ObjectNode multipliers = json.putObject("multipliers");
        multipliers.set("objective", Json.numbers(optimum.multipliers().objective()));
        multipliers.set("minRate", Json.numbers(optimum.multipliers().constraints()));
        return json;
    }
}
