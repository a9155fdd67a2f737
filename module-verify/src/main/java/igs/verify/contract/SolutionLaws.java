package igs.verify.contract;

import igs.model.Method;
import igs.model.Objective;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Cholesky;
import igs.model.linalg.Spectrum;
import igs.optim.Settings;
import igs.optim.Solver;
import igs.verify.Assumption;
import igs.verify.Implementation.Design;
import igs.verify.Scope;
import igs.verify.audit.Audit;
import igs.verify.audit.Claim;
import igs.verify.audit.Finding;
import igs.verify.convergence.Convergence;
import igs.verify.variants.Variants;
import igs.verify.vectors.SettledProblem;

/** The properties of a solution. {@link Contract} states each. */
final class SolutionLaws {
    /** The gap goes as the root of the error in the objective, so a conic solver's 1e-8 leaves a tenth of this. */
    private static final double SOLVER_GAP = 1e-3;

    /** Two faithful runs of the recipe can take different maximisers, and so end with different gaps. */
    private static final double RECIPE_SPREAD = 10;

    private SolutionLaws() {}

    static void pgsSolution(Probe probe, Example example) {
        Signaling signaling = example.signaling() == Signaling.I_PGS ? Signaling.I_PGS : Signaling.PGS;
        solve(probe, example, example.problem(signaling), signaling);
    }

    static void kktStationarity(Probe probe, Example example) {
        Signaling signaling = example.signaling();
        if (example.scope().isNarrow()) {
            SettledProblem problem = example.settled(example.objective(), signaling, true);
            Claim claim = claim(probe.solve(problem.scenario(), signaling));
            probe.requireNone(Convergence.faults(problem.scenario(), signaling, claim, problem.optimum()));
            return;
        }
        Scenario scenario = example.scenario();
        double gap = requireSound(probe, scenario, signaling, claim(probe.solve(scenario, signaling)))
                .gap();
        if (!(gap <= SOLVER_GAP)) {
            Settings recipe = Settings.defaults().withMethod(Method.MM).withSignaling(signaling);
            double left = Audit.of(
                            scenario, signaling, Solver.solve(scenario, recipe).covariances())
                    .gap();
            probe.require(
                    gap <= RECIPE_SPREAD * left,
                    "the gap is %.3g, where the paper's 40 iterations leave %.3g",
                    gap,
                    left);
        }
    }

    static void igsAbovePgs(Probe probe, Example example) {
        Example.require(!example.scope().assumes(Assumption.PROPER), "improper signals");
        Scenario scenario = example.problem(Signaling.IGS);
        double proper = solve(probe, example, scenario, Signaling.PGS);
        requireAtLeast(
                probe,
                "the value of IGS",
                solve(probe, example, scenario, Signaling.IGS),
                proper * (1 - haste(example)));
    }

    static void waterFilling(Probe probe, Example example) {
        Scope scope = example.scope();
        Example.require(scope.allowedObjectives().contains(Objective.SUM_RATE), "the sum rate");
        // With ideal I/Q the best signal is proper.
        boolean proper = scope.assumes(Assumption.PROPER);
        Signaling signaling = proper ? Signaling.PGS : Signaling.IGS;
        Example plain = (proper ? example.within(scope.and(Assumption.IDEAL_IQ)) : example).plain();
        Scenario apart = scope.isNarrow()
                ? plain.settled(Objective.SUM_RATE, signaling, false).scenario()
                : Variants.withGains(plain.scenario(Objective.SUM_RATE), (k, i) -> k.equals(i) ? 1 : 0);
        RealModel model = apart.network().realModel();
        double expected = 0;
        for (int k = 0; k < model.users(); k++) {
            RealMatrix white = Cholesky.require(model.noise().get(k)).whiten(model.channel(k, k));
            double[] gains = Spectrum.of(white.times(white.transpose())).values();
            expected += apart.problem().weights().get(k)
                    * capacity(gains, apart.network().power().get(k));
        }
        probe.requireClose(
                "the sum rate",
                solve(probe, example, apart, signaling),
                expected,
                slack(expected) + haste(example) * expected);
    }

    /** Returns the share of the objective that a solver may lack for having stopped at a usual threshold. */
    private static double haste(Example example) {
        return example.scope().isNarrow() ? Convergence.SHORTFALL : 0;
    }

    /** Returns the error allowed in an objective that a solver found. */
    static double slack(double value) {
        return 1e-5 * Math.abs(value) + 1e-7;
    }

    static void requireAtLeast(Probe probe, String what, double value, double least) {
        probe.require(value >= least - slack(least), "%s is %.9g, expected at least %.9g", what, value, least);
    }

    /** Requires a claim to be feasible and truly reported, though not stationary. */
    static Audit requireSound(Probe probe, Scenario scenario, Signaling signaling, Claim claim) {
        Audit audit = Audit.of(scenario, signaling, claim, Audit.DEFAULT_TOLERANCE);
        for (Finding finding : audit.findings()) {
            probe.require(finding.criterion() == Finding.Criterion.STATIONARY, "%s", finding.message());
        }
        return audit;
    }

    /** Returns the objective of a solution, which must be feasible and truly reported. */
    static double solve(Probe probe, Example example, Scenario scenario, Signaling signaling) {
        Claim claim = claim(probe.solve(scenario, signaling));
        if (example.scope().isNarrow()) {
            probe.requireNone(Convergence.breaches(scenario, signaling, claim));
        } else {
            requireSound(probe, scenario, signaling, claim);
        }
        return scenario.value(claim.covariances());
    }

    private static Claim claim(Design design) {
        Claim bare = Claim.of(design.covariances());
        return design.rates().map(bare::withRates).orElse(bare);
    }

    /** Fills the real subchannels, whose gains ascend, from the best down for as long as the water covers the next. */
    private static double capacity(double[] gains, double budget) {
        double capacity = 0;
        double water = budget;
        double logGains = 0;
        for (int used = 1; used <= gains.length; used++) {
            double gain = gains[gains.length - used];
            water += 1 / gain;
            if (!(gain > 0 && gain * water > used)) {
                break;
            }
            logGains += Math.log(gain);
            capacity = (logGains + used * Math.log(water / used)) / (2 * Math.log(2));
        }
        return capacity;
    }
}
