package igs.model;

import java.util.List;

/**
 * One Lagrange multiplier y ≥ 0 per row of a {@link Program}; an absent row has 0.
 *
 * @param objective one per objective row
 * @param constraints one per constraint; for a {@link Problem}, one per user's minimum rate
 * @param limits z ≥ 0, one per {@linkplain PowerLimits#rows() further limit}, in the scale of the y; none stands for zeros
 */
public record Multipliers(List<Double> objective, List<Double> constraints, List<Double> limits) {
    /** Checks that no multiplier is negative. */
    public Multipliers {
        objective = Range.NON_NEGATIVE.copy("multipliers.objective", objective, objective.size(), "row");
        constraints = Range.NON_NEGATIVE.copy("multipliers.minRate", constraints, constraints.size(), "row");
        limits = Range.NON_NEGATIVE.copy("multipliers.limits", limits, limits.size(), "limit");
    }

    /** Makes the multipliers of a network with no limit but its budgets. */
    public Multipliers(List<Double> objective, List<Double> constraints) {
        this(objective, constraints, List.of());
    }
}
