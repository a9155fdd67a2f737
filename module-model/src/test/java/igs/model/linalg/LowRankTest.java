package igs.model.linalg;

import static igs.fixtures.Matrices.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Matrices;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import igs.model.WidelyLinearMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowRankTest {
    private final Random random = new Random(0);

    private RealMatrix gaussian(int rows, int columns) {
        return Matrices.gaussian(random, rows, columns);
    }

    private static List<RealMatrix> factoredAndDense(RealMatrix factor) {
        return List.of(RealMatrix.gram(factor), factor.times(factor.transpose()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void aDenseCovarianceGetsAFactorOfItsRank(int rank) {
        RealMatrix dense = factoredAndDense(gaussian(12, rank)).get(1);
        RealMatrix factor = LowRank.factor(dense).orElseThrow();

        assertThat(factor.columns()).isEqualTo(rank);
        assertClose(RealMatrix.gram(factor), dense);
    }

    @Test
    void whatIsNotSymmetricAndSemidefiniteHasNoFactor() {
        RealMatrix hollow = RealMatrix.of(new double[][] {{1, 0, 0}, {0, 0, 1e-12}, {0, 1e-12, 0}});

        assertThat(LowRank.factor(hollow)).isEmpty();
        assertThat(LowRank.factor(RealMatrix.diagonal(1, -1e-12))).isEmpty();
        assertThat(LowRank.factor(RealMatrix.of(new double[][] {{1, 0}, {1e-12, 1}})))
                .isEmpty();
        assertThat(LowRank.factor(RealMatrix.diagonal(1, Double.POSITIVE_INFINITY)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8})
    void anImproperSignalHasAStreamForTwoDimensions(int rank) {
        for (RealMatrix covariance : factoredAndDense(gaussian(8, rank))) {
            WidelyLinearMap precoder = LowRank.precoder(covariance);

            assertThat(precoder.linear().columns()).isEqualTo((rank + 1) / 2);
            assertClose(precoder.covariance(), covariance);
            assertThat(ComplexCovariance.impropriety(covariance))
                    .isCloseTo(ComplexCovariance.ofReal(covariance).impropriety(), within(1e-12));
        }
    }

    @Test
    void aProperSignalHasItsEigenbeamsStrongestFirstAndNoConjugate() {
        ComplexMatrix beams = new ComplexMatrix(
                RealMatrix.of(new double[][] {{1, 0, 0}, {0, 0, 0}, {0, 0, 1}, {0, 0, 0}}),
                RealMatrix.of(new double[][] {{0, 0, 0}, {0, 3, 0}, {0, 0, 0}, {0, 0, 0}}));
        for (RealMatrix covariance : factoredAndDense(beams.lift().times(Math.sqrt(0.5)))) {
            WidelyLinearMap precoder = LowRank.precoder(covariance);

            assertClose(precoder.covariance(), covariance);
            assertClose(precoder.linear().adjoint().times(precoder.linear()).re(), RealMatrix.diagonal(9, 1, 1));
            assertThat(precoder.conjugate().lift().maxAbs()).isZero();
        }
    }

    @Test
    void silenceHasOneStreamOfZeros() {
        assertThat(LowRank.precoder(RealMatrix.zeros(4, 4)).toReal().maxAbs()).isZero();
    }

    @Test
    void theImproperRowsAreWhatTheProperPartLeaves() {
        for (RealMatrix covariance : factoredAndDense(gaussian(6, 3))) {
            RealMatrix left = covariance.minus(ComplexCovariance.properPart(covariance));

            assertClose(LowRank.improperRows(covariance), RealMatrix.of(3, 6, left::get));
        }
    }
}
