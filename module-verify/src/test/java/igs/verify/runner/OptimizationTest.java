package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import igs.model.ComplexCovariance;
import igs.model.Hardware;
import igs.model.Keyed;
import igs.model.LinearForm;
import igs.model.Method;
import igs.model.Network;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.linalg.Spectrum;
import igs.optim.MinorantProgram;
import igs.optim.Settings;
import igs.optim.Solver;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Request;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import igs.verify.variants.Variants;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors of {@code mm-step} and {@code solve} pass what is right, by any route, and catch what is not. */
class OptimizationTest {
    private static final Implementation RIGHT = Implementation.reference();

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodPasses(Method method) {
        Verification run = Runs.of(solver((s, scheme) -> solve(s, scheme, method, Optional.empty())), "solve");
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().succeeded(true)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "miso,ideal-iq"})
    void inANarrowScopeTheRecipePassesAndItsStartDoesNot(String words) {
        Plan plan = Runs.plan(Scope.assuming(words), 0, "solve");
        Function<Integer, Verification> recipe = iterations -> Runs.of(
                plan, new JavaResponder(solver((s, scheme) -> solve(s, scheme, Method.MM, Optional.of(iterations)))));
        assertThat(recipe.apply(40).report().succeeded(true)).isTrue();
        assertThat(recipe.apply(0).report().count(Verdict.FAILED)).isGreaterThan(12);
    }

    @Test
    void inANarrowScopeGradientProjectionPasses() {
        Verification run = Runs.of(
                Runs.plan(Scope.assuming("sum-rate,no-floors"), 0, "solve"),
                new JavaResponder(solver(OptimizationTest::gradientProjection)));
        assertThat(Runs.wrong(run)).isEmpty();
        assertThat(run.report().succeeded(true)).isTrue();
    }

    @Test
    void twoIterationsFailMostNetworksWithInterference() {
        Verification run = Runs.of(solver((s, scheme) -> solve(s, scheme, Method.MM, Optional.of(2))), "solve");
        assertThat(Runs.wrong(run))
                .hasSizeGreaterThanOrEqualTo(12)
                .allMatch(check -> check.message().startsWith("gap is"));
        assertThat(run.diagnoses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "igs, pgs, gap is",
        "pgs, igs, improper part",
        "pgs, i-pgs, gap is",
        "i-pgs, pgs, gap is",
    })
    void theWrongSchemeIsCaught(String asked, String used, String complaint) {
        Signaling scheme = Keyed.parse(Signaling.class, "", used);
        Verification run = Runs.of(
                solver((s, ignored) -> solve(s, scheme, Method.MM, Optional.empty())),
                "solve/sum-rate-" + asked + "-*");
        assertThat(Runs.wrong(run)).anyMatch(check -> check.message().contains(complaint));
    }

    @ParameterizedTest
    @CsvSource({
        "stays, mm-step/*-siso, the minorant objective",
        "overspends, mm-step/sum-rate-*-three-user, over the budget",
        "underspends, mm-step/sum-rate-*-three-user, the minorant objective",
        "indefinite, mm-step/*-siso, eigenvalue",
        "overflows, mm-step/*-three-user, covariances[0]",
        "no-floors, mm-step/*-igs-floors, minRate",
        "equal-shares, mm-step/rate-profile-*-three-user, the minorant objective",
        "dinkelbach-weight, mm-step/ee-profile-igs-no-cross-links, the minorant objective"
    })
    void aWrongStepIsCaughtAndGetsNoName(String bug, String glob, String complaint) {
        Verification run = Runs.of(stepper(step -> wrongStep(bug, step)), glob);
        assertThat(run.report().checks())
                .allMatch(check -> check.verdict() == Verdict.FAILED)
                .extracting(Check::message)
                .allMatch(message -> message.contains(complaint));
        assertThat(run.diagnoses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"proper-pattern", "gradient-half", "gamma-sign"})
    void aMistakeIsNamedFromMaximizersAlone(String bug) {
        Verification run = Runs.of(
                stepper(step -> projectedAscent(Textbook.with(bug), step)),
                "mm-step/sum-rate-pgs-three-user",
                "mm-step/sum-rate-pgs-unequal-antennas",
                "mm-step/sum-rate-pgs-no-cross-links",
                "mm-step/sum-rate-pgs-rank-one",
                "mm-step/sum-rate-igs-three-user");
        assertThat(Runs.names(run)).containsExactly(bug);
    }

    @Test
    void aMistakeIsNamedFromSolutionsAlone() {
        Verification bare = Runs.of(
                solver((s, scheme) -> new Implementation.Design(
                        solve(withDoubledNoise(s), scheme, Method.MM, Optional.empty())
                                .covariances(),
                        Optional.empty())),
                "solve/sum-rate-*",
                "solve/global-ee-p*");
        assertThat(Runs.names(bare)).containsExactly("noise-half");

        Verification stated = Runs.of(
                solver((s, scheme) -> {
                    List<RealMatrix> point =
                            solve(s, scheme, Method.MM, Optional.empty()).covariances();
                    return new Implementation.Design(
                            point,
                            Optional.of(Textbook.with("nats").rates(s, point).rates()));
                }),
                "solve/*-miso");
        assertThat(Runs.names(stated)).containsExactly("nats");
    }

    private static List<RealMatrix> wrongStep(String bug, Request.MmStep step) {
        Problem problem = step.scenario().problem();
        Function<Problem, List<RealMatrix>> solving =
                other -> RIGHT.mmStep(new Scenario(step.scenario().network(), other), step.signaling(), step.anchor());
        Function<UnaryOperator<RealMatrix>, List<RealMatrix>> changing =
                change -> solving.apply(problem).stream().map(change).toList();
        return switch (bug) {
            case "stays" -> step.anchor();
            case "overspends" -> changing.apply(p -> p.times(1.001));
            case "underspends" -> changing.apply(p -> p.times(0.99));
            case "indefinite" -> changing.apply(p -> p.plus(-100, RealMatrix.identity(p.rows())));
            case "overflows" ->
                changing.apply(p -> RealMatrix.of(p.rows(), p.rows(), (r, c) -> r == c ? 1e308 : -1e308));
            case "no-floors" -> solving.apply(problem.withMinRate(Collections.nCopies(problem.users(), 0.0)));
            case "equal-shares" -> solving.apply(problem.withProfile(Collections.nCopies(problem.users(), 1.0)));
            default -> misprintedDinkelbach(step);
        };
    }

    /** The paper's step R̃_k − μ u_k ≥ α_k E, with μ from the true rates. */
    private static List<RealMatrix> misprintedDinkelbach(Request.MmStep step) {
        Network network = step.scenario().network();
        Problem problem = step.scenario().problem();
        int users = network.users();
        List<RealMatrix> point = step.anchor();
        for (int round = 0; round < 10; round++) {
            double mu = Arrays.stream(
                            problem.energyEfficiencies(network.realModel().rates(point), Program.powers(point)))
                    .min()
                    .orElseThrow();
            List<Ratio> rows = IntStream.range(0, users)
                    .mapToObj(k -> new Ratio(
                            LinearForm.rate(users, k)
                                    .plus(LinearForm.power(users, k)
                                            .times(-mu * problem.eta().get(k)))
                                    .plus(-mu * problem.circuitPower().get(k)),
                            LinearForm.constant(users, problem.profile().get(k))))
                    .toList();
            point = Solver.step(new MinorantProgram(
                            network, new Program(rows, List.of()), Optional.empty(), step.signaling(), step.anchor()))
                    .orElseThrow()
                    .covariances();
        }
        return point;
    }

    /** Maximises a weighted sum of a version's own minorants, over its own idea of proper matrices. */
    private static List<RealMatrix> projectedAscent(Textbook version, Request.MmStep step) {
        RealModel model = version.realModel(step.scenario());
        LinearForm objective = LinearForm.rates(step.scenario().problem().weights());
        List<RealMatrix> point = step.anchor();
        for (int round = 0; round < 1500; round++) {
            List<RealMatrix> from = point;
            List<List<RealMatrix>> gradients = version.minorantGradient(model, step.anchor(), from);
            point = IntStream.range(0, from.size())
                    .mapToObj(i -> {
                        RealMatrix moved = from.get(i).plus(0.7, objective.derivative(gradients, i));
                        return project(
                                step.signaling().isProper() ? version.properPart(moved) : moved,
                                step.scenario().network().power().get(i));
                    })
                    .toList();
        }
        return point;
    }

    /** Starts next to silence, halves its step until it gains, and stops at a gain of 1e-5. */
    private static Implementation.Design gradientProjection(Scenario scenario, Signaling scheme) {
        Scenario design = new Scenario(scheme.design(scenario.network()), scenario.problem());
        RealModel model = design.network().realModel();
        LinearForm objective = LinearForm.rates(design.problem().weights());
        List<RealMatrix> point = Variants.times(Solver.startingPoint(design), 0.01);
        for (double step = 1; step > 1e-6; ) {
            List<RealMatrix> from = point;
            List<List<RealMatrix>> gradients = model.gradients(from);
            double length = step;
            List<RealMatrix> next = IntStream.range(0, from.size())
                    .mapToObj(i -> {
                        RealMatrix moved = from.get(i).plus(length, objective.derivative(gradients, i));
                        return project(
                                scheme.isProper() ? ComplexCovariance.properPart(moved) : moved,
                                design.network().power().get(i));
                    })
                    .toList();
            double gain = design.value(next) - design.value(from);
            point = gain > 0 ? next : from;
            step = gain < 0 ? step / 2 : gain < 1e-5 ? 0 : step * 1.5;
        }
        return new Implementation.Design(point, Optional.empty());
    }

    private static RealMatrix project(RealMatrix matrix, double budget) {
        Spectrum spectrum = Spectrum.of(matrix);
        double[] values = spectrum.values();
        double level = IntStream.range(0, values.length)
                .mapToDouble(n -> (Arrays.stream(values, n, values.length).sum() - budget) / (values.length - n))
                .reduce(0, Math::max);
        return spectrum.map(value -> Math.max(value - level, 0));
    }

    private static Scenario withDoubledNoise(Scenario scenario) {
        UnaryOperator<List<Hardware>> doubled = ends -> ends.stream()
                .map(end -> new Hardware(
                        end.amplitude(), end.phaseDeg(), end.noise().times(2)))
                .toList();
        Network network = scenario.network();
        return new Scenario(
                new Network(
                        network.channels(), network.power(), doubled.apply(network.tx()), doubled.apply(network.rx())),
                scenario.problem());
    }

    private static Implementation.Design solve(
            Scenario scenario, Signaling scheme, Method method, Optional<Integer> cap) {
        Settings settings = Settings.defaults().withSignaling(scheme).withMethod(method);
        Solution solution =
                Solver.solve(scenario, cap.map(settings::withIterations).orElse(settings));
        return new Implementation.Design(solution.covariances(), Optional.of(solution.rates()));
    }

    private static Implementation solver(BiFunction<Scenario, Signaling, Implementation.Design> solve) {
        return new Implementation() {
            @Override
            public Design solve(Scenario scenario, Signaling signaling) {
                return solve.apply(scenario, signaling);
            }
        };
    }

    private static Implementation stepper(Function<Request.MmStep, List<RealMatrix>> step) {
        return new Implementation() {
            @Override
            public List<RealMatrix> mmStep(Scenario scenario, Signaling signaling, List<RealMatrix> anchor) {
                return step.apply(new Request.MmStep(scenario, signaling, anchor));
            }
        };
    }
}
