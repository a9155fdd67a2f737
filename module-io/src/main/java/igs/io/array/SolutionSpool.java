package igs.io.array;

import igs.model.RealMatrix;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A batch's numbers in a temporary file. They arrive draw by draw, and an array file wants them variable by variable. */
final class SolutionSpool implements Closeable {
    /**
     * The numbers of one draw.
     *
     * @param vectors the scalars and vectors, in a fixed order
     * @param covariances each user's real covariance; none if the draw has no solution
     */
    record Row(List<List<Double>> vectors, List<RealMatrix> covariances) {}

    /** Takes the draws in order. */
    @FunctionalInterface
    interface Visitor {
        void visit(Row row) throws IOException;
    }

    private final FileChannel file;
    private final DataOutputStream out;
    private int rows;

    SolutionSpool() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("igs-", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    }

    void add(Row row) throws IOException {
        out.writeInt(row.vectors().size());
        for (List<Double> vector : row.vectors()) {
            out.writeInt(vector.size());
            for (double entry : vector) {
                out.writeDouble(entry);
            }
        }
        out.writeInt(row.covariances().size());
        for (RealMatrix covariance : row.covariances()) {
            RealMatrix stored = covariance.factor().orElse(covariance);
            out.writeBoolean(covariance.factor().isPresent());
            out.writeInt(stored.rows());
            out.writeInt(stored.columns());
            ByteBuffer bytes = ByteBuffer.allocate(stored.columns() * Double.BYTES);
            for (double[] entries : stored.toArray()) {
                bytes.asDoubleBuffer().put(entries);
                out.write(bytes.array());
            }
        }
        rows++;
    }

    void replay(Visitor visitor) throws IOException {
        out.flush();
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
        for (int row = 0; row < rows; row++) {
            List<List<Double>> vectors = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                vectors.add(numbers(in, in.readInt()));
            }
            List<RealMatrix> covariances = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                covariances.add(covariance(in));
            }
            visitor.visit(new Row(vectors, covariances));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static RealMatrix covariance(DataInputStream in) throws IOException {
        boolean factored = in.readBoolean();
        double[][] entries = new double[in.readInt()][in.readInt()];
        for (double[] row : entries) {
            ByteBuffer.wrap(in.readNBytes(row.length * Double.BYTES))
                    .asDoubleBuffer()
                    .get(row);
        }
        return factored ? RealMatrix.gram(RealMatrix.of(entries)) : RealMatrix.of(entries);
    }

    private static List<Double> numbers(DataInputStream in, int count) throws IOException {
        List<Double> numbers = new ArrayList<>(count);
        while (numbers.size() < count) {
            numbers.add(in.readDouble());
        }
        return numbers;
    }
}
