package igs.verify.vectors;

import igs.model.Certificate;
import igs.model.InvalidInputException;
import igs.model.Minorant;
import igs.model.Network;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.optim.MinorantOptimum;
import igs.optim.MinorantProgram;
import igs.optim.Solver;
import igs.verify.protocol.Request;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The optimum of a concave program, enclosed between the value of a feasible point and a dual bound. The solver only
 * proposes the point and the multipliers; both ends are computed from them by the model.
 */
final class ProvedOptimum {
    /** The widest enclosure, relative to the value. It is far inside every tolerance that an answer is held to. */
    static final double WIDTH = 1e-7;

    /** How far the two ends may move when they are computed again. */
    private static final double ROUND_OFF = 1e-10;

    private ProvedOptimum() {}

    /** Returns the concave program of an {@code mm-step} request, or of a {@code solve} without interference. */
    static Optional<Request.MmStep> programOf(Request request) {
        if (request instanceof Request.MmStep step) {
            return Optional.of(step);
        }
        if (request instanceof Request.Solve solve
                && isFreeOfInterference(solve.scenario().network())) {
            // Every minorant is then the rate itself.
            Network design = solve.signaling().design(solve.scenario().network());
            List<RealMatrix> silence = design.tx().stream()
                    .map(tx -> RealMatrix.zeros(2 * tx.antennas(), 2 * tx.antennas()))
                    .toList();
            return Optional.of(
                    new Request.MmStep(new Scenario(design, solve.scenario().problem()), solve.signaling(), silence));
        }
        return Optional.empty();
    }

    /** Returns the optimum, unless the solver's proposal does not prove itself. */
    static Optional<MinorantOptimum> find(Request.MmStep step) {
        return Solver.step(MinorantProgram.of(step.scenario(), step.signaling(), step.anchor()))
                .map(proposed -> {
                    Certificate certificate = certify(step, proposed);
                    return new MinorantOptimum(
                            proposed.covariances(), certificate.value(), certificate.bound(), proposed.multipliers());
                })
                .filter(optimum -> holds(step, optimum));
    }

    /** Returns whether a stored optimum, which may be that of any program, proves itself for this one. */
    static boolean holds(Request.MmStep step, MinorantOptimum optimum) {
        try {
            List<RealMatrix> point = optimum.covariances();
            double slack =
                    step.scenario().problem().program().slack(minorant(step).rates(point), Program.powers(point));
            if (!step.breaches(point).isEmpty() || !(slack >= -ROUND_OFF)) {
                return false;
            }
            Certificate certificate = certify(step, optimum);
            double size = Math.abs(certificate.value());
            return Math.abs(certificate.value() - optimum.value()) <= ROUND_OFF * size
                    && Math.abs(certificate.bound() - optimum.bound()) <= ROUND_OFF * size
                    && optimum.bound() - optimum.value() <= WIDTH * size;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static Certificate certify(Request.MmStep step, MinorantOptimum optimum) {
        return Certificate.of(
                minorant(step),
                step.scenario().network().limits(),
                step.scenario().problem().program(),
                step.signaling(),
                optimum.covariances(),
                optimum.multipliers());
    }

    private static Minorant minorant(Request.MmStep step) {
        return new Minorant(step.scenario().network().realModel(), step.anchor());
    }

    private static boolean isFreeOfInterference(Network network) {
        return IntStream.range(0, network.users())
                .allMatch(k -> IntStream.range(0, network.users())
                        .allMatch(i -> i == k
                                || network.channels().get(k).get(i).lift().maxAbs() == 0));
    }
}
