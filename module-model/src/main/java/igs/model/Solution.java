package igs.model;

import java.util.List;

/**
 * The result of a solve. For I-PGS, the status, multipliers, gap and history describe the design on ideal I/Q. When the
 * status is not {@linkplain Status#isFeasible() feasible}, the point is the one that came closest to the constraints.
 *
 * @param signaling the scheme that was asked for
 * @param method the method that was asked for
 * @param status how the solve ended
 * @param value the objective t, on the true hardware
 * @param rates each user's rate in bits per complex channel use, on the true hardware
 * @param covariances each user's real 2N_T×2N_T transmit covariance
 * @param multipliers the multipliers of the certificate, scaled so that Σ y_j u_j = 1; zeros without a feasible point
 * @param gap the relative gap of the {@link Certificate} at those multipliers; NaN without a feasible point
 * @param history with {@link Method#MM}, the objective at the first feasible point and after each iteration of the last
 *     phase; otherwise empty
 * @param effort what the search took
 * @param message why there is no feasible point, or why the value can only be 0; otherwise empty
 */
public record Solution(
        Signaling signaling,
        Method method,
        Status status,
        double value,
        List<Double> rates,
        List<RealMatrix> covariances,
        Multipliers multipliers,
        double gap,
        List<Double> history,
        Effort effort,
        String message) {
    /**
     * What a search took.
     *
     * @param iterations the MM iterations, over all phases
     * @param newtonSteps the interior-point steps, over all phases and starts
     * @param starts the starting points that were tried
     * @param startsAtValue how many of them reached the value that is returned
     */
    public record Effort(int iterations, int newtonSteps, int starts, int startsAtValue) {}

    /** Copies the lists. */
    public Solution {
        rates = List.copyOf(rates);
        covariances = List.copyOf(covariances);
        history = List.copyOf(history);
    }

    /** Returns each user's power tr P. */
    public List<Double> powers() {
        return covariances.stream().map(RealMatrix::trace).toList();
    }

    /** Returns each user's covariance and pseudo-covariance. */
    public List<ComplexCovariance> complex() {
        return covariances.stream().map(ComplexCovariance::ofReal).toList();
    }
}
