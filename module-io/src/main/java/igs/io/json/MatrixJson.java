package igs.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Matrices in JSON. A real one is a list of rows; a complex one is {@code {"re", "im"}} or a real one. As MATLAB's
 * {@code jsonencode} writes them, a 1×1 matrix may be a number, and a row or a column may be a flat list.
 */
public final class MatrixJson {
    private MatrixJson() {}

    /** Reads a real matrix of any shape. A flat list is a column, as for {@code jsondecode}. */
    public static RealMatrix real(Field field) {
        List<Field> rows = field.list();
        if (rows.isEmpty() || !(field.node().isArray() || field.node().isNumber())) {
            throw field.expected("a matrix as a list of rows");
        }
        double[][] entries = new double[rows.size()][];
        Arrays.setAll(entries, r -> row(rows.get(r)));
        return field.build(() -> RealMatrix.of(entries));
    }

    /** Reads a real matrix of a known shape. */
    public static RealMatrix real(Field field, int rows, int columns) {
        RealMatrix written = real(field);
        boolean flat = isFlat(field.node());
        RealMatrix matrix = flat && rows == 1 ? written.transpose() : written;
        if (matrix.rows() != rows || matrix.columns() != columns) {
            String found = flat ? "a flat list of " + written.rows() : written.rows() + "x" + written.columns();
            throw new InvalidInputException(
                    field.path(), "is " + found + ", expected " + rows + "x" + columns + " as a list of rows");
        }
        return matrix;
    }

    /** Reads a complex matrix of any shape. A flat list is a column. */
    public static ComplexMatrix complex(Field field) {
        return complex(field, MatrixJson::real);
    }

    /** Reads a complex matrix of a known shape. */
    public static ComplexMatrix complex(Field field, int rows, int columns) {
        return complex(field, part -> real(part, rows, columns));
    }

    /** Writes a real matrix. */
    public static ArrayNode write(RealMatrix matrix) {
        return Json.array(Arrays.asList(matrix.toArray()), Json::numbers);
    }

    /** Writes a complex matrix. */
    public static ObjectNode write(ComplexMatrix matrix) {
        ObjectNode object = Json.object();
        object.set("re", write(matrix.re()));
        object.set("im", write(matrix.im()));
        return object;
    }

    /** Returns whether a value is a list of several numbers, which may have been a row or a column. */
    static boolean isFlat(JsonNode node) {
        return node.isArray() && node.size() > 1 && !node.get(0).isContainerNode();
    }

    /** Returns the real part as it is written. */
    static Field realPart(Field field) {
        return field.node().isObject() ? field.allowing("re", "im").get("re") : field;
    }

    /** Only a row with a fault needs the paths of its entries, which take longer to make than the numbers to parse. */
    private static double[] row(Field row) {
        double[] entries = new double[row.node().size()];
        boolean plain = row.node().isArray();
        for (int n = 0; n < entries.length && plain; n++) {
            JsonNode entry = row.node().get(n);
            entries[n] = entry.doubleValue();
            plain = entry.isNumber() && Double.isFinite(entries[n]);
        }
        return plain ? entries : row.list().stream().mapToDouble(Field::number).toArray();
    }

    private static ComplexMatrix complex(Field field, Function<Field, RealMatrix> reader) {
        RealMatrix re = reader.apply(realPart(field));
        if (!field.node().isObject()) {
            return ComplexMatrix.ofReal(re);
        }
        RealMatrix im = reader.apply(field.get("im"));
        return field.build(() -> new ComplexMatrix(re, im));
    }
}
