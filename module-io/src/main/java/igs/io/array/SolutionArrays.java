package igs.io.array;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.array.format.Format;
import igs.io.array.format.MatWriter;
import igs.io.array.format.NpzWriter;
import igs.io.array.format.OutputArray;
import igs.io.file.Limits;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.RealMatrix;
import igs.model.Solution;
import igs.model.Status;
import igs.model.linalg.LowRank;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes solutions as .mat, with the axes (row, column, user, draw), or as .npz, with (draw, user, row, column).
 * Smaller matrices sit in the top left corner of zeros. What a draw lacks, such as a user or a solution, is NaN. If no
 * draw has its covariances, the precoders have only a column for each stream.
 */
public final class SolutionArrays implements Closeable {
    static final String FORMAT = "igs-solution/1";

    private static final String TX_ANTENNAS = "txAntennas";

    private record Vector(String name, boolean scalar, Function<Solution, List<Double>> entries) {}

    private record Matrices(String name, boolean complex, Function<RealMatrix, ComplexMatrix> ofCovariance) {}

    private static final List<Vector> VECTORS = List.of(
            new Vector("value", true, solution -> List.of(solution.value())),
            new Vector("gap", true, solution -> List.of(solution.gap())),
            new Vector("rates", false, Solution::rates),
            new Vector("powers", false, Solution::powers),
            new Vector(TX_ANTENNAS, false, solution -> txAntennas(solution.covariances())),
            new Vector(
                    "objectiveMultipliers",
                    false,
                    solution -> solution.multipliers().objective()),
            new Vector(
                    "minRateMultipliers",
                    false,
                    solution -> solution.multipliers().constraints()),
            new Vector(
                    "limitMultipliers",
                    false,
                    solution -> solution.multipliers().limits()),
            new Vector("history", false, Solution::history));

    private static final List<Matrices> MATRICES = List.of(
            new Matrices("covariances", false, ComplexMatrix::ofReal),
            new Matrices("covariance", true, p -> ComplexCovariance.ofReal(p).covariance()),
            new Matrices(
                    "pseudoCovariance", true, p -> ComplexCovariance.ofReal(p).pseudoCovariance()),
            new Matrices(
                    "precoder",
                    true,
                    p -> ComplexCovariance.ofReal(p).precoder().linear()),
            new Matrices(
                    "conjugatePrecoder",
                    true,
                    p -> ComplexCovariance.ofReal(p).precoder().conjugate()));

    private static final List<Matrices> NARROW = List.of(
            new Matrices("precoder", true, p -> LowRank.precoder(p).linear()),
            new Matrices("conjugatePrecoder", true, p -> LowRank.precoder(p).conjugate()));

    private final boolean batch;
    private final SolutionSpool spool;
    private final List<String> statuses = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    /** The texts that all draws share. */
    private final Map<String, String> constants = new LinkedHashMap<>();

    /** The scalars and vectors in the order of the spool, each with its greatest length. */
    private final Map<String, Integer> longest = new LinkedHashMap<>();

    private final Set<String> scalars = new HashSet<>();
    private boolean matlab;
    private int users;
    private int antennas;
    private int streams;
    private boolean dense;

    /**
     * Starts collecting solutions.
     *
     * @param path the file's name, whose extension sets the format
     * @param batch whether every variable gets an axis of draws; it does in any case for several solutions
     */
    public SolutionArrays(Path path, boolean batch) throws IOException {
        this.matlab = Format.extension(path).equals("mat");
        this.batch = batch;
        this.spool = new SolutionSpool();
    }

    /** Returns whether a file's name asks for one of these formats. */
    public static boolean writes(Path path) {
        return List.of("mat", "npz").contains(Format.extension(path));
    }

    /** Returns the bytes of the largest variable of a batch with these greatest sizes. */
    public static double largestVariable(boolean dense, long draws, int users, int antennas, int streams) {
        double numbers = dense ? 4.0 * antennas * antennas : 2.0 * antennas * streams;
        return numbers * users * draws * Double.BYTES;
    }

    /** Returns whether the solutions so far are too large for a MAT-file, if that is the format. */
    public boolean overflows() {
        double vectors = (double) longest.values().stream().reduce(0, Math::max) * statuses.size() * Double.BYTES;
        double matrices = largestVariable(dense, statuses.size(), users, antennas, streams);
        return matlab && Math.max(vectors, matrices) > Limits.MAT_VARIABLE_BYTES;
    }

    /** Turns the format into .npz, which has no limit. */
    public void becomeNpz() {
        matlab = false;
    }

    /** Adds the next draw's solution, with its covariances or as precoders alone. */
    public void add(Solution solution, boolean withCovariances) throws IOException {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        for (Vector vector : VECTORS) {
            put(numbers, vector.name(), vector.scalar(), vector.entries().apply(solution));
        }
        constants.put("format", FORMAT);
        constants.put("signaling", solution.signaling().key());
        constants.put("method", solution.method().key());
        addPoint(solution.covariances(), withCovariances);
        add(numbers, solution.covariances(), solution.status().key(), solution.message());
    }

    /** Adds a draw that has no solution. */
    public void addUnsolved(Status status, String message) throws IOException {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        VECTORS.forEach(vector -> put(numbers, vector.name(), vector.scalar(), List.of()));
        constants.putIfAbsent("format", FORMAT);
        constants.putIfAbsent("signaling", "");
        constants.putIfAbsent("method", "");
        add(numbers, List.of(), status.key(), message);
    }

    /** Adds a result of another format: a flat object of texts and numbers with a status, and a point unless that is empty. */
    public void add(ObjectNode result, List<RealMatrix> point, boolean withCovariances) throws IOException {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : result.properties()) {
            if (member.getValue().isNumber()) {
                put(numbers, member.getKey(), true, List.of(member.getValue().asDouble()));
            } else if (!List.of("status", "message").contains(member.getKey())) {
                constants.put(member.getKey(), member.getValue().asText());
            }
        }
        put(numbers, TX_ANTENNAS, false, txAntennas(point));
        addPoint(point, withCovariances);
        add(
                numbers,
                point,
                result.path("status").asText(),
                result.path("message").asText());
    }

    /** Writes the file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        List<OutputArray> variables = new ArrayList<>();
        constants.forEach((name, text) -> variables.add(new OutputArray.Line(name, text)));
        variables.addAll(List.of(texts("status", statuses), texts("message", messages)));
        longest.forEach((name, length) -> variables.add(vector(name, length)));
        if (dense || users == 0) {
            for (Matrices matrices : MATRICES) {
                int size = matrices.complex() ? antennas : 2 * antennas;
                variables.add(matrices(matrices, size, size));
            }
        } else {
            NARROW.forEach(matrices -> variables.add(matrices(matrices, antennas, streams)));
        }
        if (matlab) {
            MatWriter.write(variables, out);
        } else {
            NpzWriter.write(variables, out);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private void put(Map<String, List<Double>> numbers, String name, boolean scalar, List<Double> entries) {
        numbers.put(name, entries);
        longest.merge(name, scalar ? 1 : entries.size(), Math::max);
        if (scalar) {
            scalars.add(name);
        }
    }

    private void addPoint(List<RealMatrix> point, boolean withCovariances) {
        users = Math.max(users, point.size());
        dense |= withCovariances;
        for (RealMatrix p : point) {
            antennas = Math.max(antennas, p.rows() / 2);
            streams = Math.max(streams, dense ? 0 : LowRank.precoder(p).linear().columns());
        }
    }

    private void add(Map<String, List<Double>> numbers, List<RealMatrix> point, String status, String message)
            throws IOException {
        spool.add(new SolutionSpool.Row(
                longest.keySet().stream()
                        .map(name -> numbers.getOrDefault(name, List.of()))
                        .toList(),
                point));
        statuses.add(status.intern());
        messages.add(message.intern());
    }

    private static List<Double> txAntennas(List<RealMatrix> point) {
        return point.stream().map(covariance -> covariance.rows() / 2.0).toList();
    }

    private boolean hasDraws() {
        return batch || statuses.size() != 1;
    }

    private OutputArray texts(String name, List<String> texts) {
        return hasDraws() ? new OutputArray.Lines(name, texts) : new OutputArray.Line(name, texts.get(0));
    }

    private OutputArray vector(String name, int length) {
        int index = List.copyOf(longest.keySet()).indexOf(name);
        return numbers(
                name,
                false,
                scalars.contains(name) ? List.of() : List.of(length),
                sink -> spool.replay(row -> {
                    List<Double> entries =
                            index < row.vectors().size() ? row.vectors().get(index) : List.of();
                    for (int n = 0; n < length; n++) {
                        sink.accept(n < entries.size() ? entries.get(n) : Double.NaN, 0);
                    }
                }));
    }

    private OutputArray matrices(Matrices matrices, int rows, int columns) {
        return numbers(
                matrices.name(),
                matrices.complex(),
                matlab ? List.of(users, columns, rows) : List.of(users, rows, columns),
                sink -> spool.replay(row -> {
                    for (RealMatrix covariance : row.covariances()) {
                        emit(matrices.ofCovariance().apply(covariance), rows, columns, sink);
                    }
                    for (int n = row.covariances().size() * rows * columns; n < users * rows * columns; n++) {
                        sink.accept(Double.NaN, Double.NaN);
                    }
                }));
    }

    private void emit(ComplexMatrix matrix, int rows, int columns, OutputArray.NumberSink sink) throws IOException {
        for (int slow = 0; slow < (matlab ? columns : rows); slow++) {
            for (int fast = 0; fast < (matlab ? rows : columns); fast++) {
                int r = matlab ? fast : slow;
                int c = matlab ? slow : fast;
                boolean inside = r < matrix.rows() && c < matrix.columns();
                sink.accept(
                        inside ? matrix.re().get(r, c) : 0, inside ? matrix.im().get(r, c) : 0);
            }
        }
    }

    /** Takes the axes of one draw from slowest to fastest, which is NumPy's order and the reverse of MATLAB's. */
    private OutputArray numbers(String name, boolean complex, List<Integer> axes, OutputArray.NumberSource entries) {
        List<Integer> lengths = new ArrayList<>(axes);
        if (hasDraws()) {
            lengths.add(0, statuses.size());
        }
        if (matlab) {
            Collections.reverse(lengths);
        }
        return new OutputArray.Numbers(name, lengths, complex, entries);
    }
}
