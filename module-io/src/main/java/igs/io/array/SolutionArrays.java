package igs.io.array;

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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Writes solutions as .mat, with the axes (row, column, user, draw), or as .npz, with (draw, user, row, column).
 * Smaller matrices sit in the top left corner of zeros. What a draw lacks, such as a user or a solution, is NaN. If no
 * draw has its covariances, the precoders have only a column for each stream.
 */
public final class SolutionArrays implements Closeable {
    static final String FORMAT = "igs-solution/1";

    private record Vector(String name, boolean scalar, Function<Solution, List<Double>> entries) {}

    private record Matrices(String name, boolean complex, Function<RealMatrix, ComplexMatrix> ofCovariance) {}

    private static final List<Vector> VECTORS = List.of(
            new Vector("value", true, solution -> List.of(solution.value())),
            new Vector("gap", true, solution -> List.of(solution.gap())),
            new Vector("rates", false, Solution::rates),
            new Vector("powers", false, Solution::powers),
            new Vector(
                    "txAntennas",
                    false,
                    solution -> solution.covariances().stream()
                            .map(covariance -> covariance.rows() / 2.0)
                            .toList()),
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
    private final int[] longest = new int[VECTORS.size()];
    private boolean matlab;
    private String signaling = "";
    private String method = "";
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
        double vectors = (double) Arrays.stream(longest).max().orElseThrow() * statuses.size() * Double.BYTES;
        double matrices = largestVariable(dense, statuses.size(), users, antennas, streams);
        return matlab && Math.max(vectors, matrices) > Limits.MAT_VARIABLE_BYTES;
    }

    /** Turns the format into .npz, which has no limit. */
    public void becomeNpz() {
        matlab = false;
    }

    /** Adds the next draw's solution, with its covariances or as precoders alone. */
    public void add(Solution solution, boolean withCovariances) throws IOException {
        List<List<Double>> vectors =
                VECTORS.stream().map(vector -> vector.entries().apply(solution)).toList();
        for (int n = 0; n < longest.length; n++) {
            longest[n] = Math.max(longest[n], vectors.get(n).size());
        }
        users = Math.max(users, solution.covariances().size());
        dense |= withCovariances;
        for (RealMatrix p : solution.covariances()) {
            antennas = Math.max(antennas, p.rows() / 2);
            streams = Math.max(streams, dense ? 0 : LowRank.precoder(p).linear().columns());
        }
        signaling = solution.signaling().key();
        method = solution.method().key();
        add(new SolutionSpool.Row(vectors, solution.covariances()), solution.status(), solution.message());
    }

    /** Adds a draw that has no solution. */
    public void addUnsolved(Status status, String message) throws IOException {
        add(new SolutionSpool.Row(Collections.nCopies(VECTORS.size(), List.of()), List.of()), status, message);
    }

    /** Writes the file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        List<OutputArray> variables = new ArrayList<>(List.of(
                new OutputArray.Line("format", FORMAT),
                new OutputArray.Line("signaling", signaling),
                new OutputArray.Line("method", method),
                texts("status", statuses),
                texts("message", messages)));
        for (int n = 0; n < VECTORS.size(); n++) {
            variables.add(vector(n));
        }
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

    private void add(SolutionSpool.Row row, Status status, String message) throws IOException {
        spool.add(row);
        statuses.add(status.key().intern());
        messages.add(message.intern());
    }

    private boolean hasDraws() {
        return batch || statuses.size() != 1;
    }

    private OutputArray texts(String name, List<String> texts) {
        return hasDraws() ? new OutputArray.Lines(name, texts) : new OutputArray.Line(name, texts.get(0));
    }

    private OutputArray vector(int index) {
        Vector vector = VECTORS.get(index);
        int length = vector.scalar() ? 1 : longest[index];
        return numbers(
                vector.name(),
                false,
                vector.scalar() ? List.of() : List.of(length),
                sink -> spool.replay(row -> {
                    List<Double> entries = row.vectors().get(index);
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
