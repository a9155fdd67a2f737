package igs.io.cbf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import igs.model.InvalidInputException;
import igs.model.LinearForm;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Spectrum;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The minorant program of a scenario at an anchor, ready to be written as CBF.
 *
 * <p>For the rate problems its optimum is the objective t of one MM iteration. For energy efficiency it is one
 * Dinkelbach step at a level μ: maximise E with R̃_k − μ α_k d_k ≥ α_k E, or Σ R̃_k − μ Σ d_k ≥ E. Then E is zero
 * exactly when μ is the iteration's optimum.
 */
public final class CbfExport {
    /** How far, as a share of the budget, a stored covariance may be from symmetric and positive semidefinite. */
    private static final double ROUND_OFF = 1e-6;

    private final Scenario scenario;
    private final Signaling signaling;
    private final List<RealMatrix> anchor;
    private final double valueAtAnchor;
    private final boolean meetsFloors;
    private final double level;
    private final Program program;
    private final MinorantCones cones;

    /**
     * States the program.
     *
     * @param anchor each user's real covariance P°
     * @param level μ, for energy efficiency only; by default the minorants' objective at the anchor
     */
    public CbfExport(Scenario scenario, Signaling signaling, List<RealMatrix> anchor, Optional<Double> level) {
        Problem problem = scenario.problem();
        Network design = signaling.design(scenario.network());
        if (level.isPresent() && !problem.objective().isEnergyEfficiency()) {
            throw new InvalidInputException(
                    "--mu",
                    "is for the energy efficiency problems, not "
                            + problem.objective().key());
        }
        if (level.filter(mu -> !(mu >= 0 && Double.isFinite(mu))).isPresent()) {
            throw new InvalidInputException("--mu", "is " + level.get() + ", expected a finite number >= 0");
        }
        this.scenario = scenario;
        this.signaling = signaling;
        this.anchor = checkedAnchor(design, anchor);
        // The minorants touch the rates at the anchor.
        double[] rates = design.realModel().rates(this.anchor);
        double[] powers = Program.powers(this.anchor);
        this.valueAtAnchor = problem.program().value(rates, powers);
        this.meetsFloors = problem.program().slack(rates, powers) >= -ROUND_OFF;
        this.level = level.orElse(valueAtAnchor);
        this.program =
                problem.objective().isEnergyEfficiency() ? dinkelbachStep(problem, this.level) : problem.program();
        this.cones = new MinorantCones(design, program, signaling.isProper(), this.anchor);
    }

    /** Returns the program that is written, in the general framework, with minorants for its rates. */
    public Program program() {
        return program;
    }

    /** Returns the anchor, without the round-off of a stored one. */
    public List<RealMatrix> anchor() {
        return anchor;
    }

    /** Returns sentences on what the file's optimum means. */
    public List<String> summary() {
        Objective objective = scenario.problem().objective();
        List<String> lines = new ArrayList<>();
        lines.add("Minorant program of " + objective.key() + " with " + signaling.key() + " signaling.");
        lines.add("Objective at the anchor: " + valueAtAnchor);
        lines.add(
                objective.isEnergyEfficiency()
                        ? "The optimum is E, in bits per channel use, of one Dinkelbach step at mu = " + level
                        : "The optimum is the objective t of one MM iteration, in bits per channel use.");
        if (!meetsFloors) {
            lines.add("The anchor misses a minimum rate, so this program may have no feasible point.");
        }
        return lines;
    }

    /** Writes the file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        List<String> comments = new ArrayList<>(List.of("igs-cbf/1"));
        comments.addAll(summary());
        comments.add("Variable 0 is the objective. User i sends P_i = budget_i * X_i, and matrix constraint i is X_i.");
        for (int i = 0; i < anchor.size(); i++) {
            comments.add(cones.describe(i));
        }
        CbfWriter.write(comments, cones, new BufferedWriter(new OutputStreamWriter(out, US_ASCII)));
    }

    /** The share α_k weighs the consumed power as well as E; without that, Dinkelbach's iteration cycles. */
    private static Program dinkelbachStep(Problem problem, double level) {
        Program ratios = problem.program();
        double total =
                problem.profile().stream().mapToDouble(Double::doubleValue).sum();
        List<Ratio> rows = new ArrayList<>();
        for (Ratio ratio : ratios.objective()) {
            double share = problem.objective() == Objective.EE_PROFILE
                    ? problem.profile().get(rows.size()) / total
                    : 1;
            rows.add(new Ratio(
                    ratio.numerator().plus(ratio.denominator().times(-level)),
                    LinearForm.constant(problem.users(), share)));
        }
        return new Program(rows, ratios.constraints());
    }

    /** Returns stored covariances without their round-off, and refuses any that are not positive semidefinite. */
    public static List<RealMatrix> checkedAnchor(Network network, List<RealMatrix> anchor) {
        network.realModel().checkShapes("covariances", anchor);
        return IntStream.range(0, anchor.size())
                .mapToObj(i -> {
                    RealMatrix p = anchor.get(i);
                    double slack =
                            ROUND_OFF * network.power().get(network.serving().get(i));
                    Spectrum spectrum = Spectrum.of(p);
                    if (p.minus(p.transpose()).maxAbs() > slack || spectrum.min() < -slack) {
                        throw new InvalidInputException(
                                "covariances[" + i + "]",
                                "has the asymmetry " + p.minus(p.transpose()).maxAbs() + " and the least eigenvalue "
                                        + spectrum.min() + ", expected a symmetric positive semidefinite matrix");
                    }
                    return spectrum.min() < 0 ? spectrum.map(x -> Math.max(x, 0)) : p.symmetricPart();
                })
                .toList();
    }
}
