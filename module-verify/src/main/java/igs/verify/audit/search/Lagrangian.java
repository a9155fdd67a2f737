package igs.verify.audit.search;

import igs.model.LinearForm;
import igs.model.Multipliers;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RateFunction;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.slope.Derivative;
import igs.model.slope.RateSlopes;
import igs.verify.audit.search.GapFunction.Group;
import igs.verify.audit.search.GapFunction.Remainder;
import igs.verify.audit.search.GapFunction.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The rows of a program and of its limits, differentiated at a point. There is one multiplier for each row that is not
 * absent: first the objective's, then the constraints', then the further limits'.
 */
final class Lagrangian {
    private final PowerLimits limits;
    private final Program program;
    private final List<RealMatrix> point;
    private final RateSlopes slopes;
    private final double value;

    /** Each of the program's rows less t times its denominator, with the absent ones. */
    private final List<LinearForm> forms = new ArrayList<>();

    /** For each multiplier, its place among the forms and then the limits. */
    private final List<Integer> places = new ArrayList<>();

    private final List<Row> rows = new ArrayList<>();
    private final List<Derivative> derivatives = new ArrayList<>();

    Lagrangian(
            RateFunction function, PowerLimits limits, Program program, Signaling signaling, List<RealMatrix> point) {
        this.limits = limits;
        this.program = program;
        this.point = point;
        slopes = new RateSlopes(function, signaling, point);
        double[] rates = function.rates(point);
        double[] powers = Program.powers(point);
        value = program.value(rates, powers);
        for (Ratio ratio : program.objective()) {
            forms.add(ratio.numerator().plus(ratio.denominator().times(-value)));
        }
        forms.addAll(program.constraints());
        for (int j = 0; j < forms.size(); j++) {
            double unit = j < program.objective().size()
                    ? program.objective().get(j).denominator().at(rates, powers)
                    : 0;
            if (unit > 0 || !forms.get(j).isZero()) {
                add(j, unit, forms.get(j).at(rates, powers), slopes.of(forms.get(j), List.of(), List.of()));
            }
        }
        LinearForm none = LinearForm.constant(point.size(), 0);
        for (int l = 0; l < limits.rows().size(); l++) {
            PowerLimits.Row limit = limits.rows().get(l);
            double slack = limit.bound() - limit.meter().read(point);
            add(forms.size() + l, 0, slack, slopes.of(none, List.of(limit), List.of(1.0)));
        }
    }

    private void add(int place, double unit, double slack, Derivative derivative) {
        places.add(place);
        rows.add(new Row(unit, slack - derivative.alongPoint()));
        derivatives.add(derivative);
    }

    List<Row> rows() {
        return rows;
    }

    List<PowerLimits.Budget> budgets() {
        return limits.budgets();
    }

    /** Returns the objective t. */
    double value() {
        return value;
    }

    RealMatrix covariance(int user) {
        return point.get(user);
    }

    /** Returns whether a user's derivative {@linkplain Derivative#splits splits} at any multipliers. */
    boolean splits(int user) {
        return derivatives.stream().allMatch(derivative -> derivative.splits(user));
    }

    /** Returns the multipliers of the rows that involve the users of a budget, in ascending order. */
    List<Integer> members(PowerLimits.Budget budget) {
        return IntStream.range(0, rows.size())
                .filter(j -> rows.get(j).unit() > 0 || budget.users().stream().anyMatch(derivatives.get(j)::involves))
                .boxed()
                .toList();
    }

    /** Returns the derivative of the row of one multiplier. */
    Derivative derivative(int row) {
        return derivatives.get(row);
    }

    /** Returns the derivative of the rows' weighted sum. */
    Derivative derivative(double[] y) {
        List<Double> all = spread(y);
        LinearForm sum = LinearForm.constant(point.size(), 0);
        for (int j = 0; j < forms.size(); j++) {
            sum = sum.plus(forms.get(j).times(all.get(j)));
        }
        return slopes.of(sum, limits.rows(), all.subList(forms.size(), all.size()));
    }

    /** Returns the users of a budget, with each derivative seen as some matrix. */
    Group group(
            PowerLimits.Budget budget,
            BiFunction<Derivative, Integer, RealMatrix> view,
            Optional<Remainder> remainder) {
        List<Integer> members = members(budget);
        List<Pencil> users = budget.users().stream()
                .map(i -> new Pencil(members.stream()
                        .map(j -> view.apply(derivatives.get(j), i).times(budget.power()))
                        .toList()))
                .toList();
        return new Group(members, users, remainder);
    }

    /** Returns the gap with each derivative seen as some matrix. That is the gap itself if the matrix is the whole. */
    GapFunction gap(BiFunction<Derivative, Integer, RealMatrix> view) {
        return new GapFunction(
                rows,
                budgets().stream()
                        .map(budget -> group(budget, view, Optional.empty()))
                        .toList(),
                value);
    }

    /** Returns the multipliers with a 0 for each absent row. */
    Multipliers multipliers(double[] y) {
        List<Double> all = spread(y);
        int ratios = program.objective().size();
        return new Multipliers(
                all.subList(0, ratios), all.subList(ratios, forms.size()), all.subList(forms.size(), all.size()));
    }

    private List<Double> spread(double[] y) {
        List<Double> all =
                new ArrayList<>(Collections.nCopies(forms.size() + limits.rows().size(), 0.0));
        for (int j = 0; j < y.length; j++) {
            all.set(places.get(j), y[j]);
        }
        return all;
    }
}
