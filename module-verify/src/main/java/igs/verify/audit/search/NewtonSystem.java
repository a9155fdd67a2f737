package igs.verify.audit.search;

import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A Hessian that is μI plus one block for each group of unknowns, with one linear constraint. An unknown that only one
 * group has, such as the multiplier of an antenna, is eliminated there. So the work is linear in the groups.
 */
final class NewtonSystem {
    /** The diagonal is raised by this share, which is the round-off of its entries, */
    private static final double ROUND_OFF = 1e-15;

    /** and again by this factor while the matrix has no Cholesky factor. */
    private static final double ESCALATION = 30;

    /**
     * The unknowns of one group, eliminated.
     *
     * @param own those that only it has
     * @param factor L, the Cholesky factor of their block
     * @param coupling L⁻¹ times their coupling to all the shared unknowns
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Elimination(int[] own, Cholesky factor, RealMatrix coupling) {}

    private final List<List<Integer>> groups;
    private final double[] normal;
    private final double mu;
    private final int[] shared;
    private final int[] placeInShared;
    private final double[][] corner;
    private final double[] diagonal;
    private final List<Elimination> eliminations = new ArrayList<>();
    private boolean singular;

    /** Starts at μI, for steps d with normal·d = 0. */
    NewtonSystem(List<List<Integer>> groups, double[] normal, double mu) {
        this.groups = groups;
        this.normal = normal;
        this.mu = mu;
        int[] uses = new int[normal.length];
        groups.forEach(members -> members.forEach(j -> uses[j]++));
        shared = IntStream.range(0, uses.length)
                .filter(j -> uses[j] != 1 || normal[j] != 0)
                .toArray();
        placeInShared = new int[uses.length];
        Arrays.setAll(placeInShared, j -> Arrays.binarySearch(shared, j));
        corner = new double[shared.length][shared.length];
        diagonal = new double[shared.length];
    }

    /** Adds a group's block, whose rows and columns are its members in ascending order. */
    void add(int group, RealMatrix.Entries block) {
        int[] members = groups.get(group).stream().mapToInt(j -> j).toArray();
        int[] own = IntStream.range(0, members.length)
                .filter(n -> placeInShared[members[n]] < 0)
                .toArray();
        double[][] coupling = new double[own.length][shared.length];
        for (int r = 0; r < members.length; r++) {
            int row = placeInShared[members[r]];
            if (row >= 0) {
                diagonal[row] += block.at(r, r);
                for (int c = 0; c <= r; c++) {
                    if (placeInShared[members[c]] >= 0) {
                        corner[row][placeInShared[members[c]]] += block.at(r, c);
                    }
                }
                for (int n = 0; n < own.length; n++) {
                    coupling[n][row] = block.at(r, own[n]);
                }
            }
        }
        if (own.length > 0) {
            RealMatrix inner = RealMatrix.of(own.length, own.length, (r, c) -> block.at(own[r], own[c]));
            eliminate(IntStream.of(own).map(n -> members[n]).toArray(), inner, RealMatrix.of(coupling));
        }
    }

    private void eliminate(int[] own, RealMatrix inner, RealMatrix coupling) {
        double[] sizes =
                IntStream.range(0, own.length).mapToDouble(n -> inner.get(n, n)).toArray();
        Optional<Cholesky> factor = factor(inner, sizes);
        singular |= factor.isEmpty();
        factor.ifPresent(found -> {
            RealMatrix whitened = found.whiten(coupling);
            for (double[] row : whitened.toArray()) {
                Columns.addOuterProduct(corner, -1, row);
            }
            eliminations.add(new Elimination(own, found, whitened));
        });
    }

    /** Returns the d with normal·d = 0 that minimises gradient·d + dᵀHd/2; empty if H is not finite. */
    Optional<double[]> step(double[] gradient) {
        RealMatrix across = column(normal, shared);
        // H is all but singular along the multipliers themselves. Stiffness across the constraint changes no step.
        double stiffness = IntStream.range(0, shared.length)
                .mapToDouble(n -> across.get(n, 0) == 0 ? 0 : diagonal[n])
                .sum();
        RealMatrix stiffened = Columns.mirrored(corner).plus(stiffness, RealMatrix.gram(across));
        return factor(stiffened, diagonal).filter(found -> !singular).map(found -> step(gradient, found, across));
    }

    private double[] step(double[] gradient, Cholesky reduced, RealMatrix across) {
        RealMatrix right = column(gradient, shared);
        for (Elimination part : eliminations) {
            right = right.minus(part.coupling().transpose().times(part.factor().whiten(column(gradient, part.own()))));
        }
        RealMatrix free = reduced.solve(right);
        RealMatrix back = reduced.solve(across);
        RealMatrix change = back.times(across.inner(free) / across.inner(back)).minus(free);
        double[] step = new double[gradient.length];
        place(change, shared, step);
        for (Elimination part : eliminations) {
            RealMatrix pull = part.factor()
                    .whiten(column(gradient, part.own()))
                    .plus(part.coupling().times(change));
            place(part.factor().transposeSolve(pull).times(-1), part.own(), step);
        }
        return step;
    }

    /** Factors a matrix plus μI, whose diagonal had the given sizes before any cancellation. */
    private Optional<Cholesky> factor(RealMatrix matrix, double[] sizes) {
        Optional<Cholesky> factor = Optional.empty();
        for (double share = ROUND_OFF; factor.isEmpty() && share < 1; share *= ESCALATION) {
            double raise = share;
            factor = Cholesky.of(RealMatrix.of(
                    sizes.length, sizes.length, (r, c) -> matrix.get(r, c) + (r == c ? mu + raise * sizes[r] : 0)));
        }
        return factor;
    }

    private static RealMatrix column(double[] all, int[] places) {
        return RealMatrix.of(places.length, 1, (r, c) -> all[places[r]]);
    }

    private static void place(RealMatrix column, int[] places, double[] all) {
        for (int n = 0; n < places.length; n++) {
            all[places[n]] = column.get(n, 0);
        }
    }
}
