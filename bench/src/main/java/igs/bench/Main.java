package igs.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command that {@code bench/run} starts. */
@Command(
        name = "bench/run",
        description = "Measures igs against its targets. Each benchmark prints Markdown tables.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        footer = "%nbench/run jmh [JMH options] runs the JMH benchmarks.",
        subcommands = {
            PeerBenchmark.class,
            QualityBenchmark.class,
            CertifiedBenchmark.class,
            DownlinkBenchmark.class,
            OptimaBenchmark.class,
            BoundsBenchmark.class,
            LargeBenchmark.class,
            ScaleBenchmark.class,
            ClientsBenchmark.class,
            CommandBenchmark.class
        })
public final class Main {
    private Main() {}

    /** Runs one benchmark. A missed target is a result, and does not change the exit code. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }
}
