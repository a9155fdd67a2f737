package igs.bound.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Proper single-antenna users, whose proofs can be worked out by hand: S = 1 + g p, and R = log₂ (S / Q). */
class ProofTest {
    private static final double BIT = 1 / Math.log(2);
    private static final List<Double> NONE = List.of();
    private static final List<Double> ZERO = List.of(0.0);
    private static final List<Double> ONE = List.of(1.0);

    /** One link with the budget 3, so with the capacity 2. */
    private static final Network LINK = Networks.scalar(3, new double[] {1});

    /** Only the first user counts, and the second, who has a floor, disturbs it with a power up to 15. */
    private static final ReducedModel DISTURBED = Draw.exact(
            new Scenario(
                    Networks.scalar(15, new double[] {1, 1}, new double[] {0, 1}),
                    Problem.of(Objective.RATE_PROFILE, 2)
                            .withProfile(List.of(1.0, 0.0))
                            .withMinRate(List.of(0.0, 1.0))),
            true);

    @Test
    void theOptimumsMultipliersProveItUpToTheAllowance() {
        double bound = bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(BIT / 4, 0, 0)));
        // The terms add up to 2, and 1.8 · (1 + 6) is for the tangent and the model.
        assertThat(bound - 2).isCloseTo(14.6e-12, within(0.2e-12));
    }

    @Test
    void theAllowanceGrowsWithTermsThatCancel() {
        // Q is 1, so the slope M changes nothing but the round-off: 2 M for the two terms, and 7 M for their products.
        double bound = bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(BIT / 4, 1e6, 0)));
        assertThat(bound - 2).isCloseTo(9e-6, within(0.1e-6));
    }

    @Test
    void neitherTheScaleOfTheMultipliersNorTheLevelMatters() {
        for (double level : new double[] {0, 1.5, 7}) {
            Duals duals = new Duals(level, List.of(5.0), List.of(-1.0), NONE, receiver(5 * BIT / 4, 0, -3));
            assertThat(bound(LINK, Objective.SUM_RATE, duals)).isCloseTo(2, within(1e-9));
        }
    }

    @Test
    void anotherTangentAndTheWeakSignalBoundGiveTheirOwnHeights() {
        // The tangent at S = 2 has the height ln 2 + (4 − 2)/2 at S = 4.
        assertThat(bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(BIT / 2, 0, 0))))
                .isCloseTo(1 + BIT, within(1e-9));
        assertThat(bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(BIT / 8, 0, 0.5))))
                .isCloseTo((2 + 3 * BIT) / 2, within(1e-9));
        assertThat(bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(1e-12, 0, 9))))
                .isCloseTo(3 * BIT, within(1e-9));
    }

    @Test
    void aLimitsPriceProvesTheOptimumUnderIt() {
        Duals duals = new Duals(0, ONE, ZERO, List.of(BIT / 2), receiver(BIT / 2, 0, 0));
        double bound = bound(LINK.withTotalPower(1), Objective.SUM_RATE, duals);
        assertThat(bound).isGreaterThan(1).isCloseTo(1, within(1e-9));
    }

    @Test
    void aRatioDividesAnExcessByTheLeastCostAndAShortfallByTheGreatest() {
        // With the tangent at full power, the Lagrangian is greatest there: 2 − τ (1 + 3), for τ ≤ 1/(4 ln 2).
        assertThat(bound(LINK, Objective.GLOBAL_EE, new Duals(0.25, ONE, ZERO, NONE, receiver(BIT / 4, 0, 0))))
                .isCloseTo(0.25 + 1, within(1e-9));
        // With the tangent at silence and a prohibitive price, it is −τ.
        assertThat(bound(LINK, Objective.GLOBAL_EE, new Duals(2, List.of(3.0), ZERO, NONE, receiver(3 * BIT, 0, 0))))
                .isCloseTo(2 - 2.0 / 4, within(1e-9));
    }

    @Test
    void aFloorAboveTheCapacityProvesEmptiness() {
        Scenario scenario = new Scenario(LINK, Problem.of(Objective.SUM_RATE, 1));
        Duals duals = new Duals(0, ZERO, ONE, NONE, receiver(BIT / 4, 0, 0));
        assertThat(bound(Networks.withFloors(scenario, 2.001), duals)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(bound(Networks.withFloors(scenario, 2.0), duals)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void uselessMultipliersProveNothing() {
        for (double tangent : new double[] {0, -1, 1e200, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(bound(LINK, Objective.SUM_RATE, new Duals(0, ONE, ZERO, NONE, receiver(tangent, 0, 0))))
                    .isEqualTo(Double.POSITIVE_INFINITY);
        }
        assertThat(bound(LINK, Objective.SUM_RATE, new Duals(0, ZERO, ZERO, NONE, receiver(1, 0, 0))))
                .isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void narrowingCutsOffWhereTheBoundIsBelowTheThreshold() {
        // With M = −W, the bound at Q is 4 − log₂ Q + (Q − 1)/(16 ln 2). It passes 3 between Q = 2 and Q = 2^(5/4).
        Proof falling = disturbed(-BIT / 16);
        assertThat(falling.bound()).isCloseTo(4, within(1e-9));
        Box kept = falling.narrowed(3).boxes().get(0);
        assertThat(kept.low(0, 0)).isEqualTo(1);
        assertThat(kept.high(0, 0)).isCloseTo(Math.pow(2, 1.25), within(1e-9));
        assertThat(falling.narrowed(1).boxes()).isEqualTo(falling.boxes());

        // With M = −1, it is 4 − log₂ Q + Q − 1, which passes 10 between Q = 2^(13/4) and Q = 2^(14/4).
        Proof rising = disturbed(-1).narrowed(10);
        assertThat(rising.bound()).isCloseTo(15, within(1e-9));
        assertThat(rising.boxes().get(0).low(0, 0)).isCloseTo(Math.pow(2, 3.25), within(1e-9));
        assertThat(rising.boxes().get(0).high(0, 0)).isCloseTo(16, within(1e-9));
    }

    @Test
    void eachSideOfASplitHasItsOwnBound() {
        Split split = new Split(0, 0, 0, 8);
        assertThat(disturbed(-1).side(split, true).bound()).isCloseTo(8, within(1e-9));
        assertThat(disturbed(-1).side(split, false).bound()).isCloseTo(15, within(1e-9));
        assertThat(disturbed(-1).side(split, false).boxes().get(0).low(0, 0)).isEqualTo(8);
        assertThat(disturbed(-1).side(new Split(1, 0, 0, 1), true).bound()).isCloseTo(15, within(1e-9));
    }

    private static Proof disturbed(double slope) {
        Duals.Receiver first = receiver(BIT / 16, slope, 0).get(0);
        return new Proof(
                DISTURBED,
                DISTURBED.rootBoxes(),
                new Duals(0, List.of(1.0, 0.0), List.of(0.0, 0.0), NONE, List.of(first, first)));
    }

    private static List<Duals.Receiver> receiver(double tangent, double slope, double weakShare) {
        return List.of(new Duals.Receiver(RealMatrix.diagonal(tangent), RealMatrix.diagonal(slope), weakShare));
    }

    private static double bound(Network network, Objective objective, Duals duals) {
        return bound(new Scenario(network, Problem.of(objective, 1)), duals);
    }

    private static double bound(Scenario scenario, Duals duals) {
        ReducedModel model = Draw.exact(scenario, true);
        return new Proof(model, List.of(Factors.box(new double[] {1}, new double[] {1})), duals).bound();
    }
}
