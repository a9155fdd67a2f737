package igs.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.Method;
import igs.model.Network;
import igs.model.Objective;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.optim.Settings;
import igs.optim.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Compares the proper sum rate of single-antenna networks with their known global optima. */
@Command(name = "optima", description = "How often the known global optimum of a single-antenna network is found.")
final class OptimaBenchmark implements Callable<Integer> {
    /** The accuracy of the known optima, in bits. */
    static final double ACCURACY = 0.01;

    @Parameters(
            paramLabel = "FILE",
            description = "One JSON line per network, with powerGains[k][i] and the optimal sumRate for ideal hardware,"
                    + " power 1 and noise 0.01.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        List<JsonNode> networks = lines(file);
        Table table = new Table("Method | Within 0.01 bit | More than 0.01 bit above", "`%s` | %d of %d | %d");
        for (Method method : Method.values()) {
            Settings settings = Settings.defaults().withMethod(method).withSignaling(Signaling.PGS);
            double[] excess = networks.stream()
                    .mapToDouble(
                            known -> Solver.solve(scenario(known), settings).value()
                                    - known.required("sumRate").asDouble())
                    .toArray();
            table.row(
                    method.key(),
                    Arrays.stream(excess)
                            .filter(bits -> Math.abs(bits) <= ACCURACY)
                            .count(),
                    excess.length,
                    Arrays.stream(excess).filter(bits -> bits > ACCURACY).count());
        }
        return 0;
    }

    static List<JsonNode> lines(Path file) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(file.toFile())
                .readAll();
    }

    static Scenario scenario(JsonNode known) {
        List<List<ComplexMatrix>> channels = known.required("powerGains")
                .valueStream()
                .map(row -> row.valueStream()
                        .map(gain -> ComplexMatrix.ofReal(RealMatrix.diagonal(Math.sqrt(gain.asDouble()))))
                        .toList())
                .toList();
        int users = channels.size();
        return new Scenario(
                new Network(
                        channels,
                        Collections.nCopies(users, 1.0),
                        Collections.nCopies(users, Hardware.uniform(1, 1, 0, 0)),
                        Collections.nCopies(users, Hardware.uniform(1, 1, 0, 0.01))),
                Problem.of(Objective.SUM_RATE, users));
    }
}
