package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.io.file.Limits;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cell array with one link per cell, so that users may differ in antennas.
 *
 * @param cells the links
 * @param outer the cell array's axes: rx, and perhaps tx and draw
 * @param inner each link's axes: rx-ant, tx-ant and perhaps draw
 */
record CellLayout(Value.Cells cells, AxisView outer, List<Axis> inner) implements Layout {
    private static final List<Axis> ANTENNAS = List.of(Axis.RX_ANT, Axis.TX_ANT);

    /**
     * Reads cells along the given axes, or says why they do not fit. The axes of the cell array or of the antennas may
     * be left out. The draws belong to the cell array if it has an axis left for them.
     */
    static CellLayout of(Value.Cells cells, List<Axis> axes, Headcount headcount) {
        boolean bare = !axes.contains(Axis.RX) && !axes.contains(Axis.TX);
        List<Axis> outer = new ArrayList<>(bare ? List.of(Axis.RX, Axis.TX) : List.of());
        List<Axis> inner = new ArrayList<>();
        Dimensions dimensions = cells.dimensions();
        int spare = (dimensions.rank() == 2 && dimensions.longAxes() < 2 ? 1 : dimensions.rank())
                - (bare || axes.containsAll(List.of(Axis.RX, Axis.TX)) ? 2 : 1);
        for (Axis axis : axes) {
            boolean ofCells = axis == Axis.RX || axis == Axis.TX || (axis == Axis.DRAW && spare-- > 0);
            (ofCells ? outer : inner).add(axis);
        }
        boolean vectorsOfDraws = bare
                && inner.equals(List.of(Axis.DRAW))
                && cells.innermost().dimensions().longAxes() < 2;
        if (inner.stream().noneMatch(ANTENNAS::contains) && !vectorsOfDraws) {
            inner.addAll(0, ANTENNAS);
        }
        AxisView view = AxisView.of("--axes", cells, outer);
        headcount.check(
                axes,
                "a " + cells.summary(),
                view.along(Axis.RX).length(),
                view.along(Axis.TX).length());
        // Every draw needs every link that holds draws, and a file may give its cells anew each time.
        Map<Integer, Value> kept = new ConcurrentHashMap<>();
        return new CellLayout(
                inner.contains(Axis.DRAW)
                        ? new Value.Cells(dimensions, n -> kept.computeIfAbsent(n, cells::entry))
                        : cells,
                view,
                inner);
    }

    @Override
    public List<Axis> axes() {
        return Stream.concat(outer.axes().stream(), inner.stream()).toList();
    }

    @Override
    public int count() {
        return outer.draws() * drawsInLinks();
    }

    @Override
    public int users() {
        return outer.along(Axis.RX).length();
    }

    @Override
    public int transmitters() {
        return outer.along(Axis.TX).length();
    }

    @Override
    public List<List<ComplexMatrix>> draw(int index) {
        checked();
        int draws = drawsInLinks();
        int start = outer.drawAt(index / draws);
        Link[][] links = new Link[users()][transmitters()];
        for (int k = 0; k < links.length; k++) {
            for (int b = 0; b < links[k].length; b++) {
                links[k][b] = link(
                        start
                                + outer.along(Axis.RX).at(k)
                                + outer.along(Axis.TX).at(b),
                        draws);
            }
        }
        checkAntennas(links);
        return Stream.of(links)
                .map(row ->
                        Stream.of(row).map(link -> link.matrix(index % draws)).toList())
                .toList();
    }

    @Override
    public Layout checked() {
        Limits.checkUsers("channels", Math.max(users(), transmitters()));
        return this;
    }

    @Override
    public String describe() {
        return "a cell array of links: " + size();
    }

    private record Link(int position, Value.Numbers array, AxisView view) {
        int antennas(Axis side) {
            return view.along(side).length();
        }

        ComplexMatrix matrix(int draw) {
            return view.matrix(array, view.drawAt(draw), view.along(Axis.RX_ANT), view.along(Axis.TX_ANT));
        }
    }

    private int drawsInLinks() {
        return inner.contains(Axis.DRAW)
                ? Layouts.attempt(() -> Math.max(
                                1, AxisView.of("", cells.entry(0), inner).draws()))
                        .orElse(1)
                : 1;
    }

    private Link link(int position, int draws) {
        Value entry = cells.entry(position);
        if (entry instanceof Value.Unreadable unreadable) {
            throw new InvalidInputException(name(position), unreadable.summary());
        }
        return Layouts.attempt(() -> AxisView.of("", entry, inner))
                .filter(view ->
                        entry instanceof Value.Numbers && entry.dimensions().size() > 0 && view.draws() == draws)
                .map(view -> new Link(position, (Value.Numbers) entry, view))
                .orElseThrow(() -> new InvalidInputException(
                        name(position),
                        "is " + entry.summary() + ", expected numbers along " + Word.join(inner)
                                + (draws > 1 ? " with " + draws + " draws" : "") + " (zeros for an absent link)"));
    }

    /** The direct links settle the antennas; with fewer transmitters or users, the last one's links do. */
    private void checkAntennas(Link[][] links) {
        int[] rx = IntStream.range(0, users())
                .map(k -> links[k][Math.min(k, transmitters() - 1)].antennas(Axis.RX_ANT))
                .toArray();
        int[] tx = IntStream.range(0, transmitters())
                .map(b -> links[Math.min(b, users() - 1)][b].antennas(Axis.TX_ANT))
                .toArray();
        Limits.checkScenario(rx, tx);
        for (int k = 0; k < rx.length; k++) {
            for (int b = 0; b < tx.length; b++) {
                Link link = links[k][b];
                if (link.antennas(Axis.RX_ANT) != rx[k] || link.antennas(Axis.TX_ANT) != tx[b]) {
                    throw new InvalidInputException(
                            name(link.position),
                            "is " + link.array.dimensions() + ", expected " + rx[k] + " receive and " + tx[b]
                                    + " transmit antennas as in the direct links; " + advice(links));
                }
            }
        }
    }

    private String advice(Link[][] links) {
        boolean fitsSwapped = IntStream.range(0, users() * transmitters()).allMatch(n -> {
            int k = n % users();
            int b = n / users();
            return links[k][b].antennas(Axis.RX_ANT) == links[0][b].antennas(Axis.RX_ANT)
                    && links[k][b].antennas(Axis.TX_ANT) == links[k][0].antennas(Axis.TX_ANT);
        });
        if (!fitsSwapped || !outer.axes().contains(Axis.TX)) {
            return "check " + options();
        }
        List<Axis> swapped = (inner.equals(ANTENNAS) ? outer.axes() : axes())
                .stream()
                        .map(axis -> axis == Axis.RX ? Axis.TX : axis == Axis.TX ? Axis.RX : axis)
                        .toList();
        return "the sizes fit with receivers and transmitters the other way round: --axes " + Word.join(swapped);
    }

    /** Returns a cell's name as MATLAB counts. */
    private String name(int position) {
        Dimensions dimensions = outer.dimensions();
        return IntStream.range(0, dimensions.rank())
                .mapToObj(
                        axis -> String.valueOf(position / dimensions.stride(axis, true) % dimensions.length(axis) + 1))
                .collect(Collectors.joining(",", "cell {", "}"));
    }
}
