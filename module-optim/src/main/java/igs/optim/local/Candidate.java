package igs.optim.local;

import igs.model.Certificate;
import igs.model.Multipliers;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Solution.Effort;
import igs.model.Status;
import igs.optim.stop.Exit;
import igs.optim.stop.Stopping;
import java.util.List;

/**
 * Where a run ended. The value, gap and status come from the model's plain code, whatever the kernels believed.
 *
 * @param value the objective; without a feasible point, the least constraint
 */
public record Candidate(
        List<RealMatrix> covariances,
        Multipliers multipliers,
        Status status,
        double value,
        double gap,
        List<Double> history,
        Effort effort) {
    private static final Effort NONE = new Effort(0, 0, 1, 1);

    /** Judges a point within the limits, at which a run ended for some reason. */
    public static Candidate judge(
            Instance instance, List<RealMatrix> covariances, Multipliers multipliers, Stopping stop, Exit exit) {
        if (!instance.isFeasible(instance.model(), covariances)) {
            return infeasible(instance, covariances);
        }
        Multipliers proof = instance.constantRowProof(covariances).orElse(multipliers);
        Certificate certificate = instance.certificate(instance.model(), covariances, proof);
        double gap = certificate.gap();
        return new Candidate(covariances, proof, stop.status(gap, exit), certificate.value(), gap, List.of(), NONE);
    }

    /** Returns a point that breaks a constraint. */
    public static Candidate infeasible(Instance instance, List<RealMatrix> covariances) {
        double slack = instance.program().slack(instance.model().rates(covariances), Program.powers(covariances));
        return new Candidate(
                covariances, instance.noMultipliers(), Status.NO_FEASIBLE_POINT, slack, Double.NaN, List.of(), NONE);
    }

    /** Returns whether the point meets the constraints. */
    public boolean isFeasible() {
        return status.isFeasible();
    }

    /** Returns whether the gap is within the tolerance. */
    public boolean isStationary() {
        return status == Status.STATIONARY;
    }

    /** Returns whether this is feasible and the other is not, or else has the greater value. */
    public boolean beats(Candidate other) {
        return isFeasible() == other.isFeasible() ? value > other.value : isFeasible();
    }

    /** Returns this candidate with the values of its MM iterations. */
    public Candidate withHistory(List<Double> values) {
        return new Candidate(covariances, multipliers, status, value, gap, values, effort);
    }

    /** Returns this candidate with another account of the work. */
    public Candidate with(Effort spent) {
        return new Candidate(covariances, multipliers, status, value, gap, history, spent);
    }

    /** Returns this candidate with more work on its account. */
    public Candidate after(int iterations, int newtonSteps) {
        return with(new Effort(
                effort.iterations() + iterations,
                effort.newtonSteps() + newtonSteps,
                effort.starts(),
                effort.startsAtValue()));
    }

    /** Returns this candidate with the work of an earlier one on its account. */
    public Candidate after(Candidate earlier) {
        return after(earlier.effort.iterations(), earlier.effort.newtonSteps());
    }
}
