package igs.optim.kernel;

/** Sets what breaking each constraint costs. A constraint holds on the central path if its multiplier is below half. */
final class Prices {
    /** At first, breaking a constraint by all of its size costs this many times the objective. */
    private static final double FIRST = 10;

    /** A price rises once its multiplier passes this share of it, so before the constraint gives way. */
    private static final double NEAR = 0.3;

    private static final double GROWTH = 10;

    /** At this many times the objective, the objective is lost in the merit's round-off. */
    private static final double HIGHEST = 1e9;

    private final State state;
    private final double[] price;

    Prices(State state) {
        this.state = state;
        price = state.duals.price;
    }

    /** Sets the first prices, times a factor of 1 or more. */
    void begin(double caution) {
        double size = state.size();
        for (int j = state.rows.objectives; j < price.length; j++) {
            double magnitude = state.magnitude(j);
            price[j] = FIRST * caution * size / (magnitude > 0 ? magnitude : 1);
        }
    }

    /** Raises the price of each constraint whose multiplier has come near it, and says whether there was one. */
    boolean raise(double[] multipliers) {
        boolean raised = false;
        for (int j = state.rows.objectives; j < price.length; j++) {
            if (multipliers[j] > NEAR * price[j]) {
                price[j] *= GROWTH;
                raised = true;
            }
        }
        return raised;
    }

    /** Returns whether some price has passed the highest that is worth asking. */
    boolean areExhausted(double mu) {
        for (int j = state.rows.objectives; j < price.length; j++) {
            if (price[j] * state.magnitude(j) > HIGHEST * Math.max(state.size(), mu)) {
                return true;
            }
        }
        return false;
    }
}
