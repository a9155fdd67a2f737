package igs.bench;

import igs.model.Method;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.Settings;
import igs.optim.Solver;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Audits the solutions of {@link MixedDraw}s. A crash on any draw ends the benchmark with its trace. */
@Command(name = "certified", description = "How many solutions of mixed problems pass the audit.")
final class CertifiedBenchmark implements Runnable {
    @Option(names = "--draws", description = "Number of problems.")
    private int count = 2000;

    @Option(names = "--seed", description = "Seed of the problems.")
    private long seed;

    @Option(names = "--method", description = "One of ${COMPLETION-CANDIDATES}.")
    private Method method = Method.BEST;

    @Option(names = "--paper", description = "Draw from the paper's model only, not from the wider one.")
    private boolean paper;

    private record Result(int draw, MixedDraw problem, Solution solution, Audit audit) {
        boolean isOverstated() {
            return solution.status() == Status.STATIONARY && !audit.passed();
        }

        boolean hasNan() {
            return !Double.isFinite(solution.value())
                    || (solution.status().isFeasible() && Double.isNaN(solution.gap()));
        }
    }

    @Override
    public void run() {
        List<Result> results =
                IntStream.range(0, count).parallel().mapToObj(this::solve).toList();
        Table targets = Table.ofTargets();
        targets.atLeast(
                "of " + count + " solutions, those that pass the audit at 1e-6",
                "%.2f%%",
                100 * count(results, result -> result.audit.passed()) / count,
                99.5);
        targets.atMost("called `stationary`, but failing the audit", "%.0f", count(results, Result::isOverstated), 0);
        targets.atMost("with a NaN", "%.0f", count(results, Result::hasNan), 0);

        List<Result> failed =
                results.stream().filter(result -> !result.audit.passed()).toList();
        if (!failed.isEmpty()) {
            Table rest = new Table(
                    "Draw | Network | Wider parts | SNR, dB | Problem | Scheme | Status | Gap",
                    "%d | %s | %s | %.0f | %s | %s | %s | %.0e");
            for (Result result : failed) {
                Setting setting = result.problem.setting();
                rest.row(
                        result.draw,
                        setting.shape(),
                        result.problem.parts(),
                        setting.snrDb(),
                        setting.objective().key(),
                        result.problem.signaling().key(),
                        result.solution.status().key(),
                        result.audit.gap());
            }
        }
    }

    private Result solve(int draw) {
        MixedDraw problem = MixedDraw.of(seed, draw, !paper);
        Solution solution = Solver.solve(
                problem.scenario(), Settings.defaults().withMethod(method).withSignaling(problem.signaling()));
        return new Result(
                draw,
                problem,
                solution,
                Audit.of(problem.scenario(), problem.signaling(), Claim.of(solution), Audit.DEFAULT_TOLERANCE));
    }

    private static double count(List<Result> results, Predicate<Result> kind) {
        return (double) results.stream().filter(kind).count();
    }
}
