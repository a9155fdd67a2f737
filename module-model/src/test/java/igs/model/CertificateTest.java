package igs.model;

import static igs.fixtures.Matrices.proper;
import static igs.fixtures.Networks.scalar;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class CertificateTest {
    private static final double LN2 = Math.log(2);
    private static final Network ALONE = scalar(3, new double[] {1});
    private static final Multipliers ONE = new Multipliers(List.of(1.0), List.of(0.0));

    private static Certificate alone(Objective objective, Signaling signaling, List<RealMatrix> p, Multipliers y) {
        return Certificate.of(
                ALONE.realModel(), ALONE.power(), Problem.of(objective, 1).program(), signaling, p, y);
    }

    @Test
    void unspentPowerIsChargedAtTheSlopeOfTheRate() {
        // R = log2(1 + 1), with the slope 1 / (2 ln 2), and 2 units of power left.
        Certificate certificate = alone(Objective.SUM_RATE, Signaling.IGS, proper(1), ONE);
        assertThat(certificate.value()).isCloseTo(1, within(1e-14));
        assertThat(certificate.gap()).isCloseTo(1 / LN2, within(1e-14));
        assertThat(certificate.bound()).isCloseTo(1 + 1 / LN2, within(1e-14));
        assertThat(alone(Objective.SUM_RATE, Signaling.IGS, proper(3), ONE).gap())
                .isBetween(0.0, 1e-15);
    }

    @Test
    void theGapIsRelativeUnlessTheValueIsZero() {
        assertThat(new Certificate(-4, 1, 0).gap()).isEqualTo(0.25);
        assertThat(alone(Objective.SUM_RATE, Signaling.IGS, proper(0), ONE).gap())
                .isCloseTo(3 / LN2, within(1e-14));
    }

    @Test
    void energyEfficiencyIsStationaryInsideTheBudget() {
        // ln(1 + p) / (1 + p) is greatest at p = e - 1.
        assertThat(alone(Objective.GLOBAL_EE, Signaling.IGS, proper(Math.E - 1), ONE)
                        .gap())
                .isBetween(0.0, 1e-14);
        // At p = 3, t = 1/2 and u = 4, and giving up all power gains 3 (t - R') to first order.
        Certificate full =
                alone(Objective.EE_PROFILE, Signaling.IGS, proper(3), new Multipliers(List.of(7.0), List.of(0.0)));
        double gain = 3 * (0.5 - 1 / (4 * LN2));
        assertThat(full.absoluteGap()).isCloseTo(gain / 4, within(1e-14));
        assertThat(full.bound()).isCloseTo(0.5 + gain, within(1e-14));
    }

    @Test
    void aProperOptimumIsNotStationaryForIgsWhenOneBranchIsDead() {
        Network dead = new Network(ALONE.channels(), ALONE.power(), List.of(Hardware.uniform(1, 0, 0, 0)), ALONE.rx());
        Program program = Problem.of(Objective.SUM_RATE, 1).program();
        ToDoubleFunction<Signaling> gap =
                scheme -> Certificate.of(dead.realModel(), dead.power(), program, scheme, proper(3), ONE)
                        .gap();
        assertThat(gap.applyAsDouble(Signaling.PGS)).isBetween(0.0, 1e-15);
        assertThat(gap.applyAsDouble(Signaling.I_PGS)).isBetween(0.0, 1e-15);
        // R = log2(1 + 2 P_11) / 2 = 1 has the slope 1 / (4 ln 2), and 1.5 units are wasted on the dead branch.
        assertThat(gap.applyAsDouble(Signaling.IGS)).isCloseTo(1.5 / (4 * LN2), within(1e-14));
    }

    @Test
    void aMultiplierOnASlackRowIsChargedItsSlack() {
        // The rates are 1 and 2 at full power, so t = 2 and the second row has the slack 1.
        Network apart = scalar(1, new double[] {1, 0}, new double[] {0, Math.sqrt(3)});
        Program program = Problem.of(Objective.RATE_PROFILE, 2)
                .withMinRate(List.of(0.0, 0.5))
                .program();
        ToDoubleFunction<Multipliers> gap =
                y -> Certificate.of(apart.realModel(), apart.power(), program, Signaling.IGS, proper(1, 1), y)
                        .absoluteGap();
        List<Double> none = List.of(0.0, 0.0);
        assertThat(gap.applyAsDouble(new Multipliers(List.of(5.0, 0.0), none))).isBetween(0.0, 1e-14);
        assertThat(gap.applyAsDouble(new Multipliers(List.of(3.0, 1.0), none))).isCloseTo(0.5, within(1e-14));
        assertThat(gap.applyAsDouble(new Multipliers(List.of(2.0, 0.0), List.of(0.0, 4.0))))
                .isCloseTo(6, within(1e-13));
    }

    @Test
    void multipliersAreChecked() {
        assertRefused("multipliers.objective[0]", ">= 0", () -> new Multipliers(List.of(-1.0), List.of()));
        assertRefused("multipliers.minRate[0]", ">= 0", () -> new Multipliers(List.of(), List.of(-1.0)));
        refuses("multipliers.objective", "has 2", new Multipliers(List.of(1.0, 1.0), List.of(0.0)));
        refuses("multipliers.minRate", "has 0", new Multipliers(List.of(1.0), List.of()));
        refuses("multipliers.objective", "an entry > 0", new Multipliers(List.of(0.0), List.of(1.0)));
    }

    private static void refuses(String field, String phrase, Multipliers y) {
        assertRefused(field, phrase, () -> alone(Objective.SUM_RATE, Signaling.IGS, proper(1), y));
    }
}
