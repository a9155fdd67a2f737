package igs.bound.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.bound.proof.Reduction.Detail;
import igs.fixtures.Matrices;
import igs.fixtures.Networks;
import igs.model.ComplexMatrix;
import igs.model.Distortion;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReductionTest {
    private static final Network MISO = Networks.paper(0, 2, 1, 8, 10);

    @Property(seed = "1", tries = 100)
    void theExactModelHasTheScenariosRatesAndLimits(@ForAll long seed) {
        Random random = new Random(seed);
        Draw draw = Draw.of(random);
        Network network = draw.scenario().network();
        ReducedModel model = Draw.exact(sumRate(network), draw.proper());
        List<RealMatrix> reduced = Draw.projected(model, draw.point());
        List<RealMatrix> lifted = IntStream.range(0, model.users())
                .mapToObj(i -> model.basis(i).congruence(reduced.get(i)))
                .toList();
        double[] rates = network.realModel().rates(draw.point());
        assertThat(network.realModel().rates(lifted)).containsExactly(rates, within(1e-9));
        assertThat(model.limits().load(reduced)).isCloseTo(network.limits().load(lifted), within(1e-12));
        for (int k = 0; k < model.users(); k++) {
            double rate = model.channels().rates(reduced)[k] * model.bits(k) * 2 * Math.log(2);
            assertThat(rate).isCloseTo(rates[k], within(1e-9));
            RealMatrix s = model.channels()
                    .interference(k, reduced)
                    .plus(model.channels().channel(k, k).congruence(reduced.get(k)));
            assertThat(s.trace() - s.rows()).isLessThanOrEqualTo(model.strength(k) + 1e-9);
        }
    }

    @Example
    void manyAntennasShrinkToTheDirectionsThatMatter() {
        assertSizes(MISO, false, Detail.EXACT, 4, 2);
        assertSizes(MISO.withIdealIq(), true, Detail.EXACT, 4, 1);
        assertSizes(MISO, true, Detail.EXACT, 8, 2);
        assertSizes(MISO, false, Detail.ALONE, 2, 2);
        assertSizes(Networks.paper(0, 2, 8, 1, 10), false, Detail.EXACT, 2, 4);
        assertSizes(Networks.scalar(1, new double[] {0}), false, Detail.EXACT, 1, 1);
        assertSizes(Networks.scalar(1, new double[] {1e-170}), false, Detail.EXACT, 2, 1);
    }

    @Example
    void limitsOnAntennasAndDistortionNeedEveryDirectionOrAreLeftOut() {
        Network limited = MISO.withAntennaPower(Collections.nCopies(2, Collections.nCopies(8, 1.0)))
                .withTotalPower(5);
        assertSizes(MISO.withTotalPower(5), false, Detail.EXACT, 4, 2);
        assertSizes(limited, false, Detail.ALONE, 16, 2);
        assertSizes(limited, false, Detail.CHANNELS, 4, 2);
        assertThat(reduce(limited, false, Detail.ALONE_ON_TRACES).limits().rows())
                .hasSize(1);
        assertThat(Draw.reduction(sumRate(limited), false).to(Detail.EXACT, 15)).isEmpty();
        assertThat(Draw.reduction(sumRate(limited), false).to(Detail.EXACT, 16)).isPresent();
        assertThat(Draw.reduction(sumRate(Networks.paper(0, 2, 8, 1, 10)), false)
                        .to(Detail.EXACT, 3))
                .isEmpty();
        assertSizes(distorted(MISO), false, Detail.EXACT, 16, 2);
        assertThat(reduce(distorted(MISO), false, Detail.CHANNELS).channels().distortions())
                .isEmpty();
    }

    @Example
    void aUserInNoRowDisturbsNobody() {
        Problem first = Problem.of(Objective.RATE_PROFILE, 2).withProfile(List.of(1.0, 0.0));
        assertThat(Draw.exact(new Scenario(MISO, first), false)
                        .channels()
                        .channel(0, 1)
                        .maxAbs())
                .isZero();
        Scenario floored = new Scenario(MISO, first.withMinRate(List.of(0.0, 1.0)));
        assertThat(Draw.exact(floored, false).channels().channel(0, 1).maxAbs()).isPositive();
    }

    @Example
    void theRootIsAsWideAsTheStrongestInterference() {
        // All of the power 8 in one real dimension meets the noise 1/2; and Q_10 = 8 is more than √16 / 2.
        Box box = reduce(Networks.scalar(2, new double[] {1, 2}, new double[] {1, 1}), false, Detail.EXACT)
                .rootBoxes()
                .get(0);
        assertThat(box.high(0, 0)).isGreaterThan(17 + 3e-11).isCloseTo(17, within(1e-9));
        assertThat(box.low(1, 1)).isEqualTo(1);
        assertThat(box.low(1, 0)).isCloseTo(-2, within(1e-9));
        assertThat(box.high(1, 0)).isCloseTo(2, within(1e-9));
        // One proper interferer leaves Q diagonal, with its stronger direction first.
        Box proper = reduce(Networks.paper(0, 2, 1, 1, 10), true, Detail.EXACT)
                .rootBoxes()
                .get(0);
        assertThat(proper.radius(1, 0)).isBetween(0.0, 1e-9);
        assertThat(proper.high(0, 0)).isGreaterThan(proper.high(1, 1));
    }

    @Example
    void onlyAFreePhaseIsFixed() {
        Network ideal = Networks.scalar(2, new double[] {1, 1}, new double[] {2, 1});
        Hardware mirror = Hardware.uniform(1, 0.7, 170, 1);
        assertThat(fixedSlopes(ideal)).containsExactly(1);
        assertThat(fixedSlopes(distorted(ideal).withHardware(distorted(ideal).tx(), List.of(mirror, mirror))))
                .containsExactly(1);
        assertThat(fixedSlopes(
                        ideal.withHardware(List.of(ideal.tx().get(0), Hardware.uniform(1, 1.001, 0, 0)), ideal.rx())))
                .isEmpty();
        assertThat(fixedSlopes(Networks.paper(0, 2, 1, 1, 10))).isEmpty();
        assertThat(fixedSlopes(Networks.paper(0, 2, 2, 1, 10).withIdealIq())).isEmpty();
    }

    @Example
    void aMeterOrANoiseThatTellsIFromQTiesThePhase() {
        RealModel ideal = Networks.scalar(2, new double[] {1}).realModel();
        List<RealMatrix> white = List.of(RealMatrix.identity(2));
        PowerMeter.Tap real = PowerMeter.Tap.of(3, 0);
        PowerMeter round = new PowerMeter(List.of(List.of(real, PowerMeter.Tap.of(0, 3))));
        PowerMeter flat = new PowerMeter(List.of(List.of(real, real)));
        PowerMeter single = new PowerMeter(List.of(List.of(real)));
        PowerLimits budget = PowerLimits.perUser(List.of(2.0));
        for (PowerMeter meter : List.of(round, flat, single)) {
            PowerLimits limited = new PowerLimits(budget.budgets(), List.of(new PowerLimits.Row("row", meter, 1)));
            assertThat(Phase.isFree(ideal, limited, white)).isEqualTo(meter.equals(round));
            assertThat(Phase.isFree(with(ideal, meter, white.get(0)), budget, white))
                    .isEqualTo(meter.equals(round));
        }
        assertThat(Phase.isFree(with(ideal, round, RealMatrix.diagonal(1, 2)), budget, white))
                .isFalse();
        assertThat(ReducedModel.gain(round, 0)).isEqualTo(18);
    }

    private static RealModel with(RealModel model, PowerMeter meter, RealMatrix shape) {
        return new RealModel(
                model.channels(), model.noise(), List.of(new Distortion(meter, new TreeMap<>(Map.of(0, shape)))));
    }

    @Example
    void noiseThatIsNearlySingularCostsPrecision() {
        RealMatrix noise = Matrices.matrix(2, 4, 6 - 12e-9, 6 - 12e-9, 9);
        RealModel model = new RealModel(List.of(List.of(noise)), List.of(noise));
        assertThat(Whitening.of(model).precision()).isCloseTo(1e-15 * 2 * 1e9, withinPercentage(1));
        Network network = Networks.scalar(1, new double[] {1});
        Network faint = network.withHardware(
                network.tx(), List.of(network.rx().get(0).withNoise(ComplexMatrix.scalar(1e-9, 0))));
        assertThat(Whitening.of(faint.realModel()).precision()).isCloseTo(1e-12, withinPercentage(1));
    }

    private static List<Integer> fixedSlopes(Network network) {
        List<Box> boxes = Draw.reduction(sumRate(network), false).boxesToSearch(reduce(network, false, Detail.EXACT));
        return IntStream.range(0, 2)
                .filter(k -> boxes.get(k).radius(1, 0) == 0)
                .boxed()
                .toList();
    }

    private static Network distorted(Network network) {
        List<Hardware> tx = network.tx().stream()
                .map(end -> end.withDistortion(Collections.nCopies(end.antennas(), 0.01)))
                .toList();
        return network.withHardware(tx, network.rx());
    }

    private static void assertSizes(Network network, boolean proper, Detail detail, int transmit, int receive) {
        ReducedModel model = reduce(network, proper, detail);
        assertThat(List.of(model.transmitSize(0), model.receiveSize(0))).containsExactly(transmit, receive);
    }

    private static ReducedModel reduce(Network network, boolean proper, Detail detail) {
        return Draw.reduction(sumRate(network), proper).to(detail, 100).orElseThrow();
    }

    private static Scenario sumRate(Network network) {
        return new Scenario(network, Problem.of(Objective.SUM_RATE, network.users()));
    }
}
