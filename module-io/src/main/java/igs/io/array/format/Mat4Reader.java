package igs.io.array.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Reads Level 4 MAT-files: for each matrix five integers (type, rows, columns, whether it is complex, the length of its
 * name), the name, the real parts and the imaginary parts. The type's digits give the byte order, a zero, the number
 * type, and whether the matrix is full, text or sparse.
 */
final class Mat4Reader {
    private static final int HEADER_BYTES = 20;
    private static final int LONGEST_NAME = 256;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private Mat4Reader() {}

    /** Returns whether a matrix starts here, and if so sets the buffer's byte order. The format has no mark. */
    static boolean isHeader(ByteBuffer bytes) {
        if (bytes.remaining() < HEADER_BYTES) {
            return false;
        }
        int start = bytes.position();
        boolean little =
                Integer.compareUnsigned(bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(start), 1000) < 0;
        int type =
                little ? bytes.getInt(start) : bytes.order(ByteOrder.BIG_ENDIAN).getInt(start) - 1000;
        int name = bytes.getInt(start + 16);
        return type >= 0
                && type / 10 < TYPES.size()
                && type % 10 <= SPARSE
                && bytes.getInt(start + 12) >>> 1 == 0
                && name > 1
                && name <= Math.min(LONGEST_NAME, bytes.remaining() - HEADER_BYTES);
    }

    static void read(ByteBuffer file, Workspace workspace) {
        while (file.hasRemaining()) {
            if (!isHeader(file)) {
                throw Format.damaged("has something other than a matrix");
            }
            int type = file.getInt() % 1000;
            Dimensions dimensions = Dimensions.of(file.getInt(), file.getInt());
            boolean complex = file.getInt() == 1;
            String name =
                    ISO_8859_1.decode(take(file, file.getInt())).toString().split("\0", 2)[0];
            IntToDoubleFunction re = part(file, TYPES.get(type / 10), dimensions);
            Value.Numbers stored = new Value.Numbers(
                    dimensions,
                    true,
                    re,
                    complex ? Optional.of(part(file, TYPES.get(type / 10), dimensions)) : Optional.empty());
            workspace.begin(name);
            workspace.put(
                    name,
                    switch (type % 10) {
                        case TEXT -> Value.Characters.of(stored);
                        case SPARSE -> Value.Unreadable.unless(() -> sparse(stored, workspace.allowance()));
                        default -> stored;
                    });
        }
    }

    /** Each row has an entry's row and column, from 1, and its parts. The last row has the dimensions. */
    private static Value sparse(Value.Numbers table, Allowance allowance) {
        int rows = table.dimensions().length(0);
        boolean complex = table.dimensions().length(1) > 3;
        if (rows < 1 || table.dimensions().length(1) < 3) {
            throw Format.damaged("has a sparse matrix without dimensions");
        }
        Dimensions dimensions = Dimensions.of((int) table.real(rows - 1), (int) table.real(2 * rows - 1));
        return Deferred.of(Deferred.outline(dimensions, true, complex), () -> {
            SparseMatrix matrix = new SparseMatrix(dimensions, complex, allowance);
            for (int n = 0; n < rows - 1; n++) {
                double im = complex ? table.real(n + 3 * rows) : 0;
                matrix.add(table.real(n) - 1, table.real(n + rows) - 1, table.real(n + 2 * rows), im);
            }
            return matrix.full();
        });
    }

    private static IntToDoubleFunction part(ByteBuffer file, NumberType type, Dimensions dimensions) {
        ByteBuffer data = take(file, (long) dimensions.size() * type.bytes());
        return n -> type.read(data, n * type.bytes());
    }

    private static ByteBuffer take(ByteBuffer file, long bytes) {
        if (bytes > file.remaining()) {
            throw Format.damaged("declares " + bytes + " bytes where " + file.remaining() + " are left");
        }
        ByteBuffer data = file.slice(file.position(), (int) bytes).order(file.order());
        file.position(file.position() + (int) bytes);
        return data;
    }
}
