package igs.cli.study;

import igs.study.Sweep;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code igs merge}. */
@Command(
        name = "merge",
        customSynopsis = "igs merge DIR",
        description = {
            "Join the shards of a sweep into the tables and plots of one run.",
            "It solves nothing, and names every shard in DIR/records that is missing, repeated or unfinished."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs sweep study.json --out results --shard 1/2",
            "  igs sweep study.json --out results --shard 2/2",
            "  igs merge results"
        })
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The --out of the shards.")
    private Path directory;

    @Override
    public Integer call() {
        return StudyConsole.run(spec, monitor -> Sweep.merge(directory));
    }
}
