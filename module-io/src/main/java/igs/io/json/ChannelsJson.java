package igs.io.json;

import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code channels} of a scenario, whose flattened links take their shape from the others or from {@code antennas}. */
final class ChannelsJson {
    /** An antenna count that is not known yet. */
    static final int UNKNOWN = 0;

    private final Field field;
    private final List<List<Field>> links;

    /**
     * @param servingEntries the length of the scenario's {@code serving}, or 0
     * @param served whether the scenario or a flag says who serves whom, without which the channels are K×K
     */
    ChannelsJson(Field field, int servingEntries, boolean served) {
        this.field = field;
        List<Field> receivers = field.list();
        if (receivers.isEmpty()) {
            throw field.expected("at least one user");
        }
        if (receivers.size() > 1 && receivers.get(0).node().isObject() && receivers.size() != servingEntries) {
            throw field.expected("one list of links per receiver; jsonencode flattens a KxK cell array, so nest it as"
                    + " channels{k}{i}, or save H in a .mat file");
        }
        Limits.checkUsers(field.path(), receivers.size());
        int transmitters = served ? Math.max(1, receivers.get(0).list().size()) : receivers.size();
        String expectation = served
                ? "as many for each receiver)"
                : "as many as receivers), or the key serving for a downlink or cells";
        for (Field receiver : receivers) {
            if (receiver.list().size() != transmitters) {
                throw receiver.expected("a list of " + transmitters + " (one link per transmitter, " + expectation);
            }
        }
        links = receivers.stream().map(Field::list).toList();
    }

    int users() {
        return links.size();
    }

    int transmitters() {
        return links.get(0).size();
    }

    /** Reads H_ki at {@code [k][i]}, given the stated antenna counts, and fills in those that are unknown. */
    List<List<ComplexMatrix>> read(int[] rx, int[] tx) {
        refuseMatrixOfUsers(rx[0], tx[0]);
        for (int k = 0; k < users(); k++) {
            for (int i = 0; i < transmitters(); i++) {
                Field re = realPart(k, i);
                if (!MatrixJson.isFlat(re.node())) {
                    RealMatrix matrix = MatrixJson.real(re);
                    rx[k] = rx[k] == UNKNOWN ? matrix.rows() : rx[k];
                    tx[i] = tx[i] == UNKNOWN ? matrix.columns() : tx[i];
                }
            }
        }
        // Every receiver meets every transmitter, so one known count reaches all others in two passes.
        settleFlatLinks(rx, tx);
        settleFlatLinks(rx, tx);
        return IntStream.range(0, users())
                .mapToObj(k -> IntStream.range(0, transmitters())
                        .mapToObj(i -> link(links.get(k).get(i), rx[k], tx[i]))
                        .toList())
                .toList();
    }

    /** A bare {@code {"re", "im"}} is how {@code jsonencode} writes one user's link, but also K single-antenna users. */
    private void refuseMatrixOfUsers(int rx, int tx) {
        if (field.node().isObject() && rx == UNKNOWN && tx == UNKNOWN) {
            ComplexMatrix matrix = MatrixJson.complex(field);
            if (matrix.rows() > 1 && matrix.rows() == matrix.columns()) {
                throw new InvalidInputException(
                        field.path(),
                        "is one square matrix, which could be one user's link or single-antenna users;"
                                + " expected channels[k][i] with one matrix per link, or tx.antennas for one user");
            }
        }
    }

    private void settleFlatLinks(int[] rx, int[] tx) {
        for (int k = 0; k < users(); k++) {
            for (int i = 0; i < transmitters(); i++) {
                if (rx[k] == UNKNOWN && tx[i] != UNKNOWN) {
                    rx[k] = tx[i] == 1 ? realPart(k, i).node().size() : 1;
                } else if (tx[i] == UNKNOWN && rx[k] != UNKNOWN) {
                    tx[i] = rx[k] == 1 ? realPart(k, i).node().size() : 1;
                }
            }
        }
    }

    private Field realPart(int k, int i) {
        return MatrixJson.realPart(links.get(k).get(i));
    }

    private static ComplexMatrix link(Field link, int rows, int columns) {
        if (rows == UNKNOWN || columns == UNKNOWN) {
            int length = MatrixJson.realPart(link).node().size();
            throw new InvalidInputException(
                    link.path(),
                    "is a flat list, which could be 1x" + length + " or " + length
                            + "x1; expected a list of rows, or tx.antennas or rx.antennas to settle it");
        }
        return MatrixJson.complex(link, rows, columns);
    }
}
