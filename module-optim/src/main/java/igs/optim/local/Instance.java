package igs.optim.local;

import igs.model.Certificate;
import igs.model.LinearForm;
import igs.model.Multipliers;
import igs.model.Objective;
import igs.model.PowerLimits;
import igs.model.PowerLimits.Budget;
import igs.model.PowerMeter;
import igs.model.PowerMeter.Tap;
import igs.model.Problem;
import igs.model.Program;
import igs.model.RateFunction;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Signaling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that a solver knows: a program, on received covariances that are affine in the transmitted ones, within linear
 * limits. Its methods judge a point with the model's plain code.
 *
 * @param signaling IGS or PGS; I-PGS is PGS on another model
 */
public record Instance(RealModel model, PowerLimits limits, Program program, Signaling signaling) {
    /** A constraint broken by this share of its parts is broken by round-off alone. */
    private static final double ROUND_OFF = 1e-10;

    /** Returns the number of users K. */
    public int users() {
        return model.users();
    }

    /** Returns the number of real entries of a user's signal. */
    public int size(int user) {
        return model.channel(user, user).columns();
    }

    /** Returns this instance for another scheme. */
    public Instance with(Signaling scheme) {
        return new Instance(model, limits, program, scheme);
    }

    /** Returns whether the program has a constraint that is not absent. */
    public boolean hasConstraints() {
        return !program.constraints().stream().allMatch(LinearForm::isZero);
    }

    /** Power that nobody hears helps a row that rewards power, or a negative ratio with power in its denominator. */
    public boolean canProfitFromWastedPower() {
        return program.constraints().stream().anyMatch(Instance::rewardsPower)
                || program.objective().stream()
                        .anyMatch(row -> rewardsPower(row.numerator())
                                || (rewardsPower(row.denominator()) && canBeNegative(row.numerator())));
    }

    /** Returns the instance of maximising the least constraint. */
    public Instance feasibility() {
        List<Ratio> rows = program.constraints().stream()
                .filter(row -> !row.isZero())
                .map(Ratio::of)
                .toList();
        return new Instance(model, limits, new Program(rows, List.of()), signaling);
    }

    /**
     * Returns the rate of a user's link with every limit to itself. Distortion is left out, since it only lowers a rate
     * and would make it non-concave. The other transmitters' additive noise is there whatever they send.
     */
    public Instance alone(int user) {
        Budget budget = limits.budgetOf(user);
        List<PowerLimits.Row> rows = limits.rows().stream()
                .filter(row -> !row.meter().taps().get(user).isEmpty())
                .map(row -> new PowerLimits.Row(
                        row.name(), new PowerMeter(List.of(row.meter().taps().get(user))), row.bound()))
                .toList();
        return new Instance(
                new RealModel(
                        List.of(List.of(model.channel(user, user))),
                        List.of(model.noise().get(user))),
                new PowerLimits(List.of(new Budget(budget.name(), List.of(0), budget.power())), rows),
                Problem.of(Objective.SUM_RATE, 1).program(),
                signaling);
    }

    /**
     * Returns powers at which multiples of I meet every limit: equal shares of each budget, each cut by the most that
     * this would exceed a further limit on that user.
     */
    public double[] evenPowers() {
        double[] shares = new double[users()];
        for (Budget budget : limits.budgets()) {
            budget.users()
                    .forEach(i -> shares[i] = budget.power() / budget.users().size());
        }
        double[] powers = shares.clone();
        for (PowerLimits.Row row : limits.rows()) {
            List<List<Tap>> taps = row.meter().taps();
            double reading = IntStream.range(0, users())
                    .mapToDouble(i -> shares[i] / size(i) * squaredNorm(taps.get(i)))
                    .sum();
            for (int i = 0; i < users(); i++) {
                powers[i] = taps.get(i).isEmpty() ? powers[i] : Math.min(powers[i], shares[i] * row.bound() / reading);
            }
        }
        return powers;
    }

    /** Returns the covariances, scaled down together if they exceed a limit that is not a budget. */
    public List<RealMatrix> withinFurtherLimits(List<RealMatrix> covariances) {
        double load = limits.rows().isEmpty() ? 0 : limits.load(covariances);
        return load > 1 ? covariances.stream().map(p -> times(p, 1 / load)).toList() : covariances;
    }

    /** Returns the objective. */
    public double value(RateFunction function, List<RealMatrix> covariances) {
        return program.value(function.rates(covariances), Program.powers(covariances));
    }

    /** Returns whether the program's constraints hold, up to round-off. */
    public boolean isFeasible(RateFunction function, List<RealMatrix> covariances) {
        return meets(function, covariances, ROUND_OFF);
    }

    /** Returns whether no constraint is broken by more than a share of the size of its parts. */
    public boolean meets(RateFunction function, List<RealMatrix> covariances, double share) {
        if (!hasConstraints()) {
            return true;
        }
        double[] rates = function.rates(covariances);
        double[] powers = Program.powers(covariances);
        return program.constraints().stream()
                .allMatch(row -> row.at(rates, powers) >= -share * Math.abs(row.constant()));
    }

    /** Returns the certificate of a feasible point. */
    public Certificate certificate(RateFunction function, List<RealMatrix> covariances, Multipliers multipliers) {
        return Certificate.of(function, limits, program, signaling, covariances, multipliers);
    }

    /**
     * Returns multipliers that prove a point optimal because its value is that of a constant row, as when a user with a
     * share of the profile has no direct link.
     */
    public Optional<Multipliers> constantRowProof(List<RealMatrix> covariances) {
        List<Ratio> rows = program.objective();
        for (int j = 0; j < rows.size(); j++) {
            if (isAlwaysZero(rows.get(j)) && value(model, covariances) == 0) {
                List<Double> weights = new ArrayList<>(Collections.nCopies(rows.size(), 0.0));
                weights.set(j, 1 / rows.get(j).denominator().at(new double[users()], Program.powers(covariances)));
                Multipliers none = noMultipliers();
                return Optional.of(new Multipliers(weights, none.constraints(), none.limits()));
            }
        }
        return Optional.empty();
    }

    /** Returns the users of the objective's rows that are always 0, because none of them has a link of its own. */
    public List<Integer> usersWhoZeroTheObjective() {
        return IntStream.range(0, users())
                .filter(k -> program.objective().stream()
                        .anyMatch(row -> row.numerator().rateWeights().get(k) != 0 && isAlwaysZero(row)))
                .boxed()
                .toList();
    }

    /** Returns a zero for every row and limit. */
    public Multipliers noMultipliers() {
        return new Multipliers(
                Collections.nCopies(program.objective().size(), 0.0),
                Collections.nCopies(program.constraints().size(), 0.0),
                Collections.nCopies(limits.rows().size(), 0.0));
    }

    /** Returns a multiple of a covariance, as a factor if it is one. */
    static RealMatrix times(RealMatrix covariance, double share) {
        return covariance
                .factor()
                .map(factor -> RealMatrix.gram(factor.times(Math.sqrt(share))))
                .orElseGet(() -> covariance.times(share));
    }

    private boolean isAlwaysZero(Ratio row) {
        LinearForm form = row.numerator();
        for (int k = 0; k < users(); k++) {
            if (form.powerWeights().get(k) != 0
                    || (form.rateWeights().get(k) != 0 && model.channel(k, k).maxAbs() != 0)) {
                return false;
            }
        }
        return form.constant() == 0 && !row.isAbsent();
    }

    private static boolean rewardsPower(LinearForm form) {
        return form.powerWeights().stream().anyMatch(c -> c > 0);
    }

    private static boolean canBeNegative(LinearForm form) {
        return form.constant() < 0 || form.powerWeights().stream().anyMatch(c -> c < 0);
    }

    private static double squaredNorm(List<Tap> taps) {
        double sum = 0;
        for (Tap tap : taps) {
            for (int n = 0; n < tap.size(); n++) {
                sum += tap.weight(n) * tap.weight(n);
            }
        }
        return sum;
    }
}
