package igs.cli.study;

import igs.cli.options.ScenarioOptions;
import igs.cli.options.SolverOptions;
import igs.cli.options.ThreadOptions;
import igs.study.Region;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs region}. */
@Command(
        name = "region",
        customSynopsis = "igs region SCENARIO --out DIR [OPTIONS]",
        description = {
            "Trace the rate or EE region of IGS, PGS and I-PGS over profiles.",
            "It is the EE region if the objective is ee-profile or global-ee. DIR/region.csv has a row for each profile"
                    + " and scheme; two users also get region.svg and region.png."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs generate --users 2 --tx-antennas 1 --rx-antennas 1 | igs region - --out rates",
            "  igs region examples/three-user.json --objective ee-profile --steps 6 --out ee"
        })
public final class RegionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Directory for the results.")
    private Path directory;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Shares are multiples of 1/N. Default: 20, or fewer to stay near 100 profiles.")
    private @Nullable Integer steps;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private ScenarioOptions scenario;

    @Override
    public Integer call() {
        OptionalInt asked = steps == null ? OptionalInt.empty() : OptionalInt.of(steps);
        return StudyConsole.run(
                spec,
                monitor ->
                        Region.trace(scenario.single(), solver.settings(), asked, directory, threads.count(), monitor));
    }
}
