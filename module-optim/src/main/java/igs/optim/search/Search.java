package igs.optim.search;

import igs.model.Method;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.Solution.Effort;
import igs.optim.dense.Footprint;
import igs.optim.dense.Majorization;
import igs.optim.dense.Scaling;
import igs.optim.local.Admission;
import igs.optim.local.Candidate;
import igs.optim.local.Instance;
import igs.optim.local.Log;
import igs.optim.local.Start;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The three methods for one program. It remembers the proper results, on which the improper ones build. */
public final class Search {
    /**
     * The most seconds of MM that {@code best} spends on each scheme. Where the improper phase fits, the proper one
     * takes a fraction of it.
     */
    private static final double IMPROPER_RECIPE_SECONDS = 10;

    private static final double PROPER_RECIPE_SECONDS = 2;

    private final Function<Signaling, Instance> designs;
    private final double startingShare;
    private final Plan plan;
    private final Log log;
    private final Map<Signaling, Scheme> schemes = new EnumMap<>(Signaling.class);
    private final Map<Signaling, Candidate> recipes = new EnumMap<>(Signaling.class);
    private final Map<Signaling, Candidate> winners = new EnumMap<>(Signaling.class);

    /**
     * Prepares a search.
     *
     * @param designs the instance that each scheme is designed on
     * @param startingShare the share of the power that the recipe starts with
     */
    public Search(Function<Signaling, Instance> designs, double startingShare, Plan plan, Log log) {
        this.designs = designs;
        this.startingShare = startingShare;
        this.plan = plan;
        this.log = log;
    }

    /** Returns the point that a scheme's method finds. */
    public Candidate run(Signaling signaling) {
        Scheme scheme = scheme(signaling);
        return switch (plan.method()) {
            case MM -> recipe(scheme);
            case NEWTON -> newton(scheme);
            case BEST -> best(scheme);
        };
    }

    /** Returns the given start, or else the paper's for MM, or else one of low rank. */
    public List<RealMatrix> firstPoint(Signaling signaling) {
        Instance instance = scheme(signaling).instance;
        return givenStart(instance)
                .orElseGet(() -> plan.method() == Method.MM
                        ? Starts.paper(instance, startingShare)
                        : new Starts(instance, plan.seed()).matched());
    }

    /** The paper's recipe: proper signals from a multiple of I, improper ones from the proper result. */
    private Candidate recipe(Scheme scheme) {
        Candidate known = recipes.get(scheme.signaling);
        if (known == null) {
            // This refuses a size that does not fit, before the proper phase runs for nothing.
            Scaling scaling = scheme.scaling();
            Majorization phase = new Majorization(
                    plan.recipeRules(), (scaled, start) -> plan.steppers().of(scheme.signaling, scaled, start));
            if (buildsOnProper(scheme)) {
                Candidate proper = recipe(scheme(Signaling.PGS));
                known = phase.run(scaling, proper.covariances(), logOf(scheme)).after(proper);
            } else {
                List<RealMatrix> start =
                        givenStart(scheme.instance).orElseGet(() -> Starts.paper(scheme.instance, startingShare));
                known = phase.run(scaling, start, logOf(scheme));
            }
            recipes.put(scheme.signaling, known);
        }
        return known;
    }

    private Candidate newton(Scheme scheme) {
        return givenStart(scheme.instance)
                .map(start ->
                        new Continuing(scheme.instance, scheme.solver(), plan.newtonRules()).from(start, logOf(scheme)))
                .orElseGet(() -> scheme.solver().run(singleStart(scheme.instance), plan.newtonRules(), logOf(scheme)));
    }

    private Start singleStart(Instance instance) {
        return Wmmse.isBestSingleStart(instance)
                ? new Wmmse(instance).settled(new Starts(instance, plan.seed()))
                : Start.CENTRE;
    }

    private Candidate best(Scheme scheme) {
        Candidate known = winners.get(scheme.signaling);
        if (known == null) {
            Tournament tournament = new Tournament(scheme, plan, logOf(scheme));
            boolean recipeRuns = recipeRuns(scheme);
            if (buildsOnProper(scheme)) {
                tournament.enter("from pgs", properWinner(scheme, recipeRuns));
            }
            if (recipeRuns) {
                tournament.enter("from mm", recipe(scheme));
            } else if (plan.start().isPresent()) {
                tournament.enter("from start", newton(scheme));
            }
            known = tournament.run(!recipeRuns);
            winners.put(scheme.signaling, known);
        }
        return known;
    }

    /** Returns the best proper point as a point of the improper scheme. */
    private Candidate properWinner(Scheme improper, boolean recipeRuns) {
        Scheme scheme = scheme(Signaling.PGS);
        Candidate proper = best(scheme);
        Candidate rejudged = Candidate.judge(
                        improper.instance, proper.covariances(), proper.multipliers(), plan.newtonRules(), Exit.STALLED)
                .after(proper);
        if (recipeRuns && recipeRuns(scheme)) {
            // The proper recipe's work is also on the improper recipe's account.
            Effort shared = recipe(scheme).effort();
            return rejudged.after(-shared.iterations(), -shared.newtonSteps());
        }
        return rejudged;
    }

    private boolean recipeRuns(Scheme scheme) {
        double most = scheme.signaling.isProper() ? PROPER_RECIPE_SECONDS : IMPROPER_RECIPE_SECONDS;
        Footprint footprint = Footprint.atMost(scheme.instance);
        return footprint.mmSeconds(Stopping.MM_ITERATIONS) <= most * Math.max(1, plan.effort())
                && footprint.capacity() > 0;
    }

    private boolean buildsOnProper(Scheme scheme) {
        return scheme.signaling == Signaling.IGS && plan.start().isEmpty();
    }

    private Optional<List<RealMatrix>> givenStart(Instance instance) {
        return plan.start().map(start -> Admission.admit(instance, "start", start, Admission.ROUNDING));
    }

    private Scheme scheme(Signaling signaling) {
        return schemes.computeIfAbsent(signaling, key -> new Scheme(key, designs.apply(key), plan.threads()));
    }

    private Log logOf(Scheme scheme) {
        return log.within(scheme.signaling.key());
    }
}
