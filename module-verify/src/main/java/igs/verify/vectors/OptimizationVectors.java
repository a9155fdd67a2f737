package igs.verify.vectors;

import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.MinorantOptimum;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import igs.verify.vectors.Layout.Imbalance;
import igs.verify.vectors.Layout.Links;
import igs.verify.vectors.Layout.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The vectors of {@code mm-step}, and what they share with those of {@code solve}. No request depends on the solver.
 * Their numbers are moderate, so that a conic solver needs no rescaling.
 */
final class OptimizationVectors {
    /** The share of an optimum that may be missed. A conic solver at its default settings misses less than a tenth. */
    static final double SHORTFALL = 2e-5;

    /** The gap that a {@code solve} may leave: see {@link SolveVectors}. */
    static final double GAP = 5e-3;

    /** What is done to a drawn problem. */
    enum Twist {
        NONE,
        ZEROS,
        FLOORS
    }

    private record Case(Family family, Twist twist, Signals properAnchor, Signals improperAnchor) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    new Family("siso", "three users with single antennas", Layout.of(3, 1, 1)),
                    Twist.NONE,
                    Signals.PROPER,
                    Signals.IMPROPER),
            new Case(
                    new Family(
                            "three-user",
                            "three users, the paper's hardware and an isotropic anchor",
                            Layout.of(3, 2, 2).with(Imbalance.PAPER)),
                    Twist.NONE,
                    Signals.ISOTROPIC,
                    Signals.ISOTROPIC),
            new Case(
                    new Family(
                            "unequal-antennas",
                            "unequal antenna counts and correlated noise",
                            Layout.of(List.of(2, 1), List.of(2, 3)).with(Noise.CORRELATED)),
                    Twist.NONE,
                    Signals.PROPER,
                    Signals.IMPROPER),
            new Case(
                    new Family(
                            "no-cross-links",
                            "two links that do not interfere",
                            Layout.of(2, 2, 2).with(Links.NO_CROSS)),
                    Twist.NONE,
                    Signals.PROPER,
                    Signals.IMPROPER),
            new Case(
                    new Family(
                            "rank-one",
                            "links of rank one, an anchor of low rank and ideal I/Q",
                            Layout.of(2, 2, 2).with(Links.RANK_ONE).with(Imbalance.IDEAL)),
                    Twist.NONE,
                    Signals.ONE_STREAM,
                    Signals.RANK_ONE),
            new Case(
                    new Family(
                            "zero-entries",
                            "a zero share, a zero weight and a zero eta",
                            Layout.of(3, 2, 1).atDb(3)),
                    Twist.ZEROS,
                    Signals.PROPER,
                    Signals.IMPROPER),
            new Case(
                    new Family(
                            "floors",
                            "minimum rates, one of them for a user who counts for little",
                            Layout.of(3, 2, 2).with(Noise.PER_ANTENNA)),
                    Twist.FLOORS,
                    Signals.PROPER,
                    Signals.IMPROPER));

    private OptimizationVectors() {}

    static List<Recipe> recipes() {
        List<Recipe> recipes = new ArrayList<>();
        for (Case kind : CASES) {
            for (Objective objective : Objective.values()) {
                recipes.add(step(kind, objective, Signaling.IGS));
                recipes.add(step(kind, objective, Signaling.PGS));
            }
        }
        return recipes;
    }

    /** Returns the recipe of a request that is made from the seed and the id. */
    static Recipe recipe(Op op, String name, String description, BiFunction<Long, String, Request> maker) {
        String id = op.key() + "/" + name;
        return new Recipe(id, (seed, earlier) -> {
            Request request = maker.apply(seed, id);
            Optional<MinorantOptimum> optimum = ProvedOptimum.programOf(request)
                    .map(step -> earlier.filter(kept -> ProvedOptimum.holds(step, kept))
                            .or(() -> ProvedOptimum.find(step))
                            .orElseThrow(() -> new IllegalStateException(
                                    "the solver's optimum is not proved: " + Request.line(id, step.json()))));
            Expectation expectation = op == Op.MM_STEP
                    ? new Expectation.Step(optimum.orElseThrow(), SHORTFALL)
                    : new Expectation.Stationary(GAP, optimum, 5 * SHORTFALL);
            return new TestVector(id, description, List.of(), request.json(), expectation);
        });
    }

    /** Returns a scenario with a twist. Floors are below the rates at a point, so that the point is strictly feasible. */
    static Scenario twisted(Scenario scenario, Twist twist, List<RealMatrix> point) {
        Problem problem = scenario.problem();
        return new Scenario(
                scenario.network(),
                switch (twist) {
                    case NONE -> problem;
                    case ZEROS -> FormulaVectors.withZeros(problem);
                    case FLOORS ->
                        withFloors(problem, scenario.network().realModel().rates(point));
                });
    }

    private static Recipe step(Case kind, Objective objective, Signaling signaling) {
        Family family = kind.family();
        return recipe(
                Op.MM_STEP,
                objective.key() + "-" + signaling.key() + "-" + family.name(),
                "One " + objective.key() + " iteration for " + signaling + " with " + family.phrase() + ".",
                (seed, id) -> {
                    Draw draw = new Draw(seed, id);
                    Scenario scenario = FormulaVectors.scenario(draw, family.layout(), objective);
                    List<RealMatrix> anchor = (signaling.isProper() ? kind.properAnchor() : kind.improperAnchor())
                            .draw(draw, scenario.network());
                    return new Request.MmStep(twisted(scenario, kind.twist(), anchor), signaling, anchor);
                });
    }

    /** The first user gets a high floor and little else, and pays dearly for power, so that this floor binds. */
    private static Problem withFloors(Problem problem, double[] rates) {
        return new Problem(
                problem.objective(),
                scaledFirst(problem.profile(), 0.1),
                scaledFirst(problem.weights(), 0.1),
                IntStream.range(0, rates.length)
                        .mapToObj(k -> Draw.cut(rates[k] * (k == 0 ? 0.95 : 0.4)))
                        .toList(),
                scaledFirst(problem.eta(), 4),
                problem.circuitPower());
    }

    private static List<Double> scaledFirst(List<Double> values, double factor) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> Draw.tidy(values.get(k) * (k == 0 ? factor : 1)))
                .toList();
    }
}
