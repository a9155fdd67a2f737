package igs.cli.bound;

import igs.bound.BoundSettings;
import igs.bound.Bounds;
import igs.bound.Bracket;
import igs.cli.console.BracketText;
import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.cli.console.Progress;
import igs.cli.options.OverrideOptions;
import igs.cli.options.ScenarioOptions;
import igs.cli.options.ThreadOptions;
import igs.io.batch.ScenarioEntry;
import igs.io.batch.ScenarioSource;
import igs.io.batch.SolutionWriter;
import igs.io.file.AtomicFile;
import igs.io.json.Parameter;
import igs.io.json.PointForms;
import igs.model.InvalidInputException;
import igs.model.Objective;
import igs.model.Scenario;
import igs.model.Signaling;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs bound}. */
@Command(
        name = "bound",
        description = {
            "Bracket the global optimum between an achieved value and a proved upper bound.",
            "Two users with one receive antenna each take seconds. Larger networks get a valid but wider bracket."
                    + " Ctrl-C prints the bracket so far. " + OverrideOptions.PER_USER
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs generate --users 2 --tx-antennas 2 --rx-antennas 1 | igs bound -",
            "  igs bound gains.csv --snr-db 20 --objective sum-rate --signaling pgs --gap 0.01",
            "  igs bound draws.jsonl --seconds 5 --json > bounds.jsonl"
        })
public final class BoundCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--signaling", paramLabel = "NAME", description = "igs (default): improper; pgs: proper.")
    private Signaling signaling = BoundSettings.defaults().signaling();

    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "Stop once upper <= lower * (1 + X). Default: ${DEFAULT-VALUE}.")
    private double gap = BoundSettings.defaults().gap();

    @Option(names = "--seconds", paramLabel = "S", description = "Time for each scenario. Default: ${DEFAULT-VALUE}.")
    private double seconds = BoundSettings.defaults().seconds();

    @Mixin
    private ThreadOptions threads;

    @Option(names = "--json", description = "Print one bracket per line as JSON, in input order.")
    private boolean json;

    @Option(names = "--precoders", description = "In JSON, also give the precoders of the point that has lower.")
    private boolean precoders;

    @Option(names = "--covariances", description = "Give the covariances even of a very large point.")
    private boolean covariances;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the brackets to a JSON, MAT or NPZ file, chosen by its extension.")
    private @Nullable Path output;

    @Mixin
    private ScenarioOptions scenarios;

    /** Ends a search from within its observer. */
    private static final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Bracket bracket;

        Interrupted(Bracket bracket) {
            this.bracket = bracket;
        }
    }

    @Override
    public Integer call() {
        if (output != null && ScenarioOptions.isStandardInput(output)) {
            output = null;
            json = true;
        }
        BoundSettings settings = settings();
        if (output != null) {
            AtomicFile.refuseOverwriting(output, scenarios.file());
        }
        try (Interruption interruption = new Interruption();
                ScenarioSource source = scenarios.open()) {
            // A program on the other end of a pipe may wait for each answer, so no second line is waited for.
            boolean batch = (json && output == null && source.count().isEmpty()) || source.isBatch();
            PointForms forms = new PointForms(covariances, precoders);
            try (SolutionWriter file = output == null ? null : new SolutionWriter(output, batch, forms)) {
                BoundReport report = new BoundReport(spec.commandLine(), json, batch, forms, file);
                boundAll(source, batch, settings, report, interruption);
                return report.finish();
            }
        }
    }

    private BoundSettings settings() {
        int count = threads.count();
        try {
            return BoundSettings.defaults()
                    .withSignaling(signaling)
                    .withGap(gap)
                    .withSeconds(seconds)
                    .withThreads(count);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--" + e.field(), e.reason());
        }
    }

    /** One scenario after another, each on all threads, so that its seconds mean the same in a batch. */
    private void boundAll(
            ScenarioSource source,
            boolean batch,
            BoundSettings settings,
            BoundReport report,
            Interruption interruption) {
        Set<Parameter> unremarked = new TreeSet<>(scenarios.overridden());
        try (Progress progress =
                new Progress(err(), batch ? "scenarios" : "nodes", batch ? source.count() : OptionalLong.empty())) {
            while (!interruption.isRequested() && report.isWanted() && source.hasNext()) {
                ScenarioEntry entry = source.next();
                BoundResult result = bound(entry, settings, bracket -> {
                    if (interruption.isRequested()) {
                        throw new Interrupted(bracket);
                    }
                    BracketText.show(bracket, progress, batch, entry.index());
                });
                progress.clear();
                if (result instanceof BoundResult.Bounded bounded) {
                    Objective objective = bounded.scenario().problem().objective();
                    Messages.remarkIdleFlags(unremarked, objective, err());
                }
                report.add(result);
            }
        }
        if (interruption.isRequested()) {
            err().println("igs: interrupted; what was proved so far holds");
        }
    }

    /** Whatever goes wrong with a scenario becomes its result, so that the rest of a batch still runs. */
    private static BoundResult bound(ScenarioEntry entry, BoundSettings settings, Consumer<Bracket> observer) {
        try {
            Scenario scenario = entry.scenario();
            try {
                return new BoundResult.Bounded(scenario, Bounds.of(scenario, settings.withObserver(observer)));
            } catch (Interrupted e) {
                return new BoundResult.Bounded(scenario, e.bracket);
            }
        } catch (InvalidInputException e) {
            return new BoundResult.Refused(ExitCode.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return new BoundResult.Refused(ExitCode.FAULT, Messages.fault(entry.place(), e));
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
