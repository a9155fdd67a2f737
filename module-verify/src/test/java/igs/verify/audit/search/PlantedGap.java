package igs.verify.audit.search;

import igs.fixtures.Matrices;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import igs.verify.audit.search.GapFunction.Group;
import igs.verify.audit.search.GapFunction.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Gap functions built backwards from a primal and a dual solution, so that their minimum is known. */
final class PlantedGap {
    /** One multiplier's part, with a slope for each user. */
    record Term(double unit, double cost, List<RealMatrix> slopes) {}

    private PlantedGap() {}

    /**
     * Every user gets a density X_i ⪰ 0 of random rank, and the planted multipliers make its range the top eigenspace.
     * The costs then make Σ_i ⟨A_ji, X_i⟩ + cost_j equal to minimum·u_j on the rows in use, and greater on the others,
     * which proves by duality that nothing is lower.
     *
     * @param spread how far the other eigenvalues lie under the top one, like the SNR of a real gap
     */
    static List<Term> of(long seed, int users, int size, int constraints, double spread, double minimum) {
        Random random = new Random(seed);
        int m = users + constraints;
        double[] unit = new double[m];
        double[] y = new double[m];
        double scale = 0;
        for (int j = 0; j < m; j++) {
            unit[j] = j < users ? Math.exp(random.nextGaussian()) : 0;
            y[j] = j == 0 ? 1 : random.nextInt(4) == 0 ? 0 : Math.exp(2 * random.nextGaussian());
            scale += unit[j] * y[j];
        }
        double[] cost = new double[m];
        List<List<RealMatrix>> slopes = new ArrayList<>();
        for (int j = 0; j < m; j++) {
            y[j] /= scale;
            cost[j] = minimum * unit[j] + (y[j] == 0 ? random.nextDouble() : 0);
            slopes.add(new ArrayList<>());
        }
        for (int i = 0; i < users; i++) {
            RealMatrix basis = Spectrum.of(gaussian(random, size)).vectors();
            int rank = random.nextInt(size + 1);
            boolean fullPower = rank > 0 && random.nextBoolean();
            double top = fullPower ? random.nextDouble() : 0;
            double[] eigenvalues = new double[size];
            double[] density = new double[size];
            for (int a = 0; a < size; a++) {
                eigenvalues[a] = a < rank ? top : top - 1 - spread * random.nextDouble();
                density[a] = a < rank ? (fullPower ? 1 : 0.5) / rank : 0;
            }
            RealMatrix rest = basis.congruence(RealMatrix.diagonal(eigenvalues));
            for (int j = m - 1; j >= 0; j--) {
                RealMatrix slope = j == 0 ? rest.times(1 / y[0]) : gaussian(random, size);
                rest = rest.minus(slope.times(y[j]));
                cost[j] -= slope.inner(basis.congruence(RealMatrix.diagonal(density)));
                slopes.get(j).add(slope);
            }
        }
        return IntStream.range(0, m)
                .mapToObj(j -> new Term(unit[j], cost[j], slopes.get(j)))
                .toList();
    }

    /** Gives each user a budget of its own. */
    static GapFunction function(List<Term> terms, double value) {
        List<Integer> all = IntStream.range(0, terms.size()).boxed().toList();
        List<Group> groups = IntStream.range(0, terms.get(0).slopes().size())
                .mapToObj(i -> new Pencil(
                        terms.stream().map(term -> term.slopes().get(i)).toList()))
                .map(user -> new Group(all, List.of(user), Optional.empty()))
                .toList();
        return new GapFunction(
                terms.stream().map(term -> new Row(term.unit(), term.cost())).toList(), groups, value);
    }

    static double evaluate(List<Term> terms, double[] y) {
        double sum = 0;
        double unit = 0;
        List<RealMatrix> slopes = new ArrayList<>(terms.get(0).slopes());
        slopes.replaceAll(slope -> slope.times(0));
        for (int j = 0; j < y.length; j++) {
            sum += y[j] * terms.get(j).cost();
            unit += y[j] * terms.get(j).unit();
            for (int i = 0; i < slopes.size(); i++) {
                slopes.set(i, slopes.get(i).plus(y[j], terms.get(j).slopes().get(i)));
            }
        }
        for (RealMatrix slope : slopes) {
            sum += Math.max(0, Spectrum.of(slope).max());
        }
        return sum / unit;
    }

    static RealMatrix gaussian(Random random, int size) {
        return Matrices.gaussian(random, size, size).symmetricPart();
    }
}
