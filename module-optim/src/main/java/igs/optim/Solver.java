package igs.optim;

import igs.model.Certificate;
import igs.model.Method;
import igs.model.Minorant;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.optim.dense.InteriorPointStepper;
import igs.optim.dense.Scaling;
import igs.optim.local.Admission;
import igs.optim.local.Instance;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds transmit covariances. Every method is deterministic and safe to call from several threads. Numerical outcomes
 * are a {@link igs.model.Status}; bad input, and a problem too large for the heap, raise {@link
 * igs.model.InvalidInputException}. Interrupting the thread ends a solve with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Solver {
    private Solver() {}

    /** Solves one of the paper's four problems. */
    public static Solution solve(Scenario scenario, Settings settings) {
        return new Solve(scenario, settings).run(settings.signaling());
    }

    /** Solves any program that is linear in the rates and powers. */
    public static Solution solve(Network network, Program program, Settings settings) {
        return new Solve(network, program, Optional.empty(), settings).run(settings.signaling());
    }

    /** Solves for several schemes, whatever scheme the settings name. As {@link #solve}, but IGS reuses the PGS solve. */
    public static Map<Signaling, Solution> solveEach(Scenario scenario, Set<Signaling> schemes, Settings settings) {
        Solve solve = new Solve(scenario, settings);
        Map<Signaling, Solution> solutions = new EnumMap<>(Signaling.class);
        for (Signaling scheme : schemes) {
            solutions.put(scheme, solve.run(scheme));
        }
        return Collections.unmodifiableMap(solutions);
    }

    /** Returns a warning if the settings ask for {@code mm} on a network where it would take minutes. It returns at once. */
    public static Optional<String> warning(Scenario scenario, Settings settings) {
        return settings.method() == Method.MM ? new Solve(scenario, settings).slowRecipe() : Optional.empty();
    }

    /** Solves one MM iteration to a duality gap of 1e-8 relative; empty if no point meets its constraints. */
    public static Optional<MinorantOptimum> step(MinorantProgram program) {
        Instance instance = Solve.instance(program.network(), program.program(), program.signaling());
        Minorant minorant = new Minorant(instance.model(), program.anchor());
        List<RealMatrix> anchor = Admission.admit(instance, "anchor", minorant.anchor(), Admission.ROUNDING);
        Optional<Multipliers> proof = instance.constantRowProof(anchor);
        if (proof.isPresent() && instance.isFeasible(minorant, anchor)) {
            return Optional.of(new MinorantOptimum(anchor, 0, 0, proof.get()));
        }
        InteriorPointStepper stepper = new InteriorPointStepper(new Scaling(instance), anchor);
        stepper.solve();
        List<RealMatrix> maximizer = stepper.maximizer();
        if (!instance.isFeasible(minorant, maximizer)) {
            return Optional.empty();
        }
        Certificate certificate = instance.certificate(minorant, maximizer, stepper.multipliers());
        return Optional.of(
                new MinorantOptimum(maximizer, certificate.value(), certificate.bound(), stepper.multipliers()));
    }

    /**
     * Returns the paper's starting point: budget/(2 N_T) · I for each user, or 0.3 of it for energy efficiency. Users
     * share a budget equally, and send less where that would exceed a further limit.
     */
    public static List<RealMatrix> startingPoint(Scenario scenario) {
        return new Solve(scenario, Settings.defaults()).startingPoint();
    }
}
