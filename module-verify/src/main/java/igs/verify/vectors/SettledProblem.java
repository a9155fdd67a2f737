package igs.verify.vectors;

import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import igs.optim.Solver;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.convergence.Settling;
import igs.verify.vectors.Layout.Links;
import igs.verify.vectors.OptimizationVectors.Twist;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A problem inside a scope on which right local methods {@linkplain Settling settle}, wherever they start.
 *
 * @param optimum the objective of the design where they end
 * @param exposes what wrong code surely fails on it, to follow "code that"; empty if no draw showed its foil
 */
public record SettledProblem(Scenario scenario, Signaling signaling, double optimum, Optional<String> exposes) {
    /** So many draws must also expose the foil. Some scopes have no such draw. */
    private static final int SHARP_DRAWS = 60;

    /** So many must have an optimum that suits an absolute threshold. */
    private static final int LARGE_DRAWS = 100;

    /** After them the SNR falls by 1 dB in so many draws. The problems approach linear ones, which all settle. */
    private static final int DRAWS_PER_DECIBEL = 3;

    private static final int DRAWS = 260;
    private static final int LEAST_DB = 0;
    private static final int MOST_DB = 14;

    /**
     * What is asked for.
     *
     * @param parts the extensions that the problem has
     * @param interference whether there are cross links
     * @param variant picks the foil, the users and the kind of each extension
     */
    public record Order(
            Scope scope,
            Set<Extension> parts,
            Objective objective,
            Signaling signaling,
            boolean floors,
            boolean interference,
            int variant) {}

    /** Returns the first fit draw of a seed and a name. */
    public static SettledProblem find(Order order, long seed, String name) {
        Draw draw = new Draw(seed, name);
        List<Foil> foils = Foil.of(order.scope(), order.parts(), order.signaling(), order.floors());
        Foil foil = order.interference() ? foils.get((foils.size() - 1 + order.variant()) % foils.size()) : Foil.START;
        for (int n = 0; n < DRAWS; n++) {
            boolean sharp = n < SHARP_DRAWS;
            int decibels = draw.whole(LEAST_DB, MOST_DB) - Math.max(0, n - LARGE_DRAWS) / DRAWS_PER_DECIBEL;
            Scenario scenario = scenario(order, draw, foil.antennas(), decibels);
            Settling problem = Settling.of(scenario, order.signaling());
            Solution found = problem.solution();
            if (found.status() == Status.STATIONARY
                    && (n >= LARGE_DRAWS || problem.isLarge(found.value()))
                    && (!sharp || foil.failsOn(problem, found.value()))
                    && problem.settlesAt(found.value(), () -> start(draw, scenario.network(), order.signaling()))) {
                return new SettledProblem(
                        scenario,
                        order.signaling(),
                        found.value(),
                        Optional.of(foil.habit()).filter(habit -> sharp));
            }
        }
        throw new IllegalStateException(name + " has no draw on which local methods settle");
    }

    private static List<RealMatrix> start(Draw draw, Network network, Signaling signaling) {
        return signaling.isProper()
                ? Signals.PROPER.draw(
                        draw,
                        network,
                        user -> Math.min(
                                network.txAntennasOf(user),
                                network.rx().get(user).antennas()))
                : Signals.IMPROPER.draw(draw, network);
    }

    private static Scenario scenario(Order order, Draw draw, int antennas, int decibels) {
        // Three users show code that sums only some interferers.
        int users = order.variant() % 3 == 1 ? 3 : 2;
        Theme theme = new Theme(
                "",
                "",
                users,
                users,
                antennas,
                layout -> layout.atDb(decibels)
                        .with(
                                order.interference()
                                        ? draw.pick(List.of(Links.RAYLEIGH, Links.WEAK_CROSS))
                                        : Links.NO_CROSS));
        Scenario drawn =
                new Sampler(order.scope(), order.parts(), order.variant()).scenario(draw, theme, order.objective());
        if (!order.floors()) {
            return drawn;
        }
        // The paper takes for granted that its starting point meets the floors.
        Scenario design = Settling.of(drawn, order.signaling()).design();
        Problem floored = OptimizationVectors.twisted(design, Twist.FLOORS, Solver.startingPoint(design))
                .problem();
        return order.scope().confine(new Scenario(drawn.network(), floored));
    }
}
