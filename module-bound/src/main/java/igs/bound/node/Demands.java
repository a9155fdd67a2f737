package igs.bound.node;

import igs.bound.proof.Linear;
import igs.bound.proof.ReducedModel;
import igs.model.LinearForm;
import igs.model.PowerLimits;
import igs.model.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows that no box changes. In order they are those of the objective, the floors, the limits and the budgets. */
final class Demands {
    private final Layout layout;

    /** The rows of the objective, then the floors as ratios with the denominator 0, without the absent ones. */
    private final List<LinearForm> numerators = new ArrayList<>();

    private final List<LinearForm> denominators = new ArrayList<>();
    private final Forms worths;
    private final Forms costs;
    private final double[] costValues;

    /** The forms of all rows; the first is worth − t · cost, linearised. */
    private final Forms[] groups;

    Demands(Layout layout) {
        this.layout = layout;
        ReducedModel model = layout.model;
        for (Ratio row : model.program().objective()) {
            if (!row.isAbsent()) {
                numerators.add(row.numerator());
                denominators.add(row.denominator());
            }
        }
        model.program().constraints().stream().filter(row -> !row.isZero()).forEach(numerators::add);
        int[] support = forms(denominators, IntStream.of(layout.objective())).support;
        worths = forms(numerators, IntStream.of(support));
        costs = forms(denominators, IntStream.of(worths.support));
        costValues = new double[denominators.size()];
        List<Forms> all = new ArrayList<>(List.of(forms(numerators, IntStream.of(support))));
        for (PowerLimits.Row row : model.limits().rows()) {
            all.add(limit(new Linear(model).addMeter(row.meter(), -1), row.bound()));
        }
        for (PowerLimits.Budget budget : model.limits().budgets()) {
            Linear power = new Linear(model);
            budget.users().forEach(i -> power.addPower(i, -1));
            all.add(limit(power, budget.power()));
        }
        groups = all.toArray(Forms[]::new);
    }

    int rowCount() {
        return numerators.size() + groups.length - 1;
    }

    /** Sets each row's unit: for the program's rows, what one unit of each r adds. */
    void setUnits(Rows rows) {
        for (int j = 0; j < numerators.size(); j++) {
            LinearForm row = numerators.get(j);
            rows.unit[j] = IntStream.of(layout.receivers)
                    .mapToDouble(k -> row.rateWeights().get(k) * layout.model.bits(k))
                    .sum();
        }
        for (int g = 1; g < groups.length; g++) {
            rows.unit[numerators.size() + g - 1] = groups[g].constants[0];
        }
    }

    /** Returns about what one unit of one r adds to t, at the point that was loaded. */
    double rateWorth(Rows rows) {
        return Arrays.stream(rows.unit, 0, costValues.length).sum()
                / Arrays.stream(costValues).sum()
                / layout.receivers.length;
    }

    /**
     * Evaluates the rows. Power is priced at t, but at no less than {@code level}: that is all that a proof of
     * t ≤ level needs, and it keeps an empty box from turning power into a gain.
     */
    void load(double[] v, double level, Rows rows) {
        double t = v[layout.objective()];
        double price = Math.max(t, level);
        costs.apply(v, false, costValues, 0);
        Forms program = groups[0];
        for (int j = 0; j < costValues.length; j++) {
            double[] row = program.rows[j];
            for (int a = 0; a < row.length; a++) {
                row[a] = worths.rows[j][a] - price * costs.rows[j][a];
            }
            // Above the level the row is worth − t · cost; below, it goes on with the same slope in t.
            row[row.length - 1] = -costValues[j];
            program.constants[j] = worths.constants[j] + price * (costValues[j] - costs.constants[j]);
        }
        apply(v, false, rows.value);
    }

    void apply(double[] v, boolean isDirection, double[] out) {
        for (int g = 0, at = 0; g < groups.length; at += groups[g++].count()) {
            groups[g].apply(v, isDirection, out, at);
        }
    }

    void addHessian(Rows rows, double[][] lower) {
        for (int g = 0, at = 0; g < groups.length; at += groups[g++].count()) {
            groups[g].addSquares(rows.stiffness, at, lower);
        }
    }

    void addPull(Rows rows, double[] right) {
        for (int g = 0, at = 0; g < groups.length; at += groups[g++].count()) {
            groups[g].addGradients(rows.pull, at, right);
        }
    }

    /** Returns the multiplier of each row of the objective, with 0 for an absent one. */
    List<Double> objectiveMultipliers(Rows rows) {
        List<Double> y = new ArrayList<>();
        int next = 0;
        for (Ratio row : layout.model.program().objective()) {
            y.add(row.isAbsent() ? 0 : rows.multiplier[next++]);
        }
        return y;
    }

    List<Double> floorMultipliers(Rows rows) {
        List<Double> y = new ArrayList<>();
        int next = denominators.size();
        for (LinearForm row : layout.model.program().constraints()) {
            // A floor that is present has a constant.
            y.add(row.constant() == 0 ? 0 : rows.multiplier[next++]);
        }
        return y;
    }

    List<Double> limitMultipliers(Rows rows) {
        List<Double> z = new ArrayList<>();
        for (int l = 0; l < layout.model.limits().rows().size(); l++) {
            z.add(rows.multiplier[numerators.size() + l]);
        }
        return z;
    }

    /**
     * Weighs each rate by how far the rows that it is in fall short at a point, whose r are the true ones.
     *
     * @return the objective there; minus infinity if a floor is missed
     */
    double weigh(double[] truth, double[] weights) {
        double[] worth = new double[numerators.size()];
        worths.apply(truth, false, worth, 0);
        costs.apply(truth, false, costValues, 0);
        double value = Double.POSITIVE_INFINITY;
        for (int j = 0; j < worth.length; j++) {
            boolean isFloor = j >= costValues.length;
            double shortfall = (isFloor ? 0 : truth[layout.objective()] * costValues[j]) - worth[j];
            if (!isFloor || shortfall > 0) {
                value = Math.min(value, isFloor ? Double.NEGATIVE_INFINITY : worth[j] / costValues[j]);
            }
            for (int k : layout.receivers) {
                weights[k] +=
                        Math.max(shortfall, 0) * numerators.get(j).rateWeights().get(k);
            }
        }
        return value;
    }

    private Forms forms(List<LinearForm> rows, IntStream alsoOn) {
        Forms forms = Forms.of(rows.stream().map(this::coefficients).toList(), alsoOn);
        for (int j = 0; j < rows.size(); j++) {
            forms.constants[j] = rows.get(j).constant();
        }
        return forms;
    }

    private double[] coefficients(LinearForm form) {
        Linear power = new Linear(layout.model);
        IntStream.range(0, form.users())
                .forEach(i -> power.addPower(i, form.powerWeights().get(i)));
        double[] dense = layout.coefficients(power);
        for (int k : layout.receivers) {
            dense[layout.rate(k)] = form.rateWeights().get(k) * layout.model.bits(k);
        }
        return dense;
    }

    private Forms limit(Linear negated, double bound) {
        Forms forms = Forms.of(List.of(layout.coefficients(negated)), IntStream.empty());
        forms.constants[0] = bound;
        return forms;
    }
}
