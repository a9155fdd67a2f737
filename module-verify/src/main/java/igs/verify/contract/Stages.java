package igs.verify.contract;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import java.util.List;
import java.util.stream.IntStream;

/** The signal path, stage by stage and without either lemma: what the properties hold the closed forms against. */
final class Stages {
    private Stages() {}

    /** An imbalanced mixer keeps each signal's in-phase part, and takes the quadrature part of a e^{jθ} times it. */
    static ComplexMatrix mix(Hardware mixer, ComplexMatrix signals) {
        return new ComplexMatrix(signals.re(), RealMatrix.of(signals.rows(), signals.columns(), (n, c) -> {
            double phase = Math.toRadians(mixer.phaseDeg().get(n));
            return mixer.amplitude().get(n)
                    * (Math.sin(phase) * signals.re().get(n, c)
                            + Math.cos(phase) * signals.im().get(n, c));
        }));
    }

    /** Returns what receiver k makes of signals, one per column, from transmitter i. */
    static ComplexMatrix send(Network network, int k, int i, ComplexMatrix signals) {
        return mix(
                network.rx().get(k),
                network.channels().get(k).get(i).times(mix(network.tx().get(i), signals)));
    }

    /** Returns {@code [Re x; Im x]} for each column x. */
    static RealMatrix stacked(ComplexMatrix signals) {
        int n = signals.rows();
        return RealMatrix.of(2 * n, signals.columns(), (r, c) -> (r < n ? signals.re() : signals.im()).get(r % n, c));
    }

    /** Returns the complex signals of columns {@code [Re x; Im x]}. */
    static ComplexMatrix unstacked(RealMatrix real) {
        int n = real.rows() / 2;
        return new ComplexMatrix(
                RealMatrix.of(n, real.columns(), real::get),
                RealMatrix.of(n, real.columns(), (r, c) -> real.get(n + r, c)));
    }

    /** Returns E[z zᴴ] for the noise at the antennas of receiver k: its own, and that of every transmitter. */
    static ComplexMatrix noiseAtAntennas(Network network, int k) {
        ComplexMatrix sum = network.rx().get(k).noise();
        for (int b = 0; b < network.transmitters(); b++) {
            sum = sum.plus(through(
                    network.channels().get(k).get(b), network.tx().get(b).noise()));
        }
        return sum;
    }

    /** Returns the rate of user k from the covariances of the augmented vectors {@code [y; y*]}. */
    static double augmentedRate(Network network, List<RealMatrix> covariances, int k) {
        ComplexMatrix mixer = augmentedMixer(network.rx().get(k));
        ComplexMatrix rest = through(mixer, augmented(noiseAtAntennas(network, k)));
        ComplexMatrix own = rest.times(0);
        for (int i = 0; i < network.users(); i++) {
            // The columns of the identity, unstacked, turn [Re x; Im x] into x.
            ComplexMatrix toComplex =
                    unstacked(RealMatrix.identity(covariances.get(i).rows()));
            ComplexMatrix sent =
                    through(over(toComplex, toComplex.conjugate()), ComplexMatrix.ofReal(covariances.get(i)));
            Hardware tx = network.tx().get(network.serving().get(i));
            ComplexMatrix h =
                    augmented(network.channels().get(k).get(network.serving().get(i)));
            ComplexMatrix radiated = through(augmentedMixer(tx), sent);
            ComplexMatrix arriving = through(h, radiated);
            ComplexMatrix distorted = through(h, distortion(tx, radiated))
                    .plus(distortion(network.rx().get(k), arriving));
            own = i == k ? through(mixer, arriving) : own;
            rest = rest.plus(through(mixer, i == k ? distorted : distorted.plus(arriving)));
        }
        return log2DetRatio(rest.plus(own), rest) / 2;
    }

    /** Returns the augmented covariance of noise with κ times a signal's power on each antenna. */
    private static ComplexMatrix distortion(Hardware hardware, ComplexMatrix signal) {
        return ComplexMatrix.ofReal(RealMatrix.diagonal(IntStream.range(0, signal.rows())
                .mapToDouble(n -> hardware.distortion().get(n % hardware.antennas())
                        * signal.re().get(n, n))
                .toArray()));
    }

    /** Returns A C Aᴴ. */
    static ComplexMatrix through(ComplexMatrix map, ComplexMatrix covariance) {
        return map.times(covariance).times(map.adjoint());
    }

    /** Returns log2 det A − log2 det B for Hermitian matrices, whose real forms have each eigenvalue twice. */
    static double log2DetRatio(ComplexMatrix a, ComplexMatrix b) {
        return Cholesky.require(a.lift()).logDetOver(Cholesky.require(b.lift())) / (2 * Math.log(2));
    }

    /** A map A x + B x* sends I to A + B and jI to j(A − B), so those two trials of the mixer find A and B. */
    private static ComplexMatrix augmentedMixer(Hardware mixer) {
        ComplexMatrix one = ComplexMatrix.ofReal(RealMatrix.identity(mixer.antennas()));
        ComplexMatrix j = new ComplexMatrix(one.im(), one.re());
        ComplexMatrix sum = mix(mixer, one);
        ComplexMatrix difference = j.conjugate().times(mix(mixer, j));
        return augmented(
                sum.plus(difference).times(0.5), sum.plus(difference.times(-1)).times(0.5));
    }

    private static ComplexMatrix augmented(ComplexMatrix a) {
        return augmented(a, a.times(0));
    }

    /** Returns {@code [A B; B* A*]}. */
    private static ComplexMatrix augmented(ComplexMatrix a, ComplexMatrix b) {
        return over(over(a, b.conjugate()).adjoint(), over(b, a.conjugate()).adjoint())
                .adjoint();
    }

    private static ComplexMatrix over(ComplexMatrix top, ComplexMatrix bottom) {
        return new ComplexMatrix(
                stacked(new ComplexMatrix(top.re(), bottom.re())), stacked(new ComplexMatrix(top.im(), bottom.im())));
    }
}
