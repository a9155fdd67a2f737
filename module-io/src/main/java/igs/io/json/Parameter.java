package igs.io.json;

import igs.model.Objective;
import java.util.List;
import java.util.Locale;

/** A number of a scenario that a flag can set. Each takes one value, or one per user or per transmitter. */
public enum Parameter {
    /** The user's transmitter, from 0. */
    SERVING(Domain.INDEX),
    /** The power budget. */
    POWER(Domain.POSITIVE),
    /** The budget in dB over the mean noise variance of the receivers that are served. */
    SNR_DB(Domain.ANY),
    /** The limit on the power of each transmit antenna. */
    ANTENNA_POWER(Domain.POSITIVE),
    /** The limit on the power of all transmitters together. */
    TOTAL_POWER(Domain.POSITIVE),
    /** The transmitter's I/Q amplitude ratio. */
    TX_AMPLITUDE(Domain.NON_NEGATIVE),
    /** The transmitter's I/Q phase error in degrees. */
    TX_PHASE_DEG(Domain.ANY),
    /** The amplitude of the transmitter's {@code iqimbal} in decibels. */
    TX_IQIMBAL_DB(Domain.DECIBELS),
    /** The phase of the transmitter's {@code iqimbal} in degrees. */
    TX_IQIMBAL_DEG(Domain.ANY),
    /** The transmitter's noise variance per antenna. */
    TX_NOISE(Domain.NON_NEGATIVE),
    /** The transmitter's κ. */
    TX_DISTORTION(Domain.NON_NEGATIVE),
    /** The receiver's I/Q amplitude ratio. */
    RX_AMPLITUDE(Domain.POSITIVE),
    /** The receiver's I/Q phase error in degrees. */
    RX_PHASE_DEG(Domain.ANY),
    /** The amplitude of the receiver's {@code iqimbal} in decibels. */
    RX_IQIMBAL_DB(Domain.DECIBELS),
    /** The phase of the receiver's {@code iqimbal} in degrees. */
    RX_IQIMBAL_DEG(Domain.ANY),
    /** The receiver's noise variance per antenna. */
    RX_NOISE(Domain.POSITIVE),
    /** The receiver's κ. */
    RX_DISTORTION(Domain.NON_NEGATIVE),
    /** The shares of the profile problems. */
    PROFILE(Domain.NON_NEGATIVE),
    /** The weights of the sum rate. */
    WEIGHTS(Domain.NON_NEGATIVE),
    /** The floor on the rate. */
    MIN_RATE(Domain.NON_NEGATIVE),
    /** The inverse amplifier efficiency. */
    ETA(Domain.NON_NEGATIVE),
    /** The constant power. */
    CIRCUIT_POWER(Domain.POSITIVE);

    private final Domain domain;

    Parameter(Domain domain) {
        this.domain = domain;
    }

    /** Returns the flag, such as {@code --tx-phase-deg}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether the number enters a problem. */
    public boolean affects(Objective objective) {
        return switch (this) {
            case PROFILE -> objective.isProfile();
            case WEIGHTS -> objective == Objective.SUM_RATE;
            case ETA, CIRCUIT_POWER -> objective.isEnergyEfficiency();
            default -> true;
        };
    }

    /** Returns the parameters that state the same thing in another way, and so cannot be given with this one. */
    public List<Parameter> rivals() {
        return switch (this) {
            case POWER -> List.of(SNR_DB);
            case SNR_DB -> List.of(POWER);
            case TX_AMPLITUDE, TX_PHASE_DEG -> List.of(TX_IQIMBAL_DB, TX_IQIMBAL_DEG);
            case TX_IQIMBAL_DB, TX_IQIMBAL_DEG -> List.of(TX_AMPLITUDE, TX_PHASE_DEG);
            case RX_AMPLITUDE, RX_PHASE_DEG -> List.of(RX_IQIMBAL_DB, RX_IQIMBAL_DEG);
            case RX_IQIMBAL_DB, RX_IQIMBAL_DEG -> List.of(RX_AMPLITUDE, RX_PHASE_DEG);
            default -> List.of();
        };
    }

    /** Refuses a bad value under the name of a flag or a key, before a batch repeats the fault for every scenario. */
    public void check(String field, double value) {
        domain.check(field, value);
    }
}
