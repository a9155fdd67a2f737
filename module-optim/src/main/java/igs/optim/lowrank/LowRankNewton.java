package igs.optim.lowrank;

import igs.model.Multipliers;
import igs.model.RealMatrix;
import igs.optim.local.Candidate;
import igs.optim.local.Heap;
import igs.optim.local.Instance;
import igs.optim.local.LocalSolver;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** The local solver for large networks. Its result is judged on the full problem, whatever rank it worked in. */
public final class LowRankNewton implements LocalSolver {
    /** The run aims at this share of the gap, since its own estimate is one from below. */
    private static final double OWN_SHARE = 0.8;

    /** If the certificate refuses a point, or it falls just short, the run goes on to this share of its gap. */
    private static final double REFINEMENT = 0.1;

    /** Each refinement looks for missing beams with so many more rounds. */
    private static final int DEEPER = 2;

    /** From a point that meets the floors, their first prices are multiplied by this, so that the run keeps them. */
    private static final double CAUTION = 100;

    /** A start whose barrier is above this is a guess, whose power need not be kept. */
    private static final double GUESS = 1e-2;

    private final Instance instance;
    private final int threads;
    private final AtomicInteger runs = new AtomicInteger();
    private final Demand demand;
    private final Links links;

    /**
     * Prepares runs on an instance that share a number of threads, with the same bits for any number.
     *
     * @throws igs.model.InvalidInputException if one would not fit in the heap
     */
    public LowRankNewton(Instance instance, int threads) {
        this.instance = instance;
        this.threads = threads;
        demand = Demand.of(instance);
        Heap.require(demand.bytes(), demand.unknowns());
        try (Team team = new Team(threads, runs)) {
            links = new Links(instance, team);
        }
    }

    /** If it misses a floor, it maximises the least floor instead, and goes on from there if that meets them all. */
    @Override
    public Candidate run(Start start, Stopping stop, Log log) {
        try (Team team = new Team(threads, runs)) {
            Candidate first = climb(instance, start, 1, stop, log, team);
            if (first.isFeasible()) {
                return first;
            }
            Stopping rest = Stopping.of(stop.tolerance(), stepsLeft(stop, first));
            Candidate closest = climb(instance.feasibility(), start, 1, rest, log.within("floors"), team)
                    .after(first);
            if (!instance.isFeasible(instance.model(), closest.covariances())) {
                Candidate missed = Candidate.infeasible(instance, closest.covariances());
                return (first.beats(missed) ? first : missed).with(closest.effort());
            }
            Start feasible = Start.near(start.name(), closest.covariances());
            return climb(instance, feasible, CAUTION, stop.withCap(stepsLeft(stop, closest)), log, team)
                    .after(closest);
        }
    }

    @Override
    public Candidate scout(Start start, Stopping stop, Log log) {
        try (Team team = new Team(threads, runs)) {
            return climb(instance, start, 1, stop, log, team);
        }
    }

    @Override
    public double runSeconds() {
        return demand.seconds();
    }

    @Override
    public int mostAtOnce() {
        return Heap.capacity(demand.bytes());
    }

    /** Climbs a program on this solver's model and limits. */
    private Candidate climb(Instance goal, Start start, double caution, Stopping stop, Log log, Team team) {
        Reception given = firstPoint(start, team);
        Rows rows = Rows.of(goal.program(), goal.limits(), given.readings);
        Reception first = start.barrier() > GUESS ? FirstPoint.dimmed(given, rows) : given;
        Ascent ascent = new Ascent(first, Penalty.first(rows, first.readings, start.barrier(), caution));
        Runnable listener =
                () -> log.point(ascent.steps(), goal, () -> covariances(ascent), () -> multipliers(goal, ascent), 1);
        // A row that is always zero makes any feasible point optimal, and leaves nothing to climb.
        boolean constant = !goal.usersWhoZeroTheObjective().isEmpty() && rows.worth(first.readings) == 0;
        Stopping rules = stop.scaled(OWN_SHARE);
        int rounds = 1;
        Exit exit = constant ? Exit.STALLED : ascent.run(rules, rounds, listener);
        Candidate reached = judge(goal, ascent, stop, exit);
        while (exit == Exit.CONVERGED
                && (!reached.isStationary() || stop.isJustShort(reached.value()))
                && rules.canBeFiner()) {
            rules = rules.scaled(REFINEMENT);
            rounds += reached.isStationary() ? 0 : DEEPER;
            exit = ascent.run(rules, rounds, listener);
            Candidate closer = judge(goal, ascent, stop, exit);
            reached = closer.isStationary() || !reached.isStationary() ? closer : reached;
        }
        return reached.after(0, ascent.steps());
    }

    private static int stepsLeft(Stopping stop, Candidate reached) {
        return stop.cap() - reached.effort().newtonSteps();
    }

    private Reception firstPoint(Start start, Team team) {
        Beams beams = start.covariances().isEmpty()
                ? FirstPoint.zeroForcing(links, team)
                : FirstPoint.of(links, start.covariances(), start.towardsCentre());
        return FirstPoint.withinLimits(new Reception(links, team, beams.normalized(links)), instance.limits());
    }

    private Candidate judge(Instance goal, Ascent ascent, Stopping stop, Exit exit) {
        return Candidate.judge(goal, covariances(ascent), multipliers(goal, ascent), stop, exit);
    }

    private List<RealMatrix> covariances(Ascent ascent) {
        double[][][] beams = ascent.point().beams.of();
        return instance.withinFurtherLimits(IntStream.range(0, links.users)
                .mapToObj(i -> RealMatrix.gram(links.of(i).factor(beams[i])))
                .toList());
    }

    private static Multipliers multipliers(Instance goal, Ascent ascent) {
        Merit merit = ascent.merit();
        Rows rows = merit.penalty.rows();
        double[] objective = new double[goal.program().objective().size()];
        for (int j = 0; j < rows.numerators().length; j++) {
            objective[rows.numerators()[j].place()] = merit.multiplier(j);
        }
        double[] floors = new double[goal.program().constraints().size()];
        for (int j = 0; j < rows.floors().length; j++) {
            floors[rows.floors()[j].place()] = merit.constraintMultiplier(j);
        }
        return new Multipliers(
                Arrays.stream(objective).boxed().toList(),
                Arrays.stream(floors).boxed().toList(),
                IntStream.range(rows.floors().length, rows.constraints())
                        .mapToObj(merit::constraintMultiplier)
                        .toList());
    }
}
