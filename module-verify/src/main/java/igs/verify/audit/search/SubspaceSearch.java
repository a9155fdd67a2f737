package igs.verify.audit.search;

import igs.model.PowerLimits.Budget;
import igs.model.RealMatrix;
import igs.model.linalg.Columns;
import igs.model.linalg.LowRank;
import igs.model.linalg.Spectrum;
import igs.model.slope.Basis;
import igs.model.slope.Derivative;
import igs.model.slope.Resolvent;
import igs.verify.audit.search.GapFunction.Group;
import igs.verify.audit.search.GapFunction.Remainder;
import igs.verify.audit.search.GapFunction.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minimises the gap of large arrays, in rounds. Only a few directions of each user can have the greatest eigenvalue:
 * those that it sends in, and those that its derivative prefers at the best multipliers so far. A round treats these
 * exactly, and the others by their second-order effect on that eigenvalue. At a KKT point, one round finds the gap 0.
 */
final class SubspaceSearch {
    /** The search ends when a round promises to lower the gap by less than this share. */
    private static final double ACCURACY = 1e-3;

    private static final int MAX_ROUNDS = 12;

    /** A round that fails is repeated with this much more weight on staying near the best multipliers. */
    private static final double CAUTION = 4;

    /** A direction with less than this share of the power of a user's strongest is not one that it sends in. */
    private static final double FAINT = 1e-6;

    /** A direction whose squared angle to the others is under this adds nothing to them. */
    private static final double PARALLEL = 1e-14;

    /** The share of the gap that keeps a resolvent away from its pole, and a round's own search short of the goal. */
    private static final double MARGIN = 0.1;

    private final Lagrangian lagrangian;

    /** For each user whose derivative splits, the strongest eigenvectors of its covariance. */
    private final Map<Integer, Spectrum> signals = new HashMap<>();

    /** The true gap at some multipliers. */
    private final class Probe {
        final double[] y;
        final Derivative derivative;
        final double[] steepest;
        final double gap;

        Probe(double[] y) {
            this.y = y;
            derivative = lagrangian.derivative(y);
            steepest = lagrangian.budgets().stream()
                    .mapToDouble(budget -> derivative.steepest(budget.users()))
                    .toArray();
            gap = Columns.dot(
                            y, lagrangian.rows().stream().mapToDouble(Row::cost).toArray())
                    + Columns.dot(
                            steepest,
                            lagrangian.budgets().stream()
                                    .mapToDouble(Budget::power)
                                    .toArray());
        }

        Resolvent resolvent(int budget, int user) {
            double power = lagrangian.budgets().get(budget).power();
            return derivative.resolvent(user, steepest[budget] + MARGIN * gap / (steepest.length * power));
        }

        /** Returns columns whose span holds the top eigenvector of a user's derivative. */
        RealMatrix preferred(int budget, int user) {
            RealMatrix columns =
                    resolvent(budget, user).respond(derivative.gain(user)).columns();
            return columns.times(1 / Math.max(columns.maxAbs(), Double.MIN_NORMAL));
        }
    }

    SubspaceSearch(Lagrangian lagrangian) {
        this.lagrangian = lagrangian;
        lagrangian.budgets().stream()
                .flatMap(budget -> budget.users().stream())
                .filter(lagrangian::splits)
                .forEach(i -> {
                    // At a KKT point, a covariance has no greater rank than the gain.
                    int rank = lagrangian.derivative(0).gain(i).columns();
                    signals.put(i, LowRank.spectrum(lagrangian.covariance(i)).strongest(FAINT, rank));
                });
    }

    /** Returns the best multipliers found; empty as soon as the goal is known to be missed. */
    Optional<double[]> minimise(Goal goal) {
        Map<Integer, Basis> sent = new HashMap<>();
        signals.forEach((i, signal) -> sent.put(i, new Basis(signal.vectors())));
        GapFunction lowerBound = lagrangian.gap((derivative, i) -> view(derivative, i, sent));
        double[] guess = lowerBound.firstGuess();
        // Sharing out the power among the directions in use shows most misses, and takes little time.
        boolean missed = Double.isFinite(goal.hopeless())
                && BarrierSearch.minimise(lowerBound, guess, ACCURACY, new Goal(goal.hopeless(), goal.hopeless()))
                        .isEmpty();
        return missed ? Optional.empty() : descend(new Probe(guess), goal);
    }

    private Optional<double[]> descend(Probe guess, Goal goal) {
        Goal inner = new Goal(MARGIN * goal.enough(), goal.hopeless());
        Probe best = guess;
        Probe last = guess;
        double weight = 1;
        for (int round = 0; round < MAX_ROUNDS && !goal.isReachedAt(best.gap, lagrangian.value()); round++) {
            // The second-order term vanishes where the signals are eigenvectors. Later it vanishes at the best point.
            double[] centre = round == 0 ? new double[guess.y.length] : best.y;
            double[] start = best.y.clone();
            Columns.addMultiple(start, best.gap / guess.gap, guess.y);
            Optional<SmoothGap> found =
                    BarrierSearch.minimise(model(best, last, centre, weight), start, ACCURACY, inner);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            boolean converged = round > 0 && found.get().exact() > (1 - ACCURACY) * best.gap;
            last = new Probe(found.get().multipliers());
            weight = last.gap < best.gap ? 1 : CAUTION * weight;
            best = last.gap < best.gap ? last : best;
            if (converged) {
                break;
            }
        }
        return Optional.of(best.y);
    }

    private GapFunction model(Probe best, Probe last, double[] centre, double weight) {
        List<Group> groups = IntStream.range(0, lagrangian.budgets().size())
                .mapToObj(b -> group(b, best, last, centre, weight))
                .toList();
        return new GapFunction(lagrangian.rows(), groups, lagrangian.value());
    }

    private Group group(int b, Probe best, Probe last, double[] centre, double weight) {
        Budget budget = lagrangian.budgets().get(b);
        List<Integer> members = lagrangian.members(budget);
        Map<Integer, Basis> bases = new HashMap<>();
        RealMatrix form = RealMatrix.zeros(members.size(), members.size());
        for (int i : budget.users()) {
            if (signals.containsKey(i)) {
                RealMatrix spanning =
                        Columns.beside(List.of(signals.get(i).vectors(), best.preferred(b, i), last.preferred(b, i)));
                RealMatrix basis = Spectrum.ofGram(spanning)
                        .strongest(PARALLEL, spanning.columns())
                        .vectors();
                bases.put(i, new Basis(basis));
                form = form.plus(weight, secondOrder(i, signals.get(i), members, best.resolvent(b, i), basis));
            }
        }
        Remainder remainder = new Remainder(form, RealMatrix.of(1, members.size(), (r, c) -> centre[members.get(c)]));
        return lagrangian.group(budget, (derivative, i) -> view(derivative, i, bases), Optional.of(remainder));
    }

    /**
     * Returns the quadratic form in the multipliers of ⟨X, T X⟩ outside a basis, with X = (D − ρI) F for the signal
     * F Fᵀ, its Rayleigh quotient ρ and the resolvent T.
     */
    private RealMatrix secondOrder(int user, Spectrum signal, List<Integer> members, Resolvent at, RealMatrix basis) {
        Basis factor = new Basis(signal.factor());
        double[][] columns = factor.columns().transpose().toArray();
        double power = Math.max(factor.columns().inner(factor.columns()), Double.MIN_NORMAL);
        int count = members.size();
        List<double[][]> products = new ArrayList<>();
        double[] quotients = new double[count];
        for (int n = 0; n < count; n++) {
            products.add(lagrangian.derivative(members.get(n)).times(user, factor));
            for (int c = 0; c < columns.length; c++) {
                quotients[n] += Columns.dot(products.get(n)[c], columns[c]) / power;
            }
        }
        // Most products are sparse, so ρF is taken off afterwards.
        products.add(columns);
        RealMatrix inner = at.innerProductsOutside(basis, products);
        return RealMatrix.of(
                count,
                count,
                (r, c) -> inner.get(r, c)
                        - quotients[r] * inner.get(count, c)
                        - quotients[c] * (inner.get(count, r) - quotients[r] * inner.get(count, count)));
    }

    private static RealMatrix view(Derivative derivative, int user, Map<Integer, Basis> bases) {
        Basis basis = bases.get(user);
        return basis == null ? derivative.matrix(user) : derivative.within(user, basis);
    }
}
