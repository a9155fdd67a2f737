package igs.study.plan;

import igs.io.json.Domain;
import igs.io.json.Parameter;
import java.math.BigDecimal;
import java.util.List;

/** A number that a study fixes or varies. Some stand for two others, one at each end of the link. */
public enum Factor {
    USERS("users", "Number of users K", "K = %s", Domain.COUNT),
    TRANSMITTERS("transmitters", "Number of transmitters B", "B = %s", Domain.COUNT),
    SERVING("serving", "Serving transmitter", "Serving = %s", Domain.INDEX),
    ANTENNAS("antennas", "Antennas at each end", "Nt = Nr = %s", Domain.COUNT),
    TX_ANTENNAS("txAntennas", "Transmit antennas Nt", "Nt = %s", Domain.COUNT),
    RX_ANTENNAS("rxAntennas", "Receive antennas Nr", "Nr = %s", Domain.COUNT),
    SNR_DB("snrDb", "SNR (dB)", "SNR = %s dB", Domain.DECIBELS),
    POWER("power", "Power budget (W)", "Budget = %s W", Domain.POSITIVE),
    ANTENNA_POWER("antennaPower", "Power limit per antenna (W)", "Per antenna = %s W", Domain.POSITIVE),
    TOTAL_POWER("totalPower", "Total power limit (W)", "Total = %s W", Domain.POSITIVE),
    IMBALANCE("imbalance", "I/Q imbalance 1 − a", "1 − a = %s", Domain.BELOW_ONE),
    AMPLITUDE("amplitude", "I/Q amplitude ratio a", "a = %s", Domain.POSITIVE),
    TX_AMPLITUDE("txAmplitude", "Transmitter's I/Q amplitude ratio a", "Transmit a = %s", Domain.NON_NEGATIVE),
    RX_AMPLITUDE("rxAmplitude", "Receiver's I/Q amplitude ratio a", "Receive a = %s", Domain.POSITIVE),
    PHASE_DEG("phaseDeg", "I/Q phase error θ (degrees)", "θ = %s°", Domain.ANY),
    TX_PHASE_DEG("txPhaseDeg", "Transmitter's phase error θ (degrees)", "Transmit θ = %s°", Domain.ANY),
    RX_PHASE_DEG("rxPhaseDeg", "Receiver's phase error θ (degrees)", "Receive θ = %s°", Domain.ANY),
    IQIMBAL_DB("iqimbalDb", "I/Q amplitude imbalance A (dB)", "A = %s dB", Domain.DECIBELS),
    TX_IQIMBAL_DB("txIqimbalDb", "Transmitter's amplitude imbalance A (dB)", "Transmit A = %s dB", Domain.DECIBELS),
    RX_IQIMBAL_DB("rxIqimbalDb", "Receiver's amplitude imbalance A (dB)", "Receive A = %s dB", Domain.DECIBELS),
    IQIMBAL_DEG("iqimbalDeg", "I/Q phase imbalance P (degrees)", "P = %s°", Domain.ANY),
    TX_IQIMBAL_DEG("txIqimbalDeg", "Transmitter's phase imbalance P (degrees)", "Transmit P = %s°", Domain.ANY),
    RX_IQIMBAL_DEG("rxIqimbalDeg", "Receiver's phase imbalance P (degrees)", "Receive P = %s°", Domain.ANY),
    EVM_PERCENT("evmPercent", "Error vector magnitude (%)", "EVM = %s%", Domain.NON_NEGATIVE),
    DISTORTION("distortion", "Distortion κ", "κ = %s", Domain.NON_NEGATIVE),
    TX_DISTORTION("txDistortion", "Transmitter's distortion κ", "Transmit κ = %s", Domain.NON_NEGATIVE),
    RX_DISTORTION("rxDistortion", "Receiver's distortion κ", "Receive κ = %s", Domain.NON_NEGATIVE),
    TX_NOISE("txNoise", "Transmitter's noise variance (W)", "Transmit noise = %s W", Domain.NON_NEGATIVE),
    RX_NOISE("rxNoise", "Receiver's noise variance (W)", "Receive noise = %s W", Domain.POSITIVE),
    PROFILE("profile", "Profile", "Profile = %s", Domain.NON_NEGATIVE),
    WEIGHTS("weights", "Weight", "Weight = %s", Domain.NON_NEGATIVE),
    MIN_RATE("minRate", "Minimum rate (bit/s/Hz)", "Minimum rate = %s bit/s/Hz", Domain.NON_NEGATIVE),
    ETA("eta", "Inverse amplifier efficiency η", "η = %s", Domain.NON_NEGATIVE),
    CIRCUIT_POWER("circuitPower", "Circuit power Pc (W)", "Pc = %s W", Domain.POSITIVE);

    private final String key;
    private final String label;
    private final String heading;
    private final Domain domain;

    Factor(String key, String label, String heading, Domain domain) {
        this.key = key;
        this.label = label;
        this.heading = heading;
        this.domain = domain;
    }

    /** Returns the key in study files, which is also the column in tables. */
    public String key() {
        return key;
    }

    /** Returns the label of a plot's axis, with the unit. */
    public String label() {
        return label;
    }

    /** Returns the heading of a panel that holds this factor at one value. */
    public String heading(double value) {
        return heading(spell(value));
    }

    /** Returns the heading with any text for the value. */
    public String heading(String value) {
        return heading.replace("%s", value);
    }

    /** Returns whether only whole numbers make sense. */
    public boolean isCount() {
        return domain == Domain.COUNT;
    }

    /** Returns a value as people write it: 10 and 0.25, and 1.0E-13 only where that is shorter. */
    public static String spell(double value) {
        String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return plain.length() <= 12 ? plain : Double.toString(value);
    }

    /** Returns whether a fixed value may be a list with one entry per user or transmitter. */
    boolean isPerUser() {
        return this == SERVING || this == POWER || this == ANTENNA_POWER || compareTo(PROFILE) >= 0;
    }

    /**
     * Returns whether a study may vary it. One share or weight for all users would only rescale the objective, and
     * {@link #TRANSMITTERS} varies who serves whom.
     */
    boolean isVariable() {
        return this != PROFILE && this != WEIGHTS && this != SERVING;
    }

    /** Returns the factors that this one sets: itself, or one at each end of the link. */
    List<Factor> targets() {
        return switch (this) {
            case ANTENNAS -> List.of(TX_ANTENNAS, RX_ANTENNAS);
            case IMBALANCE, AMPLITUDE -> List.of(TX_AMPLITUDE, RX_AMPLITUDE);
            case PHASE_DEG -> List.of(TX_PHASE_DEG, RX_PHASE_DEG);
            case IQIMBAL_DB -> List.of(TX_IQIMBAL_DB, RX_IQIMBAL_DB);
            case IQIMBAL_DEG -> List.of(TX_IQIMBAL_DEG, RX_IQIMBAL_DEG);
            case EVM_PERCENT, DISTORTION -> List.of(TX_DISTORTION, RX_DISTORTION);
            default -> List.of(this);
        };
    }

    /** Returns what the targets get. In decimal, so that an imbalance of 0.8 is the amplitude 0.2 to the last bit. */
    double targetValue(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return switch (this) {
            case IMBALANCE -> BigDecimal.ONE.subtract(decimal).doubleValue();
            case EVM_PERCENT -> decimal.movePointLeft(2).pow(2).doubleValue();
            default -> value;
        };
    }

    /** Returns the flag's parameter of a factor that is its own target, and not a count. */
    Parameter parameter() {
        return Parameter.valueOf(name());
    }

    /** Returns whether a study cannot have both, because they set the same thing. */
    boolean clashesWith(Factor other) {
        return targets().stream()
                .anyMatch(one -> other.targets().stream().anyMatch(another -> one == another || one.rivals(another)));
    }

    private boolean rivals(Factor other) {
        return !isCount() && !other.isCount() && parameter().rivals().contains(other.parameter());
    }

    void check(String field, double value) {
        domain.check(field, value);
    }
}
