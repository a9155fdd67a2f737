package igs.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import igs.io.ScenarioFiles;
import igs.model.Method;
import igs.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what the Python client adds to a solve. Both sides start with a cold JVM, so both wait for its compiler. */
@Command(name = "clients", description = "The Python client against the solver alone, and against the command line.")
final class ClientsBenchmark implements Callable<Integer> {
    private static final int HEAP = 1024;
    private static final int ROUNDS = 3;

    @Option(names = "--calls", description = "Calls in the loop.")
    private int calls = 2000;

    @Option(names = "--draws", description = "Draws in the batch.")
    private int draws = 10_000;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Scenario> scenarios = Setting.of(6, 2, 2, 10).draws(0, Math.max(calls, draws));
        Path directory = Files.createTempDirectory("clients");
        Path lines = directory.resolve("draws.jsonl");
        Path array = directory.resolve("draws.npy");
        try {
            Files.write(lines, scenarios.stream().map(ScenarioFiles::toJson).toList());
            List<Scenario> looped = scenarios.subList(0, calls);
            new Timing(looped.subList(0, 1), Method.NEWTON).run(0);
            double solve = new Timing(looped, Method.NEWTON).run(0).milliseconds();
            double call = 1e3
                    * Arrays.stream(python("loop", directory, calls)).average().orElseThrow();
            double[] client = new double[ROUNDS];
            double[] command = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                client[round] = python("batch", directory, scenarios.size())[0];
                command[round] = commandLine(array);
            }
            Table times = new Table("What | Time", "%s | %.2f %s");
            times.row("a `newton` solve in Java, K = 6, 2×2, mean of " + calls + " after the first", solve, "ms");
            times.row("the same by `igs.solve`", call, "ms");
            times.row(scenarios.size() + " draws by `igs solve`, which keeps no signals", Timing.median(command), "s");
            times.row("the same by `igs.solve`", Timing.median(client), "s");
            times.row(
                    "`igs.solve`, a downlink with K = 32, 1×256, sum rate, second call",
                    python("large", directory, 0)[1],
                    "s");
            Table targets = Table.ofTargets();
            targets.atMost("a call over the solve itself", "%.2f ms", call - solve, 2);
            targets.atMost(
                    "a batch over the command line", "%.2f×", Timing.median(client) / Timing.median(command), 1.3);
        } finally {
            Files.deleteIfExists(array);
            Files.deleteIfExists(lines);
            Files.delete(directory);
        }
        return 0;
    }

    private static double commandLine(Path array) throws IOException, InterruptedException {
        return Launcher.time(
                        HEAP,
                        "solve",
                        array.toString(),
                        "--axes=draw,rx,tx,rx-ant,tx-ant",
                        "--method=newton",
                        "--snr-db=10",
                        "--tx-amplitude=0.6",
                        "--tx-phase-deg=5",
                        "--tx-noise=0.2",
                        "--rx-amplitude=0.6",
                        "--rx-phase-deg=5")
                .orElseThrow(() -> new IOException("igs solve failed"));
    }

    private static double[] python(String what, Path directory, int count) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        System.getProperty("igs.python"),
                        Launcher.root().resolve("bench/clients.py").toString(),
                        what,
                        directory.toString(),
                        String.valueOf(count))
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .put("PYTHONPATH", Launcher.root().resolve("clients/python").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx" + HEAP + "m");
        Process process = builder.start();
        String seconds = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("bench/clients.py " + what + " failed");
        }
        return Arrays.stream(seconds.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
