package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ComplexCovarianceTest {
    /** The signal (2 + j) s for a real s of unit power. */
    private final RealMatrix line = matrix(2, 4, 2, 2, 1);

    @Test
    void aSignalOnALineIsMaximallyImproper() {
        ComplexCovariance complex = ComplexCovariance.ofReal(line);
        assertThat(complex).isEqualTo(new ComplexCovariance(ComplexMatrix.scalar(5, 0), ComplexMatrix.scalar(3, 4)));
        assertThat(complex.toReal()).isEqualTo(line);
        assertThat(complex.impropriety()).isEqualTo(1);
        assertClose(ComplexCovariance.properPart(line), RealMatrix.diagonal(2.5, 2.5));
    }

    @Test
    void improprietyIsTheCircularityCoefficient() {
        assertThat(ComplexCovariance.ofReal(RealMatrix.diagonal(3, 1)).impropriety())
                .isEqualTo(0.5);
        assertThat(ComplexCovariance.ofReal(RealMatrix.identity(4)).impropriety())
                .isZero();
        assertThat(ComplexCovariance.ofReal(RealMatrix.zeros(2, 2)).impropriety())
                .isZero();
    }

    @Test
    void thePrecodersGiveProperSymbolsTheseStatistics() {
        RealMatrix root = matrix(2, 1, 2, 0, -1, 3, 1, 2, 2);
        ComplexCovariance complex = ComplexCovariance.ofReal(root.times(root.transpose()));
        ComplexMatrix a = complex.precoder().linear();
        ComplexMatrix b = complex.precoder().conjugate();
        assertClose(
                a.times(a.adjoint()).plus(b.times(b.adjoint())).lift(),
                complex.covariance().lift());
        assertClose(
                a.times(b.conjugate().adjoint())
                        .plus(b.times(a.conjugate().adjoint()))
                        .lift(),
                complex.pseudoCovariance().lift());
    }

    @Test
    void bothMatricesAreSquareAndOfOneSize() {
        ComplexMatrix row = ComplexMatrix.ofReal(matrix(2, 1, 2));
        ComplexMatrix one = ComplexMatrix.scalar(1, 0);
        assertRefused("covariance", "1x2", () -> new ComplexCovariance(row, row));
        assertRefused("pseudoCovariance", "1x2, expected 1x1", () -> new ComplexCovariance(one, row));
        assertRefused("pseudoCovariance", "2x1", () -> new ComplexCovariance(one, row.adjoint()));
    }
}
