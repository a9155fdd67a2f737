package igs.verify.audit.search;

import igs.model.RealMatrix;
import java.util.List;
import java.util.Optional;

/**
 * The certificate's gap at a fixed point, as a function of the multipliers y ≥ 0 with Σ y_j u_j = 1:
 * Σ_j y_j cost_j + Σ over the budgets of max(0, their users' λ_max(Σ_j y_j A_ji)). It is convex, and has kinks where
 * eigenvalues meet.
 *
 * @param rows one for each multiplier
 * @param groups one for each budget
 * @param value the objective t at the point
 */
record GapFunction(List<Row> rows, List<Group> groups, double value) {
    /**
     * What one multiplier contributes outside the eigenvalues.
     *
     * @param unit the denominator u_j; 0 for a constraint or a limit
     * @param cost the row's slack, less Σ_i ⟨D_ji, P_i⟩, where D_ji is the row's derivative by P_i
     */
    record Row(double unit, double cost) {}

    /**
     * The users of one budget.
     *
     * @param members the rows that involve any of them
     * @param users for each user, A_ji = budget · D_ji of those rows
     * @param remainder what stands for the directions that the A_ji leave out
     */
    record Group(List<Integer> members, List<Pencil> users, Optional<Remainder> remainder) {
        /** Returns the entries of a vector that belong to the members. */
        double[] select(double[] all) {
            return members.stream().mapToDouble(j -> all[j]).toArray();
        }
    }

    /**
     * A further term (y − c)ᵀ H (y − c) in the members' multipliers.
     *
     * @param form H, positive semidefinite
     * @param centre c, as a row
     */
    record Remainder(RealMatrix form, RealMatrix centre) {
        double at(double[] y) {
            RealMatrix offset = offset(y);
            return offset.times(form).inner(offset);
        }

        double[] gradient(double[] y) {
            return offset(y).times(form).times(2).toArray()[0];
        }

        private RealMatrix offset(double[] y) {
            return RealMatrix.of(new double[][] {y}).minus(centre);
        }
    }

    /**
     * Returns multipliers that share Σ y_j u_j = 1 evenly, and give each other row the size of an average ratio. The size
     * of a row is that of its coefficients.
     */
    double[] firstGuess() {
        double[] sizes = rows.stream().mapToDouble(row -> Math.abs(row.cost())).toArray();
        for (Group group : groups) {
            for (int n = 0; n < group.members().size(); n++) {
                for (Pencil user : group.users()) {
                    sizes[group.members().get(n)] += user.maxAbs(n);
                }
            }
        }
        long ratios = rows.stream().filter(row -> row.unit() > 0).count();
        double average = 0;
        for (int j = 0; j < sizes.length; j++) {
            average += rows.get(j).unit() > 0 ? sizes[j] / rows.get(j).unit() / ratios : 0;
        }
        double[] guess = new double[sizes.length];
        for (int j = 0; j < guess.length; j++) {
            double unit = rows.get(j).unit();
            guess[j] = (unit > 0 ? 1 / unit : sizes[j] > 0 ? average / sizes[j] : 1) / ratios;
        }
        return guess;
    }

    /** Returns the number of logarithms in the barrier: a centred point's gap is at most μ times this over the least. */
    int barrierTerms() {
        return rows.size()
                + groups.stream()
                        .mapToInt(group -> 1
                                + group.users().stream().mapToInt(Pencil::size).sum())
                        .sum();
    }
}
