package igs.verify.audit;

import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.audit.search.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Another objective or scheme for which a point is feasible and has a small gap: what its solver may have been solving.
 *
 * @param objective the objective, with the scenario's shares, weights, floors and power model
 * @param signaling the scheme
 * @param gap the point's relative gap there
 */
public record Alternative(Objective objective, Signaling signaling, double gap) {
    /**
     * Returns, for each objective that has one, the first scheme with a gap within a goal: the stated scheme, IGS, PGS
     * or I-PGS. A point that is stationary for IGS and proper is so for PGS too, which would say nothing new.
     */
    static List<Alternative> find(Feasibility point, Goal goal) {
        Scenario scenario = point.scenario();
        Signaling stated = point.signaling();
        boolean idealIq = scenario.network().withIdealIq().equals(scenario.network());
        List<Feasibility> schemes = Stream.concat(Stream.of(stated), Stream.of(Signaling.values()))
                .distinct()
                .filter(scheme -> scheme == stated || scheme != Signaling.I_PGS || !idealIq)
                .map(scheme -> scheme == stated ? point : new Feasibility(scenario, scheme, point.point()))
                .filter(Feasibility::holds)
                .toList();
        List<Alternative> found = new ArrayList<>();
        for (Objective objective : Objective.values()) {
            Program program = program(scenario.problem(), objective);
            Optional<Alternative> best = Optional.empty();
            for (Feasibility scheme : schemes) {
                boolean isStated = objective == scenario.problem().objective() && scheme.signaling() == stated;
                if (!isStated
                        && best.filter(known -> known.gap <= goal.enough()).isEmpty()) {
                    double gap = Stationarity.search(scheme, program, goal)
                            .map(least -> least.certificate().gap())
                            .orElse(Double.POSITIVE_INFINITY);
                    if (gap <= (best.isEmpty() ? goal.hopeless() : goal.enough())) {
                        best = Optional.of(new Alternative(objective, scheme.signaling(), gap));
                    }
                }
            }
            best.ifPresent(found::add);
        }
        return found;
    }

    private static Program program(Problem stated, Objective objective) {
        return new Problem(
                        objective,
                        stated.profile(),
                        stated.weights(),
                        stated.minRate(),
                        stated.eta(),
                        stated.circuitPower())
                .program();
    }
}
