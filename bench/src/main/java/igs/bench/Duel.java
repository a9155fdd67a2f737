package igs.bench;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.Scenario;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.Settings;
import igs.optim.Solver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Some draws solved in turns by igs and by {@code bench/large_peer.py}. Times are means, of the best of three solves.
 * Against a peer without a certificate, igs runs only until it has the peer's value.
 *
 * @param peer the fastest of the peers
 * @param certified on how many draws igs ended stationary
 * @param reached on how many it reached the peer's value
 */
record Duel(String peer, double seconds, double peerSeconds, double valueShare, int certified, int reached) {
    private static final int REPEATS = 3;

    static Duel of(List<Scenario> draws, Settings settings, List<String> solvers) throws IOException {
        List<Duel> duels = new ArrayList<>();
        for (String solver : solvers) {
            try (Peer peer = new Peer("large_peer.py", solver)) {
                duels.add(against(peer, draws, settings));
            }
        }
        return duels.stream().min(Comparator.comparingDouble(Duel::peerSeconds)).orElseThrow();
    }

    /** Returns the least time of a few whole solves, from the scenario to the certified solution. */
    static double seconds(Scenario draw, Settings settings) {
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < REPEATS; n++) {
            long began = System.nanoTime();
            Solver.solve(draw, settings);
            least = Math.min(least, Timing.since(began));
        }
        return least;
    }

    double ratio() {
        return peerSeconds / seconds;
    }

    /** Returns the settings with the loosest tolerance, in powers of ten, at which a solve reaches a value. */
    private static Settings reaching(double value, Scenario draw, Settings settings) {
        return DoubleStream.of(1e-2, 1e-3, 1e-4, 1e-5)
                .mapToObj(settings::withTolerance)
                .filter(looser -> Solver.solve(draw, looser).value() >= value)
                .findFirst()
                .orElse(settings);
    }

    private static Duel against(Peer peer, List<Scenario> draws, Settings settings) throws IOException {
        double seconds = 0;
        double value = 0;
        int certified = 0;
        int reached = 0;
        for (int d = 0; d < draws.size(); d++) {
            peer.solve(draws.get(d));
            JsonNode row = peer.row(d);
            double goal = row.get("value").asDouble();
            Settings enough = row.get("gap").isNull() ? reaching(goal, draws.get(d), settings) : settings;
            Solution solution = Solver.solve(draws.get(d), enough);
            seconds += seconds(draws.get(d), enough) / draws.size();
            value += solution.value() / draws.size();
            certified += solution.status() == Status.STATIONARY ? 1 : 0;
            reached += solution.value() >= (1 - settings.tolerance()) * goal ? 1 : 0;
        }
        return new Duel(peer.solver(), seconds, peer.mean("seconds"), value / peer.mean("value"), certified, reached);
    }
}
