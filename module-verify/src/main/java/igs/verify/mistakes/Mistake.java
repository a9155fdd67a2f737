package igs.verify.mistakes;

import igs.verify.protocol.Op;
import java.util.Locale;

/** A misprint of the paper, a common mistake or another convention, that can be told from the answers it gives. */
public enum Mistake {
    PROPER_PATTERN(
            "A proper covariance is built as [A B; B A], as the paper prints it.",
            "Use [A -B; B A] with A symmetric and B skew; the proper part of P is (P + J P J')/2, J = [0 -I; I 0]."),
    GAMMA_SIGN(
            "The lower right block of the real receiver imbalance is Re(Gamma1 + Gamma2), as the paper prints it.",
            "Use Re(Gamma1 - Gamma2) there."),
    GRADIENT_HALF(
            "The derivative of the interference term r_k,2 has the factor 1/ln 2, as the paper prints it.",
            "Use 1/(2 ln 2), so that the minorant is tangent to the rate."),
    RATE_HALF(
            "The factor 1/2 of the real form is left out, so every rate is doubled.",
            "Use R = (ln det S - ln det Q)/(2 ln 2): a real determinant counts each complex dimension twice."),
    NATS("Rates are in natural logarithms.", "Divide by ln 2, or use log2: rates are in bits."),
    DEGREES("phaseDeg is used as if it were in radians.", "Multiply it by pi/180 before taking exp(j theta)."),
    NOISE_HALF(
            "The factor 1/2 of the real noise covariance is left out.",
            "Proper noise with the complex covariance C has the real covariance [Re C, -Im C; Im C, Re C]/2."),
    LINK_ORDER(
            "The link from transmitter k to receiver i is used in place of that from i to k.",
            "channels[k][i] leads from transmitter i to receiver k: the receiver comes first."),
    OWN_DISTORTION_ONLY(
            "Transmit noise reaches a receiver only from its own transmitter.",
            "Sum H_ki C_T,i H_ki^H over every transmitter i."),
    INTERLEAVED(
            "A real vector is ordered Re x1, Im x1, Re x2, and so on.",
            "igs has [Re x; Im x]. In each real matrix, its row and column n are the code's 2n, and its N + n the"
                    + " code's 2n + 1, from 0."),
    COVARIANCE_HALF(
            "The 1/2 between a real and a complex covariance is left out, so 2P is used. In rates that is half the"
                    + " noise.",
            "A proper signal with the covariance C has P = [Re C, -Im C; Im C, Re C]/2. Give the code P/2 for P, and"
                    + " halve a real covariance that it makes of a complex one."),
    AMPLITUDE_DB(
            "The amplitude a is taken for decibels, so 10^(a/20) is used.",
            "a is a plain ratio, and 1 is ideal. Give the code 20 log10(a)."),
    AMPLITUDE_OFFSET(
            "The amplitude a is taken for an error, so 1 + a is used.",
            "a is a plain ratio, and 1 is ideal. Give the code a - 1."),
    IQ_SYMMETRIC(
            "The imbalance is split over both branches: y = g Re x + j Im x / g with g = sqrt(a) exp(-j theta/2).",
            "The paper has V1 = (1 + a exp(j theta))/2 and V2 = 1 - conj(V1), which no g gives. In a scenario, the"
                    + " code's form is iqimbal with amplitudeDb = 20 log10(a) and phaseDeg = theta."),
    IQ_TRANSMIT_FORM(
            "V2 is (1 - a exp(+j theta))/2, the usual form for a transmitter.",
            "The paper has V2 = (1 - a exp(-j theta))/2 at both ends, the conjugate of the code's. In a scenario, the"
                    + " code's form is iqimbal with amplitudeDb = -20 log10(a) and phaseDeg = theta, followed by the"
                    + " gain sqrt(a) exp(j theta/2)."),
    PHASE_SIGN(
            "The phase error has the other sign.", "The paper has V1 = (1 + a exp(+j theta))/2. Give the code -theta."),
    NOISE_DEVIATION(
            "A noise variance is taken for a standard deviation, so its square is used.",
            "noise is the variance. Give the code its square root."),
    NOISE_INVERSE(
            "The receiver's noise variance is taken for an SNR, so its reciprocal is used.",
            "noise is the variance. Give the code 1/noise."),
    CHANNEL_CONJUGATE("The channel is conjugated, as for y = h' x.", "igs has y = H x. Give the code conj(H)."),
    CHANNEL_TRANSPOSE(
            "The channel is transposed, with or without the conjugate, which runs only if it is square.",
            "H has one row per receive antenna, and y = H x. Give the code H' if it forms H' x, and otherwise H.'.");

    private final String description;
    private final String fix;

    Mistake(String description, String fix) {
        this.description = description;
        this.fix = fix;
    }

    /** Returns the name in reports, such as {@code gamma-sign}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what is done wrong. */
    public String description() {
        return description;
    }

    /** Returns what to do instead, or for a convention how to convert. */
    public String fix() {
        return isConvention() ? "The code may be right in its own convention. To convert: " + fix : fix;
    }

    /** Returns whether this describes the same kind of system in another way, and so need not be wrong. */
    public boolean isConvention() {
        return compareTo(INTERLEAVED) >= 0;
    }

    /** Returns whether the mistake can change an answer to an operation. A factor on all rates moves no maximiser. */
    public boolean showsIn(Op op) {
        Place place = place();
        return switch (op) {
            case WIDELY_LINEAR -> place == Place.LINKS;
            case REAL_MODEL -> place == Place.LINKS || place == Place.REAL_MODEL || this == INTERLEAVED;
            case TO_REAL, PROPER_PART -> place == Place.PATTERN || place == Place.SIGNALS;
            case RATES -> place != Place.PATTERN && place != Place.TANGENT;
            case GRADIENT, MINORANT -> place != Place.PATTERN;
            case MM_STEP, SOLVE -> place != Place.UNIT;
        };
    }

    /** Where a mistake is made. */
    private enum Place {
        LINKS,
        REAL_MODEL,
        PATTERN,
        SIGNALS,
        UNIT,
        TANGENT
    }

    private Place place() {
        return switch (this) {
            case DEGREES,
                    LINK_ORDER,
                    AMPLITUDE_DB,
                    AMPLITUDE_OFFSET,
                    IQ_SYMMETRIC,
                    IQ_TRANSMIT_FORM,
                    PHASE_SIGN,
                    CHANNEL_CONJUGATE,
                    CHANNEL_TRANSPOSE -> Place.LINKS;
            case GAMMA_SIGN, NOISE_HALF, OWN_DISTORTION_ONLY, NOISE_DEVIATION, NOISE_INVERSE -> Place.REAL_MODEL;
            case PROPER_PATTERN -> Place.PATTERN;
            case INTERLEAVED, COVARIANCE_HALF -> Place.SIGNALS;
            case RATE_HALF, NATS -> Place.UNIT;
            case GRADIENT_HALF -> Place.TANGENT;
        };
    }
}
