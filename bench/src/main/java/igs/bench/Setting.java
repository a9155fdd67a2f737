package igs.bench;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RayleighFading;
import igs.model.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A kind of network with the paper's hardware, whose Rayleigh draws are those of {@code igs generate}. */
record Setting(int users, int rxAntennas, int txAntennas, double snrDb, boolean idealIq, Objective objective) {
    /** Returns the fairness problem with a = 0.6. */
    static Setting of(int users, int rxAntennas, int txAntennas, double snrDb) {
        return new Setting(users, rxAntennas, txAntennas, snrDb, false, Objective.RATE_PROFILE);
    }

    Setting with(Objective other) {
        return new Setting(users, rxAntennas, txAntennas, snrDb, idealIq, other);
    }

    Setting withIdealIq() {
        return new Setting(users, rxAntennas, txAntennas, snrDb, true, objective);
    }

    List<Scenario> draws(long seed, int count) {
        return IntStream.range(0, count).mapToObj(draw -> draw(seed, draw)).toList();
    }

    Scenario draw(long seed, int draw) {
        Network network = new Network(
                new RayleighFading(seed).channels(draw, users, rxAntennas, txAntennas),
                Collections.nCopies(users, Math.pow(10, snrDb / 10)),
                Collections.nCopies(users, Hardware.uniform(txAntennas, 0.6, 5, 0.2)),
                Collections.nCopies(users, Hardware.uniform(rxAntennas, 0.6, 5, 1)));
        return new Scenario(idealIq ? network.withIdealIq() : network, Problem.of(objective, users));
    }

    /** Returns front ends with one distortion κ on every antenna. */
    static List<Hardware> distorted(List<Hardware> ends, double kappa) {
        return ends.stream()
                .map(end -> end.withDistortion(Collections.nCopies(end.antennas(), kappa)))
                .toList();
    }

    String shape() {
        return "K = " + users + ", " + rxAntennas + "×" + txAntennas;
    }
}
