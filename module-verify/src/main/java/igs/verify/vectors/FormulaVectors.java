package igs.verify.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.verify.SkippedException;
import igs.verify.adapter.JavaResponder;
import igs.verify.mistakes.Mistake;
import igs.verify.mistakes.MistakenImplementation;
import igs.verify.mistakes.Slip;
import igs.verify.oracle.Conditioning;
import igs.verify.oracle.Oracle;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vectors of the closed-form operations. Their answers come from the {@link Oracle}. */
final class FormulaVectors {
    /** A draw is passed over unless every rate's tolerance is below this share of it, so that 1e-6 is always caught. */
    private static final double LOOSEST_RATE = 2e-7;

    private static final int DRAWS = 100;
    private static final Layout PLAIN = Layout.of(3, 2, 2).with(Layout.Noise.PER_ANTENNA);

    private FormulaVectors() {}

    static List<Recipe> recipes() {
        List<Recipe> recipes = new ArrayList<>();
        for (Family family : Family.ALL) {
            recipes.addAll(onFamily(
                    family, List.of(Objective.values()).get(Family.ALL.indexOf(family) % Objective.values().length)));
        }
        for (Signals signals : Signals.values()) {
            recipes.addAll(onSignals(signals));
        }
        for (Objective objective : Objective.values()) {
            recipes.addAll(onObjective(objective));
        }
        for (int antennas = 1; antennas <= 4; antennas++) {
            recipes.addAll(onCovariances(antennas));
        }
        return recipes;
    }

    /** Returns the recipe of a request, which is drawn again for as long as it is too ill-conditioned to tell. */
    static Recipe recipe(Op op, String name, String description, Function<Draw, Request> drawer) {
        return recipe(op, name, drawer, (id, request) -> vector(id, description, request));
    }

    static Recipe recipe(
            Op op, String name, Function<Draw, Request> drawer, BiFunction<String, Request, TestVector> answerer) {
        String id = op.key() + "/" + name;
        return new Recipe(id, (seed, earlier) -> {
            Draw draw = new Draw(seed, id);
            return Stream.generate(() -> drawer.apply(draw))
                    .limit(DRAWS)
                    .map(request -> answerer.apply(id, request))
                    .filter(FormulaVectors::isSharp)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(id + " has no well-conditioned draw"));
        });
    }

    private static List<Recipe> onFamily(Family family, Objective objective) {
        String name = family.name();
        String with = " with " + family.phrase() + ".";
        Function<Draw, Scenario> scenario = draw -> scenario(draw, family.layout(), objective);
        return List.of(
                recipe(Op.WIDELY_LINEAR, name, "Lemma 1" + with, scenario.andThen(Request.WidelyLinear::new)),
                recipe(Op.REAL_MODEL, name, "Lemma 2" + with, scenario.andThen(Request.RealForm::new)),
                recipe(
                        Op.RATES,
                        name,
                        "Rates of improper signals and the " + objective.key() + " objective" + with,
                        draw -> rates(draw, scenario.apply(draw), Signals.IMPROPER)),
                recipe(
                        Op.RATES,
                        name + "-proper",
                        "Rates of proper signals and the " + objective.key() + " objective" + with,
                        draw -> rates(draw, scenario.apply(draw), Signals.PROPER)),
                recipe(
                        Op.GRADIENT,
                        name,
                        "Own and cross derivatives" + with,
                        draw -> gradient(draw, scenario.apply(draw), Signals.IMPROPER)),
                recipe(
                        Op.MINORANT,
                        name,
                        "The minorants away from their anchor" + with,
                        draw -> minorants(draw, scenario.apply(draw), Signals.IMPROPER)));
    }

    private static List<Recipe> onSignals(Signals signals) {
        String name = "at-" + signals.key();
        String at = signals.phrase() + ".";
        Function<Draw, Scenario> scenario = draw -> scenario(draw, PLAIN, Objective.SUM_RATE);
        return List.of(
                recipe(Op.RATES, name, "Rates with " + at, draw -> rates(draw, scenario.apply(draw), signals)),
                recipe(
                        Op.GRADIENT,
                        name,
                        "Derivatives with " + at,
                        draw -> gradient(draw, scenario.apply(draw), signals)),
                recipe(
                        Op.MINORANT,
                        name,
                        "The minorants whose anchor has " + at,
                        draw -> minorants(draw, scenario.apply(draw), signals)),
                recipe(Op.MINORANT, "touch-" + signals.key(), "The minorants touch the rates with " + at, draw -> {
                    Scenario drawn = scenario.apply(draw);
                    List<RealMatrix> anchor = signals.draw(draw, drawn.network());
                    return new Request.Minorants(drawn, anchor, anchor);
                }));
    }

    private static List<Recipe> onObjective(Objective objective) {
        String subject = "The " + objective.key() + " objective";
        return List.of(
                recipe(
                        Op.RATES,
                        objective.key() + "-zero-entries",
                        subject + " with a zero share, a zero weight and a zero eta.",
                        draw -> {
                            Scenario drawn = scenario(draw, PLAIN, objective);
                            return rates(
                                    draw, new Scenario(drawn.network(), withZeros(drawn.problem())), Signals.IMPROPER);
                        }),
                recipe(
                        Op.RATES,
                        objective.key() + "-floors",
                        subject + " is not changed by floors that are met.",
                        draw -> {
                            Scenario drawn = scenario(draw, PLAIN, objective);
                            List<RealMatrix> covariances = Signals.IMPROPER.draw(draw, drawn.network());
                            List<Double> floors = new Oracle()
                                    .rates(drawn, covariances).rates().stream()
                                            .map(rate -> Draw.cut(rate / 2))
                                            .toList();
                            return new Request.Rates(
                                    new Scenario(
                                            drawn.network(), drawn.problem().withMinRate(floors)),
                                    covariances);
                        }));
    }

    private static List<Recipe> onCovariances(int n) {
        String size = " on " + n + (n == 1 ? " antenna." : " antennas.");
        return List.of(
                toReal("improper-" + n, "An improper signal" + size, n, n + 1, 1, 1),
                toReal("proper-" + n, "A signal without pseudo-covariance" + size, n, n + 1, 0, 1),
                toReal("one-stream-" + n, "One widely linear stream" + size, n, 1, 1, 1),
                toReal("microwatts-" + n, "An improper signal of about a microwatt" + size, n, n, 1, 1e-6),
                properPart("improper-" + n, "An improper signal" + size, draw -> draw.improper(n, 2 * n, 10)),
                properPart("proper-" + n, "A proper signal stays as it is" + size, draw -> draw.proper(n, n, 10)),
                properPart("rank-one-" + n, "A real covariance of rank one" + size, draw -> draw.improper(n, 1, 10)),
                properPart("large-" + n, "A power near 1e9" + size, draw -> draw.improper(n, 2 * n, 1e9)));
    }

    private static Recipe toReal(String name, String description, int n, int streams, int mirrored, double scale) {
        return recipe(
                Op.TO_REAL,
                name,
                description,
                draw -> new Request.ToReal(draw.statistics(n, streams, mirrored, scale)));
    }

    private static Recipe properPart(String name, String description, Function<Draw, RealMatrix> real) {
        return recipe(Op.PROPER_PART, name, description, real.andThen(Request.ProperPart::new));
    }

    static Scenario scenario(Draw draw, Layout layout, Objective objective) {
        Network network = layout.draw(draw);
        return new Scenario(network, draw.problem(objective, network));
    }

    /** Returns a problem in which the first user has no share and no weight, and the last consumes no radiated power. */
    static Problem withZeros(Problem problem) {
        return new Problem(
                problem.objective(),
                zeroAt(problem.profile(), 0),
                zeroAt(problem.weights(), 0),
                problem.minRate(),
                zeroAt(problem.eta(), problem.users() - 1),
                problem.circuitPower());
    }

    private static List<Double> zeroAt(List<Double> values, int user) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> k == user ? 0 : values.get(k))
                .toList();
    }

    private static Request rates(Draw draw, Scenario scenario, Signals signals) {
        return new Request.Rates(scenario, signals.draw(draw, scenario.network()));
    }

    private static Request gradient(Draw draw, Scenario scenario, Signals signals) {
        return new Request.Gradient(scenario, signals.draw(draw, scenario.network()));
    }

    private static Request minorants(Draw draw, Scenario scenario, Signals anchor) {
        return new Request.Minorants(
                scenario, anchor.draw(draw, scenario.network()), Signals.IMPROPER.draw(draw, scenario.network()));
    }

    private static TestVector vector(String id, String description, Request request) {
        Expectation.Values exact = exact(request);
        List<String> exposes = Arrays.stream(Mistake.values())
                .filter(mistake -> !mistake.isConvention() && changes(mistake, request, exact))
                .map(Mistake::key)
                .toList();
        return new TestVector(id, description, exposes, request.json(), exact);
    }

    static Expectation.Values exact(Request request) {
        JsonNode result = new JavaResponder(new Oracle()).answer(request);
        return new Expectation.Values(result, Conditioning.of(request, result));
    }

    private static boolean changes(Mistake mistake, Request request, Expectation.Values exact) {
        try {
            Set<Slip> literal = Set.of(Slip.of(mistake).get(0));
            JsonNode wrong = new JavaResponder(new MistakenImplementation(literal)).answer(request);
            return !exact.tolerance().admits(exact.result(), wrong);
        } catch (SkippedException e) {
            return false;
        }
    }

    private static boolean isSharp(TestVector vector) {
        Expectation.Values values = (Expectation.Values) vector.expectation();
        JsonNode rates = values.result().path("rates");
        JsonNode allowed = values.tolerance().tree().path("rates");
        return IntStream.range(0, rates.size())
                .filter(k -> rates.get(k).doubleValue() != 0)
                .allMatch(k -> allowed.get(k).doubleValue()
                        <= LOOSEST_RATE * Math.abs(rates.get(k).doubleValue()));
    }
}
