package igs.optim.search;

import igs.model.RayleighFading;
import igs.model.RealMatrix;
import igs.optim.dense.Span;
import igs.optim.local.Instance;
import igs.optim.local.Start;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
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

    /** Returns a start for each user alone with all of its budget, the most promising first. */
    List<Start> loners() {
        List<List<RealMatrix>> points = IntStream.range(0, instance.users())
                .mapToObj(user -> point(i -> i == user
                        ? matched(i, instance.limits().budgetOf(i).power())
                        : RealMatrix.gram(RealMatrix.zeros(instance.size(i), 1))))
                .toList();
        double[] values = points.stream()
                .mapToDouble(point -> instance.value(instance.model(), point))
                .toArray();
        return IntStream.range(0, instance.users())
                .boxed()
                .sorted(Comparator.comparingDouble(user -> -values[user]))
                .map(user -> Start.sparse("user " + user + " alone", points.get(user)))
                .toList();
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
        RealMatrix streams = source.channels((long) draw * instance.users() + user, 1, size, Math.max(1, filled / width))
                .get(0)
                .get(0)
                .re();
        return withPower(width == 2 ? withQuarterTurns(streams) : streams, powers[user]);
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
