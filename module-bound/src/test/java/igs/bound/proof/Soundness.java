package igs.bound.proof;

import static org.assertj.core.api.Assertions.assertThat;

import igs.bound.node.Layout;
import igs.bound.node.NodeSolver;
import igs.bound.node.Start;
import igs.model.Method;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Settings;
import igs.optim.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The law that no feasible point exceeds a bound, on the network and the boxes of one seed. It throws if one does. */
public final class Soundness implements LongConsumer {
    /** What projecting a point and factoring its Q may be off by. */
    private static final double ROUND_OFF = 1e-9;

    private static final int BOXES = 3;

    @Override
    public void accept(long seed) {
        Random random = new Random(seed);
        Draw draw = Draw.of(random);
        Scenario scenario = draw.scenario();
        Settings newton = Settings.defaults()
                .withMethod(Method.NEWTON)
                .withSignaling(draw.proper() ? Signaling.PGS : Signaling.IGS)
                .withStart(draw.point());
        List<RealMatrix> solved = Solver.solve(scenario, newton).covariances();
        Reduction reduction = Draw.reduction(scenario, draw.proper());

        assertThat(reduction.waterFilling().refutesFloors()).isFalse();
        assertThat(reduction.waterFilling().bound()).isGreaterThanOrEqualTo(value(scenario, solved));
        ReducedModel relaxed = reduction
                .to(List.of(Reduction.Detail.values()).get(random.nextInt(4)), 100)
                .orElseThrow();
        NodeSolver whole = new NodeSolver(new Layout(relaxed), () -> false);
        assertThat(whole.solve(reduction.boxesToSearch(relaxed), Start.COLD, 0, 1e-6)
                        .bound())
                .isGreaterThanOrEqualTo(value(scenario, solved));

        ReducedModel model = Draw.exact(scenario, draw.proper());
        for (int n = 0; n < BOXES; n++) {
            checkBoxesAround(scenario, model, n == 0 ? draw.point() : solved, random);
        }
    }

    private static void checkBoxesAround(Scenario scenario, ReducedModel model, List<RealMatrix> point, Random random) {
        List<Factors> factors = factors(model, point);
        List<Box> root = model.rootBoxes();
        assertThat(lieIn(factors, root, ROUND_OFF))
                .as("the root holds every point")
                .isTrue();
        double width = Math.pow(10, random.nextDouble(-2.5, 1));
        List<Box> boxes = IntStream.range(0, model.users())
                .mapToObj(k -> factors.get(k).around(root.get(k), width, random))
                .toList();
        // Every fourth node is solved badly, by a few steps alone.
        AtomicInteger steps = new AtomicInteger(random.nextInt(4) == 0 ? random.nextInt(6) : Integer.MAX_VALUE);
        NodeSolver solver = new NodeSolver(new Layout(model), () -> steps.decrementAndGet() < 0);
        double value = value(scenario, point);
        Proof proof = solver.solve(boxes, Start.COLD, random.nextBoolean() ? 0 : Math.max(value, 0) * 0.9, 1e-5);

        List<List<RealMatrix>> inside = new ArrayList<>(List.of(point));
        List<RealMatrix> maximizer = solver.covariances();
        for (double share : new double[] {1, 0.9, 0.5}) {
            List<RealMatrix> mixed = IntStream.range(0, point.size())
                    .mapToObj(i -> point.get(i).times(1 - share).plus(share, maximizer.get(i)))
                    .toList();
            if (scenario.network().limits().load(mixed) <= 1 && lieIn(factors(model, mixed), boxes, 0)) {
                inside.add(mixed);
            }
        }
        inside.forEach(each -> checkPoint(proof, value(scenario, each), factors(model, each), random));
    }

    private static void checkPoint(Proof proof, double value, List<Factors> factors, Random random) {
        assertThat(proof.bound()).as("a node's bound").isGreaterThanOrEqualTo(value);
        if (value > 0) {
            Proof narrowed = proof.narrowed(value * (1 - ROUND_OFF));
            assertThat(lieIn(factors, narrowed.boxes(), ROUND_OFF))
                    .as("narrowing keeps a point above the threshold")
                    .isTrue();
            assertThat(narrowed.bound()).as("a narrowed bound").isGreaterThanOrEqualTo(value);
        }
        int k = random.nextInt(factors.size());
        int row = random.nextInt(proof.boxes().get(k).size());
        int column = random.nextInt(row + 1);
        Split through = new Split(k, row, column, factors.get(k).numbers().get(row, column));
        assertThat(Math.min(
                        proof.side(through, true).bound(),
                        proof.side(through, false).bound()))
                .as("the bounds on both sides of a split through the point")
                .isGreaterThanOrEqualTo(value);
    }

    /** Returns the model's own objective; minus infinity if a floor is missed. */
    private static double value(Scenario scenario, List<RealMatrix> point) {
        Program program = scenario.problem().program();
        double[] rates = scenario.network().realModel().rates(point);
        double[] powers = Program.powers(point);
        return program.slack(rates, powers) >= 0 ? program.value(rates, powers) : Double.NEGATIVE_INFINITY;
    }

    private static List<Factors> factors(ReducedModel model, List<RealMatrix> point) {
        return model.channels().interference(Draw.projected(model, point)).stream()
                .map(Factors::of)
                .toList();
    }

    private static boolean lieIn(List<Factors> factors, List<Box> boxes, double error) {
        return IntStream.range(0, boxes.size()).allMatch(k -> factors.get(k).lieIn(boxes.get(k), error));
    }
}
