package igs.io.json;

import igs.model.Network;
import igs.model.RealMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The transmit signals that a file gives, perhaps in several forms.
 *
 * @param covariances each user's real 2N_T×2N_T covariance, from the first form
 * @param conflicts one sentence for each other form that gives other signals. The caller must not pass over them.
 */
public record StatedPoint(List<RealMatrix> covariances, List<String> conflicts) {
    /** Forms agree if they differ by at most this share of the power, which allows for single precision. */
    private static final double AGREEMENT = 1e-6;

    /** Copies the lists. */
    public StatedPoint {
        covariances = List.copyOf(covariances);
        conflicts = List.copyOf(conflicts);
    }

    /** Compares the covariances of one or more forms, by their names, and takes those of the first. */
    public static StatedPoint of(Map<String, List<RealMatrix>> forms, Network network) {
        List<String> names = List.copyOf(forms.keySet());
        List<List<RealMatrix>> points = List.copyOf(forms.values());
        List<RealMatrix> taken = points.get(0);
        double strongest = taken.stream().mapToDouble(RealMatrix::trace).reduce(0, Math::max);
        List<String> conflicts = new ArrayList<>();
        for (int form = 1; form < points.size(); form++) {
            for (int k = 0; k < taken.size(); k++) {
                // A user that is all but silent holds only the round-off of the others.
                double budget = network.power().get(network.serving().get(k));
                double power = Math.max(taken.get(k).trace(), Math.min(strongest, budget));
                double difference = points.get(form).get(k).minus(taken.get(k)).maxAbs();
                if (!(difference <= AGREEMENT * power)) {
                    conflicts.add(String.format(
                            Locale.ROOT,
                            "%s[%d] and %s[%d] give covariances that differ by %.3g, expected one signal; %s is used",
                            names.get(form),
                            k,
                            names.get(0),
                            k,
                            difference,
                            names.get(0)));
                    break;
                }
            }
        }
        return new StatedPoint(taken, conflicts);
    }
}
