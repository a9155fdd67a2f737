package igs.model;

import igs.model.linalg.Spectrum;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The radio front end of one transmitter or receiver with N antennas.
 *
 * @param amplitude the I/Q amplitude ratio a ≥ 0 of each antenna; 1 is ideal
 * @param phaseDeg the I/Q phase error θ of each antenna, in degrees; 0 is ideal
 * @param noise the N×N covariance of the proper additive noise, Hermitian and positive semidefinite
 * @param distortion κ ≥ 0 of each antenna: it adds proper noise of κ times the signals' power there. κ is the square of
 *     the error vector magnitude, so 10% EVM is 0.01.
 * @param iqimbal the imbalance as MATLAB states it, in place of {@code amplitude} and {@code phaseDeg}, which are then
 *     ideal
 */
public record Hardware(
        List<Double> amplitude,
        List<Double> phaseDeg,
        ComplexMatrix noise,
        List<Double> distortion,
        Optional<Iqimbal> iqimbal) {
    /** Asymmetry up to this share of the largest entry is round-off, even of single precision. */
    private static final double ASYMMETRY = 1e-6;

    /** A negative eigenvalue up to this share of the largest entry is round-off of a zero. */
    private static final double NEGATIVITY = 1e-12;

    /** Checks every field, and replaces the noise by its Hermitian part. */
    public Hardware {
        int antennas = amplitude.size();
        amplitude = Range.NON_NEGATIVE.copy("amplitude", amplitude, antennas, "antenna");
        phaseDeg = Range.FINITE.copy("phaseDeg", phaseDeg, antennas, "antenna");
        noise = checkedNoise(noise, antennas);
        distortion = Range.NON_NEGATIVE.copy("distortion", distortion, antennas, "antenna");
        if (iqimbal.isPresent()) {
            Range.checkSize("iqimbal.amplitudeDb", iqimbal.get().amplitudeDb(), antennas, "antenna");
            if (amplitude.stream().anyMatch(a -> a != 1) || phaseDeg.stream().anyMatch(phase -> phase != 0)) {
                throw new InvalidInputException(
                        "iqimbal", "is given with an amplitude or a phaseDeg, expected one form of the imbalance");
            }
        }
    }

    /** Makes the paper's front end, which has no distortion. */
    public Hardware(List<Double> amplitude, List<Double> phaseDeg, ComplexMatrix noise) {
        this(amplitude, phaseDeg, noise, Collections.nCopies(amplitude.size(), 0.0), Optional.empty());
    }

    /** Returns a front end whose antennas are alike, with uncorrelated noise of the given complex variance. */
    public static Hardware uniform(int antennas, double amplitude, double phaseDeg, double noise) {
        Range.POSITIVE.check("antennas", antennas);
        Range.NON_NEGATIVE.check("noise", noise);
        return new Hardware(
                Collections.nCopies(antennas, amplitude),
                Collections.nCopies(antennas, phaseDeg),
                ComplexMatrix.ofReal(RealMatrix.identity(antennas).times(noise)));
    }

    /** Returns the number of antennas N. */
    public int antennas() {
        return amplitude.size();
    }

    /** Returns the same front end with a = 1 and θ = 0. The additive noise and the distortion stay. */
    public Hardware withIdealIq() {
        return withImbalance(Optional.empty());
    }

    /** Returns the same front end with this imbalance in place of its own. */
    public Hardware withIqimbal(Iqimbal imbalance) {
        return withImbalance(Optional.of(imbalance));
    }

    /** Returns the same front end with another κ on each antenna. */
    public Hardware withDistortion(List<Double> kappa) {
        return new Hardware(amplitude, phaseDeg, noise, kappa, iqimbal);
    }

    /** Returns the same front end with another additive noise. */
    public Hardware withNoise(ComplexMatrix covariance) {
        return new Hardware(amplitude, phaseDeg, covariance, distortion, iqimbal);
    }

    /**
     * Returns the I/Q imbalance V1 x + V2 x*, with V1 = diag(1 + a e^{jθ})/2 and V2 = diag(1 − a e^{−jθ})/2, or that of
     * the {@link Iqimbal}.
     */
    public WidelyLinearMap imbalance() {
        List<Mixer> mixers = mixers();
        int n = antennas();
        return WidelyLinearMap.ofReal(RealMatrix.of(
                2 * n, 2 * n, (r, c) -> r % n == c % n ? mixers.get(r % n).get(r / n, c / n) : 0));
    }

    /** Returns the imbalance of each antenna. */
    List<Mixer> mixers() {
        return IntStream.range(0, antennas())
                .mapToObj(n -> iqimbal.map(stated -> Mixer.symmetric(
                                stated.amplitudeDb().get(n), stated.phaseDeg().get(n)))
                        .orElseGet(() -> Mixer.of(amplitude.get(n), phaseDeg.get(n))))
                .toList();
    }

    /** Returns the eigenvalues of a noise covariance in ascending order. Those of a large array are mostly diagonal. */
    static double[] eigenvalues(ComplexMatrix noise) {
        if (!noise.re().isDiagonal() || !noise.im().isDiagonal()) {
            return Spectrum.of(noise.lift()).values();
        }
        return IntStream.range(0, noise.rows())
                .mapToDouble(n -> noise.re().get(n, n))
                .sorted()
                .toArray();
    }

    private Hardware withImbalance(Optional<Iqimbal> imbalance) {
        return new Hardware(
                Collections.nCopies(antennas(), 1.0),
                Collections.nCopies(antennas(), 0.0),
                noise,
                distortion,
                imbalance);
    }

    private static ComplexMatrix checkedNoise(ComplexMatrix noise, int antennas) {
        if (noise.rows() != antennas || noise.columns() != antennas) {
            throw new InvalidInputException(
                    "noise",
                    "is " + noise.re().shape() + ", expected " + antennas + "x" + antennas + " (one row per antenna)");
        }
        Range.checkFinite("noise", noise);
        ComplexMatrix adjoint = noise.adjoint();
        double asymmetry = Math.max(
                noise.re().minus(adjoint.re()).maxAbs(),
                noise.im().minus(adjoint.im()).maxAbs());
        double largest = Math.max(noise.re().maxAbs(), noise.im().maxAbs());
        if (asymmetry > ASYMMETRY * largest) {
            throw new InvalidInputException(
                    "noise", "differs from its conjugate transpose by " + asymmetry + ", expected a Hermitian matrix");
        }
        double least = eigenvalues(noise)[0];
        if (least < -NEGATIVITY * largest) {
            throw new InvalidInputException(
                    "noise", "has the eigenvalue " + least + ", expected a positive semidefinite matrix");
        }
        return noise.plus(adjoint).times(0.5);
    }
}
