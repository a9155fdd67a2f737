package igs.verify.oracle;

import static igs.verify.oracle.BigMatrix.DIGITS;
import static igs.verify.oracle.BigMatrix.decimal;

import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.WidelyLinearMap;
import igs.verify.Implementation;
import igs.verify.protocol.Results;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The closed-form operations in 50-digit arithmetic, rounded to doubles at the very end. */
public final class Oracle implements Implementation {
    @Override
    public List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        SignalPath path = new SignalPath(scenario.network());
        return Results.perLink(scenario.network().users(), (k, i) -> {
            BigMatrix link = path.link(k, i);
            return new WidelyLinearMap(
                    Augmented.direct(link).rounded(), Augmented.mirror(link).rounded());
        });
    }

    @Override
    public RealModel realModel(Scenario scenario) {
        SignalPath path = new SignalPath(scenario.network());
        return new RealModel(
                Results.perLink(scenario.network().users(), (k, i) -> Augmented.realMap(path.link(k, i))),
                perUser(scenario, k -> Augmented.realCovariance(path.noise(k))));
    }

    @Override
    public RealMatrix toReal(ComplexCovariance complex) {
        return Augmented.realCovariance(
                Augmented.of(BigMatrix.of(complex.covariance()), BigMatrix.of(complex.pseudoCovariance())));
    }

    /** Keeps the covariance and drops the pseudo-covariance. */
    @Override
    public RealMatrix properPart(RealMatrix real) {
        return Augmented.realCovariance(Augmented.of(Augmented.direct(Augmented.covariance(real))));
    }

    @Override
    public Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        SignalPath path = new SignalPath(scenario.network());
        return evaluate(scenario, covariances, k -> path.rate(k, covariances));
    }

    @Override
    public List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        SignalPath path = new SignalPath(scenario.network());
        return perUser(scenario, k -> path.gradient(k, covariances));
    }

    @Override
    public List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        SignalPath path = new SignalPath(scenario.network());
        return perUser(scenario, k -> path.minorant(k, anchor, covariances).doubleValue());
    }

    private static Evaluation evaluate(Scenario scenario, List<RealMatrix> covariances, IntFunction<BigDecimal> rate) {
        Problem problem = scenario.problem();
        List<BigDecimal> rates = perUser(scenario, rate);
        List<BigDecimal> consumed = perUser(
                scenario,
                k -> BigMatrix.of(ComplexMatrix.ofReal(covariances.get(k)))
                        .trace()
                        .multiply(decimal(problem.eta().get(k)))
                        .add(decimal(problem.circuitPower().get(k))));
        BigDecimal value =
                switch (problem.objective()) {
                    case RATE_PROFILE -> leastPerShare(problem, rates::get);
                    case EE_PROFILE -> leastPerShare(problem, k -> rates.get(k).divide(consumed.get(k), DIGITS));
                    case SUM_RATE ->
                        sum(perUser(
                                scenario, k -> decimal(problem.weights().get(k)).multiply(rates.get(k))));
                    case GLOBAL_EE -> sum(rates).divide(sum(consumed), DIGITS);
                };
        return new Evaluation(rates.stream().map(BigDecimal::doubleValue).toList(), value.doubleValue());
    }

    private static BigDecimal leastPerShare(Problem problem, IntFunction<BigDecimal> achieved) {
        List<BigDecimal> shares =
                problem.profile().stream().map(BigMatrix::decimal).toList();
        return IntStream.range(0, shares.size())
                .filter(k -> shares.get(k).signum() > 0)
                .mapToObj(k -> achieved.apply(k).multiply(sum(shares)).divide(shares.get(k), DIGITS))
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }

    private static BigDecimal sum(List<BigDecimal> terms) {
        return terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static <T> List<T> perUser(Scenario scenario, IntFunction<T> item) {
        return IntStream.range(0, scenario.network().users()).mapToObj(item).toList();
    }
}
