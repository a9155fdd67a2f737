package igs.bound.proof;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Matrices;
import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 60)
class BoxTest {
    private static final String SEED = "1";
    private static final int SAMPLES = 100;
    private static final Box PLANE = Factors.box(new double[] {4, 1, 16}, new double[] {9, 2, 25});

    @Property(seed = SEED)
    void noPointExceedsTheColumnsMaxima(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int size) {
        Random random = new Random(seed);
        Box box = box(size, random);
        RealMatrix m = Matrices.gaussian(random, size, size).symmetricPart();
        for (int n = 0; n < SAMPLES; n++) {
            assertThat(objective(Factors.in(box, random).matrix(), m)).isLessThanOrEqualTo(maximum(box, m) + 1e-9);
        }
    }

    @Property(seed = SEED)
    void inThePlaneTheMaximumIsReached(@ForAll long seed) {
        Random random = new Random(seed);
        Box box = box(2, random);
        RealMatrix m = Matrices.gaussian(random, 2, 2).symmetricPart();
        double greatest = Double.NEGATIVE_INFINITY;
        for (int n = 0; n < 4 * 201; n++) {
            double first = n % 2 == 0 ? box.low(0, 0) : box.high(0, 0);
            double second = n % 4 < 2 ? box.low(1, 1) : box.high(1, 1);
            double slope = box.low(1, 0) + box.radius(1, 0) * Math.floorDiv(n, 4) / 100;
            greatest = Math.max(greatest, objective(new Factors(matrix(2, first, 0, slope, second)).matrix(), m));
        }
        assertThat(maximum(box, m)).isCloseTo(greatest, within(2e-3));
    }

    @Example
    void twoSlopesAtTheirEndsAreExact() {
        // With l = (1, x, y), lᵀ M l = 6 x y is least at x = −y, and then −6 · 2 · 5.
        Box box = Factors.box(new double[] {1, -2, 1, -5, 0, 1}, new double[] {1, 2, 1, 5, 0, 1});
        assertThat(box.columnMaximum(0, 1, matrix(3, 0, 0, 0, 0, 0, 3, 0, 3, 0)))
                .isEqualTo(60);
    }

    @Property(seed = SEED)
    void straightenedSlopesStayWithinTheirSpreadAndInversesBelowTheCeiling(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int size) {
        Random random = new Random(seed);
        Box box = box(size, random);
        double[][] u = box.straightener();
        for (int n = 0; n < SAMPLES; n++) {
            RealMatrix q = Factors.in(box, random).matrix();
            RealMatrix straight = Factors.of(RealMatrix.of(u).congruence(q)).numbers();
            for (int j = 0; j < size; j++) {
                for (int c = 0; c < j; c++) {
                    assertThat(Math.abs(straight.get(j, c))).isLessThanOrEqualTo(box.spread(u, j, c) + 1e-9);
                }
            }
            assertThat(box.magnitude()).isGreaterThanOrEqualTo(q.trace() - 1e-9);
            if (Spectrum.of(q).min() >= 1) {
                RealMatrix room = box.inverseCeiling().minus(Cholesky.require(q).inverse());
                assertThat(Spectrum.of(room).min()).isGreaterThan(-1e-12);
            }
        }
    }

    @Example
    void theCeilingOfAPlaneHasItsClosedForm() {
        // With s = ρ √(d_0 / d_1) = 1/4, it is (1 + s + s²) e eᵀ / d_0 + (1 + s) u uᵀ / d_1 for u = (−3/2, 1).
        RealMatrix expected = matrix(2, 21.0 / 64, 0, 0, 0).plus(5.0 / 64, RealMatrix.gram(matrix(1, -1.5, 1)));
        assertClose(PLANE.inverseCeiling(), expected);
        assertThat(Factors.box(new double[] {1, -9, 1}, new double[] {9, 9, 9}).inverseCeiling())
                .isEqualTo(RealMatrix.identity(2));
    }

    @Example
    void theCeilingOfAPointIsItsInverse() {
        double[] numbers = {4, 0.5, 9, -1, 0.25, 16};
        Box point = Factors.box(numbers, numbers);
        RealMatrix q = Factors.in(point, new Random(1)).matrix();
        assertClose(point.inverseCeiling(), Cholesky.require(q).inverse());
    }

    @Example
    void partsStayInsideWhateverTheyAreCutAt() {
        assertThat(PLANE.middle(0, 0)).isEqualTo(6);
        assertThat(PLANE.middle(1, 0)).isEqualTo(1.5);
        assertThat(PLANE.magnitude()).isEqualTo(9 * (1 + 4) + 25);
        assertThat(PLANE.below(1, 0, 1.2).high(1, 0)).isEqualTo(1.2);
        assertThat(PLANE.below(1, 0, 7).high(1, 0)).isEqualTo(2);
        assertThat(PLANE.above(1, 1, 3).low(1, 1)).isEqualTo(16);
        assertThat(PLANE.above(1, 1, Double.NaN).low(1, 1)).isEqualTo(20);
    }

    private static double objective(RealMatrix q, RealMatrix m) {
        return -3 * Cholesky.require(q).logDet() - m.inner(q);
    }

    private static double maximum(Box box, RealMatrix m) {
        return IntStream.range(0, box.size())
                .mapToDouble(c -> box.columnMaximum(c, 3, m))
                .sum();
    }

    private static Box box(int size, Random random) {
        double[] low = new double[Box.number(size, 0)];
        double[] high = low.clone();
        double width = Math.pow(10, random.nextDouble(-1.5, 0.3));
        for (int j = 0, n = 0; j < size; j++) {
            for (int c = 0; c <= j; c++, n++) {
                low[n] = j == c ? random.nextDouble(2, 12) : random.nextDouble(-1.5, 1);
                high[n] = low[n] + width * random.nextDouble();
            }
        }
        return new Box(size, low, high);
    }
}
