package igs.io.array;

import igs.io.array.AxisView.Steps;
import igs.io.array.format.Value;
import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A numeric array read along named axes.
 *
 * @param array the entries
 * @param name the layout's name
 * @param view the array's axes
 * @param rx where each receiver and its antennas are
 * @param tx where each transmitter and its antennas are
 * @param stacked whether an axis was cut into blocks
 */
record DenseLayout(Value.Numbers array, String name, AxisView view, Side rx, Side tx, boolean stacked)
        implements Layout {
    /**
     * The receivers or the transmitters.
     *
     * @param nodes the step from one to the next
     * @param antennas the step from one of its antennas to the next
     */
    record Side(Steps nodes, Steps antennas) {
        /** Where nodes and antennas have one axis between them, it holds {@code blocks} nodes. */
        static Side of(AxisView view, Axis node, Axis antenna, OptionalInt blocks) {
            Steps outer = view.along(node);
            Steps inner = view.along(antenna);
            if (blocks.isEmpty() || view.axes().containsAll(List.of(node, antenna))) {
                return new Side(outer, inner);
            }
            Steps both = view.axes().contains(node) ? outer : inner;
            int count = blocks.getAsInt();
            if (both.length() % count != 0) {
                throw new InvalidInputException(
                        "--users",
                        "asks for " + count + " blocks, which does not divide the " + both.length() + " " + node.key()
                                + " antennas of " + view.dimensions());
            }
            int each = both.length() / count;
            return new Side(new Steps(count, both.at(each)), new Steps(each, both.stride()));
        }

        int[] antennaCounts() {
            return IntStream.range(0, nodes.length())
                    .map(k -> antennas.length())
                    .toArray();
        }
    }

    /** Reads an array along the given axes, or says why they do not fit. */
    static DenseLayout of(Value.Numbers array, String name, List<Axis> axes, Headcount headcount) {
        AxisView view = AxisView.of("--axes", array, axes);
        OptionalInt users = headcount.users();
        OptionalInt transmitters = users;
        if (users.isPresent() && !headcount.serving().isEmpty()) {
            transmitters = OptionalInt.of(headcount.transmitters());
        } else if (!axes.contains(Axis.TX) && view.along(Axis.TX_ANT).length() % users.orElse(1) != 0) {
            transmitters = OptionalInt.empty();
        }
        Side rx = Side.of(view, Axis.RX, Axis.RX_ANT, users);
        Side tx = Side.of(view, Axis.TX, Axis.TX_ANT, transmitters);
        headcount.check(axes, array.dimensions().toString(), rx.nodes.length(), tx.nodes.length());
        boolean stacked = !rx.nodes.equals(view.along(Axis.RX)) || !tx.nodes.equals(view.along(Axis.TX));
        return new DenseLayout(array, name, view, rx, tx, stacked);
    }

    /** Returns whether another layout of the same array gives the same channels. */
    boolean readsLike(DenseLayout other) {
        return rx.equals(other.rx)
                && tx.equals(other.tx)
                && view.along(Axis.DRAW).equals(other.view.along(Axis.DRAW));
    }

    @Override
    public List<Axis> axes() {
        return view.axes();
    }

    @Override
    public int count() {
        return view.draws();
    }

    @Override
    public int users() {
        return rx.nodes.length();
    }

    @Override
    public int transmitters() {
        return tx.nodes.length();
    }

    @Override
    public List<List<ComplexMatrix>> draw(int index) {
        checked();
        int start = view.drawAt(index);
        return IntStream.range(0, users())
                .mapToObj(k -> IntStream.range(0, transmitters())
                        .mapToObj(b ->
                                view.matrix(array, start + rx.nodes.at(k) + tx.nodes.at(b), rx.antennas, tx.antennas))
                        .toList())
                .toList();
    }

    @Override
    public Layout checked() {
        Limits.checkUsers("channels", Math.max(users(), transmitters()));
        Limits.checkScenario(rx.antennaCounts(), tx.antennaCounts());
        return this;
    }

    @Override
    public String describe() {
        return name + ": " + size() + " with " + rx.antennas.length() + " receive and "
                + Layout.counted(tx.antennas.length(), "transmit antenna");
    }

    @Override
    public String options() {
        return Layout.super.options() + (stacked ? " --users " + users() : "");
    }
}
