package igs.optim.kernel;

/**
 * The derivatives of the rates, from the streams V = L⁻¹ W F that each receiver sees behind the whitening of S or Q =
 * L Lᵀ. Those of ln det L Lᵀ depend on M = VᵀV alone: along the basis matrices B and C the gradient is ⟨M, B⟩, and the
 * Hessian is −⟨M B M, C⟩.
 */
sealed interface Derivatives permits TiledDerivatives, FourStreams {
    /** Allocates the workspace for receivers with the given numbers of real dimensions. */
    static Derivatives of(Basis basis, int[] antennas) {
        return FourStreams.fits(basis, antennas) ? new FourStreams(basis) : new TiledDerivatives(basis, antennas);
    }

    /** Takes in a receiver's streams, and overwrites {@code out} with the gradient of its rate. */
    void gradient(int receiver, double[][] total, double[][] interference, double[] out);

    /**
     * Overwrites the upper triangle of {@code out} with −∇² of a weighted sum of log-determinants, at the streams last
     * taken in.
     *
     * @param weights those of every ln det S_k, and then those of every ln det Q_k
     * @param sources how many of them count: K or 2K
     * @param strength receives, for each stream, the curvature of the weighted ln det S along it
     */
    void curvature(double[] weights, int sources, double[][] out, double[] strength);
}
