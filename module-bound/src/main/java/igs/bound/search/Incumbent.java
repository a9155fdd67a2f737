package igs.bound.search;

import igs.model.InvalidInputException;
import igs.model.Method;
import igs.model.PowerLimits;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The best point so far. Whoever proposes one, only the model decides whether it is feasible and what it is worth. */
public final class Incumbent {
    /** A cone or a floor that is missed by this share is missed by round-off alone. */
    private static final double ROUND_OFF = 1e-12;

    /** Aiming this much inside the gap keeps a proved bracket within it, however the reader rounds. */
    private static final double WITHIN_GAP = 0.999;

    /** A feasible point and its objective. */
    public record Point(double value, List<RealMatrix> covariances) {}

    final RealModel model;
    final PowerLimits limits;
    final Program program;
    private final Scenario scenario;
    private final Signaling signaling;
    private final double gap;
    private volatile Optional<Point> best = Optional.empty();

    Incumbent(Scenario scenario, Signaling signaling, double gap) {
        this.scenario = scenario;
        this.signaling = signaling;
        this.gap = gap;
        model = scenario.network().realModel();
        limits = scenario.network().limits();
        program = scenario.problem().program();
    }

    Optional<Point> best() {
        return best;
    }

    /** Returns the greatest bound that needs no more work. Without a point, only a negative one is such. */
    double threshold() {
        Optional<Point> known = best;
        return known.isPresent() ? known.get().value() * (1 + WITHIN_GAP * gap) : -Double.MIN_NORMAL;
    }

    /** Returns the width of the gap that is asked for, in the unit of t. */
    double margin() {
        return gap * best.map(Point::value).orElse(0.0);
    }

    /** Returns whether a value would lift the threshold by enough to be worth a solve. */
    boolean isPromising(double value) {
        Optional<Point> known = best;
        return known.isPresent() ? value > known.get().value() * (1 + gap / 100) : value >= 0;
    }

    /** Keeps a point, scaled down to the limits, if it is feasible and the best so far. */
    void offer(List<RealMatrix> proposed) {
        List<RealMatrix> covariances = withinLimits(proposed);
        if (!covariances.stream().allMatch(p -> Double.isFinite(p.maxAbs()))) {
            return;
        }
        double[] rates = model.rates(covariances);
        double[] powers = Program.powers(covariances);
        double value = program.value(rates, powers);
        if (value > best.map(Point::value).orElse(Double.NEGATIVE_INFINITY)
                && program.constraints().stream().allMatch(row -> row.at(rates, powers) >= ROUND_OFF * row.constant())
                && covariances.stream().allMatch(this::isCovariance)) {
            keep(new Point(Math.max(value, 0), covariances));
        }
    }

    /** Offers each user's matched filter at full power, which costs next to nothing at any size. */
    void offerMatchedFilters() {
        offer(IntStream.range(0, model.users())
                .mapToObj(i -> {
                    RealMatrix link = model.channel(i, i).transpose();
                    RealMatrix p = RealMatrix.gram(signaling.isProper() ? Columns.properFactor(link) : link);
                    double scale = limits.budgetOf(i).power() / p.trace();
                    return p.times(Double.isFinite(scale) ? scale : 0);
                })
                .toList());
    }

    /** Offers what the solver finds by a method. */
    void solve(Method method) {
        solve(Settings.defaults().withMethod(method));
    }

    /** Offers a point, and where Newton's method leads from it. */
    void improve(List<RealMatrix> start) {
        offer(start);
        solve(Settings.defaults().withMethod(Method.NEWTON).withStart(withinLimits(start)));
    }

    private void solve(Settings settings) {
        try {
            offer(Solver.solve(scenario, settings.withSignaling(signaling)).covariances());
        } catch (InvalidInputException refused) {
            // A problem too large for the solver, or a start that is no covariance, only costs a proposal.
        }
    }

    private synchronized void keep(Point point) {
        if (best.isEmpty() || point.value() > best.get().value()) {
            best = Optional.of(point);
        }
    }

    private List<RealMatrix> withinLimits(List<RealMatrix> covariances) {
        double load = limits.load(covariances);
        return load > 1
                ? covariances.stream().map(p -> p.times((1 - ROUND_OFF) / load)).toList()
                : covariances;
    }

    private boolean isCovariance(RealMatrix p) {
        double slack = ROUND_OFF * p.trace();
        boolean inCone = p.factor().isPresent()
                || (p.minus(p.transpose()).maxAbs() <= slack
                        && LowRank.spectrum(p).min() >= -slack);
        return inCone && (!signaling.isProper() || LowRank.improperRows(p).maxAbs() <= slack);
    }
}
