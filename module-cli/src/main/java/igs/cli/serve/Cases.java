package igs.cli.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.file.FileFault;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.io.json.ScenarioJson;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The requests of a check, as the cases that the function under test is given. */
final class Cases {
    private final Field request;
    private final Scenario scenario;
    private final Frame frame = new Frame();
    private final ObjectNode fields = frame.fields().putObject("result");
    private final boolean alike;

    private Cases(Field request, Scenario scenario, boolean alike) {
        this.request = request;
        this.scenario = scenario;
        this.alike = alike;
    }

    /** Either all cases have arrays or all have cells, because MATLAB indexes the two differently. */
    static List<Frame> read(Path file) {
        List<Field> requests = FileFault.reading(file, () -> Files.readAllLines(file)).stream()
                .map(line -> Field.root(Json.parse(line)))
                .toList();
        if (requests.isEmpty()) {
            throw new InvalidInputException("", "--only and --skip leave nothing to check");
        }
        List<Scenario> scenarios = requests.stream()
                .map(request -> ScenarioJson.read(request.get("scenario")))
                .toList();
        boolean alike = scenarios.stream()
                .map(Scenario::network)
                .allMatch(network -> hasEqualAntennas(network.tx()) && hasEqualAntennas(network.rx()));
        return IntStream.range(0, requests.size())
                .mapToObj(n -> new Cases(requests.get(n), scenarios.get(n), alike).frame())
                .toList();
    }

    private static boolean hasEqualAntennas(List<Hardware> frontEnds) {
        return frontEnds.stream().map(Hardware::antennas).distinct().count() == 1;
    }

    private Frame frame() {
        fields.put("id", request.get("id").text());
        addNetwork(scenario.network());
        addProblem(scenario.problem());
        request.find("signaling").ifPresent(signaling -> fields.put("signaling", signaling.text()));
        request.find("covariances").ifPresent(this::addCovariances);
        request.find("precoders").ifPresent(precoders -> {
            List<ComplexMatrix> matrices = each(precoders.list(), MatrixJson::complex);
            fields.set("precoders", frame.precoders(matrices, alike));
        });
        return frame;
    }

    private void addNetwork(Network network) {
        List<ComplexMatrix> links =
                network.channels().stream().flatMap(List::stream).toList();
        fields.set("H", frame.complex(List.of(network.users(), network.transmitters()), links, alike));
        fields.set("serving", frame.vector(each(network.serving(), Integer::doubleValue)));
        fields.set("power", frame.vector(network.power()));
        fields.set("noise", frame.complex(each(network.rx(), Hardware::noise), alike));
        fields.set("tx_noise", frame.complex(each(network.tx(), Hardware::noise), alike));
        addFrontEnds("tx_", network.tx());
        addFrontEnds("rx_", network.rx());
        List<List<Double>> antennaPower = network.antennaPower().isEmpty()
                ? each(network.tx(), tx -> Collections.nCopies(tx.antennas(), Double.POSITIVE_INFINITY))
                : network.antennaPower();
        fields.set("antenna_power", frame.vectors(antennaPower, alike));
        fields.set("total_power", frame.number(network.totalPower().orElse(Double.POSITIVE_INFINITY)));
    }

    private void addFrontEnds(String side, List<Hardware> frontEnds) {
        fields.set(side + "amplitude", frame.vectors(each(frontEnds, Hardware::amplitude), alike));
        fields.set(side + "phase_deg", frame.vectors(each(frontEnds, Hardware::phaseDeg), alike));
        fields.set(side + "distortion", frame.vectors(each(frontEnds, Hardware::distortion), alike));
    }

    private void addProblem(Problem problem) {
        fields.put("objective", problem.objective().key());
        fields.set("weights", frame.vector(problem.weights()));
        fields.set("profile", frame.vector(problem.profile()));
        fields.set("min_rate", frame.vector(problem.minRate()));
        fields.set("eta", frame.vector(problem.eta()));
        fields.set("circuit_power", frame.vector(problem.circuitPower()));
    }

    private void addCovariances(Field users) {
        List<RealMatrix> real = each(users.list(), MatrixJson::real);
        List<ComplexCovariance> complex = each(real, ComplexCovariance::ofReal);
        fields.set("covariances", frame.complex(each(complex, ComplexCovariance::covariance), alike));
        fields.set("pseudo_covariances", frame.complex(each(complex, ComplexCovariance::pseudoCovariance), alike));
        fields.set("real_covariances", frame.real(real, alike));
    }

    private static <T, R> List<R> each(List<T> items, Function<T, R> part) {
        return items.stream().map(part).toList();
    }
}
