package igs.bench;

import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Status;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times {@code newton} on a downlink of 4 users with 8 antennas, with 10% EVM at both ends. */
@Command(name = "downlink", description = "The time of newton on a small downlink with distortion, warm.")
final class DownlinkBenchmark implements Runnable {
    private static final int USERS = 4;
    private static final int ANTENNAS = 8;
    private static final double KAPPA = 0.01;
    private static final double SECONDS = 2;
    private static final double TARGET_MILLISECONDS = 20;

    @Option(names = "--draws", description = "Draws of each network.")
    private int count = 20;

    @Option(names = "--seed", description = "Seed of the draws.")
    private long seed;

    @Override
    public void run() {
        Table targets = Table.ofTargets();
        for (int rxAntennas = 1; rxAntennas <= 2; rxAntennas++) {
            for (Objective objective : List.of(Objective.RATE_PROFILE, Objective.SUM_RATE)) {
                Setting setting = Setting.of(USERS, rxAntennas, ANTENNAS, 10).with(objective);
                new Timing(draws(setting, seed + 1), Method.NEWTON).run(SECONDS);
                Timing timing = new Timing(draws(setting, seed), Method.NEWTON).run(SECONDS);
                long stationary = timing.solutions().stream()
                        .filter(solution -> solution.status() == Status.STATIONARY)
                        .count();
                targets.atMost(
                        setting.shape() + ", " + objective.key() + ", " + stationary + " of " + count + " stationary",
                        "%.1f ms",
                        timing.milliseconds(),
                        TARGET_MILLISECONDS);
            }
        }
    }

    private List<Scenario> draws(Setting setting, long of) {
        return setting.draws(of, count).stream()
                .map(paired -> new Scenario(downlink(paired.network()), paired.problem()))
                .toList();
    }

    private static Network downlink(Network paired) {
        return new Network(
                paired.channels().stream().map(row -> row.subList(0, 1)).toList(),
                paired.power().subList(0, 1),
                Setting.distorted(paired.tx().subList(0, 1), KAPPA),
                Setting.distorted(paired.rx(), KAPPA),
                Collections.nCopies(USERS, 0));
    }
}
