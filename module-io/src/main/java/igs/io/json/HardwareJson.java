package igs.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Iqimbal;
import igs.model.RealMatrix;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@code tx} or {@code rx} of a scenario: one object for all front ends, or one for each. */
final class HardwareJson {
    private final List<Field> frontEnds;

    HardwareJson(Field field, int count, String owner) {
        frontEnds = field.node().isArray() ? field.list(count, owner) : Collections.nCopies(count, field);
        frontEnds.forEach(one -> one.allowing("antennas", "amplitude", "phaseDeg", "iqimbal", "noise", "distortion"));
    }

    /** Returns each front end's {@code antennas}, or {@link ChannelsJson#UNKNOWN}. */
    int[] statedAntennas() {
        return frontEnds.stream()
                .mapToInt(frontEnd -> frontEnd.find("antennas")
                        .map(count -> count.integer(1, Limits.ANTENNAS))
                        .orElse(ChannelsJson.UNKNOWN))
                .toArray();
    }

    List<Hardware> read(int[] antennas, double defaultNoise) {
        return IntStream.range(0, antennas.length)
                .mapToObj(k -> read(frontEnds.get(k), antennas[k], defaultNoise))
                .toList();
    }

    /** Writes the canonical form, which has {@code iqimbal} and {@code distortion} only where they apply. */
    static ObjectNode write(Hardware hardware) {
        ObjectNode object = Json.object().put("antennas", hardware.antennas());
        if (hardware.iqimbal().isPresent()) {
            ObjectNode iqimbal = object.putObject("iqimbal");
            iqimbal.set("amplitudeDb", Json.numbers(hardware.iqimbal().get().amplitudeDb()));
            iqimbal.set("phaseDeg", Json.numbers(hardware.iqimbal().get().phaseDeg()));
        } else {
            object.set("amplitude", Json.numbers(hardware.amplitude()));
            object.set("phaseDeg", Json.numbers(hardware.phaseDeg()));
        }
        object.set("noise", MatrixJson.write(hardware.noise()));
        if (hardware.distortion().stream().anyMatch(kappa -> kappa != 0)) {
            object.set("distortion", Json.numbers(hardware.distortion()));
        }
        return object;
    }

    /** Returns the covariance of uncorrelated noise. */
    static ComplexMatrix diagonal(List<Double> variances) {
        return ComplexMatrix.ofReal(RealMatrix.diagonal(
                variances.stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private static Hardware read(Field frontEnd, int antennas, double defaultNoise) {
        List<Double> amplitude = frontEnd.numberEach("amplitude", antennas, "antenna", 1);
        List<Double> phaseDeg = frontEnd.numberEach("phaseDeg", antennas, "antenna", 0);
        ComplexMatrix noise = frontEnd.find("noise")
                .map(field -> noise(field, antennas))
                .orElseGet(() -> diagonal(Collections.nCopies(antennas, defaultNoise)));
        frontEnd.find("distortion").ifPresent(field -> refuseNegative(field, "a squared EVM >= 0"));
        List<Double> distortion = frontEnd.numberEach("distortion", antennas, "antenna", 0);
        Optional<Iqimbal> iqimbal = frontEnd.find("iqimbal").map(field -> iqimbal(frontEnd, field, antennas));
        return frontEnd.build(() -> new Hardware(amplitude, phaseDeg, noise, distortion, iqimbal));
    }

    private static Iqimbal iqimbal(Field frontEnd, Field iqimbal, int antennas) {
        for (String rival : List.of("amplitude", "phaseDeg")) {
            frontEnd.find(rival).ifPresent(field -> {
                throw new InvalidInputException(
                        iqimbal.path(), "is given with " + field.path() + ", expected one form of the imbalance");
            });
        }
        iqimbal.allowing("amplitudeDb", "phaseDeg");
        List<Double> amplitudeDb = iqimbal.numberEach("amplitudeDb", antennas, "antenna", 0);
        List<Double> phaseDeg = iqimbal.numberEach("phaseDeg", antennas, "antenna", 0);
        return iqimbal.build(() -> new Iqimbal(amplitudeDb, phaseDeg));
    }

    private static ComplexMatrix noise(Field noise, int antennas) {
        if (noise.node().isObject() || noise.node().path(0).isArray()) {
            return MatrixJson.complex(noise, antennas, antennas);
        }
        List<Double> variances = noise.numberEach(antennas, "antenna");
        refuseNegative(noise, "a variance >= 0");
        return diagonal(variances);
    }

    private static void refuseNegative(Field numbers, String expectation) {
        for (Field entry : numbers.list()) {
            if (entry.numbers().stream().anyMatch(value -> value < 0)) {
                throw entry.expected(expectation);
            }
        }
    }
}
