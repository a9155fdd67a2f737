package igs.verify.vectors;

import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.MinorantOptimum;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import igs.verify.vectors.OptimizationVectors.Twist;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The vectors that are drawn for one run: a whole suite inside a narrow scope, or a group for some extensions.
 *
 * @param parts the extensions that each of them has
 */
record ScopedVectors(Scope scope, Set<Extension> parts) {
    private static final int STEP_DRAWS = 20;

    /** Returns the recipes of a scope, beside the stored ones if it is not narrow. */
    static List<Recipe> recipes(Scope scope) {
        List<Set<Extension>> groups = new ArrayList<>(List.of(Set.of()));
        for (Extension part : scope.extensions()) {
            if (part != Extension.SERVING || !scope.assumes(Assumption.DOWNLINK)) {
                List.copyOf(groups).forEach(group -> {
                    Set<Extension> more = EnumSet.of(part);
                    more.addAll(group);
                    groups.add(more);
                });
            }
        }
        return groups.stream()
                .filter(parts -> scope.isNarrow() || !parts.isEmpty())
                .flatMap(parts -> Stream.of(Op.values()).flatMap(new ScopedVectors(scope, parts)::recipes))
                .toList();
    }

    private Stream<Recipe> recipes(Op op) {
        return IntStream.range(0, count(op)).mapToObj(n -> recipe(op, n));
    }

    /** The two lemmas are about the paper's model. With three extensions there are seven groups, so each is small. */
    private int count(Op op) {
        boolean base = parts.isEmpty();
        return switch (op) {
            case WIDELY_LINEAR, REAL_MODEL -> base && !scope.assumes(Assumption.DOWNLINK) ? 8 : 0;
            case TO_REAL, PROPER_PART -> base ? 4 : 0;
            case RATES -> base ? 3 * Theme.ALL.size() : 12;
            case GRADIENT, MINORANT -> base ? 12 : 4;
            case MM_STEP -> base ? 12 : 6;
            case SOLVE -> base ? 18 : scope.extensions().size() < 3 ? 8 : 6;
        };
    }

    private Recipe recipe(Op op, int n) {
        Sampler sampler = new Sampler(scope, parts, n);
        Theme theme = parts.isEmpty() ? Theme.ALL.get(n % Theme.ALL.size()) : Theme.FADING;
        String name = name(theme.name(), parts.isEmpty() ? n / Theme.ALL.size() : n);
        Function<Draw, Scenario> scenario = draw -> sampler.scenario(draw, theme, draw.pick(scope.allowedObjectives()));
        BiFunction<Draw, Scenario, List<RealMatrix>> signals = (draw, drawn) -> sampler.signals(draw, drawn.network());
        return switch (op) {
            case WIDELY_LINEAR -> formula(op, name, theme, scenario.andThen(Request.WidelyLinear::new));
            case REAL_MODEL -> formula(op, name, theme, scenario.andThen(Request.RealForm::new));
            case TO_REAL ->
                formula(op, name("signal", n), Theme.FADING, draw -> {
                    int antennas = antennas(n);
                    return new Request.ToReal(draw.statistics(antennas, antennas, isProper() ? 0 : 1, 1));
                });
            case PROPER_PART ->
                formula(op, name("signal", n), Theme.FADING, draw -> {
                    int antennas = antennas(n);
                    return new Request.ProperPart(
                            isProper()
                                    ? draw.proper(antennas, antennas, 10)
                                    : draw.improper(antennas, 2 * antennas, 10));
                });
            case RATES ->
                formula(op, name, theme, draw -> {
                    Scenario drawn = scenario.apply(draw);
                    return rates(drawn, signals.apply(draw, drawn), n);
                });
            case GRADIENT ->
                formula(op, name, theme, draw -> {
                    Scenario drawn = scenario.apply(draw);
                    return new Request.Gradient(drawn, signals.apply(draw, drawn));
                });
            case MINORANT ->
                formula(op, name, theme, draw -> {
                    Scenario drawn = scenario.apply(draw);
                    return new Request.Minorants(drawn, signals.apply(draw, drawn), signals.apply(draw, drawn));
                });
            case MM_STEP -> step(sampler, n);
            case SOLVE -> solve(n);
        };
    }

    private Recipe formula(Op op, String name, Theme theme, Function<Draw, Request> drawer) {
        return FormulaVectors.recipe(op, name, drawer, (id, request) -> {
            String phrase = theme.phrase().isEmpty() ? "" : ", " + theme.phrase();
            return vector(id, request, op.subject(), phrase, FormulaVectors.exact(request));
        });
    }

    /** Now and then the last of several users is silent, or there are floors, which change no answer. */
    private Request rates(Scenario scenario, List<RealMatrix> drawn, int n) {
        List<RealMatrix> signals = new ArrayList<>(drawn);
        int last = signals.size() - 1;
        if (n % 11 == 10 && last > 0) {
            signals.set(
                    last,
                    RealMatrix.zeros(drawn.get(last).rows(), drawn.get(last).rows()));
        }
        return new Request.Rates(withFloors(scenario, n % 5 == 4, signals), signals);
    }

    private Recipe step(Sampler sampler, int n) {
        Objective objective = objective(n);
        Signaling signaling = scheme(n, List.of(Signaling.IGS, Signaling.PGS));
        String id = Op.MM_STEP.key() + "/" + name(objective.key() + "-" + signaling.key(), n);
        return new Recipe(id, (seed, earlier) -> {
            Draw draw = new Draw(seed, id);
            for (int attempt = 0; attempt < STEP_DRAWS; attempt++) {
                Scenario scenario = sampler.scenario(draw, Theme.SMALL, objective);
                List<RealMatrix> anchor = sampler.signals(draw, scenario.network(), signaling.isProper());
                Request.MmStep step = new Request.MmStep(withFloors(scenario, n % 3 == 2, anchor), signaling, anchor);
                Optional<MinorantOptimum> optimum = ProvedOptimum.find(step);
                if (optimum.isPresent()) {
                    Expectation reached = new Expectation.Step(optimum.get(), OptimizationVectors.SHORTFALL);
                    return vector(id, step, "one iteration", "", reached);
                }
            }
            throw new IllegalStateException(id + " has no draw with a proved optimum");
        });
    }

    private Recipe solve(int n) {
        Objective objective = objective(n);
        Signaling signaling = scheme(n, List.of(Signaling.IGS, Signaling.PGS, Signaling.IGS, Signaling.I_PGS));
        boolean floors = n % 5 == 4 && !scope.assumes(Assumption.NO_FLOORS);
        SettledProblem.Order order = new SettledProblem.Order(scope, parts, objective, signaling, floors, n != 17, n);
        String id = Op.SOLVE.key() + "/" + name(objective.key() + "-" + signaling.key(), n);
        return new Recipe(id, (seed, earlier) -> {
            SettledProblem found = SettledProblem.find(order, seed, id);
            return vector(
                    id,
                    new Request.Solve(found.scenario(), signaling),
                    "a problem on which local methods settle",
                    found.exposes()
                            .map(habit -> "; it exposes, among others, code that " + habit)
                            .orElse(""),
                    new Expectation.Converged(found.optimum()));
        });
    }

    private TestVector vector(String id, Request request, String subject, String remark, Expectation expectation) {
        String with = request instanceof Request.OnScenario about
                ? ", with " + Sampler.describe(about.scenario().network())
                : "";
        String description = Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + with + remark + ".";
        return new TestVector(id, description, List.of(), request.json(scope), expectation);
    }

    private Scenario withFloors(Scenario scenario, boolean wanted, List<RealMatrix> point) {
        return wanted && !scope.assumes(Assumption.NO_FLOORS)
                ? scope.confine(OptimizationVectors.twisted(scenario, Twist.FLOORS, point))
                : scenario;
    }

    private Objective objective(int n) {
        return scope.allowedObjectives().get(n % scope.allowedObjectives().size());
    }

    /** Shifts by one in each round of the objectives, so that every objective meets every scheme. */
    private Signaling scheme(int n, List<Signaling> schemes) {
        int objectives = scope.allowedObjectives().size();
        return isProper() ? Signaling.PGS : schemes.get((n % objectives + n / objectives) % schemes.size());
    }

    private String name(String kind, int n) {
        String prefix = parts.stream().map(Extension::key).collect(Collectors.joining("-"));
        return (parts.isEmpty() ? kind : prefix) + "-" + (n + 1);
    }

    private int antennas(int n) {
        return scope.assumes(Assumption.SISO) ? 1 : n + 1;
    }

    private boolean isProper() {
        return scope.assumes(Assumption.PROPER);
    }
}
