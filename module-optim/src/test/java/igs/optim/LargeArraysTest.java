package igs.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.LinearForm;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RayleighFading;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.lowrank.LowRankNewton;
import igs.optim.stop.Stopping;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver for large networks. */
class LargeArraysTest {
    private static final Stopping RULES = Stopping.of(1e-6, Stopping.NEWTON_STEPS);

    /** Four users on antennas of their own, with the gains 1, 1/4, 1/9 and 1/16: the water level 23/3 covers two. */
    @ParameterizedTest
    @EnumSource
    void aDownlinkWithoutInterferenceIsWaterFilled(Signaling scheme) {
        Network network = new Network(
                IntStream.range(0, 4)
                        .mapToObj(k -> List.of(
                                ComplexMatrix.ofReal(RealMatrix.of(1, 32, (r, c) -> c / 4 == k ? 0.5 / (k + 1) : 0))))
                        .toList(),
                List.of(31.0 / 3),
                List.of(Hardware.uniform(32, 1, 0, 0)),
                Collections.nCopies(4, Hardware.uniform(1, 1, 0, 1)),
                Collections.nCopies(4, 0));
        Candidate found = climb(Scenarios.of(network, Objective.SUM_RATE), scheme, Start.CENTRE);
        assertThat(found.value()).isCloseTo(log2(23.0 / 3) + log2(23.0 / 12), within(1e-5));
        assertThat(Program.powers(found.covariances()))
                .containsExactly(new double[] {20.0 / 3, 11.0 / 3, 0, 0}, within(1e-4));
    }

    /** With a limit on each antenna, one user's best beam has equal gains and matched phases. */
    @Test
    void antennaLimitsGiveEqualGainTransmission() {
        Network network = downlink(1, 48, 0).withAntennaPower(List.of(Collections.nCopies(48, 0.01)));
        ComplexMatrix h = network.channels().get(0).get(0);
        double amplitude = IntStream.range(0, 48)
                .mapToDouble(a -> 0.1 * Math.hypot(h.re().get(0, a), h.im().get(0, a)))
                .sum();
        Solution solution = Scenarios.solve(Scenarios.of(network, Objective.SUM_RATE), Method.NEWTON, Signaling.IGS);
        assertThat(solution.status()).isEqualTo(Status.STATIONARY);
        assertThat(solution.value()).isCloseTo(log2(1 + amplitude * amplitude), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"IGS, 0", "IGS, 30", "PGS, 15", "I_PGS, 30"})
    void everyObjectiveIsCertifiedWithFloorsDistortionAndAntennaLimits(Signaling scheme, double snrDb) {
        Network plain = downlink(6, 24, snrDb);
        Hardware tx = Hardware.uniform(24, 0.8, 5, 0).withDistortion(Collections.nCopies(24, 0.01));
        Hardware rx = Hardware.uniform(1, 0.8, 5, 1).withDistortion(List.of(0.003));
        Network network = plain.withHardware(List.of(tx), Collections.nCopies(6, rx))
                .withAntennaPower(List.of(Collections.nCopies(24, plain.power().get(0) / 22)));
        for (Objective objective : Objective.values()) {
            Scenario scenario = Networks.withFloors(Scenarios.of(network, objective), 2.5, 0.0, 0.0, 0.1, 0.0, 0.0);
            Solution solution = Scenarios.solve(scenario, Method.NEWTON, scheme);
            assertThat(Scenarios.certificate(scenario, solution).gap()).isLessThanOrEqualTo(1e-6);
            assertThat(network.limits().load(solution.covariances())).isLessThanOrEqualTo(1 + 1e-14);
            assertThat(scheme.design(network).realModel().rates(solution.covariances())[0])
                    .isGreaterThanOrEqualTo(2.5 * (1 - 1e-10));
        }
    }

    @Test
    void fairnessAmongManyUsersIsCertified() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 30, 2, 4, 10), Objective.RATE_PROFILE);
        assertThat(climb(scenario, Signaling.IGS, Start.CENTRE).gap()).isLessThanOrEqualTo(1e-6);
    }

    /** These are the dense solver's awkward scenarios, down to −30 dB and up to 50 dB, here without its help. */
    @Test
    void awkwardScenariosAreSolvedWithinTheLimits() {
        int stationary = 0;
        for (int draw = 0; draw < 100; draw++) {
            Corners corner = new Corners(draw, draw % 2 == 1);
            Candidate found = climb(corner.scenario, corner.signaling, Start.CENTRE);
            assertThat(found.isFeasible()).as("draw %d", draw).isTrue();
            assertThat(corner.scenario.network().limits().load(found.covariances()))
                    .isLessThanOrEqualTo(1 + 1e-14);
            for (RealMatrix p : corner.signaling.isProper() ? found.covariances() : List.<RealMatrix>of()) {
                assertThat(ComplexCovariance.properPart(p).minus(p).maxAbs()).isLessThanOrEqualTo(1e-14 * p.maxAbs());
            }
            stationary += found.isStationary() ? 1 : 0;
        }
        assertThat(stationary).isGreaterThanOrEqualTo(95);
    }

    /** A run from silence has no gradient, so every beam must come from the search for openings. */
    @ParameterizedTest
    @EnumSource(names = {"SUM_RATE", "RATE_PROFILE"})
    void missingBeamsAreAdded(Objective objective) {
        Scenario scenario = Scenarios.of(Networks.paper(0, 3, 2, 16, 10).withIdealIq(), objective);
        Start silence = new Start("silence", Collections.nCopies(3, RealMatrix.zeros(32, 32)), 0, 0.1);
        Candidate found = climb(scenario, Signaling.IGS, silence);
        assertThat(found.isStationary()).isTrue();
        assertThat(found.value() / climb(scenario, Signaling.IGS, Start.CENTRE).value())
                .isCloseTo(1, within(1e-3));
    }

    /** Two users with the same channel and a budget of 10 can each have log₂(1 + 5/6) = 0.874 bit, and no more. */
    @ParameterizedTest
    @CsvSource({"0.87, STATIONARY", "0.88, NO_FEASIBLE_POINT"})
    void floorsAreMetIfTheyCanBe(double floor, Status expected) {
        ComplexMatrix h = ComplexMatrix.ofReal(RealMatrix.of(1, 16, (r, c) -> 0.25));
        Network network = downlink(2, 16, 10).withChannels(Collections.nCopies(2, List.of(h)));
        Scenario scenario = Networks.withFloors(Scenarios.of(network, Objective.SUM_RATE), floor, floor);
        Candidate found = climb(scenario, Signaling.PGS, Start.CENTRE);
        assertThat(found.status()).isEqualTo(expected);
        if (!found.isFeasible()) {
            assertThat(found.value()).isCloseTo(log2(11.0 / 6) - floor, within(1e-6));
        }
    }

    /** The second user is paid for power and has no rate to gain, so it sends all of it where nobody hears. */
    @Test
    void powerThatIsRewardedLeavesTheSpanOfTheChannels() {
        Network network = Networks.paper(0, 2, 1, 16, 10).withIdealIq();
        LinearForm reward = LinearForm.rate(2, 0).plus(LinearForm.power(2, 1));
        Instance instance = new Instance(
                network.realModel(),
                network.limits(),
                new Program(List.of(Ratio.of(reward)), List.of()),
                Signaling.IGS);
        Candidate found = new LowRankNewton(instance, 1).run(Start.CENTRE, RULES, Log.SILENT);
        RealMatrix own = network.realModel().channel(0, 0);
        double sinr =
                10 * own.inner(own) / 2 / network.realModel().noise().get(0).trace();
        assertThat(found.value()).isCloseTo(10 + log2(1 + sinr), within(1e-4));
    }

    @Test
    void threadsChangeNoBit() {
        Scenario scenario = Scenarios.of(Networks.paper(0, 10, 4, 48, 20), Objective.SUM_RATE);
        Settings settings = Scenarios.by(Method.NEWTON, Signaling.IGS);
        assertThat(Solver.solve(scenario, settings.withThreads(3))).isEqualTo(Solver.solve(scenario, settings));
    }

    @Test
    void aStationaryStartIsKept() {
        Scenario scenario = new Scenario(Networks.paper(0, 6, 2, 16, 10), Problem.of(Objective.RATE_PROFILE, 6));
        Settings settings = Scenarios.by(Method.NEWTON, Signaling.IGS);
        Solution first = Solver.solve(scenario, settings);
        Solution again = Solver.solve(scenario, settings.withStart(first.covariances()));
        assertThat(again.status()).isEqualTo(Status.STATIONARY);
        assertThat(again.value() / first.value()).isBetween(1 - 1e-13, 1 + 1e-5);
    }

    private static Candidate climb(Scenario scenario, Signaling scheme, Start start) {
        Network design = scheme.design(scenario.network());
        Instance instance = new Instance(
                design.realModel(),
                design.limits(),
                scenario.problem().program(),
                scheme.isProper() ? Signaling.PGS : Signaling.IGS);
        return new LowRankNewton(instance, 1).run(start, RULES, Log.SILENT);
    }

    /** Returns single-antenna users and ideal hardware. */
    private static Network downlink(int users, int antennas, double snrDb) {
        return new Network(
                new RayleighFading(0).channels(0, users, 1, 1, antennas),
                List.of(Math.pow(10, snrDb / 10)),
                List.of(Hardware.uniform(antennas, 1, 0, 0)),
                Collections.nCopies(users, Hardware.uniform(1, 1, 0, 1)),
                Collections.nCopies(users, 0));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
