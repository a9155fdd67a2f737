package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A matrix that is kept as its factor behaves as its entries would. */
class GramTest {
    private static final RealMatrix FACTOR = matrix(2, 1, 0, -2, 1, 3, 2);
    private static final RealMatrix GRAM = RealMatrix.gram(FACTOR);
    private static final RealMatrix DENSE = matrix(3, 1, -2, 3, -2, 5, -4, 3, -4, 13);

    @Test
    void itHasTheEntriesOfTheProduct() {
        assertThat(GRAM).isEqualTo(DENSE).hasSameHashCodeAs(DENSE).hasToString(DENSE.toString());
        assertThat(GRAM.toArray()).isDeepEqualTo(DENSE.toArray());
        assertThat(GRAM.columns()).isEqualTo(3);
        assertThat(GRAM.get(1, 2)).isEqualTo(-4);
        assertThat(GRAM.trace()).isEqualTo(19);
        assertThat(GRAM.maxAbs()).isEqualTo(13);
        assertThat(GRAM.factor()).contains(FACTOR);
        assertThat(DENSE.factor()).isEmpty();
    }

    @Test
    void itTakesPartInEveryOperation() {
        RealMatrix a = matrix(3, 1, 2, 0, 0, -1, 1);
        assertClose(a.congruence(GRAM), matrix(2, 13, -13, -13, 26));
        assertClose(GRAM.congruence(DENSE), DENSE.times(DENSE).times(DENSE));
        assertClose(GRAM.transpose().plus(2, GRAM.symmetricPart()), DENSE.times(3));
        assertClose(GRAM.times(GRAM).times(-1), DENSE.times(DENSE).times(-1));
    }

    @Test
    void aPrecoderSendsHalfItsPowerOnEachPartOfAProperSymbol() {
        WidelyLinearMap real = new WidelyLinearMap(ComplexMatrix.scalar(1, 0), ComplexMatrix.scalar(1, 0));
        assertClose(WidelyLinearMap.of(ComplexMatrix.scalar(3, 4)).covariance(), RealMatrix.diagonal(12.5, 12.5));
        assertClose(real.covariance(), RealMatrix.diagonal(2, 0));
    }
}
