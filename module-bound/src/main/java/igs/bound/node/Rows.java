package igs.bound.node;

/** The scalar inequalities g ≥ 0 of a node's program, with their slacks, multipliers and Newton steps. */
final class Rows {
    final double[] value;

    /** About how far each g varies, which sets its first slack. */
    final double[] unit;

    final double[] slack;
    final double[] multiplier;

    /** The slope of each g along the step in the unknowns. */
    final double[] slope;

    /** Each row's weight in Newton's matrix, and in its right side. */
    final double[] stiffness;

    final double[] pull;
    private final double[] slackStep;
    private final double[] multiplierStep;
    private final double[] correction;

    Rows(int count) {
        value = new double[count];
        unit = value.clone();
        slack = value.clone();
        multiplier = value.clone();
        slope = value.clone();
        stiffness = value.clone();
        pull = value.clone();
        slackStep = value.clone();
        multiplierStep = value.clone();
        correction = value.clone();
    }

    int count() {
        return value.length;
    }

    void linearize() {
        for (int j = 0; j < value.length; j++) {
            stiffness[j] = multiplier[j] / slack[j];
            correction[j] = 0;
        }
    }

    /** Sets the right side for slack · multiplier = barrier and g = slack. */
    void target(double barrier) {
        for (int j = 0; j < value.length; j++) {
            pull[j] = (barrier - correction[j]) / slack[j] - stiffness[j] * (value[j] - slack[j]);
        }
    }

    /** Computes the steps from the slopes. */
    void aim() {
        for (int j = 0; j < value.length; j++) {
            slackStep[j] = slope[j] + value[j] - slack[j];
            multiplierStep[j] = pull[j] - stiffness[j] * slope[j] - multiplier[j];
        }
    }

    void keepCorrection(double share) {
        for (int j = 0; j < value.length; j++) {
            correction[j] = share * slackStep[j] * multiplierStep[j];
        }
    }

    double longestPrimalStep(double most) {
        return longestStep(slack, slackStep, most);
    }

    double longestDualStep(double most) {
        return longestStep(multiplier, multiplierStep, most);
    }

    /** Returns Σ multiplier · slack. */
    double product() {
        double sum = 0;
        for (int j = 0; j < value.length; j++) {
            sum += slack[j] * multiplier[j];
        }
        return sum;
    }

    double productAfter(double primalLength, double dualLength) {
        double sum = 0;
        for (int j = 0; j < value.length; j++) {
            sum += (slack[j] + primalLength * slackStep[j]) * (multiplier[j] + dualLength * multiplierStep[j]);
        }
        return sum;
    }

    /** Returns Σ multiplier · (g − slack): about what meeting the rows will add to t. */
    double residual() {
        double sum = 0;
        for (int j = 0; j < value.length; j++) {
            sum += multiplier[j] * (value[j] - slack[j]);
        }
        return sum;
    }

    void advance(double primalLength, double dualLength) {
        for (int j = 0; j < value.length; j++) {
            slack[j] += primalLength * slackStep[j];
            multiplier[j] += dualLength * multiplierStep[j];
        }
    }

    private static double longestStep(double[] positive, double[] step, double most) {
        double length = most;
        for (int j = 0; j < positive.length; j++) {
            if (positive[j] + length * step[j] < 0) {
                length = -positive[j] / step[j];
            }
        }
        return length;
    }
}
