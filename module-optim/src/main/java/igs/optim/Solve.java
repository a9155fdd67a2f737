package igs.optim;

import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.Network;
import igs.model.Problem;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.dense.Footprint;
import igs.optim.dense.InteriorPointStepper;
import igs.optim.dense.Scaling;
import igs.optim.dense.Stepper;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.search.Infeasibility;
import igs.optim.search.Search;
import igs.optim.search.Starts;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One call of the solver. It alone knows the network: it gives the search the affine form, and words its result. */
final class Solve {
    /** The paper starts its energy-efficiency problems with this share of the power. */
    private static final double EFFICIENCY_START = 0.3;

    /** The estimate of the time can be off by a factor of two, so the warning of minutes comes early. */
    private static final int SLOW_SECONDS = 45;

    private final Network network;
    private final Program program;
    private final Optional<Problem> problem;
    private final Settings settings;
    private final Instance actual;
    private final Search search;
    private @Nullable Instance ideal;

    Solve(Network network, Program program, Optional<Problem> problem, Settings settings) {
        if (program.users() != network.users()) {
            throw new InvalidInputException(
                    "program", "has " + program.users() + " users, expected " + network.users());
        }
        if (settings.backend().isPresent() && settings.method() != Method.MM) {
            throw new InvalidInputException(
                    "backend", "is given with the method " + settings.method().key() + ", expected the method mm");
        }
        this.network = network;
        this.program = program;
        this.problem = problem;
        this.settings = settings;
        actual = instance(network, program, Signaling.IGS);
        search = new Search(this::design, startingShare(), settings.plan(this::stepper), settings.log());
    }

    Solve(Scenario scenario, Settings settings) {
        this(scenario.network(), scenario.problem().program(), Optional.of(scenario.problem()), settings);
    }

    /** Returns the instance that a scheme is designed on. */
    static Instance instance(Network network, Program program, Signaling scheme) {
        Network design = scheme.design(network);
        return new Instance(
                design.realModel(), design.limits(), program, scheme.isProper() ? Signaling.PGS : Signaling.IGS);
    }

    List<RealMatrix> startingPoint() {
        return Starts.paper(actual, startingShare());
    }

    /** Looks at the last phase only, since an improper one takes many times as long as the proper one before it. */
    Optional<String> slowRecipe() {
        Instance instance = design(settings.signaling());
        int iterations = settings.plan(this::stepper).recipeRules().cap();
        if (Footprint.atMost(instance).mmSeconds(iterations) < SLOW_SECONDS) {
            return Optional.empty();
        }
        Footprint footprint = Footprint.of(instance);
        Duration time = Duration.ofSeconds((long) footprint.mmSeconds(iterations));
        String words = time.toHours() > 1 ? time.toHours() + " hours" : Math.max(2, time.toMinutes()) + " minutes";
        return Optional.of(String.format(
                        Locale.ROOT,
                        "mm has %.0f unknowns here, and may take %s; the method newton is made for this size",
                        footprint.unknowns(),
                        words))
                .filter(warning -> time.toSeconds() >= SLOW_SECONDS);
    }

    Solution run(Signaling scheme) {
        Instance instance = design(scheme);
        if (instance.hasConstraints()) {
            List<RealMatrix> first = search.firstPoint(scheme);
            Optional<Infeasibility> proof =
                    instance.isFeasible(instance.model(), first) ? Optional.empty() : Infeasibility.prove(instance);
            if (proof.isPresent()) {
                return solution(scheme, Candidate.infeasible(instance, first), Status.INFEASIBLE, words(proof.get()));
            }
        }
        Candidate result = search.run(scheme);
        return solution(scheme, result, result.status(), remark(instance, result));
    }

    private Instance design(Signaling scheme) {
        if (scheme != Signaling.I_PGS) {
            return actual.with(scheme);
        }
        if (ideal == null) {
            ideal = instance(network, program, scheme);
        }
        return ideal;
    }

    private double startingShare() {
        boolean efficiency = problem.map(named -> named.objective().isEnergyEfficiency())
                .orElseGet(() -> program.objective().stream()
                        .anyMatch(
                                row -> row.denominator().powerWeights().stream().anyMatch(q -> q != 0)));
        return efficiency ? EFFICIENCY_START : 1;
    }

    private Stepper stepper(Signaling scheme, Scaling scaling, List<RealMatrix> start) {
        Signaling signaling = scaling.instance().signaling();
        return settings.backend()
                .<Stepper>map(backend -> new BackendStepper(
                        scaling,
                        start,
                        anchor -> backend.maximize(
                                new MinorantProgram(scheme.design(network), program, problem, signaling, anchor))))
                .orElseGet(() -> new InteriorPointStepper(scaling, start));
    }

    private String words(Infeasibility proof) {
        int j = proof.constraint();
        double floor = -program.constraints().get(j).constant();
        return problem.isPresent()
                ? String.format(
                        Locale.ROOT,
                        "minRate[%d] is %s, above that user's interference-free capacity of %.6g",
                        j,
                        floor,
                        floor + proof.most())
                : String.format(
                        Locale.ROOT, "constraints[%d] is at most %.6g, even without interference", j, proof.most());
    }

    /** Says why there is no feasible point, or why the value is 0. */
    private String remark(Instance instance, Candidate result) {
        if (!result.isFeasible()) {
            return "no point that meets the constraints was found; the closest misses one by " + -result.value();
        }
        List<Integer> unheard = result.value() == 0 ? instance.usersWhoZeroTheObjective() : List.of();
        if (unheard.isEmpty()) {
            return "";
        }
        String links = unheard.stream()
                .map(k -> "user " + (k + 1) + " (channels[" + k + "]["
                        + network.serving().get(k) + "])")
                .collect(Collectors.joining(", "));
        boolean profile = problem.filter(named -> named.objective().isProfile()).isPresent();
        return "the value is 0 whatever is sent, because the own link is zero for " + links
                + (profile ? "; a profile share of 0 leaves a user out" : "");
    }

    private Solution solution(Signaling scheme, Candidate result, Status status, String message) {
        double[] rates = actual.model().rates(result.covariances());
        return new Solution(
                scheme,
                settings.method(),
                status,
                program.value(rates, Program.powers(result.covariances())),
                Arrays.stream(rates).boxed().toList(),
                result.covariances(),
                result.multipliers(),
                result.gap(),
                result.history(),
                result.effort(),
                message);
    }
}
