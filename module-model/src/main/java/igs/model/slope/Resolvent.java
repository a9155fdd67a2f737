package igs.model.slope;

import igs.model.RealMatrix;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Columns;
import igs.model.linalg.Spectrum;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * T = (λI + B + N Nᵀ)⁻¹ of a {@link Cost}, by Woodbury's identity. With L Lᵀ = λI + B and M = L⁻¹ N, aᵀ T a is the least
 * ‖L⁻¹ a − M x‖² + ‖x‖². So an inexact x can only overstate it.
 */
public final class Resolvent {
    /**
     * What T makes of some columns A.
     *
     * @param columns T A
     * @param strength φ with Aᵀ T A ⪯ φI, and least up to round-off
     * @param strongest the combination of the columns of T A that belongs to φ
     */
    public record Response(RealMatrix columns, double strength, RealMatrix strongest) {}

    /** A second pass regains the digits that the normal equations of the first lose. */
    private static final int PASSES = 2;

    private final double level;
    private final PairBlocks.Root root;
    private final RealMatrix whitened;
    private final RealMatrix transposed;
    private final Cholesky capacitance;
    private @Nullable RealMatrix deflation;

    private Resolvent(
            double level, PairBlocks.Root root, RealMatrix whitened, RealMatrix transposed, Cholesky capacitance) {
        this.level = level;
        this.root = root;
        this.whitened = whitened;
        this.transposed = transposed;
        this.capacitance = capacitance;
    }

    /** Factors at a level λ, given L, M, Mᵀ and Mᵀ M; empty if λ is so low that round-off makes the matrix singular. */
    static Optional<Resolvent> of(
            double level, PairBlocks.Root root, RealMatrix whitened, RealMatrix transposed, RealMatrix overlaps) {
        return Cholesky.of(overlaps.plus(RealMatrix.identity(overlaps.rows())))
                .map(capacitance -> new Resolvent(level, root, whitened, transposed, capacitance));
    }

    double level() {
        return level;
    }

    /** Applies T to some columns. */
    public Response respond(RealMatrix columns) {
        // Rows are long and columns few, so the products are taken of the transposes.
        RealMatrix target = root.whiten(columns).transpose();
        RealMatrix residual = target;
        RealMatrix x = RealMatrix.zeros(columns.columns(), whitened.columns());
        for (int pass = 0; pass < PASSES; pass++) {
            x = x.plus(capacitance
                    .solve(residual.times(whitened).minus(x).transpose())
                    .transpose());
            residual = target.minus(x.times(transposed));
        }
        Spectrum strengths = Spectrum.of(RealMatrix.gram(residual).plus(RealMatrix.gram(x)));
        RealMatrix response = root.transposeSolve(residual.transpose());
        int last = columns.columns() - 1;
        RealMatrix top =
                RealMatrix.of(last + 1, 1, (r, c) -> strengths.vectors().get(r, last));
        return new Response(response, strengths.max(), response.times(top));
    }

    /**
     * Returns the matrix of ⟨X_a, (T − V (Vᵀ T⁻¹ V)⁻¹ Vᵀ) X_b⟩: the part of T that the directions V do not explain. Zeros
     * in the X_a cost next to nothing.
     *
     * @param matrices the columns of each X_a; overwritten
     */
    public RealMatrix innerProductsOutside(RealMatrix basis, List<double[][]> matrices) {
        // The matrix is L⁻ᵀ (I − E Eᵀ) L⁻¹.
        double[][] e = Columns.beside(List.of(deflation(), explained(basis))).toArray();
        int count = matrices.size();
        double[][] products = new double[count][count];
        for (int c = 0; c < matrices.get(0).length; c++) {
            double[][] entries = new double[e.length][count];
            double[][] shadows = new double[count][e[0].length];
            for (int a = 0; a < count; a++) {
                double[] x = matrices.get(a)[c];
                root.whiten(x);
                for (int n = 0; n < x.length; n++) {
                    if (x[n] != 0) {
                        entries[n][a] = x[n];
                        Columns.addMultiple(shadows[a], x[n], e[n]);
                    }
                }
            }
            for (double[] entry : entries) {
                Columns.addOuterProduct(products, 1, entry);
            }
            for (double[] shadow : RealMatrix.of(shadows).transpose().toArray()) {
                Columns.addOuterProduct(products, -1, shadow);
            }
        }
        return Columns.mirrored(products);
    }

    /** Returns E with E Eᵀ = M (I + Mᵀ M)⁻¹ Mᵀ. */
    private RealMatrix deflation() {
        if (deflation == null) {
            deflation = capacitance.whiten(transposed).transpose();
        }
        return deflation;
    }

    /** Returns E with E Eᵀ = Lᵀ V (Vᵀ T⁻¹ V)⁻¹ Vᵀ L, or zero if round-off hides it. */
    private RealMatrix explained(RealMatrix basis) {
        RealMatrix rows = root.transposeTimes(basis).transpose();
        return Cholesky.of(RealMatrix.gram(rows).plus(RealMatrix.gram(rows.times(whitened))))
                .map(inner -> inner.whiten(rows))
                .orElseGet(() -> rows.times(0))
                .transpose();
    }
}
