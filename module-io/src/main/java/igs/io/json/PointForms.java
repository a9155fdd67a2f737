package igs.io.json;

import igs.io.json.PointJson.Form;
import igs.model.RealMatrix;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The forms in which solutions give their points. Unasked, a point is given as real and as complex covariances. Those
 * grow with the square of the antennas, so a large point is given as precoders.
 *
 * @param covariances whether covariances are asked for at any size
 * @param precoders whether precoders are
 */
public record PointForms(boolean covariances, boolean precoders) {
    /** Nothing is asked for. */
    public static final PointForms USUAL = new PointForms(false, false);

    /** At up to 25 characters each, more numbers than this would make a line of JSON that igs does not read. */
    private static final double MOST_NUMBERS = 1.3e6;

    /** Returns whether a point of so many users, with at most so many transmit antennas, has its covariances. */
    public boolean hasCovariances(int users, int antennas) {
        return covariances || 8.0 * users * antennas * antennas <= MOST_NUMBERS;
    }

    /** Returns whether a point has its covariances. */
    public boolean hasCovariances(List<RealMatrix> point) {
        return hasCovariances(
                point.size(), point.stream().mapToInt(RealMatrix::rows).max().orElse(0) / 2);
    }

    /** Returns the forms of a point in JSON. */
    public Set<Form> of(List<RealMatrix> point) {
        if (!hasCovariances(point)) {
            return EnumSet.of(Form.PRECODERS);
        }
        return precoders ? EnumSet.allOf(Form.class) : EnumSet.of(Form.COVARIANCES, Form.COMPLEX);
    }
}
