package igs.study.plan;

import igs.io.json.Overrides;
import igs.io.json.Parameter;
import igs.io.json.RayleighScenarios;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Iqimbal;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * All that one point of a study says about a scenario. Two points with equal setups pose the same problem on a draw.
 *
 * @param sizes the users, the transmitters, and the transmit and receive antennas, as far as they are set
 * @param overrides the rest
 */
public record Setup(Map<Factor, Integer> sizes, Overrides overrides) {
    /** Copies the sizes. */
    public Setup {
        sizes = Map.copyOf(sizes);
    }

    static Setup of(Objective objective, Map<Factor, List<Double>> values) {
        Map<Factor, Integer> sizes = new EnumMap<>(Factor.class);
        Overrides overrides = Overrides.none().with(objective);
        for (var entry : values.entrySet()) {
            List<Double> given =
                    entry.getValue().stream().map(entry.getKey()::targetValue).toList();
            for (Factor target : entry.getKey().targets()) {
                if (target.isCount()) {
                    sizes.put(target, given.get(0).intValue());
                } else {
                    overrides = overrides.with(target.parameter(), given);
                }
            }
        }
        return new Setup(sizes, overrides);
    }

    /** Returns the same fault with the study's keys in place of the flags that mean the same. */
    public static InvalidInputException inStudyTerms(InvalidInputException fault) {
        String field = fault.field();
        String reason = fault.reason();
        for (Parameter parameter : Parameter.values()) {
            String key = Factor.valueOf(parameter.name()).key();
            field = field.replace(parameter.flag(), key);
            reason = reason.replace(parameter.flag(), "the study's " + key);
        }
        for (String key : List.of("var", "axes", "users")) {
            field = field.replace("--" + key, "channels." + key);
            reason = reason.replace("--" + key, "channels." + key);
        }
        return new InvalidInputException(field, reason);
    }

    /**
     * Overrides the first users and transmitters of a scenario, each with its first antennas: all of them where no size
     * is set. Where each user has its own transmitter, the two are cut together. A number of transmitters that is set
     * takes the users in turn, unless {@code serving} is set too.
     */
    Scenario apply(Scenario whole) {
        if (sizes.isEmpty()) {
            return overrides.apply(whole);
        }
        Network network = whole.network();
        int users = size(Factor.USERS, network.users());
        boolean counted = transmitters().isPresent();
        int transmitters = network.isPaired() && !counted ? users : size(Factor.TRANSMITTERS, network.transmitters());
        List<Integer> serving = counted
                ? RayleighScenarios.inTurn(users, transmitters)
                : network.serving().subList(0, users);
        List<Hardware> tx = corner(network.tx().subList(0, transmitters), Factor.TX_ANTENNAS);
        List<Hardware> rx = corner(network.rx().subList(0, users), Factor.RX_ANTENNAS);
        List<List<Double>> antennaPower = IntStream.range(
                        0, network.antennaPower().isEmpty() ? 0 : transmitters)
                .mapToObj(
                        b -> network.antennaPower().get(b).subList(0, tx.get(b).antennas()))
                .toList();
        List<List<ComplexMatrix>> channels = IntStream.range(0, users)
                .mapToObj(k -> IntStream.range(0, transmitters)
                        .mapToObj(i -> corner(
                                network.channels().get(k).get(i),
                                rx.get(k).antennas(),
                                tx.get(i).antennas()))
                        .toList())
                .toList();
        Problem problem = whole.problem();
        return overrides.apply(new Scenario(
                new Network(
                        channels,
                        network.power().subList(0, transmitters),
                        tx,
                        rx,
                        serving,
                        antennaPower,
                        network.totalPower()),
                new Problem(
                        problem.objective(),
                        problem.profile().subList(0, users),
                        problem.weights().subList(0, users),
                        problem.minRate().subList(0, users),
                        problem.eta().subList(0, users),
                        problem.circuitPower().subList(0, users))));
    }

    /** Returns the number of transmitters, if it is set. */
    OptionalInt transmitters() {
        return sizes.containsKey(Factor.TRANSMITTERS) ? OptionalInt.of(size(Factor.TRANSMITTERS)) : OptionalInt.empty();
    }

    /** Returns a size that is set. */
    int size(Factor factor) {
        return Objects.requireNonNull(sizes.get(factor));
    }

    private int size(Factor factor, int available) {
        int size = sizes.getOrDefault(factor, available);
        if (size > available) {
            throw new InvalidInputException(
                    factor.key(), "is " + size + ", expected at most the " + available + " of the channel file");
        }
        return size;
    }

    private List<Hardware> corner(List<Hardware> frontEnds, Factor antennas) {
        return frontEnds.stream()
                .map(whole -> {
                    int n = size(antennas, whole.antennas());
                    return new Hardware(
                            whole.amplitude().subList(0, n),
                            whole.phaseDeg().subList(0, n),
                            corner(whole.noise(), n, n),
                            whole.distortion().subList(0, n),
                            whole.iqimbal()
                                    .map(stated -> new Iqimbal(
                                            stated.amplitudeDb().subList(0, n),
                                            stated.phaseDeg().subList(0, n))));
                })
                .toList();
    }

    private static ComplexMatrix corner(ComplexMatrix whole, int rows, int columns) {
        return new ComplexMatrix(
                RealMatrix.of(rows, columns, whole.re()::get), RealMatrix.of(rows, columns, whole.im()::get));
    }
}
