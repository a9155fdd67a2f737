package igs.verify.contract;

import igs.model.Minorant;
import igs.model.Objective;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.MinorantProgram;
import igs.optim.Solver;
import igs.verify.audit.Claim;
import igs.verify.protocol.OutOfScopeException;
import igs.verify.variants.Variants;
import java.util.Comparator;
import java.util.List;

/** The properties of an MM step. {@link Contract} states each. */
final class StepLaws {
    private static final int STEPS = 3;

    private StepLaws() {}

    static void mmMonotone(Probe probe, Example example) {
        climb(probe, example, objective(example, false));
    }

    static void dinkelbachMonotone(Probe probe, Example example) {
        climb(probe, example, objective(example, true));
    }

    /** Returns an allowed objective of a kind, and if there are two, a profile problem for a profile problem. */
    private static Objective objective(Example example, boolean energy) {
        return example.scope().allowedObjectives().stream()
                .filter(objective -> objective.isEnergyEfficiency() == energy)
                .max(Comparator.comparing(objective ->
                        objective.isProfile() == example.objective().isProfile()))
                .orElseThrow(() -> new OutOfScopeException(energy ? "an energy efficiency" : "a rate problem"));
    }

    /** Any maximiser of the same program is a witness: ours, and the subject's own for the users in another order. */
    static void stepValue(Probe probe, Example example) {
        Signaling signaling = scheme(example);
        List<RealMatrix> anchor = example.covariances("anchor", signaling);
        Scenario scenario = example.withFloors(example.scenario(example.objective()), anchor);
        double value = minorantValue(scenario, anchor, feasibleStep(probe, scenario, signaling, anchor));
        Solver.step(MinorantProgram.of(scenario, signaling, anchor))
                .ifPresent(ours -> SolutionLaws.requireAtLeast(
                        probe,
                        "the step's minorant objective",
                        value,
                        minorantValue(scenario, anchor, ours.covariances())));

        Scenario rotated = Variants.rotated(scenario);
        List<RealMatrix> rotatedAnchor = Variants.rotated(anchor);
        double again = minorantValue(rotated, rotatedAnchor, feasibleStep(probe, rotated, signaling, rotatedAnchor));
        probe.requireClose("after permuting, the step's minorant objective", again, value, SolutionLaws.slack(value));
    }

    static void pgsStep(Probe probe, Example example) {
        List<RealMatrix> anchor = example.covariances("anchor", Signaling.PGS);
        Scenario scenario = example.withFloors(example.scenario(example.objective()), anchor);
        feasibleStep(probe, scenario, Signaling.PGS, anchor);
    }

    private static void climb(Probe probe, Example example, Objective objective) {
        Signaling signaling = scheme(example);
        List<RealMatrix> point = example.covariances("anchor", signaling);
        Scenario scenario = example.withFloors(example.scenario(objective), point);
        for (int step = 1; step <= STEPS; step++) {
            double before = scenario.value(point);
            point = feasibleStep(probe, scenario, signaling, point);
            SolutionLaws.requireAtLeast(probe, "the objective after step " + step, scenario.value(point), before);
        }
    }

    private static List<RealMatrix> feasibleStep(
            Probe probe, Scenario scenario, Signaling signaling, List<RealMatrix> anchor) {
        List<RealMatrix> next = probe.mmStep(scenario, signaling, anchor);
        SolutionLaws.requireSound(probe, scenario, signaling, Claim.of(next));
        return next;
    }

    private static Signaling scheme(Example example) {
        return example.signaling() == Signaling.PGS ? Signaling.PGS : Signaling.IGS;
    }

    private static double minorantValue(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> point) {
        double[] bounds = new Minorant(scenario.network().realModel(), anchor).rates(point);
        return scenario.problem().program().value(bounds, Program.powers(point));
    }
}
