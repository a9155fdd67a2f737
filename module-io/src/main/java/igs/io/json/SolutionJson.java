package igs.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.PointJson.Form;
import igs.model.InvalidInputException;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.function.Consumer;

/** The format {@code igs-solution/1}. */
public final class SolutionJson {
    /** The name and version of the format. */
    public static final String FORMAT = "igs-solution/1";

    /** The format of {@code igs bound}, whose best point can be read as a solution. */
    public static final String BOUND_FORMAT = "igs-bound/1";

    private SolutionJson() {}

    /** Writes a solution with its covariances. */
    public static ObjectNode write(Solution solution) {
        return write(solution, PointForms.DENSE);
    }

    /** Writes a solution with some forms of its point. */
    public static ObjectNode write(Solution solution, Set<Form> forms) {
        return write(solution, point -> PointJson.write(point, solution.covariances(), forms));
    }

    /** Prints a solution on one line without its end, and holds only one user's covariance at a time. */
    public static void print(Solution solution, Set<Form> forms, Writer out) throws IOException {
        Json.write(write(solution, point -> PointJson.defer(point, solution.covariances(), forms)), out);
    }

    private static ObjectNode write(Solution solution, Consumer<ObjectNode> addPoint) {
        ObjectNode object = Json.object()
                .put("format", FORMAT)
                .put("signaling", solution.signaling().key())
                .put("method", solution.method().key())
                .put("status", solution.status().key());
        if (!solution.message().isEmpty()) {
            object.put("message", solution.message());
        }
        object.put("value", solution.value());
        object.set("rates", Json.numbers(solution.rates()));
        object.set("powers", Json.numbers(solution.powers()));
        addPoint.accept(object);
        object.set("multipliers", write(solution.multipliers()));
        object.put("gap", solution.gap());
        object.set("history", Json.numbers(solution.history()));
        object.putObject("effort")
                .put("iterations", solution.effort().iterations())
                .put("newtonSteps", solution.effort().newtonSteps())
                .put("starts", solution.effort().starts())
                .put("startsAtValue", solution.effort().startsAtValue());
        return object;
    }

    /** Writes the multipliers of a certificate. */
    public static ObjectNode write(Multipliers multipliers) {
        ObjectNode object = Json.object();
        object.set("objective", Json.numbers(multipliers.objective()));
        object.set("minRate", Json.numbers(multipliers.constraints()));
        if (!multipliers.limits().isEmpty()) {
            object.set("limits", Json.numbers(multipliers.limits()));
        }
        return object;
    }

    /** Writes the line that stands for a scenario that has no solution to show, and says why. */
    public static ObjectNode unsolved(Status status, String message) {
        return Json.object().put("format", FORMAT).put("status", status.key()).put("message", message);
    }

    /**
     * Reads anyone's solution for a network. It needs only a {@linkplain PointJson point}. Other programs add keys of
     * their own, so unknown ones are passed over.
     */
    public static StatedSolution read(Field solution, Network network) {
        if (!solution.node().path("format").asText().equals(BOUND_FORMAT)) {
            solution.checkFormat(FORMAT);
        }
        boolean invalid = solution.find("status")
                .filter(status -> status.node().asText().equals(Status.INVALID.key()))
                .isPresent();
        if (invalid && !PointJson.isIn(solution)) {
            throw new InvalidInputException(
                    solution.path(), "has the status invalid, expected a solution with covariances");
        }
        StatedPoint point = PointJson.read(solution, network);
        return new StatedSolution(
                point.covariances(),
                solution.find("signaling").map(field -> field.choice(Signaling.class)),
                solution.find("rates").map(field -> field.numbers(network.users(), "user")),
                solution.find("powers").map(field -> field.numbers(network.users(), "user")),
                solution.find("value").map(Field::number),
                point.conflicts());
    }
}
