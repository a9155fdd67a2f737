package igs.verify.convergence;

import igs.model.ComplexCovariance;
import igs.model.LinearForm;
import igs.model.Network;
import igs.model.Objective;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The weighted MMSE iteration for the sum rate, on covariances. It stands for the slow methods that are in common use:
 * each precoder F becomes (A + μI)⁻¹ B F, where B is the slope of the user's own SINR and B − A that of the objective.
 *
 * @param scenario the weights, the budgets and the total limit
 * @param model the rates
 */
public record Wmmse(Scenario scenario, RealModel model, Signaling signaling) {
    private static final double BITS = 1 / (2 * StrictMath.log(2));

    /** The prices μ that are searched, for budgets of moderate size. */
    private static final double LEAST_PRICE = 1e-9;

    private static final double GREATEST_PRICE = 1e9;
    private static final int BISECTIONS = 36;

    /** Returns whether this method can solve a scenario's problem. */
    public static boolean solves(Scenario scenario) {
        return scenario.problem().objective() == Objective.SUM_RATE
                && Collections.max(scenario.problem().minRate()) == 0
                && scenario.network().antennaPower().isEmpty();
    }

    /** Returns the weighted sum of the model's rates. */
    public double value(List<RealMatrix> point) {
        return scenario.problem().program().value(model.rates(point), Program.powers(point));
    }

    /** Returns the next iterate. */
    public List<RealMatrix> step(List<RealMatrix> point) {
        return step(point, 0);
    }

    /** Returns the next iterate of code whose bisection leaves every price too low by some amount, in nats. */
    List<RealMatrix> step(List<RealMatrix> point, double discount) {
        List<List<RealMatrix>> gradients = model.gradients(point);
        List<Update> updates = IntStream.range(0, point.size())
                .mapToObj(i -> update(i, point, gradients))
                .toList();
        Network network = scenario.network();
        List<PowerLimits.Budget> budgets = network.limits().budgets();
        double common = network.totalPower().isEmpty()
                ? LEAST_PRICE
                : price(
                        network.totalPower().getAsDouble(),
                        mu -> budgets.stream()
                                .mapToDouble(budget -> Math.min(budget.power(), spent(budget, updates, mu)))
                                .sum());
        List<RealMatrix> next = new ArrayList<>(point);
        for (PowerLimits.Budget budget : budgets) {
            double price = Math.max(common, price(budget.power(), mu -> spent(budget, updates, mu)));
            double paid = Math.max(price - BITS * discount, LEAST_PRICE);
            budget.users().forEach(i -> next.set(i, updates.get(i).covariance(paid)));
        }
        return next;
    }

    /** One user's next covariance as a function of the price, from the eigenvectors and eigenvalues of A, and B P B in them. */
    private record Update(RealMatrix directions, RealMatrix costs, RealMatrix pull) {
        double power(double price) {
            double sum = 0;
            for (int n = 0; n < costs.rows(); n++) {
                sum += pull.get(n, n) / (divisor(n, price) * divisor(n, price));
            }
            return sum;
        }

        RealMatrix covariance(double price) {
            return RealMatrix.of(costs.rows(), costs.rows(), (r, c) -> directions.get(r, c) / divisor(c, price))
                    .congruence(pull);
        }

        private double divisor(int direction, double price) {
            return Math.max(costs.get(direction, direction), 0) + price;
        }
    }

    private Update update(int i, List<RealMatrix> point, List<List<RealMatrix>> gradients) {
        List<Double> weights = scenario.problem().weights();
        RealMatrix white = Cholesky.require(model.interference(i, point)).whiten(model.channel(i, i));
        RealMatrix own = allowed(white.transpose().times(white).times(BITS * weights.get(i)));
        Spectrum cost = Spectrum.of(own.minus(allowed(LinearForm.rates(weights).derivative(gradients, i))));
        RealMatrix directions = cost.vectors();
        return new Update(
                directions,
                RealMatrix.diagonal(cost.values()),
                directions.transpose().times(own).congruence(point.get(i)));
    }

    private RealMatrix allowed(RealMatrix slope) {
        return signaling.isProper() ? ComplexCovariance.properPart(slope) : slope;
    }

    private static double spent(PowerLimits.Budget budget, List<Update> updates, double price) {
        double sum = 0;
        for (int i : budget.users()) {
            sum += updates.get(i).power(price);
        }
        return sum;
    }

    /** Returns the least price at which no more than a limit is spent. */
    private static double price(double limit, DoubleUnaryOperator spent) {
        double low = LEAST_PRICE;
        double high = GREATEST_PRICE;
        for (int n = 0; n < BISECTIONS; n++) {
            double middle = Math.sqrt(low * high);
            if (spent.applyAsDouble(middle) > limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
