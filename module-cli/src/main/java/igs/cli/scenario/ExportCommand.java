package igs.cli.scenario;

import igs.cli.console.ExitCode;
import igs.cli.options.Choices;
import igs.cli.options.ScenarioOptions;
import igs.cli.options.SolutionOptions;
import igs.io.cbf.CbfExport;
import igs.io.file.AtomicFile;
import igs.io.file.FileFault;
import igs.io.file.Text;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.MinorantOptimum;
import igs.optim.MinorantProgram;
import igs.optim.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs export}. */
@Command(
        name = "export",
        description = {
            "Write the convex program of one MM iteration for MOSEK or another conic solver.",
            "For the energy efficiency problems it is one Dinkelbach step."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs export examples/three-user.json --format cbf -o step.cbf",
            "  igs export channels.mat --snr-db 10 --format cbf --start solution.mat --solve -o step.cbf"
        })
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "cbf", description = "The Conic Benchmark Format, which is the default.")
    private String format = "cbf";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    private Path output;

    @Option(
            names = "--signaling",
            paramLabel = "SCHEME",
            completionCandidates = Choices.Signalings.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: igs.")
    private Signaling signaling = Signaling.IGS;

    @Option(
            names = "--start",
            paramLabel = "SOLUTION",
            description = "The anchor of the minorants. Default: the paper's starting point.")
    private @Nullable Path start;

    @Mixin
    private SolutionOptions solutions;

    @Option(
            names = "--mu",
            paramLabel = "X",
            description = "The level of the Dinkelbach step. Default: the energy efficiency at the anchor.")
    private @Nullable Double level;

    @Option(names = "--solve", description = "Also print the built-in solver's optimum of the same program.")
    private boolean solve;

    @Mixin
    private ScenarioOptions scenarios;

    @Override
    public Integer call() {
        if (!format.equalsIgnoreCase("cbf")) {
            throw new InvalidInputException("--format", "is " + Text.quote(format) + ", expected cbf");
        }
        if (ScenarioOptions.isStandardInput(output)) {
            throw new InvalidInputException("-o", "is -, expected a file");
        }
        AtomicFile.refuseOverwriting(output, scenarios.file());
        if (start != null) {
            AtomicFile.refuseOverwriting(output, start);
        }
        Scenario scenario = scenarios.single();
        CbfExport export = new CbfExport(scenario, signaling, anchor(scenario), Optional.ofNullable(level));
        // The solver may refuse the anchor, and then no file should appear.
        Optional<MinorantOptimum> optimum = solve ? optimum(scenario, export) : Optional.empty();
        AtomicFile.write(output, export::writeTo);
        export.summary().forEach(command.commandLine().getErr()::println);
        if (solve) {
            command.commandLine()
                    .getOut()
                    .println(optimum.map(found -> "optimum " + found.value()).orElse("no feasible point"));
        }
        return solve && optimum.isEmpty() ? ExitCode.FAILED : ExitCode.DONE;
    }

    private List<RealMatrix> anchor(Scenario scenario) {
        if (start == null) {
            return Solver.startingPoint(scenario);
        }
        List<RealMatrix> stated = solutions.single(start, scenario.network()).covariances();
        try {
            return CbfExport.checkedAnchor(scenario.network(), stated);
        } catch (InvalidInputException fault) {
            throw FileFault.in(start, fault);
        }
    }

    private Optional<MinorantOptimum> optimum(Scenario scenario, CbfExport export) {
        return FileFault.reading(
                start == null ? scenarios.file() : start,
                () -> Solver.step(new MinorantProgram(
                        scenario.network(), export.program(), Optional.empty(), signaling, export.anchor())));
    }
}
