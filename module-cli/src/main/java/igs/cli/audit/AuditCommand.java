package igs.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.bound.BoundSettings;
import igs.cli.console.BracketText;
import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.Progress;
import igs.cli.options.Choices;
import igs.cli.options.ScenarioOptions;
import igs.cli.options.SolutionOptions;
import igs.cli.options.ThreadOptions;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionSource;
import igs.io.file.AtomicFile;
import igs.model.InvalidInputException;
import igs.model.Signaling;
import igs.verify.audit.Audit;
import igs.verify.audit.batch.AuditOutcome;
import igs.verify.audit.batch.BatchAudit;
import igs.verify.report.Check;
import igs.verify.report.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code igs audit}. */
@Command(
        name = "audit",
        description = {
            "Check anyone's solution: feasible, truly reported, stationary.",
            "It needs only covariances or precoders, and finds its own multipliers. Exits with 1 if a check fails."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs audit examples/three-user.json solution.json",
            "  igs audit H.mat wmmse.mat --snr-db 10 --objective sum-rate --signaling pgs --max-gain 1",
            "  igs audit draws.jsonl solutions.jsonl --no-continue --junit audit.xml"
        })
public final class AuditCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "A .json, .mat or .npz file with covariances or precoders, one solution per scenario, or -.")
    private Path solutionFile;

    @Option(
            names = "--signaling",
            paramLabel = "SCHEME",
            completionCandidates = Choices.Signalings.class,
            description = "${COMPLETION-CANDIDATES}. Default: what the solution names, or igs.")
    private @Nullable Signaling signaling;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "The relative gap up to which a point is stationary. Default: 1e-6.")
    private double tolerance = Audit.DEFAULT_TOLERANCE;

    @Option(
            names = "--max-gain",
            paramLabel = "PERCENT",
            description = "Judge by the gain, not the gap: pass if continuing from the point gains at most this much."
                    + " For solvers that stop early.")
    private @Nullable Double maxGain;

    @Option(names = "--no-continue", description = "Do not run the solver to see what continuing would gain.")
    private boolean verdictOnly;

    @Mixin
    private BoundOptions bound;

    @Option(names = "--json", description = "Print one JSON line per solution.")
    private boolean json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
    private @Nullable Path junit;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private SolutionOptions solutionOptions;

    @Mixin
    private ScenarioOptions scenarioOptions;

    private final List<Check> checks = new ArrayList<>();
    private int code = ExitCode.DONE;

    @Override
    public Integer call() {
        BatchAudit audit = new BatchAudit(
                Optional.ofNullable(signaling),
                tolerance,
                !verdictOnly,
                maxGain == null ? OptionalDouble.empty() : OptionalDouble.of(maxGain));
        BoundSettings limits = bound.settings().withThreads(threads.count());
        if (ScenarioOptions.isStandardInput(scenarioOptions.file()) && ScenarioOptions.isStandardInput(solutionFile)) {
            throw new InvalidInputException("SOLUTION", "is - like SCENARIO, expected a file for one of them");
        }
        if (junit != null) {
            AtomicFile.refuseOverwriting(junit, scenarioOptions.file());
            AtomicFile.refuseOverwriting(junit, solutionFile);
        }
        try (AtomicFile report = junit == null ? null : AtomicFile.create(junit);
                ScenarioSource scenarios = scenarioOptions.open();
                SolutionSource solutions = solutionOptions.open(solutionFile, scenarios)) {
            run(audit, limits, scenarios, solutions);
            if (report != null) {
                report.append(out ->
                        out.write(new Report("igs audit", checks).junitXml().getBytes(UTF_8)));
                report.commit();
            }
        }
        return code;
    }

    private void run(BatchAudit audit, BoundSettings limits, ScenarioSource scenarios, SolutionSource solutions) {
        boolean batch = scenarios.isBatch();
        if (batch && !json) {
            command.commandLine().getOut().println(AuditTable.heading(bound.isWanted()));
        }
        try (Progress progress = new Progress(
                command.commandLine().getErr(),
                batch ? "solutions" : "nodes",
                batch ? scenarios.count() : OptionalLong.empty())) {
            audit.run(scenarios, solutions, threads.count(), outcome -> {
                Optional<GlobalGap> global = bound.measure(
                        outcome,
                        limits.withObserver(
                                bracket -> BracketText.show(bracket, progress, batch, outcome.number() - 1)));
                progress.clear();
                show(outcome, global, batch);
                if (batch) {
                    progress.step();
                }
            });
        }
    }

    private void show(AuditOutcome outcome, Optional<GlobalGap> global, boolean batch) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(global.map(gap -> gap.addedTo(outcome.json())).orElseGet(outcome::json));
        } else if (batch) {
            out.println(AuditTable.row(outcome, bound.isWanted(), global));
        } else if (outcome instanceof AuditOutcome.Audited audited) {
            AuditTable.print(audited, global, out);
        }
        if (junit != null) {
            checks.addAll(outcome.checks());
        }
        if (outcome instanceof AuditOutcome.Unreadable refused) {
            command.commandLine().getErr().println("igs: " + Messages.printable(refused.message()));
            code = ExitCode.BAD_INPUT;
        } else if (outcome instanceof AuditOutcome.Audited audited
                && !audited.audit().passed()) {
            code = Math.max(code, ExitCode.FAILED);
        }
    }
}
