package igs.cli.solve;

import igs.cli.console.Progress;
import igs.cli.options.Choices;
import igs.cli.options.OverrideOptions;
import igs.cli.options.ScenarioOptions;
import igs.cli.options.SolutionOptions;
import igs.cli.options.SolverOptions;
import igs.cli.options.ThreadOptions;
import igs.io.batch.OrderedWork;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionSource;
import igs.io.batch.SolutionWriter;
import igs.io.file.AtomicFile;
import igs.io.json.PointForms;
import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.Signaling;
import igs.optim.Iteration;
import igs.optim.Settings;
import igs.verify.adapter.CommandBackend;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs solve}. */
@Command(
        name = "solve",
        description = {
            "Find the transmit covariances for a scenario, or for each of a batch.",
            "Array files hold channels only, and flags give the rest; flags also override a JSON scenario. "
                    + OverrideOptions.PER_USER
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs solve examples/three-user.json",
            "  igs solve examples/three-user.json --method mm --signaling pgs --verbose",
            "  igs solve draws.jsonl --objective sum-rate --min-rate 0.5 --json > solutions.jsonl",
            "  igs solve H.mat --snr-db 10 --tx-amplitude 0.6 --tx-phase-deg 5 -o solution.mat"
        })
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--signaling",
            paramLabel = "NAME",
            completionCandidates = Choices.Signalings.class,
            description = "igs (default): improper; pgs: proper; i-pgs: proper, designed as if I/Q were ideal.")
    private Signaling signaling = Signaling.IGS;

    @Mixin
    private SolverOptions solver;

    @Option(
            names = "--start",
            paramLabel = "SOLUTION",
            description = "Start from these covariances or precoders: one solution, or one per scenario.")
    private @Nullable Path start;

    @Mixin
    private SolutionOptions solutions;

    @Option(
            names = "--backend",
            paramLabel = "COMMAND",
            description = "With --method mm, hand each iteration to a program that answers mm-step.")
    private @Nullable String backend;

    @Mixin
    private ThreadOptions threads;

    @Option(names = "--verbose", description = "Print a row per iteration on standard error.")
    private boolean verbose;

    @Option(names = "--json", description = "Print one solution per line as JSON, in input order.")
    private boolean json;

    @Option(
            names = "--precoders",
            description = "In JSON, also give the precoders A and B of x = A s + B s*. Of a large solution, give only"
                    + " them.")
    private boolean precoders;

    @Option(
            names = "--covariances",
            description = "Give the covariances even of a solution so large that it would have only precoders.")
    private boolean covariances;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the solutions to a JSON, MAT or NPZ file, chosen by its extension.")
    private @Nullable Path output;

    @Mixin
    private ScenarioOptions scenarios;

    private final AtomicBoolean warned = new AtomicBoolean();

    private record Logged(List<Iteration> log, SolveResult outcome) {}

    @Override
    public Integer call() {
        if (output != null && ScenarioOptions.isStandardInput(output)) {
            output = null;
            json = true;
        }
        Settings settings = solver.settings().withSignaling(signaling).withThreads(threads.count());
        checkUsage(settings);
        try (ScenarioSource source = scenarios.open();
                SolutionSource starts = start == null ? null : solutions.open(start, source);
                CommandBackend program = backend == null ? null : new CommandBackend(backend, Optional.empty())) {
            return solve(
                    source,
                    new SolveJobs(source, starts, solutions::warnOfConflicts),
                    program == null ? settings : settings.withBackend(program));
        }
    }

    private void checkUsage(Settings settings) {
        if (backend != null && settings.method() != Method.MM) {
            throw new InvalidInputException(
                    "--backend", "is given with the method " + settings.method().key() + ", expected --method mm");
        }
        if (start != null
                && ScenarioOptions.isStandardInput(start)
                && ScenarioOptions.isStandardInput(scenarios.file())) {
            throw new InvalidInputException("--start", "is standard input like the scenario, expected a file");
        }
        if (output != null) {
            AtomicFile.refuseOverwriting(output, scenarios.file());
        }
    }

    private int solve(ScenarioSource source, SolveJobs jobs, Settings settings) {
        // A program on the other end of a pipe may wait for each answer, so no second line is waited for.
        boolean conversation = json && output == null && ScenarioOptions.isStandardInput(scenarios.file());
        boolean batch = conversation || source.isBatch();
        SolveReport.Style table = batch ? SolveReport.Style.ROW : SolveReport.Style.TABLE;
        PointForms forms = new PointForms(covariances, precoders);
        try (SolutionWriter file = output == null ? null : new SolutionWriter(output, batch, forms)) {
            SolveReport report = new SolveReport(
                    json ? SolveReport.Style.JSON : table,
                    forms,
                    spec.commandLine().getOut(),
                    err(),
                    file,
                    scenarios.overridden());
            if (batch) {
                if (file != null) {
                    file.checkRoom(source);
                }
                solveAll(jobs, source.count(), settings, report);
            } else {
                report.add(solveOne(jobs.next(), settings));
            }
            return report.finish();
        }
    }

    private SolveResult solveOne(SolveJob job, Settings settings) {
        try (Progress progress = new Progress(err(), "scenarios", OptionalLong.empty())) {
            return job.run(
                    verbose ? settings.withObserver(new SolverLog(err())) : settings.withProgress(progress::describe),
                    warning -> warnOnce(warning, progress));
        }
    }

    private void solveAll(SolveJobs jobs, OptionalLong count, Settings settings, SolveReport report) {
        try (Progress progress = new Progress(err(), "scenarios", count)) {
            count.ifPresent(total -> progress.update(0, total));
            OrderedWork.runWhile(jobs, threads.count(), job -> solveInBatch(job, settings, progress), result -> {
                progress.clear();
                result.log().forEach(new SolverLog(err()));
                report.add(result.outcome());
                progress.step();
                return report.isWanted();
            });
        }
    }

    /** The first scenario may be the only one, so it may use every thread. */
    private Logged solveInBatch(SolveJob job, Settings settings, Progress progress) {
        Settings own = job.entry().index() == 0 ? settings : settings.withThreads(1);
        List<Iteration> log = new ArrayList<>();
        return new Logged(
                log, job.run(verbose ? own.withObserver(log::add) : own, warning -> warnOnce(warning, progress)));
    }

    private void warnOnce(String warning, Progress progress) {
        if (!warned.getAndSet(true)) {
            progress.clear();
            err().println("igs: warning: " + warning);
            err().flush();
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
