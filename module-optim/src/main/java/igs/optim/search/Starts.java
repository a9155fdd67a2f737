package igs.optim.search;

import igs.model.RayleighFading;
import igs.model.RealMatrix;
import igs.optim.dense.Span;
import igs.optim.local.Instance;
import igs.optim.local.Start;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes starting points within the limits. But for the paper's, they have a low rank and are kept as factors. */
public final class Starts {
    /** A slightly improper start is a random one, moved this share of the way to the centre. */
    private static final double SLIGHTLY = 0.8;

    private final Instance instance;
    private final RayleighFading source;
    private final double[] powers;

    Starts(Instance instance, long seed) {
        this.instance = instance;
        source = new RayleighFading(seed);
        powers = instance.evenPowers();
    }

    /** Returns the paper's starting point: multiples of I with a share of the {@linkplain Instance#evenPowers power}. */
    public static List<RealMatrix> paper(Instance instance, double share) {
        double[] powers = instance.evenPowers();
        return IntStream.range(0, instance.users())
                .mapToObj(i -> RealMatrix.identity(instance.size(i)).times(share * powers[i] / instance.size(i)))
                .toList();
    }

    /** Returns the point at which each user spreads its power evenly over what its receiver hears. */
    List<RealMatrix> matched() {
        return point(i -> matched(i, powers[i]));
    }

    /** Returns the users by the objective that each would reach alone, the most promising first. */
    List<Integer> byOwnLink() {
        double[] values = IntStream.range(0, instance.users())
                .mapToDouble(this::valueAlone)
                .toArray();
        return IntStream.range(0, instance.users())
                .boxed()
                .sorted(Comparator.comparingDouble(user -> -values[user]))
                .toList();
    }

    /** Returns the start at which one user has all of its budget, and the others are silent. */
    Start alone(int user) {
        return Start.sparse(
                "user " + user + " alone",
                point(i -> i == user ? withWholeBudget(i) : RealMatrix.gram(RealMatrix.zeros(instance.size(i), 1))));
    }

    /** Returns a numbered start that is a point with random streams for a share of the users. */
    Start redrawn(List<RealMatrix> point, double share, int draw) {
        int count = Math.max(1, (int) Math.round(share * instance.users()));
        // A draw that no user's streams take orders the users at random.
        RealMatrix lots = gaussian(-1L - draw, instance.users(), 1);
        Set<Integer> chosen = IntStream.range(0, instance.users())
                .boxed()
                .sorted(Comparator.comparingDouble(user -> lots.get(user, 0)))
                .limit(count)
                .collect(Collectors.toSet());
        return Start.rough("redrawn " + draw, point(i -> chosen.contains(i) ? random(i, draw) : point.get(i)));
    }

    /** Returns a numbered start with random streams for every user. */
    Start random(int draw) {
        return Start.rough("random " + draw, point(i -> random(i, draw)));
    }

    /** Returns a numbered start that differs from the centre just enough to choose an interference alignment. */
    Start slightlyImproper(int draw) {
        Start random = random(draw);
        return new Start("slightly improper " + draw, random.covariances(), SLIGHTLY, random.barrier());
    }

    /** Looks at the user's own link only, so that ranking all users costs no more than their rates do. */
    private double valueAlone(int user) {
        RealMatrix signal = withWholeBudget(user);
        double[] rates = new double[instance.users()];
        double[] spent = new double[instance.users()];
        rates[user] = instance.alone(user).model().rates(List.of(signal))[0];
        spent[user] = signal.trace();
        return instance.program().value(rates, spent);
    }

    private RealMatrix withWholeBudget(int user) {
        return matched(user, instance.limits().budgetOf(user).power());
    }

    private RealMatrix matched(int user, double power) {
        RealMatrix basis = Span.of(
                List.of(instance.model().channel(user, user)),
                instance.signaling().isProper());
        return withPower(basis, power);
    }

    /** Fills half of the user's dimensions, but at least one stream and no more than its receiver can tell apart. */
    private RealMatrix random(int user, int draw) {
        int size = instance.size(user);
        int width = instance.signaling().isProper() ? 2 : 1;
        int filled = Math.min(size / 2, instance.model().channel(user, user).rows());
        RealMatrix streams = gaussian((long) draw * instance.users() + user, size, Math.max(1, filled / width));
        return withPower(width == 2 ? withQuarterTurns(streams) : streams, powers[user]);
    }

    private RealMatrix gaussian(long draw, int rows, int columns) {
        return source.channels(draw, 1, rows, columns).get(0).get(0).re();
    }

    private List<RealMatrix> point(IntFunction<RealMatrix> covariance) {
        return instance.withinFurtherLimits(
                IntStream.range(0, instance.users()).mapToObj(covariance).toList());
    }

    /** Returns the columns v and Jv for each column v. */
    private static RealMatrix withQuarterTurns(RealMatrix streams) {
        int half = streams.rows() / 2;
        return RealMatrix.of(streams.rows(), 2 * streams.columns(), (r, c) -> {
            if (c % 2 == 0) {
                return streams.get(r, c / 2);
            }
            return r < half ? -streams.get(r + half, c / 2) : streams.get(r - half, c / 2);
        });
    }

    private static RealMatrix withPower(RealMatrix factor, double power) {
        return RealMatrix.gram(factor.times(Math.sqrt(power / factor.inner(factor))));
    }
}
