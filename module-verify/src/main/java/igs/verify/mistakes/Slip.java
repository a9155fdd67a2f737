package igs.verify.mistakes;

import java.util.Arrays;
import java.util.List;

/** One place and way in which a {@link Mistake} is made. Each gives answers of its own. */
public enum Slip {
    /** The lower left block B of a proper matrix is also put at the upper right. */
    LOWER_BLOCK_TWICE(Mistake.PROPER_PATTERN),
    /** The upper right block −B is also put at the lower left. */
    UPPER_BLOCK_TWICE(Mistake.PROPER_PATTERN),
    /** The two off-diagonal blocks are averaged. */
    BLOCKS_AVERAGED(Mistake.PROPER_PATTERN),
    /** The pattern is imposed on a symmetric matrix, which leaves B = 0. */
    BLOCKS_ZERO(Mistake.PROPER_PATTERN),
    /** Γ is wrong where the paper uses it, in the noise. */
    GAMMA_IN_NOISE(Mistake.GAMMA_SIGN),
    /** Γ is also wrong as a factor of G = Γ H V. */
    GAMMA_IN_PRODUCT(Mistake.GAMMA_SIGN),
    /** Both Γ and V are wrong in G = Γ H V. */
    BOTH_IMBALANCES(Mistake.GAMMA_SIGN),
    /** One wrong routine makes Γ and the G of Lemma 1. */
    EVERY_REAL_FORM(Mistake.GAMMA_SIGN),
    TANGENT_DOUBLED(Mistake.GRADIENT_HALF),
    RATES_DOUBLED(Mistake.RATE_HALF),
    NATURAL_LOGARITHM(Mistake.NATS),
    EVERY_PHASE(Mistake.DEGREES),
    TX_PHASE(Mistake.DEGREES),
    RX_PHASE(Mistake.DEGREES),
    NOISE_DOUBLED(Mistake.NOISE_HALF),
    /** H_ik is read for H_ki everywhere. */
    CHANNELS_SWAPPED(Mistake.LINK_ORDER),
    /** H_ik is read in Lemma 1 only. */
    SWAPPED_IN_LINKS(Mistake.LINK_ORDER),
    /** H_ik is read in the transmit noise only. */
    SWAPPED_IN_NOISE(Mistake.LINK_ORDER),
    /** The links are right, and G_ik is read for G_ki. */
    LINKS_SWAPPED(Mistake.LINK_ORDER),
    OWN_LINK_ONLY(Mistake.OWN_DISTORTION_ONLY),
    PARTS_INTERLEAVED(Mistake.INTERLEAVED),
    /** A derivative is by the doubled covariance. */
    COVARIANCE_DOUBLED(Mistake.COVARIANCE_HALF),
    /** A derivative is by the covariance that was given. */
    SIGNAL_POWER_DOUBLED(Mistake.COVARIANCE_HALF),
    DECIBELS(Mistake.AMPLITUDE_DB),
    ONE_ADDED(Mistake.AMPLITUDE_OFFSET),
    BOTH_SYMMETRIC(Mistake.IQ_SYMMETRIC),
    TX_SYMMETRIC(Mistake.IQ_SYMMETRIC),
    TX_IN_TRANSMIT_FORM(Mistake.IQ_TRANSMIT_FORM),
    BOTH_IN_TRANSMIT_FORM(Mistake.IQ_TRANSMIT_FORM),
    BOTH_PHASES_NEGATED(Mistake.PHASE_SIGN),
    TX_PHASE_NEGATED(Mistake.PHASE_SIGN),
    RX_PHASE_NEGATED(Mistake.PHASE_SIGN),
    BOTH_NOISES_SQUARED(Mistake.NOISE_DEVIATION),
    TX_NOISE_SQUARED(Mistake.NOISE_DEVIATION),
    RX_NOISE_SQUARED(Mistake.NOISE_DEVIATION),
    RX_NOISE_INVERTED(Mistake.NOISE_INVERSE),
    CONJUGATED(Mistake.CHANNEL_CONJUGATE),
    TRANSPOSED(Mistake.CHANNEL_TRANSPOSE),
    ADJOINT(Mistake.CHANNEL_TRANSPOSE);

    private final Mistake mistake;

    Slip(Mistake mistake) {
        this.mistake = mistake;
    }

    /** Returns the ways to make a mistake, the most literal first. */
    public static List<Slip> of(Mistake mistake) {
        return Arrays.stream(values()).filter(slip -> slip.mistake == mistake).toList();
    }

    /** Returns the mistake that this is a way to make. */
    public Mistake mistake() {
        return mistake;
    }
}
