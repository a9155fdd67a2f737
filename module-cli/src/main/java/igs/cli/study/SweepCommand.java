package igs.cli.study;

import igs.cli.options.ThreadOptions;
import igs.study.Sweep;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code igs sweep}. */
@Command(
        name = "sweep",
        customSynopsis = "igs sweep STUDY --out DIR [--shard I/N] [--dry-run] [--threads N]",
        description = {
            "Run a Monte Carlo study: means with intervals, paired gains and plots.",
            "If it is stopped, the same command resumes. A study is a JSON file such as",
            "",
            "  {\"users\": 3, \"antennas\": 2, \"draws\": 100, \"vary\": {\"snrDb\": [0, 10, 20]}}",
            "",
            "Set at the top, or list under \"vary\": users, antennas, txAntennas, rxAntennas, snrDb, power, imbalance,"
                    + " amplitude, phaseDeg, txNoise, rxNoise, circuitPower, eta, minRate, signaling, method. Also at the"
                    + " top: objective, seed, or channels with the name of your own file. See docs/studies.md."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs sweep examples/studies/snr.json --out results",
            "  igs sweep study.json --out results --shard 2/8"
        })
public final class SweepCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "The study file.")
    private Path study;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Directory for this study's results.")
    private Path directory;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Solve only part I of N, with I from 1 to N; igs merge then writes the tables.")
    private @Nullable String shard;

    @Option(names = "--dry-run", description = "Check the study, its channel file and DIR; solve and write nothing.")
    private boolean dryRun;

    @Mixin
    private ThreadOptions threads;

    @Override
    public Integer call() {
        if (dryRun) {
            return StudyConsole.run(
                    spec, monitor -> Sweep.check(study, shard == null ? "1/1" : shard, directory, monitor));
        }
        return StudyConsole.run(
                spec,
                monitor -> shard == null
                        ? Sweep.run(study, directory, threads.count(), monitor)
                        : Sweep.runShard(study, shard, directory, threads.count(), monitor));
    }
}
