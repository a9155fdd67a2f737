package igs.bench;

import igs.io.ScenarioFiles;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RayleighFading;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Settings;
import igs.optim.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Large arrays against the NumPy peers, as whole commands, and as the antennas grow. */
@Command(name = "large", description = "Large arrays and many users at 10 dB, against NumPy and as whole commands.")
final class LargeBenchmark implements Callable<Integer> {
    private static final int HEAP = 256;
    private static final int COMMAND_RUNS = 3;
    private static final Settings NEWTON = Settings.defaults().withMethod(Method.NEWTON);
    private static final Settings PROPER = NEWTON.withSignaling(Signaling.PGS);
    private static final List<Setting> ARRAYS =
            List.of(Setting.of(8, 2, 32, 10), Setting.of(16, 1, 64, 10), Setting.of(7, 4, 64, 10));

    /** The tables. */
    enum Part {
        PEERS,
        WMMSE,
        COMMANDS,
        GROWTH,
        PRODUCTS
    }

    @Option(names = "--draws", description = "Draws of each network.")
    private int draws = 5;

    @Option(names = "--seed", description = "The seed of the draws.")
    private long seed = 1;

    @Option(names = "--warm-up", description = "Seconds of untimed solves, for the JIT compiler.")
    private double warmUp = 8;

    @Option(names = "--only", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
    private List<Part> parts = List.of(Part.values());

    private final List<Consumer<Table>> targets = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        warmUp();
        for (Part part : parts) {
            switch (part) {
                case PEERS -> peers();
                case WMMSE -> wmmse();
                case COMMANDS -> commands();
                case GROWTH -> growth();
                case PRODUCTS -> products();
            }
        }
        Table table = Table.ofTargets();
        targets.forEach(target -> target.accept(table));
        return 0;
    }

    private void warmUp() {
        long began = System.nanoTime();
        for (int draw = 0; Timing.since(began) < warmUp; draw++) {
            Setting setting = ARRAYS.get(draw % ARRAYS.size());
            Solver.solve(setting.draw(seed + 1, draw), NEWTON);
            Solver.solve(setting.with(Objective.SUM_RATE).withIdealIq().draw(seed + 1, draw), PROPER);
        }
    }

    private void peers() throws IOException {
        Table table = new Table(
                "Network | Objective | `newton`, ms | Faster peer | Its ms | Ratio | Value, of the peer's | Certified",
                "%s | %s | %.1f | %s | %.1f | %.1f× | %.2f%% | %d of %d");
        List<Duel> duels = new ArrayList<>();
        for (Setting array : ARRAYS) {
            for (Objective objective : List.of(Objective.SUM_RATE, Objective.RATE_PROFILE)) {
                List<String> solvers =
                        objective == Objective.SUM_RATE ? List.of("lbfgs", "newton-cg") : List.of("newton-cg");
                Duel duel = Duel.of(array.with(objective).draws(seed, draws), NEWTON, solvers);
                duels.add(duel);
                table.row(
                        array.shape(),
                        objective.key(),
                        1e3 * duel.seconds(),
                        duel.peer(),
                        1e3 * duel.peerSeconds(),
                        duel.ratio(),
                        100 * duel.valueShare(),
                        duel.certified(),
                        draws);
            }
        }
        double least = duels.stream().mapToDouble(Duel::ratio).min().orElseThrow();
        double logarithm =
                duels.stream().mapToDouble(duel -> Math.log(duel.ratio())).sum() / duels.size();
        double value = duels.stream().mapToDouble(Duel::valueShare).min().orElseThrow();
        targets.add(to -> to.atLeast("Against the faster peer, least", "%.1f×", least, 1));
        targets.add(to -> to.atLeast("Against the faster peer, geometric mean", "%.1f×", Math.exp(logarithm), 3));
        targets.add(to -> to.atLeast("Mean value, of the peer's, least", "%.2f%%", 100 * value, 99.8));
    }

    /** The target is for WMMSE at the tolerance of all other rows. The loose one shows what a hasty user would see. */
    private void wmmse() throws IOException {
        Table table = new Table(
                "PGS sum rate, ideal I/Q | WMMSE stops at a gain of | Its ms | `newton` to that value, ms | Ratio | Reached",
                "%s | %s | %.1f | %.1f | %.1f× | %d of %d");
        for (Setting array : ARRAYS) {
            List<Scenario> networks =
                    array.with(Objective.SUM_RATE).withIdealIq().draws(seed, draws);
            for (String gain : List.of("1e-6", "1e-4")) {
                Duel duel = Duel.of(networks, PROPER, List.of("wmmse-" + gain));
                table.row(
                        array.shape(),
                        gain,
                        1e3 * duel.peerSeconds(),
                        1e3 * duel.seconds(),
                        duel.ratio(),
                        duel.reached(),
                        draws);
                if (Double.parseDouble(gain) == PROPER.tolerance()) {
                    double ratio = duel.reached() == draws ? duel.ratio() : Double.NaN;
                    targets.add(to -> to.atLeast("Against WMMSE, " + array.shape(), "%.1f×", ratio, 3));
                }
            }
        }
    }

    private void commands() throws IOException, InterruptedException {
        Map<String, Scenario> networks = new LinkedHashMap<>();
        networks.put("Downlink, K = 32, 1×256, sum-rate", downlink(256));
        networks.put(
                "K = 120, 2×2, sum-rate",
                Setting.of(120, 2, 2, 10).with(Objective.SUM_RATE).draw(seed, 0));
        List<String> capped = List.copyOf(networks.keySet());
        for (Setting array : ARRAYS) {
            for (Objective objective : List.of(Objective.SUM_RATE, Objective.RATE_PROFILE)) {
                networks.put(
                        array.shape() + ", " + objective.key(),
                        array.with(objective).draw(seed, 0));
            }
        }
        Table table = new Table(
                "Whole commands in " + HEAP + " MB | `solve`, s | `solve --method newton`, s | `audit`, s",
                "%s | %.2f | %.2f | %.2f");
        Path scenario = Files.createTempFile("scenario", ".json");
        Path solution = Files.createTempFile("solution", ".json");
        double excess = Double.NEGATIVE_INFINITY;
        try {
            for (Map.Entry<String, Scenario> network : networks.entrySet()) {
                ScenarioFiles.write(scenario, network.getValue());
                int runs = capped.contains(network.getKey()) ? COMMAND_RUNS : 1;
                double newton = median(runs, "solve", scenario + "", "--method", "newton", "-o", solution + "");
                double best = median(runs, "solve", scenario + "", "-o", solution + "");
                double audit = median(runs, "audit", scenario + "", solution + "");
                table.row(network.getKey(), best, newton, audit);
                excess = Math.max(excess, audit - Math.min(best, newton));
                if (runs > 1) {
                    targets.add(to -> to.atMost(network.getKey() + ", in " + HEAP + " MB", "%.2f s", best, 3));
                }
            }
        } finally {
            Files.delete(scenario);
            Files.delete(solution);
        }
        double most = excess;
        targets.add(to -> to.atMost("`igs audit` beyond the faster solve, most", "%.2f s", most, 1));
    }

    private void growth() {
        Table table = new Table(
                "Network | `newton`, ms | With ten times the transmit antennas, ms | Ratio",
                "%s | %.1f | %.1f | %.1f×");
        double most = grow(table, "Downlink, K = 32, 1×100, sum-rate", downlink(100), downlink(1000));
        for (Setting array : ARRAYS) {
            for (Objective objective : List.of(Objective.SUM_RATE, Objective.RATE_PROFILE)) {
                Setting wider = Setting.of(array.users(), array.rxAntennas(), 10 * array.txAntennas(), array.snrDb());
                Scenario small = array.with(objective).draw(seed, 0);
                Scenario large = wider.with(objective).draw(seed, 0);
                most = Math.max(most, grow(table, array.shape() + ", " + objective.key(), small, large));
            }
        }
        double ratio = most;
        targets.add(to -> to.atMost("Ten times the transmit antennas, most", "%.1f×", ratio, 15));
    }

    private static double grow(Table table, String name, Scenario small, Scenario large) {
        double before = Duel.seconds(small, NEWTON);
        double after = Duel.seconds(large, NEWTON);
        table.row(name, 1e3 * before, 1e3 * after, after / before);
        return after / before;
    }

    private void products() throws IOException {
        double peak;
        try (Peer blas = new Peer("large_peer.py", "dgemm")) {
            double seconds = blas.solve(Setting.of(1, 1, 1, 0).draw(seed, 0));
            peak = blas.mean("value") / seconds;
        }
        double[] vectorised = ProductRate.measure(true);
        double[] scalar = ProductRate.measure(false);
        Table table = new Table(
                "Product | 10⁹ multiply-adds a second | Without vectorisation | Native BLAS at its peak | Share of that",
                "%d×%d | %.1f | %.1f | %.1f | %.0f%%");
        for (int s = 0; s < vectorised.length; s++) {
            List<Integer> shape = ProductRate.SHAPES.get(s);
            table.row(
                    shape.get(0),
                    shape.get(1),
                    vectorised[s] / 1e9,
                    scalar[s] / 1e9,
                    peak / 1e9,
                    100 * vectorised[s] / peak);
        }
    }

    private Scenario downlink(int antennas) {
        int users = 32;
        Network one = Setting.of(1, 1, antennas, 10).draw(seed, 0).network();
        Network network = new Network(
                new RayleighFading(seed).channels(0, users, 1, 1, antennas),
                one.power(),
                one.tx(),
                Collections.nCopies(users, one.rx().get(0)),
                Collections.nCopies(users, 0));
        return new Scenario(network, Problem.of(Objective.SUM_RATE, users));
    }

    /** Returns the median wall time of a command, which is NaN, and so misses every target, if the command fails. */
    private static double median(int runs, String... command) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            seconds[run] = Launcher.time(HEAP, command).orElse(Double.NaN);
        }
        return Timing.median(seconds);
    }
}
