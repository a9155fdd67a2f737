package igs.model;

/**
 * The real form of one antenna's I/Q imbalance: the 2×2 matrix that takes (Re x, Im x) to (Re y, Im y).
 *
 * @param reFromRe the upper left entry
 * @param reFromIm the upper right entry
 * @param imFromRe the lower left entry
 * @param imFromIm the lower right entry
 */
record Mixer(double reFromRe, double reFromIm, double imFromRe, double imFromIm) {
    /** Returns the paper's V1 x + V2 x*, with V1 = (1 + a e^{jθ})/2 and V2 = (1 − a e^{−jθ})/2. */
    static Mixer of(double amplitude, double phaseDeg) {
        double phase = Math.toRadians(phaseDeg);
        return new Mixer(1, 0, amplitude * StrictMath.sin(phase), amplitude * StrictMath.cos(phase));
    }

    /** Returns g Re x + j Im x / g, the map of {@link Iqimbal}. */
    static Mixer symmetric(double amplitudeDb, double phaseDeg) {
        double gain = StrictMath.pow(10, amplitudeDb / 40);
        double cos = StrictMath.cos(Math.toRadians(phaseDeg) / 2);
        double sin = StrictMath.sin(Math.toRadians(phaseDeg) / 2);
        return new Mixer(gain * cos, -sin / gain, -gain * sin, cos / gain);
    }

    /** Returns the entry for one part of y and one of x, where 0 is the real and 1 the imaginary part. */
    double get(int output, int input) {
        if (output == 0) {
            return input == 0 ? reFromRe : reFromIm;
        }
        return input == 0 ? imFromRe : imFromIm;
    }

    /** Returns the greater of the power gains of the two branches. */
    double powerGain() {
        return Math.max(reFromRe * reFromRe + imFromRe * imFromRe, reFromIm * reFromIm + imFromIm * imFromIm);
    }
}
