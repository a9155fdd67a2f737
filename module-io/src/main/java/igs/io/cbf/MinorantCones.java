package igs.io.cbf;

import igs.model.InvalidInputException;
import igs.model.LinearForm;
import igs.model.Network;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minorant program over cones, free of the scenario's units.
 *
 * <p>The variables are t, the coordinates of each X_i = P_i / budget_i, where the budget is the one that user i draws
 * on, and those of a {@link ReceiverCone} for each receiver whose rate counts.
 */
final class MinorantCones implements ConicProgram {
    /** About 1.5 GB of text. */
    private static final long MOST_COEFFICIENTS = 50_000_000;

    /** The row form(R̃, p) − share·t ≥ 0. */
    private record Row(LinearForm form, double share) {}

    private final PowerLimits limits;
    private final List<Integer> sizes;
    private final List<Double> budgets;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<Coordinate>> bases = new ArrayList<>();
    private final List<Integer> firstVariables = new ArrayList<>();
    private final List<ReceiverCone> receivers = new ArrayList<>();
    private int variables = 1;

    /** Takes a program whose denominators are constants. */
    MinorantCones(Network network, Program program, boolean proper, List<RealMatrix> anchor) {
        checkSize(network, proper);
        limits = network.limits();
        sizes = anchor.stream().map(RealMatrix::rows).toList();
        budgets = IntStream.range(0, network.users())
                .mapToObj(i -> limits.budgetOf(i).power())
                .toList();
        program.objective().stream()
                .filter(ratio -> !ratio.isAbsent())
                .forEach(ratio ->
                        rows.add(new Row(ratio.numerator(), ratio.denominator().constant())));
        program.constraints().stream().filter(form -> !form.isZero()).forEach(form -> rows.add(new Row(form, 0)));
        for (int i = 0; i < network.users(); i++) {
            bases.add(Coordinate.basis(network.txAntennasOf(i), proper));
            firstVariables.add(variables);
            variables += bases.get(i).size();
        }
        RealModel model = network.realModel();
        double[] rates = model.rates(anchor);
        for (int k = 0; k < network.users(); k++) {
            int user = k;
            if (rows.stream().anyMatch(row -> row.form.rateWeights().get(user) > 0)) {
                ReceiverCone receiver = new ReceiverCone(model, k, anchor, rates[k], variables);
                receivers.add(receiver);
                variables = receiver.z(receiver.size(), 0);
            }
        }
    }

    /** Returns the first and last variable of a user's X, and its scale. */
    String describe(int user) {
        return "X_" + user + ": variables " + firstVariables.get(user) + ".."
                + (firstVariables.get(user) + bases.get(user).size() - 1) + ", budget " + budgets.get(user);
    }

    @Override
    public int variables() {
        return variables;
    }

    @Override
    public int inequalities() {
        return rows.size() + limits.budgets().size() + limits.rows().size();
    }

    @Override
    public int exponentialCones() {
        return receivers.stream().mapToInt(ReceiverCone::size).sum();
    }

    @Override
    public List<Integer> matrixSizes() {
        return Stream.concat(sizes.stream(), receivers.stream().map(receiver -> 2 * receiver.size()))
                .toList();
    }

    @Override
    public void emitRows(Rows out) throws IOException {
        int next = 0;
        for (Row row : rows) {
            emitRow(next++, row, out);
        }
        for (PowerLimits.Budget budget : limits.budgets()) {
            out.add(next, CONSTANT, 1);
            for (int i : budget.users()) {
                emitInner(next, i, RealMatrix.identity(sizes.get(i)).times(-1), out);
            }
            next++;
        }
        for (PowerLimits.Row limit : limits.rows()) {
            out.add(next, CONSTANT, 1);
            for (int i = 0; i < sizes.size(); i++) {
                emitInner(
                        next, i, limit.meter().derivative(i, sizes.get(i)).times(-budgets.get(i) / limit.bound()), out);
            }
            next++;
        }
        for (ReceiverCone receiver : receivers) {
            for (int a = 0; a < receiver.size(); a++) {
                out.add(next++, receiver.z(a, a), 1);
                out.add(next++, CONSTANT, 1);
                out.add(next++, receiver.u(a), 1);
            }
        }
    }

    @Override
    public void emitMatrices(Matrices out) throws IOException {
        for (int i = 0; i < sizes.size(); i++) {
            for (int n = 0; n < bases.get(i).size(); n++) {
                for (Coordinate.Entry entry : bases.get(i).get(n).entries()) {
                    out.add(i, firstVariables.get(i) + n, entry.row(), entry.column(), entry.sign());
                }
            }
        }
        for (int n = 0; n < receivers.size(); n++) {
            emitLogDet(sizes.size() + n, receivers.get(n), out);
        }
    }

    private void emitRow(int index, Row row, Rows out) throws IOException {
        List<Double> weights = row.form.rateWeights();
        List<ReceiverCone> counted =
                receivers.stream().filter(each -> weights.get(each.user()) > 0).toList();
        out.add(index, 0, -row.share);
        for (int i = 0; i < sizes.size(); i++) {
            RealMatrix price = RealMatrix.identity(sizes.get(i))
                    .times(row.form.powerWeights().get(i));
            for (ReceiverCone receiver : counted) {
                price = price.plus(-ReceiverCone.BITS * weights.get(receiver.user()), receiver.price(i));
            }
            emitInner(index, i, price.times(budgets.get(i)), out);
        }
        double constant = row.form.constant();
        for (ReceiverCone receiver : counted) {
            constant += weights.get(receiver.user()) * receiver.offset();
            for (int a = 0; a < receiver.size(); a++) {
                out.add(index, receiver.u(a), ReceiverCone.BITS * weights.get(receiver.user()));
            }
        }
        out.add(index, CONSTANT, constant);
    }

    /** Adds ⟨matrix, X_i⟩ to a row. */
    private void emitInner(int row, int i, RealMatrix matrix, Rows out) throws IOException {
        for (int n = 0; n < bases.get(i).size(); n++) {
            out.add(row, firstVariables.get(i) + n, bases.get(i).get(n).inner(matrix::get));
        }
    }

    private void emitLogDet(int matrix, ReceiverCone receiver, Matrices out) throws IOException {
        int size = receiver.size();
        for (int r = 0; r < size; r++) {
            for (int c = 0; c <= r; c++) {
                out.add(matrix, CONSTANT, r, c, receiver.constant(r, c));
                for (int i = 0; i < sizes.size(); i++) {
                    RealMatrix.Entries slope = receiver.slope(i, r, c);
                    for (int n = 0; n < bases.get(i).size(); n++) {
                        double entry = budgets.get(i) * bases.get(i).get(n).inner(slope);
                        out.add(matrix, firstVariables.get(i) + n, r, c, entry);
                    }
                }
                out.add(matrix, receiver.z(r, c), size + c, r, 1);
            }
            out.add(matrix, receiver.z(r, r), size + r, size + r, 1);
        }
    }

    private static void checkSize(Network network, boolean proper) {
        long coordinates = IntStream.range(0, network.users())
                .mapToLong(i -> Coordinate.count(network.txAntennasOf(i), proper))
                .sum();
        long coefficients = coordinates
                * network.rx().stream()
                        .mapToLong(rx -> Coordinate.count(rx.antennas(), false))
                        .sum();
        if (coefficients > MOST_COEFFICIENTS) {
            throw new InvalidInputException(
                    "channels",
                    "give a conic program with " + coefficients + " coefficients, the limit is " + MOST_COEFFICIENTS);
        }
    }
}
