package igs.verify.audit;

import static igs.fixtures.Matrices.proper;
import static igs.fixtures.Networks.withFloors;
import static igs.verify.audit.Scenarios.LN2;
import static igs.verify.audit.Scenarios.apart;
import static igs.verify.audit.Scenarios.ideal;
import static igs.verify.audit.Scenarios.rayleigh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationarityTest {
    private static Stationarity of(Scenario scenario, List<RealMatrix> point) {
        Network network = scenario.network();
        return Stationarity.of(
                network.realModel(), network.power(), scenario.problem().program(), Signaling.IGS, point);
    }

    /** User 1 disturbs user 0, and counts for nothing but its floor of 1, which a power of 1 just meets. */
    private static Scenario floored(double floor) {
        Scenario scenario = ideal(Objective.RATE_PROFILE, 3, 1, new double[] {1, 1}, new double[] {0, 1});
        return withFloors(
                new Scenario(scenario.network(), scenario.problem().withProfile(List.of(1.0, 0.0))), 0.0, floor);
    }

    @Test
    void anActiveFloorGetsItsMultiplierAndAbsentRowsGetNone() {
        // dR_0/dp_1 = (1/5 - 1/2) / ln 2 and dR_1/dp_1 = (1/2) / ln 2 balance at y = 0.6.
        Multipliers y =
                Audit.of(floored(1), Signaling.PGS, proper(3, 1)).multipliers().orElseThrow();
        assertThat(y.objective()).containsExactly(1.0, 0.0);
        assertThat(y.constraints().get(0)).isZero();
        assertThat(y.constraints().get(1)).isCloseTo(0.6, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 - 5e-7, 1 + 5e-7})
    void missingAFloorCostsWhatExceedingItDoes(double floor) {
        assertThat(of(floored(floor), proper(3, 1)).certificate().absoluteGap())
                .isCloseTo(0.6 * 5e-7, withinPercentage(1e-3));
    }

    @Test
    void roundOffOverTheBudgetDoesNotOffsetAGap() {
        Scenario scenario = apart(Objective.SUM_RATE, 1);
        double honest = of(scenario, proper(3, 3 - 2e-6)).certificate().gap();
        assertThat(honest).isGreaterThan(1e-7);
        assertThat(of(scenario, proper(3 + 2e-6, 3 - 2e-6)).certificate().gap())
                .isCloseTo(honest, withinPercentage(1e-3));
    }

    @Test
    void aFloorAtCapacityCannotExplainAnotherUsersGap() {
        Stationarity found = of(withFloors(apart(Objective.SUM_RATE, 1), 2.0, 0.0), proper(3, 1));
        assertThat(found.certificate().absoluteGap()).isCloseTo(1 / LN2, within(1e-7));
        assertThat(found.multipliers().constraints().get(0)).isLessThan(1e6);
    }

    @Test
    void aValueOfZeroIsStationaryOnlyIfNothingCanRaiseIt() {
        Scenario cutOff = ideal(Objective.RATE_PROFILE, 3, 1, new double[] {1, 1}, new double[] {1, 0});
        assertThat(of(cutOff, proper(1, 1)).certificate().gap()).isBetween(0.0, 1e-13);
        // Either row alone gives the least gap: y = 2, the budget 3 and the slope 1 / ln 2.
        assertThat(of(apart(Objective.RATE_PROFILE, 1), proper(0, 0))
                        .certificate()
                        .gap())
                .isCloseTo(6 / LN2, within(1e-6));
        Scenario deaf = ideal(Objective.RATE_PROFILE, 3, 1, new double[] {0, 0}, new double[] {0, 0});
        assertThat(of(withFloors(deaf, 0.0, 0.0), proper(1, 1)).certificate().gap())
                .isZero();
    }

    @Test
    void eachReceiverMayHaveItsOwnUnitWithManyAntennas() {
        Scenario plain = rayleigh(Objective.RATE_PROFILE, 2, 1, 9, 10);
        Network network = plain.network();
        List<ComplexMatrix> faint =
                network.channels().get(1).stream().map(h -> h.times(1e-9)).toList();
        Network mixed = new Network(
                List.of(network.channels().get(0), faint),
                network.power(),
                network.tx(),
                List.of(network.rx().get(0), Hardware.uniform(1, 0.6, 5, 1e-18)));
        List<RealMatrix> point = Solver.startingPoint(plain);
        assertThat(of(new Scenario(mixed, plain.problem()), point).certificate().gap())
                .isCloseTo(of(plain, point).certificate().gap(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_PROFILE, -30",
        "RATE_PROFILE, 50",
        "EE_PROFILE, -30",
        "EE_PROFILE, 30",
        "SUM_RATE, 10",
        "GLOBAL_EE, 20"
    })
    void theSolversOwnMultipliersAreNeverBetter(Objective objective, double snrDb) {
        Scenario scenario = withFloors(rayleigh(objective, 3, 2, 2, snrDb), 0.0, 1e-4, snrDb > 0 ? 1 : 0.0);
        Solution solution = Solver.solve(scenario, Settings.defaults().withMethod(Method.NEWTON));
        Audit audit = Audit.of(scenario, Signaling.IGS, Claim.of(solution), 1);
        assertThat(audit.findings()).isEmpty();
        assertThat(audit.gap()).isLessThanOrEqualTo(solution.gap() * (1 + 1e-6) + 1e-10);
    }

    @Test
    void anImproperPartIsDroppedForPgsAndKeptForIgs() {
        Scenario alone = ideal(Objective.SUM_RATE, 3, 1, new double[] {1});
        Network network = alone.network();
        List<RealMatrix> line = List.of(RealMatrix.diagonal(3, 0));
        ToDoubleFunction<Signaling> value = scheme -> Stationarity.of(
                        network.realModel(), network.limits(), alone.problem().program(), scheme, line)
                .certificate()
                .value();

        assertThat(value.applyAsDouble(Signaling.PGS)).isCloseTo(2, within(1e-14));
        assertThat(value.applyAsDouble(Signaling.IGS)).isCloseTo(Math.log(7) / Math.log(4), within(1e-14));
    }

    @Test
    void aSingleRowsMultiplierIsTheReciprocalOfItsDenominator() {
        assertThat(of(apart(Objective.GLOBAL_EE, 1), proper(3, 3)).multipliers().objective())
                .containsExactly(1 / 8.0);
    }
}
