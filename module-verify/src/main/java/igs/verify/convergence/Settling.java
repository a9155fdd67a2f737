package igs.verify.convergence;

import igs.model.ComplexCovariance;
import igs.model.Method;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.linalg.Spectrum;
import igs.optim.MinorantOptimum;
import igs.optim.MinorantProgram;
import igs.optim.Settings;
import igs.optim.Solver;
import igs.verify.variants.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out whether hasty local methods end at one value on a problem. WMMSE and the paper's MM iteration are run from
 * several starts, and stopped at the loosest threshold in common use. That rules out second optima, saddles near the way
 * and slow approaches.
 *
 * @param design the scenario that the scheme optimises for
 * @param signaling IGS or PGS
 */
public record Settling(Scenario design, Signaling signaling) {
    /** A hasty method stops when an iteration gains less than this share. */
    private static final double THRESHOLD = 1e-3;

    /** The loosest absolute threshold on a sum rate that is in use. */
    private static final double THRESHOLD_BITS = 1e-2;

    /** The iteration after the one that gained least may gain this much more. */
    private static final double PAST_THE_SADDLE = 1.5;

    /** Half of the paper's 40, and less than any WMMSE code allows. */
    private static final int ITERATIONS = 20;

    /** The iterations for leaving a saddle. */
    private static final int ESCAPE = 100;

    /** An eigenvalue below this share of the budget is the round-off of ten printed digits. */
    private static final double OFF = 1e-9;

    /** What it may then lack. The margin to what an answer may lack is for the starts and methods that are not tried. */
    private static final double LACK = Convergence.SHORTFALL / 3;

    /** The width at which a hasty bisection on a budget's multiplier stops. */
    private static final double BISECTION = 1e-4;

    /** For WMMSE, which is cheap. With twelve, a second optimum that draws a fifth of all starts is seldom missed. */
    private static final int FURTHER_STARTS = 12;

    /** The share of their power that the others have in a start that favours one user. */
    private static final double QUIET = 0.1;

    /** Returns the problem that a scheme solves for a scenario. */
    public static Settling of(Scenario scenario, Signaling scheme) {
        return new Settling(
                new Scenario(scheme.design(scenario.network()), scenario.problem()),
                scheme.isProper() ? Signaling.PGS : Signaling.IGS);
    }

    /** Returns what Newton's method finds from its own start. */
    public Solution solution() {
        return solve(Method.NEWTON);
    }

    /**
     * Returns whether every hasty run ends next to a value.
     *
     * @param random gives random covariances within the limits, with as many streams as each link carries
     */
    public boolean settlesAt(double value, Supplier<List<RealMatrix>> random) {
        List<List<RealMatrix>> starts = new ArrayList<>(List.of(Solver.startingPoint(design), random.get()));
        for (int user = 0; user < design.network().users(); user++) {
            List<RealMatrix> drawn = random.get();
            List<RealMatrix> favoured = new ArrayList<>(Variants.times(drawn, QUIET));
            favoured.set(user, drawn.get(user));
            starts.add(favoured);
        }
        RealModel model = design.network().realModel();
        Predicate<List<RealMatrix>> isNear = end -> Math.abs(value(model, end) - value) <= LACK * value;
        if (Wmmse.solves(design)) {
            Wmmse wmmse = new Wmmse(design, model, signaling);
            Predicate<List<RealMatrix>> keepsLimits =
                    end -> design.network().limits().load(wmmse.step(end, BISECTION)) <= 1 + Convergence.OVERSHOOT;
            // An absolute threshold can end a run at its first iteration, if the usual start is next to a saddle.
            if (isLarge(value)
                    && value(model, end(model, starts.get(0), wmmse::step, THRESHOLD_BITS))
                            < value * (1 - Convergence.SHORTFALL)) {
                return false;
            }
            if (!Stream.concat(starts.stream(), Stream.generate(random).limit(FURTHER_STARTS))
                    .allMatch(
                            start -> isNear.and(keepsLimits).test(end(model, start, wmmse::step, THRESHOLD * value)))) {
                return false;
            }
            // That has shown that there is one optimum, so the faster MM needs only its own start.
            starts = starts.subList(0, 1);
        }
        return starts.stream()
                        .map(start -> end(model, start, this::mmStep, THRESHOLD * value))
                        .allMatch(isNear)
                && isNear.test(solve(Method.MM).covariances());
    }

    /**
     * Returns whether a right method can have stopped at a point on its way to a value: the next iteration gains next to
     * nothing, and later ones get there. That happens after an unlucky start, next to a saddle. A stream or a user that
     * is switched off for good does not come back, so it is no such point.
     */
    boolean pausesAt(List<RealMatrix> point, double goal) {
        RealModel model = design.network().realModel();
        UnaryOperator<List<RealMatrix>> update =
                Wmmse.solves(design) ? new Wmmse(design, model, signaling)::step : this::mmStep;
        UnaryOperator<List<RealMatrix>> step = from -> update.apply(pruned(from));
        double value = value(model, point);
        double threshold = Math.max(THRESHOLD * value, Wmmse.solves(design) && isLarge(value) ? THRESHOLD_BITS : 0);
        List<RealMatrix> next = step.apply(point);
        return value(model, next) - value <= PAST_THE_SADDLE * threshold
                && Stream.iterate(next, step).limit(ESCAPE).anyMatch(later -> value(model, later) >= goal);
    }

    /** Returns whether an optimum is large enough for a method that stops at an absolute gain. */
    public boolean isLarge(double value) {
        return !Wmmse.solves(design) || Convergence.SHORTFALL * value >= PAST_THE_SADDLE * THRESHOLD_BITS;
    }

    /** WMMSE would let round-off grow into a stream that was never there. */
    private List<RealMatrix> pruned(List<RealMatrix> point) {
        return IntStream.range(0, point.size())
                .mapToObj(k -> {
                    double least = OFF * Variants.budgetShare(design.network(), k);
                    RealMatrix kept = Spectrum.of(point.get(k)).map(power -> power < least ? 0 : power);
                    return signaling.isProper() ? ComplexCovariance.properPart(kept) : kept;
                })
                .toList();
    }

    private Solution solve(Method method) {
        return Solver.solve(design, Settings.defaults().withSignaling(signaling).withMethod(method));
    }

    /** Where the minorants cannot meet the floors, a method must first find a point that does, such as the paper's. */
    private List<RealMatrix> mmStep(List<RealMatrix> anchor) {
        return Solver.step(MinorantProgram.of(design, signaling, anchor))
                .map(MinorantOptimum::covariances)
                .orElseGet(() -> Solver.startingPoint(design));
    }

    /** Returns the point at which an iteration stops. Its first step may lose, in order to meet the floors. */
    private List<RealMatrix> end(
            RealModel model, List<RealMatrix> start, UnaryOperator<List<RealMatrix>> step, double threshold) {
        List<RealMatrix> point = start;
        double value = value(model, point);
        for (int n = 0; n < ITERATIONS; n++) {
            double before = value;
            point = step.apply(point);
            value = value(model, point);
            if (Math.abs(value - before) <= threshold) {
                break;
            }
        }
        return point;
    }

    private double value(RealModel model, List<RealMatrix> point) {
        return design.problem().program().value(model.rates(point), Program.powers(point));
    }
}
