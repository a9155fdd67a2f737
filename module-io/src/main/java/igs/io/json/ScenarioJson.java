package igs.io.json;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The format {@code igs-scenario/1}. */
public final class ScenarioJson {
    /** The name and version of the format. */
    public static final String FORMAT = "igs-scenario/1";

    /** The characters of a channel entry of ordinary size, with its comma. */
    private static final int NUMBER_LENGTH = 22;

    private ScenarioJson() {}

    /** Reads a scenario in any of its forms. */
    public static Scenario read(Field scenario) {
        return read(scenario, Overrides.none());
    }

    /** Reads a scenario and overrides it. {@code power} may be missing if the overrides give it. */
    public static Scenario read(Field scenario, Overrides overrides) {
        scenario.checkFormat(FORMAT);
        scenario.allowing(
                "format", "channels", "serving", "power", "antennaPower", "totalPower", "tx", "rx", "problem");
        List<Integer> serving =
                scenario.find("serving").map(ScenarioJson::serving).orElse(List.of());
        ChannelsJson links = new ChannelsJson(
                scenario.get("channels"),
                serving.size(),
                !serving.isEmpty() || overrides.values().containsKey(Parameter.SERVING));
        int users = links.users();
        int transmitters = links.transmitters();
        String sender = serving.isEmpty() && users == transmitters ? "user" : "transmitter";
        HardwareJson tx = new HardwareJson(objectOrEmpty(scenario, "tx"), transmitters, sender);
        HardwareJson rx = new HardwareJson(objectOrEmpty(scenario, "rx"), users, "user");
        int[] txAntennas = tx.statedAntennas();
        int[] rxAntennas = rx.statedAntennas();
        List<List<ComplexMatrix>> channels = links.read(rxAntennas, txAntennas);
        scenario.build(() -> Limits.checkScenario(rxAntennas, txAntennas));

        Draft draft = new Draft(
                channels,
                scenario.find("power")
                        .map(field -> field.numberEach(transmitters, sender))
                        .orElse(List.of()),
                tx.read(txAntennas, 0),
                rx.read(rxAntennas, 1),
                serving,
                scenario.find("antennaPower")
                        .map(field -> antennaPower(field, txAntennas))
                        .orElse(List.of()),
                scenario.find("totalPower").stream()
                        .mapToDouble(field -> limits(field, 1, "network").get(0))
                        .findFirst(),
                problem(objectOrEmpty(scenario, "problem"), users));
        return scenario.build(() -> overrides.apply(draft));
    }

    /**
     * Writes the canonical form: one entry per user and per antenna, and noise as a complex matrix. It has every key of
     * the paper's model, and the others only where they differ from their defaults.
     */
    public static ObjectNode write(Scenario scenario) {
        Network network = scenario.network();
        ObjectNode object = Json.object().put("format", FORMAT);
        object.set("channels", Json.array(network.channels(), row -> Json.array(row, MatrixJson::write)));
        if (!network.isPaired()) {
            object.set("serving", Json.array(network.serving(), IntNode::valueOf));
        }
        object.set("power", Json.numbers(network.power()));
        if (!network.antennaPower().isEmpty()) {
            object.set("antennaPower", Json.array(network.antennaPower(), Json::numbers));
        }
        network.totalPower().ifPresent(total -> object.put("totalPower", total));
        object.set("tx", Json.array(network.tx(), HardwareJson::write));
        object.set("rx", Json.array(network.rx(), HardwareJson::write));
        object.set("problem", write(scenario.problem()));
        return object;
    }

    /** Refuses a size whose canonical form could be past the {@link Limits} of reading it back. */
    public static void checkReadable(int users, int transmitters, int rxAntennas, int txAntennas) {
        double k = users;
        double b = transmitters;
        double numbers = 2
                * (k * b * rxAntennas * txAntennas
                        + k * Math.pow(rxAntennas + 2.0, 2)
                        + b * Math.pow(txAntennas + 2.0, 2));
        double structures = k * (b * (5 + 2.0 * rxAntennas) + 2.0 * rxAntennas + 18) + b * (2.0 * txAntennas + 18) + 40;
        if (numbers * NUMBER_LENGTH + 3 * structures > Limits.JSON_CHARACTERS
                || structures > Limits.JSON_STRUCTURES
                || Math.max(rxAntennas, txAntennas) > Limits.ANTENNAS) {
            throw new InvalidInputException(
                    "",
                    users + " users with " + rxAntennas + "x" + txAntennas
                            + " antennas are too many for one JSON scenario, expected at most "
                            + (Limits.JSON_CHARACTERS >> 20) + " MB, " + Limits.JSON_STRUCTURES
                            + " lists and keys, and " + Limits.ANTENNAS + " antennas");
        }
    }

    private static Field objectOrEmpty(Field scenario, String key) {
        return scenario.find(key).orElseGet(() -> new Field(Field.join(scenario.path(), key), Json.object()));
    }

    private static List<Integer> serving(Field serving) {
        List<Double> numbers = serving.numbers();
        if (numbers.isEmpty()) {
            throw serving.expected("one transmitter per user");
        }
        for (int k = 0; k < numbers.size(); k++) {
            Domain.INDEX.check(serving.path() + "[" + k + "]", numbers.get(k));
        }
        return numbers.stream().map(Double::intValue).toList();
    }

    private static List<List<Double>> antennaPower(Field limits, int[] antennas) {
        List<Field> each = limits.node().isArray()
                ? limits.list(antennas.length, "transmitter")
                : Collections.nCopies(antennas.length, limits);
        return IntStream.range(0, antennas.length)
                .mapToObj(b -> limits(each.get(b), antennas[b], "antenna"))
                .toList();
    }

    /** Checks limits at once, because a missing {@code power} is derived from them. */
    private static List<Double> limits(Field field, int size, String owner) {
        List<Double> limits = field.numberEach(size, owner);
        for (int n = 0; n < size; n++) {
            Domain.POSITIVE.check(field.path() + (field.node().isArray() ? "[" + n + "]" : ""), limits.get(n));
        }
        return limits;
    }

    private static Problem problem(Field problem, int users) {
        problem.allowing("objective", "profile", "weights", "minRate", "eta", "circuitPower");
        Objective objective = problem.find("objective")
                .map(field -> field.choice(Objective.class))
                .orElse(Objective.RATE_PROFILE);
        List<Double> profile = problem.numberEach("profile", users, "user", 1);
        List<Double> weights = problem.numberEach("weights", users, "user", 1);
        List<Double> minRate = problem.numberEach("minRate", users, "user", 0);
        List<Double> eta = problem.numberEach("eta", users, "user", 1);
        List<Double> circuitPower = problem.numberEach("circuitPower", users, "user", 1);
        return problem.build(() -> new Problem(objective, profile, weights, minRate, eta, circuitPower));
    }

    private static ObjectNode write(Problem problem) {
        ObjectNode object = Json.object().put("objective", problem.objective().key());
        object.set("profile", Json.numbers(problem.profile()));
        object.set("weights", Json.numbers(problem.weights()));
        object.set("minRate", Json.numbers(problem.minRate()));
        object.set("eta", Json.numbers(problem.eta()));
        object.set("circuitPower", Json.numbers(problem.circuitPower()));
        return object;
    }
}
