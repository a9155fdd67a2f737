package igs.cli.verify;

import igs.cli.console.ExitCode;
import igs.cli.console.Messages;
import igs.verify.vectors.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code igs vectors}. */
@Command(
        name = "vectors",
        description = "Generate the test vectors with their expected answers, or check stored ones for drift.",
        footerHeading = "%nExamples:%n",
        footer = {"  igs vectors test-vectors", "  igs vectors fresh --seed 7", "  igs vectors test-vectors --check"})
public final class VectorsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "Gets one file of vectors per operation, and invalid.jsonl.")
    private Path directory;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 0, the seed of the vectors in the program.")
    private long seed = Suite.SEED;

    @Option(names = "--check", description = "Write nothing; exit with 1 if DIR differs from what would be written.")
    private boolean check;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        if (!check) {
            Suite suite = Suite.of(Suite.SEED, id -> true).regenerate(seed);
            suite.write(directory);
            out.println("wrote " + suite.vectors().size() + " vectors");
            return ExitCode.DONE;
        }
        Suite stored = Suite.read(directory);
        List<String> drift = stored.driftFrom(stored.regenerate(seed));
        drift.forEach(line -> out.println(Messages.printable(line)));
        out.println(stored.vectors().size() + " vectors stored, " + drift.size() + " drifted");
        return drift.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
