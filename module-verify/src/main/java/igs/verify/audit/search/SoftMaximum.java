package igs.verify.audit.search;

import igs.model.linalg.Columns;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A smooth stand-in for the greatest of 0 and the eigenvalues of some matrices A(y): the least
 * ν − μ Σ_a ln((ν − λ_a)/μ), over those eigenvalues and one more that is 0. It is the logarithmic barrier of νI ⪰ A and
 * ν ≥ 0, with ν minimised out.
 */
final class SoftMaximum {
    /** Newton's method for ν climbs monotonically and converges quadratically, well within this many steps. */
    private static final int STEPS = 12;

    private final List<Pencil> pencils;
    private final List<Spectrum> spectra;
    private final int count;
    private final double mu;
    private final double exact;
    private final double smooth;

    /** The shares x_a = μ/(ν − λ_a), which sum to 1. The last belongs to the added 0. */
    private final double[] shares;

    SoftMaximum(List<Pencil> pencils, double[] y, double mu) {
        this.pencils = pencils;
        this.mu = mu;
        count = y.length;
        spectra = pencils.stream().map(pencil -> Spectrum.of(pencil.at(y))).toList();
        double[] eigenvalues = DoubleStream.concat(
                        spectra.stream().flatMapToDouble(spectrum -> Arrays.stream(spectrum.values())),
                        DoubleStream.of(0))
                .toArray();
        exact = Arrays.stream(eigenvalues).max().orElseThrow();
        shares = new double[eigenvalues.length];
        // The unknown is (ν − exact)/μ: ν itself would lose μ in the round-off of a large eigenvalue.
        double height = 1;
        for (int step = 0; step < STEPS; step++) {
            double sum = 0;
            for (int a = 0; a < shares.length; a++) {
                shares[a] = 1 / (height + (exact - eigenvalues[a]) / mu);
                sum += shares[a];
            }
            height += sum * (sum - 1) / Columns.dot(shares, shares);
        }
        smooth = exact + mu * (height + Arrays.stream(shares).map(Math::log).sum());
    }

    /** Returns the greatest of 0 and the eigenvalues. */
    double exact() {
        return exact;
    }

    /** Returns the stand-in's value. */
    double smooth() {
        return smooth;
    }

    /** Adds the stand-in's first derivatives by y to a vector, and its second to the lower triangle of a matrix. */
    void addDerivatives(double[] gradient, double[][] hessian) {
        List<double[]> diagonal = new ArrayList<>();
        for (int i = 0; i < pencils.size(); i++) {
            int first = diagonal.size();
            double[][][] entries = pencils.get(i).inBasis(spectra.get(i).vectors());
            for (int a = 0; a < entries.length; a++) {
                for (int b = 0; b < a; b++) {
                    Columns.addOuterProduct(hessian, 2 * shares[first + a] * shares[first + b] / mu, entries[a][b]);
                }
                diagonal.add(entries[a][a]);
            }
        }
        diagonal.add(new double[count]);
        double[] levelSlope = new double[count];
        double squares = Columns.dot(shares, shares);
        for (int a = 0; a < shares.length; a++) {
            Columns.addMultiple(gradient, shares[a], diagonal.get(a));
            Columns.addMultiple(levelSlope, shares[a] * shares[a] / squares, diagonal.get(a));
        }
        for (int a = 0; a < shares.length; a++) {
            Columns.addMultiple(diagonal.get(a), -1, levelSlope);
            Columns.addOuterProduct(hessian, shares[a] * shares[a] / mu, diagonal.get(a));
        }
    }
}
