package igs.bench;

import igs.model.Method;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.Settings;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how good the answers of {@code best} and {@code newton} are. */
@Command(name = "quality", description = "How best and newton compare with the recipe, with 300 starts and with WMMSE.")
final class QualityBenchmark implements Runnable {
    private enum Part {
        RECIPE,
        STARTS,
        WMMSE
    }

    @Option(names = "--only", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--draws", description = "Draws of each network, against the recipe.")
    private int count = 200;

    @Option(names = "--hard-draws", description = "Draws of each network, against 300 starts and against WMMSE.")
    private int hardCount = 25;

    @Option(names = "--seed", description = "Seed of the draws.")
    private long seed;

    @Override
    public void run() {
        SearchQuality search = new SearchQuality(seed, hardCount);
        for (Part part : parts) {
            switch (part) {
                case RECIPE -> againstTheRecipe();
                case STARTS -> search.againstManyStarts();
                case WMMSE -> search.againstWmmse();
            }
        }
    }

    private void againstTheRecipe() {
        Table targets = Table.ofTargets();
        Setting six = Setting.of(6, 2, 2, 10);
        targets.atLeast("fairness rate, K = 6, 2×2, 10 dB", "%+.1f%%", 100 * (ratio(six) - 1), 2);
        targets.atLeast("fairness rate, K = 6, 2×2, 20 dB", "%+.1f%%", 100 * (ratio(Setting.of(6, 2, 2, 20)) - 1), 6);
        targets.atLeast("sum rate, K = 6, 2×2, 10 dB", "%+.1f%%", 100 * (ratio(six.with(Objective.SUM_RATE)) - 1), 6);
        targets.atLeast(
                "fairness rate, K = 3, 1×1, ideal I/Q, 20 dB",
                "%.2f×",
                ratio(Setting.of(3, 1, 1, 20).withIdealIq()),
                3);

        Table steps = new Table("SNR, dB | Stationary | Median steps | Most steps", "%d | %d of %d | %.0f | %.0f");
        for (int snrDb = 10; snrDb <= 50; snrDb += 10) {
            List<Solution> solutions = solve(Setting.of(6, 2, 2, snrDb).draws(seed, count), Method.NEWTON);
            double[] taken = solutions.stream()
                    .mapToDouble(solution -> solution.effort().newtonSteps())
                    .sorted()
                    .toArray();
            long stationary = solutions.stream()
                    .filter(solution -> solution.status() == Status.STATIONARY)
                    .count();
            steps.row(snrDb, stationary, count, Timing.median(taken), taken[count - 1]);
        }
    }

    /** Returns the mean value of {@code best} over that of {@code mm}. */
    private double ratio(Setting setting) {
        List<Scenario> draws = setting.draws(seed, count);
        return total(solve(draws, Method.BEST)) / total(solve(draws, Method.MM));
    }

    private static List<Solution> solve(List<Scenario> draws, Method method) {
        return SearchQuality.solve(draws, Settings.defaults().withMethod(method));
    }

    private static double total(List<Solution> solutions) {
        return solutions.stream().mapToDouble(Solution::value).sum();
    }
}
