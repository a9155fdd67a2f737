package igs.cli.scenario;

import igs.cli.console.ExitCode;
import igs.cli.options.OverrideOptions;
import igs.io.json.Json;
import igs.io.json.RayleighScenarios;
import igs.io.json.ScenarioJson;
import igs.model.InvalidInputException;
import igs.model.RayleighFading;
import java.io.PrintWriter;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
            "  igs generate --users 3 --tx-antennas 1 --rx-antennas 1 --snr-db 20 | igs solve -",
            "  igs generate --users 4 --transmitters 1 --tx-antennas 8 --rx-antennas 1 --tx-distortion 0.01"
        })
public final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--users", required = true, paramLabel = "K", description = "Receivers.")
    private int users;

    @Option(
            names = "--transmitters",
            paramLabel = "B",
            description = "Transmitters, which take the users in turn; 1 is a downlink. Default: one per user, or those"
                    + " of --serving.")
    private @Nullable Integer transmitters;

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
        if (transmitters != null) {
            requirePositive("--transmitters", transmitters);
        }
        RayleighScenarios scenarios = new RayleighScenarios(
                users,
                transmitters == null ? OptionalInt.empty() : OptionalInt.of(transmitters),
                rxAntennas,
                txAntennas,
                flags.overrides());
        ScenarioJson.checkReadable(users, scenarios.transmitterCount(), rxAntennas, txAntennas);
        RayleighFading fading = new RayleighFading(seed);
        PrintWriter out = spec.commandLine().getOut();
        for (long draw = 0; draw < count && !out.checkError(); draw++) {
            out.println(Json.write(ScenarioJson.write(scenarios.draw(fading, draw))));
        }
        return ExitCode.DONE;
    }

    private static void requirePositive(String flag, long value) {
        if (value < 1) {
            throw new InvalidInputException(flag, "is " + value + ", expected a whole number >= 1");
        }
    }
}
