package igs.verify.mistakes;

import igs.model.ComplexCovariance;
import igs.model.Minorant;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.WidelyLinearMap;
import igs.model.linalg.Cholesky;
import igs.verify.Implementation;
import igs.verify.protocol.Results;
import igs.verify.variants.Variants;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The closed-form operations with slips in them. An input on which a slip has no definite effect is skipped: code that
 * swaps links of unequal shapes may do anything.
 *
 * @param slips the slips, at most one per mistake
 */
public record MistakenImplementation(Set<Slip> slips) implements Implementation {
    private static final double BITS = 1 / (2 * StrictMath.log(2));

    /** Copies the slips. */
    public MistakenImplementation {
        slips = Set.copyOf(slips);
    }

    @Override
    public List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        MistakenNetwork seen = new MistakenNetwork(scenario.network(), slips);
        return Results.perLink(scenario.network().users(), (k, i) -> WidelyLinearMap.ofReal(seen.link(k, i)));
    }

    @Override
    public RealModel realModel(Scenario scenario) {
        return new MistakenNetwork(scenario.network(), slips).realModel();
    }

    /** Returns the model that has this version's rates, but for their unit, at the covariances as they are given. */
    public RealModel rateModel(Scenario scenario) {
        RealModel model = realModel(scenario);
        return doublesCovariances() ? new RealModel(model.channels(), Variants.times(model.noise(), 0.5)) : model;
    }

    @Override
    public RealMatrix toReal(ComplexCovariance complex) {
        RealMatrix real = complex.toReal().times(doublesCovariances() ? 2 : 1);
        RealMatrix proper = ComplexCovariance.properPart(real);
        real = has(Slip.LOWER_BLOCK_TWICE) ? real.minus(proper).plus(pattern(proper)) : real;
        return has(Slip.PARTS_INTERLEAVED) ? MistakenNetwork.interleaved(real) : real;
    }

    @Override
    public RealMatrix properPart(RealMatrix real) {
        if (!has(Slip.PARTS_INTERLEAVED)) {
            return pattern(real);
        }
        int n = real.rows() / 2;
        return MistakenNetwork.interleaved(pattern(
                RealMatrix.of(2 * n, 2 * n, (r, c) -> real.get(r % n * 2 + r / n, c % n * 2 + c / n))));
    }

    private RealMatrix pattern(RealMatrix real) {
        RealMatrix proper = ComplexCovariance.properPart(real);
        int n = real.rows() / 2;
        return RealMatrix.of(2 * n, 2 * n, (r, c) -> {
            if (r / n == c / n) {
                return proper.get(r, c);
            }
            if (has(Slip.BLOCKS_AVERAGED)) {
                return (real.get(n + r % n, c % n) + real.get(r % n, n + c % n)) / 2;
            }
            boolean flipped = has(r < n ? Slip.LOWER_BLOCK_TWICE : Slip.UPPER_BLOCK_TWICE);
            return has(Slip.BLOCKS_ZERO) ? 0 : flipped ? -proper.get(r, c) : proper.get(r, c);
        });
    }

    @Override
    public Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        double[] rates = Arrays.stream(rateModel(scenario).rates(covariances))
                .map(rate -> unit() * rate)
                .toArray();
        return new Evaluation(
                Arrays.stream(rates).boxed().toList(),
                scenario.problem().program().value(rates, Program.powers(covariances)));
    }

    @Override
    public List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        double factor = has(Slip.COVARIANCE_DOUBLED) ? 0.5 : 1;
        return minorantGradient(scenario, covariances, covariances).stream()
                .map(row -> Variants.times(row, factor))
                .toList();
    }

    @Override
    public List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        RealModel model = rateModel(scenario);
        double[] rates = new Minorant(model, anchor).rates(covariances);
        List<List<RealMatrix>> excess = excessSlopes(model, anchor);
        for (int k = 0; k < rates.length; k++) {
            for (int i = 0; i < rates.length; i++) {
                rates[k] -= excess.get(k).get(i).inner(covariances.get(i).minus(anchor.get(i)));
            }
        }
        return Arrays.stream(rates).mapToObj(rate -> unit() * rate).toList();
    }

    /** Returns the derivative of user k's minorant by P_i at {@code [k][i]}. */
    public List<List<RealMatrix>> minorantGradient(
            Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        RealModel model = rateModel(scenario);
        List<List<RealMatrix>> right = new Minorant(model, anchor).gradients(covariances);
        List<List<RealMatrix>> excess = excessSlopes(model, anchor);
        return Results.perLink(
                model.users(),
                (k, i) -> right.get(k).get(i).minus(excess.get(k).get(i)).times(unit()));
    }

    /** Returns by how much the slope of the interference term is overstated. */
    private List<List<RealMatrix>> excessSlopes(RealModel model, List<RealMatrix> anchor) {
        return Results.perLink(model.users(), (k, i) -> {
            if (!has(Slip.TANGENT_DOUBLED) || k.equals(i)) {
                return anchor.get(i).times(0);
            }
            RealMatrix inverse = Cholesky.require(model.interference(k, anchor)).inverse();
            return model.channel(k, i).transpose().congruence(inverse).times(BITS);
        });
    }

    private double unit() {
        return (has(Slip.RATES_DOUBLED) ? 2 : 1) * (has(Slip.NATURAL_LOGARITHM) ? StrictMath.log(2) : 1);
    }

    private boolean doublesCovariances() {
        return MistakenNetwork.makes(slips, Mistake.COVARIANCE_HALF);
    }

    private boolean has(Slip slip) {
        return slips.contains(slip);
    }
}
