package igs.io.json;

import igs.io.file.Limits;
import igs.model.RayleighFading;
import igs.model.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The scenarios of {@code igs generate} and of studies: Rayleigh channels with the paper's hardware, unless overridden.
 *
 * @param users the receivers
 * @param transmitters how many take the users in turn; if empty, one per user, or as many as {@code serving} names
 * @param rxAntennas the antennas of each receiver
 * @param txAntennas the antennas of each transmitter
 * @param overrides all the rest
 */
public record RayleighScenarios(
        int users, OptionalInt transmitters, int rxAntennas, int txAntennas, Overrides overrides) {
    /** Gives user k the transmitter k mod B, so that the first users of a larger network keep theirs. */
    public static List<Integer> inTurn(int users, int transmitters) {
        return IntStream.range(0, users).mapToObj(k -> k % transmitters).toList();
    }

    /** Returns the number of transmitters B. */
    public int transmitterCount() {
        List<Double> serving = overrides.values().get(Parameter.SERVING);
        return transmitters.orElse(serving == null ? users : (int) (Collections.max(serving) + 1));
    }

    /** Returns the scenario on one draw. */
    public Scenario draw(RayleighFading fading, long draw) {
        int count = transmitterCount();
        Limits.checkUsers("channels", Math.max(users, count));
        Limits.checkScenario(each(users, rxAntennas), each(count, txAntennas));
        List<Double> serving =
                inTurn(users, count).stream().map(Integer::doubleValue).toList();
        return Overrides.paper()
                .with(Parameter.SERVING, serving)
                .with(overrides)
                .scenario(fading.channels(draw, users, count, rxAntennas, txAntennas));
    }

    private static int[] each(int count, int antennas) {
        return IntStream.range(0, count).map(n -> antennas).toArray();
    }
}
