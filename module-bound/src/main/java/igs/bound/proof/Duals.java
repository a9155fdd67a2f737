package igs.bound.proof;

import igs.model.RealMatrix;
import java.util.List;

/**
 * What a {@link Proof} starts from. Any values give a valid bound; a negative multiplier counts as 0.
 *
 * @param level the value τ at which the denominators are priced
 * @param objective y, one per row of the objective
 * @param floors y, one per constraint
 * @param limits z, one per further limit of the {@link ReducedModel}
 * @param receivers one per user
 */
public record Duals(
        double level, List<Double> objective, List<Double> floors, List<Double> limits, List<Receiver> receivers) {
    /**
     * How one rate is bounded by an affine function.
     *
     * @param tangent W ≻ 0, the slope of the weighted ln det S
     * @param slope M, the slope of the weighted −ln det Q
     * @param weakShare the share of the rate's weight, from 0 to 1, that goes to ln det S − ln det Q ≤ ⟨Q⁻¹, S − Q⟩
     *     instead, which is exact for a silent user
     */
    public record Receiver(RealMatrix tangent, RealMatrix slope, double weakShare) {}
}
