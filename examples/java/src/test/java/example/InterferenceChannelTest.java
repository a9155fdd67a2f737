package example;

import Jama.Matrix;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.verify.contract.Contract;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Inherits every property of igs. All that is written here translates between the two sets of types. The properties of
 * the operations that are left out are skipped.
 */
class InterferenceChannelTest implements Contract {
    @Override
    public RealModel realModel(Scenario scenario) {
        InterferenceChannel mine = channel(scenario);
        return new RealModel(
                perUser(scenario, k -> perUser(scenario, i -> real(mine.link(k, i)))),
                perUser(scenario, k -> real(mine.noise(k))));
    }

    @Override
    public Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        InterferenceChannel mine = channel(scenario);
        List<Double> rates = perUser(scenario, k -> mine.rate(k, matrices(covariances)));
        // This model has no objectives of its own, so it borrows those of igs.
        return new Evaluation(rates, scenario.problem().program().value(array(rates), Program.powers(covariances)));
    }

    @Override
    public List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        InterferenceChannel mine = channel(scenario);
        return perUser(scenario, k -> perUser(scenario, i -> real(mine.gradient(k, i, matrices(covariances)))));
    }

    @Override
    public List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        InterferenceChannel mine = channel(scenario);
        return perUser(scenario, k -> mine.minorant(k, matrices(anchor), matrices(covariances)));
    }

    private static InterferenceChannel channel(Scenario scenario) {
        Network network = scenario.network();
        return new InterferenceChannel(
                perUser(scenario, i -> radio(network.tx().get(i))),
                perUser(scenario, k -> perUser(scenario, i -> lifted(network.channels().get(k).get(i)))),
                perUser(scenario, k -> radio(network.rx().get(k))));
    }

    private static Radio radio(Hardware hardware) {
        double[] phase = hardware.phaseDeg().stream().mapToDouble(Math::toRadians).toArray();
        return Radio.of(array(hardware.amplitude()), phase, lifted(hardware.noise()).times(0.5));
    }

    private static Matrix lifted(ComplexMatrix complex) {
        return new Matrix(complex.lift().toArray());
    }

    private static List<Matrix> matrices(List<RealMatrix> list) {
        return list.stream().map(matrix -> new Matrix(matrix.toArray())).toList();
    }

    private static RealMatrix real(Matrix matrix) {
        return RealMatrix.of(matrix.getArray());
    }

    private static double[] array(List<Double> list) {
        return list.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static <T> List<T> perUser(Scenario scenario, IntFunction<T> entry) {
        return IntStream.range(0, scenario.network().users()).mapToObj(entry).toList();
    }
}
