package igs.bench;

import igs.model.Method;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the default search with the best of 300 starts on hard networks, and with one run of WMMSE. */
record SearchQuality(long seed, int count) {
    private static final int REFERENCE_STARTS = 300;

    /** The reference's runs only have to be ranked, so they stop early and the winner alone is finished. */
    private static final double RANKING_GAP = 1e-4;

    /** A kind of network, with the mean Newton steps that release 1.0 takes on it. */
    private record Kind(String name, Setting setting, Signaling signaling, int releaseSteps) {}

    private static final List<Kind> HARD = List.of(
            new Kind("K = 6, 30 dB, fairness", Setting.of(6, 2, 2, 30), Signaling.IGS, 713),
            new Kind("K = 6, 20 dB, sum rate", Setting.of(6, 2, 2, 20).with(Objective.SUM_RATE), Signaling.IGS, 666),
            new Kind(
                    "K = 6, 30 dB, sum rate, PGS",
                    Setting.of(6, 2, 2, 30).with(Objective.SUM_RATE),
                    Signaling.PGS,
                    265),
            new Kind("K = 10, 20 dB, fairness", Setting.of(10, 2, 2, 20), Signaling.IGS, 637));

    private static final int EASY_RELEASE_STEPS = 375;

    /** The first two are those on which {@code newton} has a target. */
    private static final List<Setting> CLASSIC = Stream.of(
                    Setting.of(4, 2, 8, 10),
                    Setting.of(4, 2, 8, 20),
                    Setting.of(10, 2, 2, 20),
                    Setting.of(3, 4, 4, 20),
                    Setting.of(6, 1, 4, 10))
            .map(setting -> setting.with(Objective.SUM_RATE).withIdealIq())
            .toList();

    void againstManyStarts() {
        Table targets = Table.ofTargets();
        double mean = 0;
        double least = 1;
        for (Kind kind : HARD) {
            Settings settings = Settings.defaults().withSignaling(kind.signaling);
            List<Scenario> draws = kind.setting.draws(seed, count);
            List<Solution> found = solve(draws, settings);
            DoubleSummaryStatistics shares = IntStream.range(0, count)
                    .parallel()
                    .mapToDouble(d -> Math.min(1, found.get(d).value() / reference(draws.get(d), settings)))
                    .summaryStatistics();
            targets.atLeast(kind.name + ": share of the best of 300 starts", "%.2f%%", 100 * shares.getAverage(), 99);
            targets.atMost(kind.name + ": Newton steps", "%.0f", meanSteps(found), 2.5 * kind.releaseSteps);
            mean += shares.getAverage() / HARD.size();
            least = Math.min(least, shares.getMin());
        }
        targets.atLeast("mean share over the four kinds", "%.2f%%", 100 * mean, 99.3);
        targets.row("least share on one network", String.format(Locale.ROOT, "%.1f%%", 100 * least), "", "");
        List<Scenario> easy = Stream.of(Objective.values())
                .flatMap(objective -> Setting.of(3, 2, 2, 0).with(objective).draws(seed, count).stream())
                .toList();
        targets.atMost(
                "K = 3, 0 dB, all objectives: Newton steps",
                "%.0f",
                meanSteps(solve(easy, Settings.defaults())),
                EASY_RELEASE_STEPS);
    }

    void againstWmmse() {
        Table table = new Table(
                "Proper sum rate, ideal I/Q | `newton` / WMMSE | `best` / WMMSE | `best` loses over 0.1% on",
                "%s, %.0f dB | %.2f%% | %.2f%% | %d of %d");
        Settings proper = Settings.defaults().withSignaling(Signaling.PGS);
        double[] newtonShares = new double[CLASSIC.size()];
        long losses = 0;
        for (int kind = 0; kind < CLASSIC.size(); kind++) {
            Setting setting = CLASSIC.get(kind);
            List<Scenario> draws = setting.draws(seed, count);
            double[] plain = draws.parallelStream()
                    .mapToDouble(draw -> PlainWmmse.sumRate(draw.network()))
                    .toArray();
            double[] best = shares(solve(draws, proper), plain);
            long lost = Arrays.stream(best).filter(share -> share < 99.9).count();
            newtonShares[kind] = mean(shares(solve(draws, proper.withMethod(Method.NEWTON)), plain));
            table.row(setting.shape(), setting.snrDb(), newtonShares[kind], mean(best), lost, count);
            losses += lost;
        }
        Table targets = Table.ofTargets();
        targets.atMost(
                "networks on which `best` loses over 0.1%", "%.1f%%", 100.0 * losses / count / CLASSIC.size(), 1);
        targets.atLeast("`newton` / WMMSE at K = 4, 2×8", "%.2f%%", (newtonShares[0] + newtonShares[1]) / 2, 99.5);
        targets.atLeast("`newton` / WMMSE over all kinds", "%.2f%%", mean(newtonShares), 99.5);
    }

    /** Has other random starts than the search, and neither the recipe nor a proper search before an improper one. */
    private static double reference(Scenario scenario, Settings settings) {
        Solution ranked = Solver.solve(
                scenario,
                settings.withStart(Solver.startingPoint(scenario))
                        .withIterations(0)
                        .withStarts(REFERENCE_STARTS)
                        .withSeed(1)
                        .withTolerance(RANKING_GAP));
        return Solver.solve(scenario, settings.withMethod(Method.NEWTON).withStart(ranked.covariances()))
                .value();
    }

    static List<Solution> solve(List<Scenario> draws, Settings settings) {
        return draws.parallelStream().map(draw -> Solver.solve(draw, settings)).toList();
    }

    private static double[] shares(List<Solution> solutions, double[] others) {
        return IntStream.range(0, others.length)
                .mapToDouble(d -> 100 * solutions.get(d).value() / others[d])
                .toArray();
    }

    private static double meanSteps(List<Solution> solutions) {
        return mean(solutions.stream()
                .mapToDouble(solution -> solution.effort().newtonSteps())
                .toArray());
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
