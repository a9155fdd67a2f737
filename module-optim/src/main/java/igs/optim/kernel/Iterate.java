package igs.optim.kernel;

/**
 * A point with its rows' values and slacks, and the barrier function that the line search climbs:
 * t − Σ ρ e + μ (Σ ln s + Σ ln e + Σ ln(1 − Σ tr X) + Σ ln det X).
 *
 * <p>An objective row has the slack s = row − t. A constraint or limit is elastic, s = row + e with a price ρ on e,
 * so that every point inside the cone and the budgets has a merit. Both t and e take their best values for μ.
 */
final class Iterate {
    /** The level t is found to this accuracy in Σ y = 1, which takes a few rounds. */
    private static final double LEVEL_ACCURACY = 1e-9;

    private static final int LEVEL_ROUNDS = 30;

    private final int budgets;
    private final Meters limits;
    private final double[] readings;

    final Point point;
    final double[] rates;
    final double[] row;
    final double[] slack;
    final double[] excess;

    /** The least objective row. */
    double value;

    /** Σ ln det X, up to a constant that is the same for the iterates being compared. */
    double logDet;

    /** The merit's parts without and with the factor μ. */
    private double gain;

    private double logarithms;

    Iterate(ScaledInstance scaled) {
        Basis basis = scaled.basis;
        int rows = scaled.rows.count;
        budgets = basis.members.length;
        limits = scaled.limits;
        readings = new double[limits.count];
        point = new Point(basis);
        rates = new double[basis.users];
        row = new double[rows];
        slack = new double[rows];
        excess = new double[rows];
    }

    /** Evaluates the rates and rows at the point. */
    void evaluate(Rates<?> function, Rows rows) {
        function.evaluate(point);
        limits.read(point, readings);
        adopt(function, rows);
    }

    /** Evaluates the rows at the rates as they stand. */
    void adopt(Rates<?> function, Rows rows) {
        System.arraycopy(function.values, 0, rates, 0, rates.length);
        restate(rows);
    }

    /** Evaluates other rows at the same rates. */
    void restate(Rows rows) {
        value = Double.POSITIVE_INFINITY;
        for (int j = 0; j < rows.count; j++) {
            row[j] = rows.ratio(j, rates, point.power) - (j < rows.firstLimit ? 0 : readings[j - rows.firstLimit]);
            value = j < rows.objectives ? Math.min(value, row[j]) : value;
        }
    }

    /** Sets t, e and the slacks to their best values for μ and the prices. */
    void settle(Rows rows, double mu, double[] price) {
        double margin = margin(rows.objectives, mu);
        gain = value - margin;
        logarithms = 0;
        double product = 1;
        for (int j = 0; j < rows.count + budgets; j++) {
            if (j < rows.objectives) {
                slack[j] = row[j] - value + margin;
                product *= slack[j];
            } else if (j < rows.count) {
                double unit = mu / price[j];
                double half = Math.abs(row[j]) / 2;
                double smaller = unit + unit * unit / (half + Math.sqrt(half * half + unit * unit));
                slack[j] = smaller + Math.max(row[j], 0);
                excess[j] = smaller + Math.max(-row[j], 0);
                gain -= price[j] * Math.max(-row[j], 0) + price[j] * smaller;
                product *= slack[j] * excess[j];
            } else {
                product *= point.spare(j - rows.count);
            }
            if (Point.isExtreme(product)) {
                logarithms += StrictMath.log(product);
                product = 1;
            }
        }
        logarithms += StrictMath.log(product);
    }

    /** Returns the merit at the slacks last settled. */
    double merit(double mu) {
        return gain + mu * (logarithms + logDet);
    }

    boolean isFeasible(Rows rows) {
        for (int j = rows.objectives; j < rows.count; j++) {
            if (!(row[j] >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** Solves Σ μ/(row − value + θ) = 1 for θ = value − t. The sum's reciprocal is concave, so Newton rises to it. */
    private double margin(int objectives, double mu) {
        double margin = mu;
        for (int round = 0; round < LEVEL_ROUNDS; round++) {
            double sum = 0;
            double slope = 0;
            for (int j = 0; j < objectives; j++) {
                double share = mu / (row[j] - value + margin);
                sum += share;
                slope += share * share;
            }
            if (!(sum > 1 + LEVEL_ACCURACY)) {
                break;
            }
            margin += mu * sum * (sum - 1) / slope;
        }
        return margin;
    }
}
