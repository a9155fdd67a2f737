package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** Laws of random networks with shared transmitters, distortion and both forms of the imbalance. */
@PropertyDefaults(tries = 60)
class WiderModelTest {
    private static final double LN2 = Math.log(2);
    private static final String SEED = "1";

    @Property(seed = SEED)
    void samplesThroughEachStageHaveTheModelsCovariances(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = network(random);
        List<RealMatrix> factors = factors(network, random);
        SampledChain chain = new SampledChain(network, factors);
        RealModel model = network.realModel();
        for (List<RealMatrix> p :
                List.of(dense(factors), factors.stream().map(RealMatrix::gram).toList())) {
            for (int k = 0; k < network.users(); k++) {
                assertClose(model.interference(k, p), chain.received(k, false));
                assertClose(model.interference(p).get(k), chain.received(k, false));
                assertClose(
                        model.interference(k, p).plus(model.channel(k, k).congruence(p.get(k))),
                        chain.received(k, true));
            }
        }
    }

    @Property(seed = SEED)
    void lemmaOneGivesTheSameLinks(@ForAll long seed) {
        Network network = network(new Random(seed));
        for (int i = 0; i < network.users(); i++) {
            assertClose(
                    network.realModel().channel(0, i),
                    network.link(0, network.serving().get(i)).toReal());
        }
    }

    @Property(seed = SEED)
    void gradientsAreTheSlopesOfRatesAndMinorants(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = network(random);
        List<RealMatrix> p = dense(factors(network, random));
        List<RealMatrix> direction = dense(factors(network, random));
        RealModel model = network.realModel();
        double step = 1e-6;
        for (RateFunction rates : List.of(model, new Minorant(model, direction))) {
            for (int i = 0; i < p.size(); i++) {
                double[] ahead = rates.rates(with(p, i, p.get(i).plus(step, direction.get(i))));
                double[] behind = rates.rates(with(p, i, p.get(i).plus(-step, direction.get(i))));
                for (int k = 0; k < p.size(); k++) {
                    assertThat(rates.gradients(p).get(k).get(i).inner(direction.get(i)))
                            .isCloseTo((ahead[k] - behind[k]) / (2 * step), within(1e-6));
                }
            }
        }
    }

    @Property(seed = SEED)
    void aMinorantTouchesTheRatesAndNeverExceedsThem(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = network(random);
        List<RealMatrix> anchor = dense(factors(network, random));
        List<RealMatrix> p = dense(factors(network, random));
        RealModel model = network.realModel();
        Minorant minorant = new Minorant(model, anchor);
        assertThat(minorant.rates(anchor)).containsExactly(model.rates(anchor), within(1e-12));
        for (int k = 0; k < p.size(); k++) {
            assertThat(minorant.rates(p)[k]).isLessThanOrEqualTo(model.rates(p)[k] + 1e-12);
        }
    }

    /** With N antennas, A ⪯ 4N·D_1(A), so receive distortion alone keeps each real stream's SINR below 4N/κ. */
    @Property(seed = SEED)
    void distortionBoundsTheRatesAtAnyPower(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = network(random);
        List<RealMatrix> p =
                dense(factors(network, random)).stream().map(x -> x.times(1e9)).toList();
        double[] rates = network.realModel().rates(p);
        for (int k = 0; k < rates.length; k++) {
            Hardware rx = network.rx().get(k);
            double sinr = 4 * rx.antennas() / Collections.min(rx.distortion());
            assertThat(rates[k]).isBetween(0.0, rx.antennas() * Math.log1p(sinr) / LN2);
        }
    }

    @Property(seed = SEED)
    void theReceiversImbalanceChangesNoRate(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = network(random);
        List<RealMatrix> p = dense(factors(network, random));
        Network ideal = network.withHardware(network.tx(), network.withIdealIq().rx());
        assertThat(ideal.realModel().rates(p))
                .containsExactly(network.realModel().rates(p), within(1e-11));
    }

    private static Network network(Random random) {
        int users = random.nextInt(1, 5);
        int transmitters = random.nextInt(1, 4);
        List<Hardware> tx = several(transmitters, () -> hardware(random));
        List<Hardware> rx = several(users, () -> hardware(random));
        return new Network(
                rx.stream()
                        .map(to -> tx.stream()
                                .map(from -> new ComplexMatrix(
                                        gaussian(to.antennas(), from.antennas(), random),
                                        gaussian(to.antennas(), from.antennas(), random)))
                                .toList())
                        .toList(),
                Collections.nCopies(transmitters, 1.0),
                tx,
                rx,
                several(users, () -> random.nextInt(transmitters)));
    }

    private static Hardware hardware(Random random) {
        int n = random.nextInt(1, 4);
        Hardware hardware = new Hardware(
                        several(n, () -> random.nextDouble(0.5, 1.5)),
                        several(n, () -> random.nextDouble(-30, 30)),
                        ComplexMatrix.ofReal(
                                RealMatrix.diagonal(random.doubles(n, 0.1, 1).toArray())))
                .withDistortion(several(n, () -> random.nextDouble(0.001, 0.2)));
        return random.nextBoolean()
                ? hardware
                : hardware.withIqimbal(new Iqimbal(
                        several(n, () -> random.nextDouble(-4, 4)), several(n, () -> random.nextDouble(-30, 30))));
    }

    private static List<RealMatrix> factors(Network network, Random random) {
        return network.serving().stream()
                .map(b -> gaussian(2 * network.tx().get(b).antennas(), random.nextInt(1, 4), random))
                .toList();
    }

    private static List<RealMatrix> dense(List<RealMatrix> factors) {
        return factors.stream().map(f -> f.times(f.transpose())).toList();
    }

    private static List<RealMatrix> with(List<RealMatrix> all, int index, RealMatrix one) {
        List<RealMatrix> copy = new ArrayList<>(all);
        copy.set(index, one);
        return copy;
    }

    private static RealMatrix gaussian(int rows, int columns, Random random) {
        return RealMatrix.of(rows, columns, (r, c) -> random.nextGaussian() / 2);
    }

    private static <T> List<T> several(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).toList();
    }
}
