package igs.cli.options;

import igs.io.json.Overrides;
import igs.io.json.Parameter;
import igs.model.Objective;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give or override all of a scenario but its channels. */
public final class OverrideOptions {
    /** Explains the flags' label in a command's description. */
    public static final String PER_USER = "X,... is one number for all, or one per user or transmitter.";

    @Option(
            names = "--serving",
            paramLabel = "B,...",
            description = "Each user's transmitter, from 0, for a downlink or cells.")
    private @Nullable PerUser serving;

    @Option(names = "--power", paramLabel = "X,...", description = "Power budget of a transmitter.")
    private @Nullable PerUser power;

    @Option(names = "--snr-db", paramLabel = "X,...", description = "Budget in dB over the receiver's noise variance.")
    private @Nullable PerUser snrDb;

    @Option(
            names = "--antenna-power",
            paramLabel = "X,...",
            description = "Limit on the power of each transmit antenna.")
    private @Nullable PerUser antennaPower;

    @Option(names = "--total-power", paramLabel = "X", description = "Limit on the power of all transmitters together.")
    private @Nullable PerUser totalPower;

    @Option(
            names = "--tx-amplitude",
            paramLabel = "X,...",
            description = "I/Q amplitude ratio of the transmitters; 1 is ideal.")
    private @Nullable PerUser txAmplitude;

    @Option(
            names = "--tx-phase-deg",
            paramLabel = "X,...",
            description = "I/Q phase error of the transmitters in degrees.")
    private @Nullable PerUser txPhaseDeg;

    @Option(names = "--tx-noise", paramLabel = "X,...", description = "Noise variance of each transmit antenna.")
    private @Nullable PerUser txNoise;

    @Option(
            names = "--tx-iqimbal-db",
            paramLabel = "X,...",
            description = "The transmitters' amplitude imbalance in dB, as MATLAB's iqimbal takes it.")
    private @Nullable PerUser txIqimbalDb;

    @Option(
            names = "--tx-iqimbal-deg",
            paramLabel = "X,...",
            description = "The transmitters' phase imbalance in degrees, as MATLAB's iqimbal takes it.")
    private @Nullable PerUser txIqimbalDeg;

    @Option(
            names = "--tx-distortion",
            paramLabel = "X,...",
            description = "Squared EVM of the transmitters: 0.01 is 10%%.")
    private @Nullable PerUser txDistortion;

    @Option(
            names = "--rx-amplitude",
            paramLabel = "X,...",
            description = "I/Q amplitude ratio of the receivers; 1 is ideal.")
    private @Nullable PerUser rxAmplitude;

    @Option(
            names = "--rx-phase-deg",
            paramLabel = "X,...",
            description = "I/Q phase error of the receivers in degrees.")
    private @Nullable PerUser rxPhaseDeg;

    @Option(names = "--rx-noise", paramLabel = "X,...", description = "Noise variance of each receive antenna.")
    private @Nullable PerUser rxNoise;

    @Option(
            names = "--rx-iqimbal-db",
            paramLabel = "X,...",
            description = "The receivers' amplitude imbalance in dB, as MATLAB's iqimbal takes it.")
    private @Nullable PerUser rxIqimbalDb;

    @Option(
            names = "--rx-iqimbal-deg",
            paramLabel = "X,...",
            description = "The receivers' phase imbalance in degrees, as MATLAB's iqimbal takes it.")
    private @Nullable PerUser rxIqimbalDeg;

    @Option(
            names = "--rx-distortion",
            paramLabel = "X,...",
            description = "Squared EVM of the receivers: 0.01 is 10%%.")
    private @Nullable PerUser rxDistortion;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            completionCandidates = Choices.Objectives.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private @Nullable Objective objective;

    @Option(names = "--profile", paramLabel = "X,...", description = "Shares of the profile problems.")
    private @Nullable PerUser profile;

    @Option(names = "--weights", paramLabel = "X,...", description = "Weights of the sum rate.")
    private @Nullable PerUser weights;

    @Option(names = "--min-rate", paramLabel = "X,...", description = "Floor on the rate, in bits per channel use.")
    private @Nullable PerUser minRate;

    @Option(names = "--eta", paramLabel = "X,...", description = "Inverse amplifier efficiency.")
    private @Nullable PerUser eta;

    @Option(names = "--circuit-power", paramLabel = "X,...", description = "Constant power of the energy efficiencies.")
    private @Nullable PerUser circuitPower;

    /** Returns what the flags set. */
    public Overrides overrides() {
        Map<Parameter, List<Double>> values = new EnumMap<>(Parameter.class);
        put(values, Parameter.SERVING, serving);
        put(values, Parameter.POWER, power);
        put(values, Parameter.SNR_DB, snrDb);
        put(values, Parameter.ANTENNA_POWER, antennaPower);
        put(values, Parameter.TOTAL_POWER, totalPower);
        put(values, Parameter.TX_AMPLITUDE, txAmplitude);
        put(values, Parameter.TX_PHASE_DEG, txPhaseDeg);
        put(values, Parameter.TX_NOISE, txNoise);
        put(values, Parameter.TX_IQIMBAL_DB, txIqimbalDb);
        put(values, Parameter.TX_IQIMBAL_DEG, txIqimbalDeg);
        put(values, Parameter.TX_DISTORTION, txDistortion);
        put(values, Parameter.RX_AMPLITUDE, rxAmplitude);
        put(values, Parameter.RX_PHASE_DEG, rxPhaseDeg);
        put(values, Parameter.RX_NOISE, rxNoise);
        put(values, Parameter.RX_IQIMBAL_DB, rxIqimbalDb);
        put(values, Parameter.RX_IQIMBAL_DEG, rxIqimbalDeg);
        put(values, Parameter.RX_DISTORTION, rxDistortion);
        put(values, Parameter.PROFILE, profile);
        put(values, Parameter.WEIGHTS, weights);
        put(values, Parameter.MIN_RATE, minRate);
        put(values, Parameter.ETA, eta);
        put(values, Parameter.CIRCUIT_POWER, circuitPower);
        return new Overrides(values, Optional.ofNullable(objective));
    }

    private static void put(Map<Parameter, List<Double>> values, Parameter parameter, @Nullable PerUser given) {
        if (given != null) {
            values.put(parameter, given.values());
        }
    }
}
