package igs.io.json;

import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Scenario;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What flags say about a scenario: all but the channels. They complete bare channels, or override a whole scenario.
 *
 * @param values for each parameter that is set, one value for all, or one per user or transmitter
 * @param objective the objective, if it is set
 */
public record Overrides(Map<Parameter, List<Double>> values, Optional<Objective> objective) {
    /** Checks every value. */
    public Overrides {
        for (Parameter parameter : Parameter.values()) {
            for (double value : values.getOrDefault(parameter, List.of())) {
                parameter.check(parameter.flag(), value);
            }
            for (Parameter rival : parameter.rivals()) {
                if (values.containsKey(parameter) && values.containsKey(rival)) {
                    throw new InvalidInputException(
                            rival.flag(), "is given with " + parameter.flag() + ", expected one of the two");
                }
            }
        }
        values = Map.copyOf(values);
    }

    /** Returns overrides that change nothing. */
    public static Overrides none() {
        return new Overrides(Map.of(), Optional.empty());
    }

    /** Returns the paper's hardware at 10 dB: a = 0.6 and θ = 5° at both ends, σ_T² = 0.2 and σ_R² = 1. */
    public static Overrides paper() {
        return none().with(Parameter.SNR_DB, 10)
                .with(Parameter.TX_AMPLITUDE, 0.6)
                .with(Parameter.TX_PHASE_DEG, 5)
                .with(Parameter.TX_NOISE, 0.2)
                .with(Parameter.RX_AMPLITUDE, 0.6)
                .with(Parameter.RX_PHASE_DEG, 5)
                .with(Parameter.RX_NOISE, 1);
    }

    /** Returns these overrides with one value for all, in place of its rivals. */
    public Overrides with(Parameter parameter, double value) {
        return with(parameter, List.of(value));
    }

    /** Returns these overrides with one value, or one for each, in place of its rivals. */
    public Overrides with(Parameter parameter, List<Double> perUser) {
        return with(new Overrides(Map.of(parameter, List.copyOf(perUser)), Optional.empty()));
    }

    /** Returns these overrides with an objective. */
    public Overrides with(Objective value) {
        return new Overrides(values, Optional.of(value));
    }

    /** Returns these overrides with stronger ones on top. */
    public Overrides with(Overrides stronger) {
        Map<Parameter, List<Double>> merged = new EnumMap<>(Parameter.class);
        merged.putAll(values);
        stronger.values.keySet().forEach(parameter -> parameter.rivals().forEach(merged::remove));
        merged.putAll(stronger.values);
        return new Overrides(merged, stronger.objective.or(() -> objective));
    }

    /** Returns whether the budgets are set, as a power or as an SNR. */
    public boolean setsPower() {
        return values.containsKey(Parameter.POWER) || values.containsKey(Parameter.SNR_DB);
    }

    /**
     * Completes K×B channels, H_kb at {@code [k][b]}. What is not set has the default of a JSON scenario, except that a
     * single transmitter serves every user.
     */
    public Scenario scenario(List<List<ComplexMatrix>> channels) {
        int[] rx = channels.stream().mapToInt(row -> row.get(0).rows()).toArray();
        int[] tx = channels.get(0).stream().mapToInt(ComplexMatrix::columns).toArray();
        Limits.checkScenario(rx, tx);
        return apply(new Draft(
                channels,
                List.of(),
                ideal(tx, 0),
                ideal(rx, 1),
                tx.length == 1 ? Collections.nCopies(rx.length, 0) : List.of(),
                List.of(),
                OptionalDouble.empty(),
                Problem.of(Objective.RATE_PROFILE, rx.length)));
    }

    /** Overrides a scenario. */
    public Scenario apply(Scenario scenario) {
        return apply(Draft.of(scenario));
    }

    /** Overrides and completes the parts of a scenario. */
    Scenario apply(Draft stated) {
        List<Hardware> tx = FrontEndFlags.TX.apply(stated.tx(), this);
        List<Hardware> rx = FrontEndFlags.RX.apply(stated.rx(), this);
        List<Integer> serving = serving(stated);
        List<List<Double>> antennaPower = values.containsKey(Parameter.ANTENNA_POWER)
                ? IntStream.range(0, tx.size())
                        .mapToObj(b -> perAntenna(Parameter.ANTENNA_POWER, tx, b, "transmitter")
                                .orElseThrow())
                        .toList()
                : stated.antennaPower();
        OptionalDouble totalPower = each(Parameter.TOTAL_POWER, 1, "network")
                .map(total -> OptionalDouble.of(total.get(0)))
                .orElse(stated.totalPower());
        List<Double> power = each(Parameter.SNR_DB, tx.size(), "transmitter")
                .map(snr -> budgets(snr, serving, rx))
                .or(() -> each(Parameter.POWER, tx.size(), "transmitter"))
                .orElseGet(
                        () -> stated.power().isEmpty() ? implied(antennaPower, totalPower, tx.size()) : stated.power());
        return new Scenario(
                new Network(stated.channels(), power, tx, rx, serving, antennaPower, totalPower),
                problem(stated.problem()));
    }

    /** Returns a parameter for each antenna of one front end. If there is no other, it may be given per antenna. */
    Optional<List<Double>> perAntenna(Parameter parameter, List<Hardware> frontEnds, int index, String owner) {
        int antennas = frontEnds.get(index).antennas();
        return frontEnds.size() == 1
                ? each(parameter, antennas, "antenna")
                : each(parameter, frontEnds.size(), owner).map(all -> Collections.nCopies(antennas, all.get(index)));
    }

    private static List<Hardware> ideal(int[] antennas, double noise) {
        return Arrays.stream(antennas)
                .mapToObj(count -> Hardware.uniform(count, 1, 0, noise))
                .toList();
    }

    private List<Integer> serving(Draft stated) {
        int users = stated.rx().size();
        int transmitters = stated.tx().size();
        Optional<List<Double>> given = each(Parameter.SERVING, users, "user");
        if (given.isPresent()) {
            return given.get().stream().map(Double::intValue).toList();
        } else if (!stated.serving().isEmpty()) {
            return stated.serving();
        } else if (users != transmitters) {
            throw new InvalidInputException(
                    "serving",
                    "is missing for " + users + " users and " + transmitters
                            + " transmitters, expected --serving with each user's transmitter, from 0");
        }
        return IntStream.range(0, users).boxed().toList();
    }

    /** The noise is that of a transmitter's own users, or of all if it has none. */
    private static List<Double> budgets(List<Double> snrDb, List<Integer> serving, List<Hardware> rx) {
        return IntStream.range(0, snrDb.size())
                .mapToObj(b -> StrictMath.pow(10, snrDb.get(b) / 10)
                        * IntStream.range(0, rx.size())
                                .filter(k -> !serving.contains(b) || (k < serving.size() && serving.get(k) == b))
                                .mapToDouble(k -> rx.get(k).noise().re().trace()
                                        / rx.get(k).antennas())
                                .average()
                                .orElse(1))
                .toList();
    }

    /** Returns budgets that the other limits already imply, for a scenario that states only those. */
    private static List<Double> implied(List<List<Double>> antennaPower, OptionalDouble totalPower, int transmitters) {
        if (totalPower.isPresent()) {
            return Collections.nCopies(transmitters, totalPower.getAsDouble());
        } else if (antennaPower.isEmpty()) {
            throw new InvalidInputException("power", "is missing, expected a budget > 0, or --power or --snr-db");
        }
        return antennaPower.stream()
                .map(limits -> limits.stream().mapToDouble(Double::doubleValue).sum())
                .toList();
    }

    private Problem problem(Problem stated) {
        int users = stated.users();
        return new Problem(
                objective.orElse(stated.objective()),
                each(Parameter.PROFILE, users, "user").orElse(stated.profile()),
                each(Parameter.WEIGHTS, users, "user").orElse(stated.weights()),
                each(Parameter.MIN_RATE, users, "user").orElse(stated.minRate()),
                each(Parameter.ETA, users, "user").orElse(stated.eta()),
                each(Parameter.CIRCUIT_POWER, users, "user").orElse(stated.circuitPower()));
    }

    private Optional<List<Double>> each(Parameter parameter, int size, String owner) {
        return Optional.ofNullable(values.get(parameter)).map(given -> {
            if (given.size() != 1 && given.size() != size) {
                throw new InvalidInputException(
                        parameter.flag(),
                        "has " + given.size() + " values, expected one"
                                + (size == 1 ? "" : ", or " + size + " (one per " + owner + ")"));
            }
            return given.size() == 1 ? Collections.nCopies(size, given.get(0)) : given;
        });
    }
}
