package igs.model;

import static igs.fixtures.Matrices.matrix;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class MatrixTest {
    private final RealMatrix a = matrix(3, 1, 2, 3, 4, -7, 6);

    @Test
    void realArithmetic() {
        assertThat(a.times(a.transpose())).isEqualTo(matrix(2, 14, 8, 8, 101));
        assertThat(a.plus(a.times(2)).minus(a)).isEqualTo(matrix(3, 2, 4, 6, 8, -14, 12));
        assertThat(a.congruence(RealMatrix.diagonal(1, 0, 2))).isEqualTo(matrix(2, 19, 40, 40, 88));
        assertThat(matrix(2, 1, 2, 4, 3).symmetricPart()).isEqualTo(matrix(2, 1, 3, 3, 3));
        assertThat(matrix(2, 1, 2, 4, 3).trace()).isEqualTo(4);
        assertThat(a.inner(a)).isEqualTo(115);
        assertThat(a.maxAbs()).isEqualTo(7);
        assertThat(matrix(2, Double.NaN, 1).maxAbs()).isNaN();
    }

    @Test
    void aMatrixIsAValueThatSharesNoArray() {
        double[][] rows = {{1, 2}};
        RealMatrix m = RealMatrix.of(rows);
        rows[0][0] = 9;
        m.toArray()[0][1] = 9;
        assertThat(m)
                .isEqualTo(matrix(2, 1, 2))
                .hasSameHashCodeAs(matrix(2, 1, 2))
                .hasToString("[[1.0, 2.0]]");
        assertThat(m).isNotEqualTo(m.transpose()).isNotEqualTo("[[1.0, 2.0]]");
        assertThat(m.hashCode()).isNotEqualTo(a.hashCode());
    }

    @Test
    void shapesMustFit() {
        assertRefused("", "0x0", () -> RealMatrix.of(new double[0][]));
        assertRefused("", "1x0", () -> RealMatrix.zeros(1, 0));
        assertRefused("[1]", "has 1 entries, expected 2", () -> RealMatrix.of(new double[][] {{1, 2}, {3}}));
        RealMatrix wider = RealMatrix.zeros(2, 4);
        assertThatIllegalArgumentException().isThrownBy(() -> a.plus(wider)).withMessageContaining("2x3 and 2x4");
        assertThatIllegalArgumentException().isThrownBy(() -> a.minus(RealMatrix.zeros(3, 3)));
        assertThatIllegalArgumentException().isThrownBy(() -> a.inner(wider));
        assertThatIllegalArgumentException().isThrownBy(() -> a.times(a));
        assertRefused("im", "2x4, expected 2x3", () -> new ComplexMatrix(a, wider));
        assertRefused(
                "conjugate",
                "2x4, expected 2x3",
                () -> new WidelyLinearMap(ComplexMatrix.ofReal(a), ComplexMatrix.ofReal(wider)));
        assertRefused("", "even", () -> WidelyLinearMap.ofReal(a));
        assertRefused("", "even", () -> WidelyLinearMap.ofReal(a.transpose()));
    }

    @Test
    void complexArithmetic() {
        ComplexMatrix z = ComplexMatrix.scalar(1, 2);
        assertThat(z.times(ComplexMatrix.scalar(3, -4))).isEqualTo(ComplexMatrix.scalar(11, 2));
        assertThat(z.plus(z.conjugate().times(3))).isEqualTo(ComplexMatrix.scalar(4, -4));
        assertThat(z.lift()).isEqualTo(matrix(2, 1, -2, 2, 1));
        assertThat(new ComplexMatrix(matrix(2, 1, 2), matrix(2, 3, 4)).adjoint())
                .isEqualTo(new ComplexMatrix(matrix(1, 1, 2), matrix(1, -3, -4)));
    }

    @Test
    void aWidelyLinearMapAndItsRealFormDetermineEachOther() {
        // x = 1 gives 4 + 6j, and x = j gives 2 - 2j.
        WidelyLinearMap map = new WidelyLinearMap(ComplexMatrix.scalar(1, 2), ComplexMatrix.scalar(3, 4));
        assertThat(map.toReal()).isEqualTo(matrix(2, 4, 2, 6, -2));
        assertThat(WidelyLinearMap.ofReal(matrix(2, 4, 2, 6, -2))).isEqualTo(map);
        RealMatrix wide = RealMatrix.of(4, 6, (r, c) -> r * r + 7 * c * c + r * c);
        assertThat(WidelyLinearMap.ofReal(wide).toReal()).isEqualTo(wide);
    }
}
