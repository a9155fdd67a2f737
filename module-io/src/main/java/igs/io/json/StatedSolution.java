package igs.io.json;

import igs.model.RealMatrix;
import igs.model.Signaling;
import java.util.List;
import java.util.Optional;

/**
 * What anyone's solution file says. Only the shapes have been checked.
 *
 * @param covariances each user's real 2N_T×2N_T covariance
 * @param signaling the scheme that the file names
 * @param rates the rates that it claims, in bits per complex channel use
 * @param powers the powers tr P that it claims
 * @param value the objective that it claims
 * @param conflicts where the file's {@linkplain StatedPoint forms of the point} disagree
 */
public record StatedSolution(
        List<RealMatrix> covariances,
        Optional<Signaling> signaling,
        Optional<List<Double>> rates,
        Optional<List<Double>> powers,
        Optional<Double> value,
        List<String> conflicts) {
    /** Copies the lists. */
    public StatedSolution {
        covariances = List.copyOf(covariances);
        rates = rates.map(List::copyOf);
        powers = powers.map(List::copyOf);
        conflicts = List.copyOf(conflicts);
    }

    /** States a solution whose point has one form. */
    public StatedSolution(
            List<RealMatrix> covariances,
            Optional<Signaling> signaling,
            Optional<List<Double>> rates,
            Optional<List<Double>> powers,
            Optional<Double> value) {
        this(covariances, signaling, rates, powers, value, List.of());
    }
}
