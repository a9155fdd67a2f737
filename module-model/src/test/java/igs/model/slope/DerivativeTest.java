package igs.model.slope;

import static igs.fixtures.Matrices.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Matrices;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.LinearForm;
import igs.model.Minorant;
import igs.model.Network;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.PowerMeter.Tap;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Signaling;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The split form against dense matrices, which {@code RatesTest} and the reference cases hold to the rates. */
class DerivativeTest {
    private static final int ANTENNAS = 10;

    /** A random network with everything switched on or off by chance, a point in it and a sum to differentiate. */
    private static final class Draw {
        final Random random;
        final Network network;
        final List<RealMatrix> point;
        final LinearForm form;
        final List<Double> z;
        final Derivative derivative;

        Draw(int seed, Signaling signaling, double power) {
            random = new Random(seed * 7919L);
            int users = 1 + random.nextInt(6);
            int transmitters = 1 + random.nextInt(users);
            int rx = 1 + random.nextInt(2);
            network = new Network(
                            each(
                                    users,
                                    k -> each(
                                            transmitters,
                                            b -> new ComplexMatrix(gaussian(rx, ANTENNAS), gaussian(rx, ANTENNAS)))),
                            Collections.nCopies(transmitters, power),
                            Collections.nCopies(transmitters, hardware(ANTENNAS, 0)),
                            Collections.nCopies(users, hardware(rx, 1)),
                            each(users, k -> k % transmitters))
                    .withAntennaPower(Collections.nCopies(transmitters, Collections.nCopies(ANTENNAS, power)))
                    .withTotalPower(power);
            point = each(users, k -> RealMatrix.gram(gaussian(2 * ANTENNAS, 2)).times(power / 100)).stream()
                    .map(p -> signaling.isProper() ? ComplexCovariance.properPart(p) : p)
                    .toList();
            double powerPrice = often(0.5, 1 / power);
            form = new LinearForm(
                    each(users, k -> often(0.8, 1)), each(users, k -> -powerPrice * random.nextDouble()), 0);
            double chance = random.nextInt(3) * 0.49;
            double size = Math.pow(10, 3 * random.nextDouble()) / power;
            z = each(network.limits().rows().size(), l -> often(chance, size));
            derivative = new RateSlopes(network.realModel(), signaling, point)
                    .of(form, network.limits().rows(), z);
        }

        private Hardware hardware(int antennas, double noise) {
            return Hardware.uniform(antennas, 1 - often(0.5, 1), often(0.5, 20), noise)
                    .withDistortion(Collections.nCopies(antennas, often(0.5, 0.01)));
        }

        private double often(double chance, double most) {
            return random.nextDouble() < chance ? most * random.nextDouble() : 0;
        }

        RealMatrix gaussian(int rows, int columns) {
            return Matrices.gaussian(random, rows, columns);
        }

        RealMatrix orthonormal(int columns) {
            return Spectrum.ofGram(gaussian(2 * ANTENNAS, columns)).vectors();
        }
    }

    private static <T> List<T> each(int count, IntFunction<T> element) {
        return IntStream.range(0, count).mapToObj(element).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"IGS", "PGS"})
    void theSteepestSlopeIsTheGreatestEigenvalueWithLimitsAndDistortion(Signaling signaling) {
        int flat = 0;
        for (int seed = 0; seed < 120; seed++) {
            Draw draw = new Draw(seed, signaling, Math.pow(10, seed % 8 - 3));
            List<Integer> users = draw.network.limits().budgets().get(0).users();
            double expected = 0;
            double scale = 0;
            for (int i : users) {
                assertThat(draw.derivative.splits(i)).isTrue();
                Spectrum dense = Spectrum.of(draw.derivative.matrix(i));
                RealMatrix gain = draw.derivative.gain(i);
                expected = Math.max(expected, dense.max());
                scale = Math.max(scale, gain.inner(gain) + Math.abs(dense.min()));
            }
            assertThat(draw.derivative.steepest(users)).as("seed %d", seed).isCloseTo(expected, within(1e-13 * scale));
            flat += expected == 0 ? 1 : 0;
        }
        assertThat(flat).isBetween(10, 110);
    }

    @ParameterizedTest
    @EnumSource(names = {"IGS", "PGS"})
    void productsWithoutTheMatrixAreThoseWithIt(Signaling signaling) {
        for (int seed = 0; seed < 10; seed++) {
            Draw draw = new Draw(seed, signaling, 1);
            RealMatrix v = draw.orthonormal(3);
            double along = 0;
            for (int i = 0; i < draw.point.size(); i++) {
                RealMatrix dense = draw.derivative.matrix(i);
                assertClose(
                        draw.derivative.within(i, new Basis(v)), v.transpose().congruence(dense));
                assertClose(
                        RealMatrix.of(draw.derivative.times(i, new Basis(v))).transpose(), dense.times(v));
                along += dense.inner(draw.point.get(i));
            }
            assertThat(draw.derivative.alongPoint()).isCloseTo(along, within(1e-12 * (1 + Math.abs(along))));
        }
    }

    /** Two users with one channel, of whom a limit reads only the second: they must not share a cost. */
    @Test
    void aPriceFallsOnlyOnTheUsersThatItsMeterReads() {
        RealMatrix channel = RealMatrix.of(2, 2 * ANTENNAS, (r, c) -> c == r * ANTENNAS ? 1 : 0);
        RealModel model = new RealModel(
                Collections.nCopies(2, List.of(channel, channel)), Collections.nCopies(2, RealMatrix.identity(2)));
        List<Tap> antenna = each(2, part -> Tap.of(new int[] {part * ANTENNAS}, new double[] {1}));
        List<PowerLimits.Row> limit = List.of(new PowerLimits.Row("", new PowerMeter(List.of(List.of(), antenna)), 1));
        RateSlopes slopes = new RateSlopes(
                model, Signaling.IGS, Collections.nCopies(2, RealMatrix.zeros(2 * ANTENNAS, 2 * ANTENNAS)));

        Derivative sum = slopes.of(LinearForm.rates(List.of(1.0, 1.0)), limit, List.of(0.5));
        assertThat(sum.steepest(List.of(1))).isCloseTo(RateSlopes.BITS - 0.5, within(1e-14));
        assertThat(sum.steepest(List.of(0))).isCloseTo(RateSlopes.BITS, within(1e-14));
        assertThat(sum.involves(0)).isTrue();

        Derivative priced = slopes.of(LinearForm.constant(2, 1), limit, List.of(0.5));
        assertThat(List.of(priced.involves(0), priced.involves(1))).containsExactly(false, true);
        Derivative spent = slopes.of(LinearForm.power(2, 0), List.of(), List.of());
        assertThat(List.of(spent.involves(0), spent.involves(1))).containsExactly(true, false);
    }

    @Test
    void theMatrixIsTheWeightedSumOfTheRatesGradients() {
        Draw draw = new Draw(3, Signaling.IGS, 1);
        RateSlopes slopes = new RateSlopes(draw.network.realModel(), Signaling.IGS, draw.point);
        for (int i = 0; i < draw.point.size(); i++) {
            assertClose(
                    draw.form.derivative(slopes.gradients(), i),
                    slopes.of(draw.form, List.of(), List.of()).matrix(i));
        }
    }

    @Test
    void theResolventIsTheInverse() {
        for (int seed = 0; seed < 10; seed++) {
            Draw draw = new Draw(seed, Signaling.IGS, 1);
            RealMatrix gain = draw.derivative.gain(0);
            RealMatrix shifted = RealMatrix.identity(2 * ANTENNAS)
                    .minus(draw.derivative.matrix(0))
                    .plus(RealMatrix.gram(gain));
            RealMatrix inverse = Cholesky.require(shifted).inverse();
            RealMatrix v = draw.orthonormal(3);
            RealMatrix outside = inverse.minus(v.congruence(
                    Cholesky.require(v.transpose().congruence(shifted)).inverse()));
            List<RealMatrix> x = each(4, a -> draw.gaussian(2 * ANTENNAS, 2));
            List<double[][]> columns = new ArrayList<>();
            x.forEach(matrix -> columns.add(matrix.transpose().toArray()));
            Resolvent resolvent = draw.derivative.resolvent(0, 1);

            assertClose(resolvent.respond(x.get(0)).columns(), inverse.times(x.get(0)));
            assertClose(
                    resolvent.innerProductsOutside(v, columns),
                    RealMatrix.of(4, 4, (a, b) -> x.get(a).inner(outside.times(x.get(b)))));
        }
    }

    @Test
    void whatMayBePositiveBeyondTheGainStaysDense() {
        Draw draw = new Draw(1, Signaling.IGS, 1);
        Minorant minorant = new Minorant(draw.network.realModel(), draw.point);
        LinearForm rewarded = LinearForm.power(draw.point.size(), 0);

        assertThat(new RateSlopes(minorant, Signaling.IGS, draw.point)
                        .of(draw.form, List.of(), List.of())
                        .splits(0))
                .isFalse();
        assertThat(new RateSlopes(minorant.model(), Signaling.IGS, draw.point)
                        .of(rewarded, draw.network.limits().rows(), Collections.nCopies(draw.z.size(), 0.125))
                        .steepest(List.of(0)))
                .isCloseTo(0.75, within(1e-15));
    }
}
