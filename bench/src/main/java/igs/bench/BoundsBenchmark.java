package igs.bench;

import com.fasterxml.jackson.databind.JsonNode;
import igs.bound.BoundSettings;
import igs.bound.Bounds;
import igs.bound.Bracket;
import igs.io.ScenarioFiles;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How fast global optima are proved, and how far the bracket gets where they are not. */
@Command(name = "bounds", description = "Proofs of the global optimum, beside the Python prototype.")
final class BoundsBenchmark implements Callable<Integer> {
    private static final BoundSettings ALL_THREADS =
            BoundSettings.defaults().withThreads(Runtime.getRuntime().availableProcessors());
    private static final List<Objective> OBJECTIVES = List.of(Objective.RATE_PROFILE, Objective.SUM_RATE);

    /** With fewer nodes, the time is that of finding the first point, which the prototype is not charged for. */
    private static final int NODES_TO_TIME = 2000;

    /** The tables. */
    enum Part {
        KNOWN,
        UNSEEN,
        PUBLISHED,
        SPEED,
        REACH
    }

    @Option(names = "--draws", description = "Unseen draws of each kind of network.")
    private int draws = 2;

    @Option(names = "--seed", description = "The seed of the draws.")
    private long seed = 1;

    @Option(names = "--seconds", description = "The time for each network that is too large to prove.")
    private double seconds = 10;

    @Option(names = "--warm-up", description = "Seconds of untimed searches, for the JIT compiler.")
    private double warmUp = 4;

    @Option(names = "--optima", paramLabel = "FILE", description = "Published optima, as for the benchmark optima.")
    private @Nullable Path optima;

    @Option(names = "--only", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
    private List<Part> parts = List.of(Part.values());

    private final List<Consumer<Table>> targets = new ArrayList<>();

    private record Run(Bracket bracket, double seconds) {
        static Run of(Scenario scenario, BoundSettings settings) {
            long began = System.nanoTime();
            return new Run(Bounds.of(scenario, settings), Timing.since(began));
        }

        double secondsToProve() {
            return bracket.status() == Bracket.Status.PROVED ? seconds : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public Integer call() throws IOException {
        long began = System.nanoTime();
        for (int draw = 0; Timing.since(began) < warmUp; draw++) {
            Bounds.of(Setting.of(2, 1, 1 + draw % 2, 10).draw(seed + 1, draw), BoundSettings.defaults());
        }
        List<JsonNode> known = OptimaBenchmark.lines(Launcher.root().resolve("test-vectors/reference/brackets.jsonl"));
        for (Part part : parts) {
            switch (part) {
                case KNOWN -> known(known);
                case UNSEEN -> unseen();
                case PUBLISHED -> published();
                case SPEED -> speed(known);
                case REACH -> reach();
            }
        }
        Table table = Table.ofTargets();
        targets.forEach(target -> target.accept(table));
        return 0;
    }

    private void known(List<JsonNode> known) {
        Table table = new Table("Reference network | Seconds | Nodes | Prototype's nodes", "%s | %.2f | %d | %d");
        List<Run> pairs = new ArrayList<>();
        List<Run> triples = new ArrayList<>();
        int overlaps = 0;
        for (JsonNode line : known) {
            Scenario scenario = scenario(line);
            Run run = Run.of(scenario, ALL_THREADS);
            table.row(
                    name(scenario),
                    run.seconds(),
                    run.bracket().nodes(),
                    line.get("nodes").asLong());
            (scenario.network().users() == 2 ? pairs : triples).add(run);
            overlaps += overlaps(
                            run.bracket(),
                            line.get("lower").asDouble(),
                            line.get("upper").asDouble())
                    ? 1
                    : 0;
        }
        count("Reference brackets that ours meet", overlaps, known.size());
        times("Reference", pairs, triples);
    }

    private void unseen() {
        Table table = new Table(
                "Unseen networks | Draws | Median, s | Slowest, s | Most nodes", "%s | %d | %.2f | %.2f | %d");
        List<Run> pairs = new ArrayList<>();
        for (int snr = 0; snr <= 30; snr += 10) {
            for (int antennas : new int[] {1, 2, 4}) {
                pairs.addAll(runs(Setting.of(2, 1, antennas, snr), table));
            }
        }
        times("Unseen", pairs, runs(Setting.of(3, 1, 1, 0), table));
    }

    private List<Run> runs(Setting setting, Table table) {
        List<Run> runs = OBJECTIVES.stream()
                .flatMap(objective -> setting.with(objective).draws(seed, draws).stream())
                .map(scenario -> Run.of(scenario, ALL_THREADS))
                .toList();
        long nodes = runs.stream().mapToLong(run -> run.bracket().nodes()).max().orElseThrow();
        table.row(
                setting.shape() + ", " + Math.round(setting.snrDb()) + " dB",
                runs.size(),
                median(runs),
                slowest(runs),
                nodes);
        return runs;
    }

    private void published() throws IOException {
        if (optima == null) {
            System.out.printf("%nThe published optima are left out; name their file with --optima.%n");
            return;
        }
        List<Run> runs = new ArrayList<>();
        int inside = 0;
        for (JsonNode line : OptimaBenchmark.lines(optima)) {
            Run run = Run.of(
                    OptimaBenchmark.scenario(line),
                    ALL_THREADS.withSignaling(Signaling.PGS).withGap(0.01));
            double sumRate = line.required("sumRate").asDouble();
            inside += overlaps(run.bracket(), sumRate - OptimaBenchmark.ACCURACY, sumRate + OptimaBenchmark.ACCURACY)
                    ? 1
                    : 0;
            runs.add(run);
        }
        count("Published optima within our brackets", inside, runs.size());
        targets.add(table -> table.atMost("Published optima to 1%, slowest", "%.2f s", slowest(runs), 10));
    }

    private void speed(List<JsonNode> known) throws IOException {
        Table table = new Table("One thread | Nodes a second | Prototype's | Ratio", "%s | %.0f | %.0f | %.1f×");
        List<Double> ratios = new ArrayList<>();
        try (Peer peer = new Peer("bound_peer.py", "clarabel")) {
            for (JsonNode line : known) {
                if (line.get("nodes").asInt() >= NODES_TO_TIME) {
                    Scenario scenario = scenario(line);
                    double taken = peer.solve(scenario);
                    double theirs = peer.row(ratios.size()).get("nodes").asDouble() / taken;
                    Run run = Run.of(scenario, BoundSettings.defaults());
                    double ours = (double) run.bracket().nodes() / run.seconds();
                    table.row(name(scenario), ours, theirs, ours / theirs);
                    ratios.add(ours / theirs);
                }
            }
        }
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
        targets.add(all -> all.atLeast("Nodes a second over the prototype's, geometric mean", "%.1f×", mean, 20));
    }

    private void reach() {
        Table table = new Table(
                "Larger network | Gap without interference | Gap reached | Seconds | Nodes",
                "%s | %.1f%% | %.2f%% | %.1f | %d");
        Stream.of(Setting.of(3, 1, 1, 10), Setting.of(4, 1, 1, 10), Setting.of(2, 2, 2, 0))
                .flatMap(setting -> OBJECTIVES.stream()
                        .map(objective -> setting.with(objective).draw(seed, 0)))
                .forEach(scenario -> {
                    Bracket cheap = Bounds.of(scenario, ALL_THREADS.withNodes(0));
                    Run run = Run.of(scenario, ALL_THREADS.withSeconds(seconds));
                    table.row(
                            name(scenario),
                            100 * cheap.gap(),
                            100 * run.bracket().gap(),
                            run.seconds(),
                            run.bracket().nodes());
                });
    }

    private void times(String kind, List<Run> pairs, List<Run> triples) {
        targets.add(table -> {
            table.atMost(kind + " two users to 0.1%, slowest", "%.2f s", slowest(pairs), 20);
            table.atMost(kind + " two users to 0.1%, median", "%.2f s", median(pairs), 1);
            table.atMost(kind + " three users at 0 dB to 0.1%, slowest", "%.2f s", slowest(triples), 60);
        });
    }

    private void count(String what, int measured, int all) {
        targets.add(table -> table.atLeast(what, "%.0f", measured, all));
    }

    private static boolean overlaps(Bracket bracket, double low, double high) {
        return bracket.lower() <= high && low <= bracket.upper();
    }

    private static double slowest(List<Run> runs) {
        return runs.stream().mapToDouble(Run::secondsToProve).max().orElseThrow();
    }

    private static double median(List<Run> runs) {
        return Timing.median(runs.stream().mapToDouble(Run::secondsToProve).toArray());
    }

    private static Scenario scenario(JsonNode known) {
        return ScenarioFiles.parse(known.required("scenario").toString());
    }

    private static String name(Scenario scenario) {
        var network = scenario.network();
        return "K = " + network.users() + ", " + network.rx().get(0).antennas() + "×" + network.txAntennasOf(0) + ", "
                + Math.round(10 * Math.log10(network.power().get(0))) + " dB, "
                + scenario.problem().objective().key();
    }
}
