package igs.optim.search;

import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.Start;
import igs.optim.search.Strategy.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The strategies of {@code best}, and the number of runs that they share. */
final class Strategies {
    /** The opening's runs where every user must be served, and its most where some may be silenced. */
    private static final int OPENING = 4;

    private static final int LONGEST_OPENING = 10;

    /** The further runs where starts disagree. On hard networks they take about as many steps again as all before. */
    private static final int RESTARTS = 28;

    /** Where users may be silenced, each choice of them is a basin of its own, and runs are shorter. */
    private static final int ONE_ROW_RESTARTS = 32;

    /** Starts agree if this many runs, and one of every three beside them, have reached the leader. */
    private static final double AGREEING_RUNS = 2;

    private static final int RUNS_PER_AGREEING = 3;

    /** The share of the leader's users that a restart redraws. With fewer it mostly falls back to the leader. */
    private static final double REDRAWN = 0.6;

    /** From a random point WMMSE only has to show which streams are worth keeping. */
    private static final int SORTING_ITERATIONS = 20;

    /** Every fifth start of the opening is random even while users are left to try alone. */
    private static final int RANDOM_EVERY = 5;

    /** Every fourth random start of the opening is slightly improper. */
    private static final int SLIGHT_EVERY = 4;

    private final Instance instance;
    private final Plan plan;
    private final Starts starts;
    private final boolean oneRow;
    private final boolean sparing;
    private final int opening;
    private final int runs;
    private @Nullable Wmmse wmmse;

    /**
     * Takes what the size of the instance allows at the usual effort.
     *
     * @param affordable how many runs
     * @param large whether they are so dear that the first few settle the search if they all agree
     */
    Strategies(Instance instance, Plan plan, double affordable, boolean large) {
        this.instance = instance;
        this.plan = plan;
        starts = new Starts(instance, plan.seed());
        sparing = large && plan.starts().isEmpty() && plan.effort() <= 1;
        oneRow = instance.users() > 1 && Wmmse.suits(instance);
        int usual = oneRow ? Math.min(instance.users() + 2, LONGEST_OPENING) : OPENING;
        int restarts = oneRow ? ONE_ROW_RESTARTS : RESTARTS;
        opening = plan.starts().orElse((int) Math.ceil(Math.min(plan.effort(), 1) * usual));
        runs = plan.starts().orElse((int) (plan.effort() * Math.min(usual + restarts, affordable)));
    }

    /** Returns the runs that all strategies together may have. */
    int runs() {
        return runs;
    }

    List<Strategy> inOrder() {
        return List.of(this::opening, this::restarts);
    }

    /**
     * The same starts on every network, and a longer opening begins with the shorter. With one objective row the best
     * point often leaves users silent, so WMMSE and single users come first; with one row per user it never does.
     */
    private Round opening(int round, Standings standings, int most) {
        int first = sparing ? Math.min(opening, 1) : opening;
        boolean unanimous = standings.runsReaching(standings.leader()) == standings.runs();
        if (round > 1 || (round == 1 && unanimous)) {
            return new Round(List.of(), false);
        }
        return new Round(
                round == 0
                        ? openingStarts(0, Math.min(first, most))
                        : openingStarts(first, Math.min(opening, first + most)),
                false);
    }

    private List<Start> openingStarts(int from, int to) {
        List<Supplier<Start>> list = new ArrayList<>();
        if (oneRow) {
            list.add(() -> wmmse().settled(starts));
        }
        List<Integer> loners = oneRow && to > Math.max(from, 1) ? starts.byOwnLink() : List.of();
        for (int s = 0, alone = 0; list.size() < to; s++) {
            int draw = s;
            if (alone < loners.size() && s % RANDOM_EVERY != RANDOM_EVERY / 2) {
                int user = loners.get(alone++);
                list.add(() -> starts.alone(user));
            } else {
                boolean slight = (s - alone) % SLIGHT_EVERY == 1 && !isProper();
                list.add(() -> slight ? starts.slightlyImproper(draw) : starts.random(draw));
            }
        }
        return list.subList(from, to).stream().map(Supplier::get).toList();
    }

    /** While the starts disagree: two fresh starts, which find other basins, and two that improve on the leader's. */
    private Round restarts(int round, Standings standings, int most) {
        Candidate leader = standings.leader();
        // About one redrawn start in each round falls back to the leader, which says nothing of other basins.
        int expected = standings.runs() / RUNS_PER_AGREEING + round;
        if (standings.runsReaching(leader) >= expected + AGREEING_RUNS * Math.max(1, plan.effort())) {
            return new Round(List.of(), true);
        }
        List<IntFunction<Start>> kinds = List.of(
                draw -> starts.redrawn(leader.covariances(), REDRAWN, draw),
                starts::random,
                draw -> starts.redrawn(leader.covariances(), REDRAWN, draw),
                this::otherRandom);
        int first = LONGEST_OPENING + kinds.size() * round;
        return new Round(
                IntStream.range(0, Math.min(most, kinds.size()))
                        .mapToObj(s -> kinds.get(s).apply(first + s))
                        .toList(),
                true);
    }

    private Start otherRandom(int draw) {
        if (oneRow) {
            return Start.sparse("wmmse " + draw, wmmse().run(starts.random(draw).covariances(), SORTING_ITERATIONS));
        }
        return isProper() ? starts.random(draw) : starts.slightlyImproper(draw);
    }

    private boolean isProper() {
        return instance.signaling().isProper();
    }

    private Wmmse wmmse() {
        if (wmmse == null) {
            wmmse = new Wmmse(instance);
        }
        return wmmse;
    }
}
