package igs.io.json;

import igs.io.json.PointJson.Form;
import igs.model.Network;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The forms in which solutions give their points. Covariances grow with the square of the antennas, so a
 * {@linkplain #isLarge large} point has only precoders if those are asked for, or if its users share transmitters.
 * Programs written for the paper's model read the covariances at any size.
 *
 * @param covariances whether covariances are asked for
 * @param precoders whether precoders are
 */
public record PointForms(boolean covariances, boolean precoders) {
    /** The real and the complex covariances. */
    public static final Set<Form> DENSE = Set.of(Form.COVARIANCES, Form.COMPLEX);

    /** At up to 25 characters each, more numbers than this would make a line of JSON that igs does not read. */
    private static final double MOST_NUMBERS = 1.3e6;

    /** Returns whether a network's covariances may be too long for igs to read back from JSON. */
    public static boolean isLarge(Network network) {
        return IntStream.range(0, network.users())
                        .mapToDouble(k -> 8.0 * network.txAntennasOf(k) * network.txAntennasOf(k))
                        .sum()
                > MOST_NUMBERS;
    }

    /** Returns the forms of a network's point. */
    public Set<Form> of(Network network) {
        if (!covariances && isLarge(network) && (precoders || !network.isPaired())) {
            return Set.of(Form.PRECODERS);
        }
        return precoders ? Set.of(Form.values()) : DENSE;
    }
}
