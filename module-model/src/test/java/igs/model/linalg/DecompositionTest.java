package igs.model.linalg;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.model.RealMatrix;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DecompositionTest {
    private final RealMatrix lower = matrix(3, 2, 0, 0, 1, 3, 0, -1, 2, 4);
    private final RealMatrix a = matrix(3, 4, 2, -2, 2, 10, 5, -2, 5, 21);

    @Test
    void choleskyWhitensAndInverts() {
        Cholesky factor = Cholesky.require(a);
        assertClose(factor.whiten(lower), RealMatrix.identity(3));
        assertClose(factor.inverse().times(a), RealMatrix.identity(3));
        assertThat(factor.logDet()).isCloseTo(Math.log(576), within(1e-14));
        assertThat(factor.logDetOver(Cholesky.require(RealMatrix.diagonal(4, 1, 1))))
                .isCloseTo(Math.log(144), within(1e-14));
    }

    @Test
    void choleskyNeedsDefinitenessInAnyUnit() {
        assertThat(Cholesky.of(a.times(1e-200))).isPresent();
        assertThat(Cholesky.of(RealMatrix.diagonal(-1, -1))).isEmpty();
        assertThat(Cholesky.of(RealMatrix.diagonal(1, Double.POSITIVE_INFINITY)))
                .isEmpty();
    }

    @Test
    void theSpectrumAscends() {
        RealMatrix m = matrix(2, 2, 1, 1, 2);
        Spectrum spectrum = Spectrum.of(m);
        assertThat(spectrum.values()).containsExactly(new double[] {1, 3}, within(1e-14));
        assertThat(new double[] {spectrum.min(), spectrum.max()}).containsExactly(spectrum.values());
        assertClose(m.times(spectrum.vectors()), spectrum.vectors().times(RealMatrix.diagonal(1, 3)));
        assertClose(spectrum.map(x -> x * x), matrix(2, 5, 4, 4, 5));
    }

    @Test
    void aMatrixThatIsNotFiniteHasNoSpectrum() {
        assertThat(Arrays.stream(Spectrum.of(RealMatrix.diagonal(1, Double.NaN)).values()))
                .hasSize(2)
                .allMatch(x -> x.isNaN());
    }
}
