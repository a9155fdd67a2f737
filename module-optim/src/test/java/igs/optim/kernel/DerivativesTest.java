package igs.optim.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tiled derivatives against differences along a straight line, for blocks that fill or straddle the tiles. */
class DerivativesTest {
    private static final double H = 1e-4;
    private static final double[] WEIGHTS = {0.3, 1, 0.7, 2};

    private final SplittableRandom random = new SplittableRandom(0);

    @ParameterizedTest
    @CsvSource({"false, 3, 6, 1, 5", "true, 2, 6, 4, 2", "false, 4, 4, 4, 4", "true, 4, 4, 4, 4"})
    void agreeWithDifferences(boolean proper, int first, int second, int third, int fourth) {
        Basis basis = new Basis(new int[] {first, second, third, fourth}, new int[][] {{0, 2}, {1}, {3}}, proper);
        for (int antennas : new int[] {2, 4}) {
            check(basis, antennas, false);
            check(basis, antennas, true);
        }
    }

    private void check(Basis basis, int antennas, boolean minorant) {
        // Three distortions, which reach the receivers with up to three columns each.
        int[][] shapeOf = {{0, 0, 2}, {}, {1}, {0, 1, 1, 1, 2}};
        double[][][] channels = new double[basis.users][][];
        Arrays.setAll(channels, k -> gaussian(k % 2 == 0 ? antennas : 4, basis.streams + shapeOf[k].length));
        double[][][][] taps = new double[3][basis.users][][];
        for (int s = 0; s < taps.length; s++) {
            for (int i = 0; i < basis.users; i++) {
                taps[s][i] = gaussian((s + i) % 3, basis.dimension(i));
            }
        }
        ScaledInstance scaled = new ScaledInstance(
                basis,
                channels,
                shapeOf,
                new Meters(basis, taps),
                new Rows(1, 0, 0, basis.users),
                new Meters(basis, new double[0][][][]));
        Rates<?> rates = minorant ? Rates.minorants(scaled, point(basis)) : Rates.exact(scaled);
        Point at = point(basis);
        double[] step = gaussian(1, basis.size)[0];
        rates.evaluate(at);
        rates.differentiate(at);
        double[][] hessian = new double[basis.size][basis.size];
        rates.curvature(WEIGHTS, hessian, new double[basis.streams]);
        double slope = 0;
        for (int k = 0; k < basis.users; k++) {
            slope += WEIGHTS[k] * Dense.dot(rates.receivers[k].gradient, step, 0, basis.size);
        }
        double curvature = 0;
        for (int c = 0; c < basis.size; c++) {
            curvature -= step[c] * (hessian[c][c] * step[c] + 2 * Dense.dot(hessian[c], step, c + 1, basis.size));
        }

        DoubleUnaryOperator line = length -> weightedRate(basis, rates, at, step, length);
        double ahead = line.applyAsDouble(H);
        double behind = line.applyAsDouble(-H);
        assertThat(slope).isCloseTo((ahead - behind) / (2 * H), within(1e-6));
        assertThat(curvature).isCloseTo((ahead - 2 * line.applyAsDouble(0) + behind) / (H * H), within(1e-4));
    }

    private static double weightedRate(Basis basis, Rates<?> rates, Point from, double[] direction, double length) {
        double[] step = Arrays.stream(direction).map(entry -> length * entry).toArray();
        double[] gradient = new double[basis.size];
        from.powerGradient(gradient);
        double[] powers = new double[basis.users];
        Arrays.setAll(
                powers,
                i -> from.power[i] + Dense.dot(gradient, step, basis.firstCoordinate[i], basis.firstCoordinate[i + 1]));
        Point moved = new Point(basis);
        moved.move(from, step, powers, 1);
        rates.evaluate(moved);
        return Dense.dot(WEIGHTS, rates.values, 0, basis.users);
    }

    private Point point(Basis basis) {
        Point point = new Point(basis);
        for (int i = 0; i < basis.users; i++) {
            double[][] factor = gaussian(basis.dimension(i), basis.dimension(i));
            for (int a = 1; a < factor.length && basis.width == 2; a += 2) {
                Point.quarterTurn(factor[a - 1], factor[a]);
            }
            point.setFactor(i, factor);
        }
        return point;
    }

    private double[][] gaussian(int rows, int columns) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            Arrays.setAll(row, c -> random.nextGaussian());
        }
        return matrix;
    }
}
