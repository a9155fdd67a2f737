package igs.optim.kernel;

/**
 * The multiple of the metric that makes the Newton matrix positive definite. It rises when a factorisation fails or a
 * step falls short, and falls ever faster while steps succeed.
 */
final class Damping {
    /** Below this the damping is dropped, and above {@link #MOST} the matrix must hold a NaN or an infinity. */
    private static final double LEAST = 1e-9;

    private static final double MOST = 1e12;

    /** A failed factorisation costs as much as a step, so the damping grows fast, and starts high. */
    private static final double GROWTH = 4;

    private static final double FIRST = 0.1;

    /** A step that took less than this share of its direction trusted the quadratic model too far. */
    private static final double SHORT_STEP = 0.2;

    private static final double AFTER_SHORT_STEP = 1e-4;
    private static final double LONG_STEP = 0.5;

    /** The most that one good step divides the damping by. */
    private static final double MOST_RELIEF = 1e3;

    private double shift;
    private double relief = 1;

    void reset() {
        shift = 0;
        relief = 1;
    }

    /** Factors with the least damping that is found to do; false if none does. */
    boolean factor(NewtonSystem system, boolean concave) {
        double lastGood = system.damping;
        while (!system.factor(shift)) {
            if (shift < lastGood / GROWTH) {
                shift = lastGood / 2;
            } else if (shift == 0) {
                // A concave program fails only by round-off.
                shift = concave ? LEAST : FIRST;
            } else {
                shift *= GROWTH;
            }
            relief = 1;
            if (shift > MOST) {
                return false;
            }
        }
        return true;
    }

    /** Takes in the share of its direction that a step took. */
    void adapt(double length, boolean concave) {
        if (length < SHORT_STEP && !concave) {
            shift = Math.max(2 * shift, AFTER_SHORT_STEP);
            relief = 1;
        } else if (length >= LONG_STEP) {
            relief = Math.min(2 * relief, MOST_RELIEF);
            shift = shift / relief < LEAST ? 0 : shift / relief;
        }
    }
}
