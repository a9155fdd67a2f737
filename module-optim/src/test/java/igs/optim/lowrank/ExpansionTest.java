package igs.optim.lowrank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.fixtures.Networks;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.optim.local.Instance;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The readings against the model's, and the derivatives against differences. */
class ExpansionTest {
    private static final double STEP = 1e-4;

    private final SplittableRandom random = new SplittableRandom(0);
    private final Team team = new Team(1, new AtomicInteger());

    @ParameterizedTest
    @CsvSource({
        "SUM_RATE, IGS, false",
        "EE_PROFILE, PGS, false",
        "RATE_PROFILE, PGS, true",
        "EE_PROFILE, IGS, true",
        "GLOBAL_EE, IGS, true"
    })
    void describesTheModelToSecondOrder(Objective objective, Signaling scheme, boolean wider) {
        Network network = network(wider);
        Program program =
                Problem.of(objective, 3).withMinRate(List.of(0.0, 0.05, 3.0)).program();
        Links links = new Links(new Instance(network.realModel(), network.limits(), program, scheme), team);
        Reception at = new Reception(links, team, beams(links).normalized(links));

        List<RealMatrix> covariances = IntStream.range(0, 3)
                .mapToObj(i -> RealMatrix.gram(links.of(i).factor(at.beams.of()[i])))
                .toList();
        assertThat(at.readings.rates()).containsExactly(network.realModel().rates(covariances), within(1e-12));
        assertThat(at.readings.powers()).containsExactly(Program.powers(covariances), within(1e-12));

        Penalty penalty = Penalty.first(Rows.of(program, network.limits(), at.readings), at.readings, 1, 1);
        Expansion model = new Expansion(at, new Merit(penalty, at.readings));
        Beams any = beams(links);
        Beams tangent = any.sum(1, Products.scaled(-1, any.dots(at.beams, links)), at.beams, links);
        Beams direction = tangent.times(1 / Math.sqrt(tangent.dot(tangent)));
        double ahead = new Merit(penalty, at.at(at.beams.plus(STEP, direction)).readings).height;
        double behind = new Merit(penalty, at.at(at.beams.plus(-STEP, direction)).readings).height;

        assertThat(2 * model.gradient.dot(direction) / ((ahead - behind) / (2 * STEP)))
                .isCloseTo(1, within(1e-5));
        double bend = (ahead - 2 * model.merit.height + behind) / (STEP * STEP);
        assertThat(-2 * direction.dot(model.curvature(direction)) / bend).isCloseTo(1, within(1e-4));
    }

    /** The wider network has a shared and an idle transmitter, distortion at both ends, and both kinds of limit. */
    private static Network network(boolean wider) {
        Network plain = Networks.paper(0, 3, 2, 8, 10);
        if (!wider) {
            return plain.withTotalPower(12);
        }
        return new Network(plain.channels(), plain.power(), plain.tx(), plain.rx(), List.of(0, 2, 0))
                .withHardware(
                        Collections.nCopies(3, plain.tx().get(0).withDistortion(Collections.nCopies(8, 0.05))),
                        Collections.nCopies(3, plain.rx().get(0).withDistortion(List.of(0.1, 0.02))))
                .withAntennaPower(Collections.nCopies(3, Collections.nCopies(8, 1.2)))
                .withTotalPower(12);
    }

    private Beams beams(Links links) {
        double[][][] beams = new double[links.users][][];
        for (int i = 0; i < beams.length; i++) {
            int size = links.of(i).size;
            beams[i] = IntStream.range(0, i == 1 ? 2 : 4)
                    .mapToObj(c -> random.doubles(size, -1, 1).toArray())
                    .toArray(double[][]::new);
            if (links.proper) {
                Proper.pair(beams[i]);
            }
        }
        return new Beams(beams, random.doubles(links.budgets, 1, 2).toArray());
    }
}
