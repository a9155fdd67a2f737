package igs.cli.scenario;

import igs.cli.console.ExitCode;
import igs.cli.options.OverrideOptions;
import igs.io.json.Json;
import igs.io.json.Overrides;
import igs.io.json.ScenarioJson;
import igs.model.InvalidInputException;
import igs.model.RayleighFading;
import igs.model.Scenario;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code igs generate}. */
@Command(
        name = "generate",
        customSynopsis = "igs generate --users K --tx-antennas N --rx-antennas N [OPTIONS]",
        description = {
            "Print scenarios with seeded Rayleigh channels, one per line.",
            "Unless flags say otherwise they have the paper's hardware (amplitude 0.6 and phase 5 degrees at both ends,"
                    + " transmit noise 0.2, receive noise 1), an SNR of 10 dB and the objective rate-profile. "
                    + OverrideOptions.PER_USER
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  igs generate --users 6 --tx-antennas 2 --rx-antennas 2 --count 100 > draws.jsonl",
            "  igs generate --users 3 --tx-antennas 1 --rx-antennas 1 --snr-db 20 | igs solve -"
        })
public final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--users", required = true, paramLabel = "K", description = "Transmitter-receiver pairs.")
    private int users;

    @Option(names = "--tx-antennas", required = true, paramLabel = "N", description = "Antennas of each transmitter.")
    private int txAntennas;

    @Option(names = "--rx-antennas", required = true, paramLabel = "N", description = "Antennas of each receiver.")
    private int rxAntennas;

    @Option(names = "--count", paramLabel = "N", description = "Number of draws. Default: 1.")
    private long count = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Names the sequence of draws. Default: 0.")
    private long seed;

    @Mixin
    private OverrideOptions flags;

    @Override
    public Integer call() {
        requirePositive("--users", users);
        requirePositive("--tx-antennas", txAntennas);
        requirePositive("--rx-antennas", rxAntennas);
        requirePositive("--count", count);
        ScenarioJson.checkReadable(users, rxAntennas, txAntennas);
        Overrides overrides = Overrides.paper().with(flags.overrides());
        RayleighFading fading = new RayleighFading(seed);
        PrintWriter out = spec.commandLine().getOut();
        for (long draw = 0; draw < count && !out.checkError(); draw++) {
            Scenario scenario = overrides.scenario(fading.channels(draw, users, rxAntennas, txAntennas));
            out.println(Json.write(ScenarioJson.write(scenario)));
        }
        return ExitCode.DONE;
    }

    private static void requirePositive(String flag, long value) {
        if (value < 1) {
            throw new InvalidInputException(flag, "is " + value + ", expected a whole number >= 1");
        }
    }
}
