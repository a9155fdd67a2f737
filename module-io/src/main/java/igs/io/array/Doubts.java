package igs.io.array;

import static igs.io.array.Axis.DRAW;
import static igs.io.array.Axis.RX;
import static igs.io.array.Axis.RX_ANT;
import static igs.io.array.Axis.TX;
import static igs.io.array.Axis.TX_ANT;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import igs.model.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The other readings that are likely for a variable, each with the flag that selects it. Beside a reading they are
 * warnings, and without one they are advice. An ordinary file must raise none.
 */
final class Doubts {
    /** So many entries show what kind of numbers they are. */
    private static final int SAMPLE = 1000;

    /** Few users have more receive antennas. */
    private static final int MANY_RECEIVE_ANTENNAS = 8;

    /** A larger array has a power of two of antennas, where draws come in hundreds. */
    private static final int MANY_ANTENNAS = 64;

    /** Amplitudes have a mean of zero, or are all positive. Decibels mostly lie below this. */
    private static final double LOW_DB = -3;

    /** A 4×4 table of gains is four users far more often than four draws of two. */
    private static final int SMALLEST_SQUARE = 4;

    private static final String DOWNLINK_MATRIX = "a downlink takes --axes rx,tx-ant with a row per user, or --axes"
            + " tx-ant,rx with a column per user (and --conjugate for y = h'x)";

    private Doubts() {}

    /** Returns doubts about the choice of a variable. */
    static List<String> ofChoice(ChannelChoice choice, Variables variables) {
        List<String> doubts = new ArrayList<>();
        Variable chosen = choice.chosen();
        if (!choice.rivals().isEmpty()) {
            doubts.add(chosen.title() + " was taken, but the channels may be in " + Variable.list(choice.rivals())
                    + "; choose with --var");
        }
        variables
                .imaginaryPartOf(chosen.name())
                .filter(other -> !Variable.isComplex(chosen.value()))
                .ifPresent(other -> doubts.add(chosen.title() + " is read without the imaginary parts in " + other
                        + "; give --var RE,IM with two real arrays of one size"));
        return doubts;
    }

    /**
     * Returns a doubt about taking real numbers for amplitudes.
     *
     * @param words the variable's name and the table's titles
     * @param labelled whether the table calls its numbers channels, by labelling receivers and transmitters
     */
    static Optional<String> ofEntries(double[] real, String words, boolean labelled) {
        Optional<Entries> named = Entries.namedIn(words);
        if (real.length == 0 || named.equals(Optional.of(Entries.AMPLITUDE))) {
            return Optional.empty();
        }
        long negative = Arrays.stream(real).filter(x -> x < 0).count();
        boolean low = 4 * negative >= 3L * real.length
                && Arrays.stream(real).average().orElseThrow() < LOW_DB;
        boolean noneAbove =
                real.length > 1 && negative > 0 && Arrays.stream(real).allMatch(x -> x <= 0);
        if (named.equals(Optional.of(Entries.DB)) || low || noneAbove) {
            return Optional.of("the entries are read as amplitudes h, but look like decibels; give --entries db for"
                    + " gains 10 log10 |h|^2, or --entries amplitude");
        }
        boolean gains = named.isPresent() || words.matches("(?is).*(?:gain|loss|atten).*");
        return negative == 0 && (gains || (real.length > 1 && !labelled))
                ? Optional.of("the entries are read as amplitudes h, but none is negative or complex; give --entries"
                        + " power for gains |h|^2, --entries db for decibels, or --entries amplitude")
                : Optional.empty();
    }

    /** Returns the entries of the first draws, or none if one is complex. */
    static double[] realEntries(Layout layout) {
        DoubleStream.Builder entries = DoubleStream.builder();
        for (int draw = 0, seen = 0; draw < Math.min(layout.count(), SAMPLE) && seen < SAMPLE; draw++) {
            int index = draw;
            for (List<ComplexMatrix> row :
                    Layouts.attempt(() -> layout.draw(index)).orElse(List.of())) {
                for (ComplexMatrix link : row) {
                    if (link.im().maxAbs() != 0) {
                        return new double[0];
                    }
                    Arrays.stream(link.re().toArray())
                            .flatMapToDouble(Arrays::stream)
                            .forEach(entries);
                    seen += link.rows() * link.columns();
                }
            }
        }
        return entries.build().toArray();
    }

    /** Returns doubts about a layout, given the real entries that it yields. */
    static List<String> ofLayout(Layout layout, Layouts asked, double[] real) {
        List<String> doubts = new ArrayList<>();
        if (layout instanceof ListLayout list) {
            return ofLayout(list.first(), asked, real);
        }
        if (layout instanceof CellLayout cells) {
            ofCells(cells, doubts);
        } else if (layout instanceof DenseLayout dense && asked.named().isPresent()) {
            if (dense.axes().contains(RX)
                    && !dense.axes().contains(TX)
                    && dense.transmitters() > 1
                    && asked.headcount().serving().isEmpty()) {
                doubts.add("--users also splits the transmit antennas; for a downlink add --serving 0");
            }
        } else if (layout instanceof DenseLayout dense) {
            if (asked.headcount().users().isEmpty() && asked.row().isEmpty()) {
                ofDimensions(dense, doubts);
                if (Arrays.stream(real).anyMatch(x -> x < 0)) {
                    parts(dense.array(), dense.axes()).ifPresent(doubts::add);
                } else if (real.length > 0
                        && dense.users() > SMALLEST_SQUARE
                        && asked.labelled().isEmpty()) {
                    drawPerRow(dense.array()).ifPresent(doubts::add);
                }
            }
            if (!asked.headcount().serving().isEmpty()
                    && !dense.axes().contains(TX_ANT)
                    && dense.transmitters() > asked.headcount().transmitters()) {
                doubts.add("some columns are read as transmitters that serve nobody; " + DOWNLINK_MATRIX);
            }
        }
        return doubts;
    }

    /** Returns how to read an array that fits no layout, or several. */
    static List<String> advice(Value value) {
        Dimensions dimensions = value.dimensions();
        List<String> advice = new ArrayList<>();
        if (!(value instanceof Value.Numbers array)) {
            return List.of(
                    "a downlink with one cell per user takes --axes rx",
                    "a list of draws takes the --axes of one draw",
                    "KxB cells take --serving");
        }
        switch (dimensions.rank()) {
            case 1 -> advice.add("a vector takes --axes tx-ant, rx-ant or draw");
            case 2 -> advice.add(DOWNLINK_MATRIX);
            case 3 -> advice.add("a downlink takes --axes without tx, such as rx-ant,tx-ant,rx or draw,rx,tx-ant");
            case 4 ->
                advice.add("draws take --axes such as draw,rx,tx,tx-ant, or for a downlink draw,rx,rx-ant,tx-ant");
            case 7 -> advice.add("Sionna's OFDM channels take --axes draw,rx,rx-ant,tx,tx-ant,draw,draw");
            default -> {}
        }
        drawPerRow(array).ifPresent(advice::add);
        parts(array, List.of()).ifPresent(advice::add);
        return advice;
    }

    private static void ofCells(CellLayout layout, List<String> doubts) {
        Dimensions link = layout.cells().innermost().dimensions();
        if (link.longAxes() != 1 || !layout.inner().containsAll(List.of(RX_ANT, TX_ANT))) {
            return;
        }
        if (layout.transmitters() == 1
                && layout.users() > 1
                && link.length(layout.inner().indexOf(RX_ANT)) > 1) {
            doubts.add("each user's vector is read as receive antennas; for transmit antennas give --axes rx,tx-ant"
                    + " (and --conjugate for y = h'x)");
        } else if ((layout.inner().contains(DRAW) && layout.count() == 1) || countsDraws(link.size())) {
            doubts.add("each link's vector is read as antennas; if it holds draws, give --axes draw");
        }
    }

    private static void ofDimensions(DenseLayout layout, List<String> doubts) {
        Value.Numbers array = layout.array();
        Dimensions dimensions = array.dimensions();
        List<Axis> axes = layout.axes();
        int first = dimensions.length(0);
        int last = dimensions.length(axes.size() - 1);
        String read = "it is read as " + layout.size() + "; ";
        if (axes.size() == 2 && layout.users() == 1) {
            if (dimensions.longAxes() == 2) {
                doubts.add(read + DOWNLINK_MATRIX + "; --users 1 confirms one user");
            }
            drawPerRow(array).ifPresent(doubts::add);
        } else if (axes.equals(List.of(RX, TX, DRAW))
                && !array.columnMajor()
                && array.im().isPresent()) {
            doubts.add(read + "if the last axis counts antennas, give --axes rx,tx,tx-ant");
        } else if (axes.equals(List.of(DRAW, RX, TX)) && array.columnMajor() && first < last) {
            doubts.add(read + "a downlink H(:,:,k) takes --axes rx-ant,tx-ant,rx");
        } else if (axes.size() == 4 && axes.get(0) == RX_ANT) {
            boolean tall = first > dimensions.length(1);
            if (array.columnMajor() ? tall && first > MANY_RECEIVE_ANTENNAS : tall || dimensions.length(1) == last) {
                doubts.add("the first axis is read as " + first + " receive antennas; if it counts draws, give --axes"
                        + " such as draw,rx,tx,tx-ant, or for a downlink draw,rx,rx-ant,tx-ant");
            }
        } else if (axes.size() == 4 && countsDraws(last)) {
            doubts.add("the last axis is read as " + last + " transmit antennas; if it counts draws, give --axes such"
                    + " as rx,tx,tx-ant,draw");
        }
    }

    private static boolean countsDraws(int length) {
        return length > MANY_ANTENNAS && Integer.bitCount(length) > 1;
    }

    private static Optional<String> drawPerRow(Value.Numbers array) {
        Dimensions dimensions = array.dimensions();
        int users = (int) Math.sqrt(dimensions.length(1));
        boolean likely = dimensions.length(0) > 1 || array.im().isEmpty();
        return likely && dimensions.rank() == 2 && users > 1 && users * users == dimensions.length(1)
                ? Optional.of("if each row is one draw of " + users + " users, give --row-shape " + users + "," + users)
                : Optional.empty();
    }

    /** MATLAB puts the parts last, where its first axis is often two antennas. NumPy's users put them anywhere. */
    private static Optional<String> parts(Value.Numbers array, List<Axis> axes) {
        Dimensions dimensions = array.dimensions();
        int last = dimensions.rank() - 1;
        if (array.im().isPresent() || last < 2) {
            return Optional.empty();
        }
        List<String> ends = new ArrayList<>();
        if (dimensions.length(0) == 2
                && (axes.isEmpty() || axes.get(0) == DRAW || (axes.get(0) == RX_ANT && !array.columnMajor()))) {
            ends.add("first");
        }
        if (dimensions.length(1) == 2 && last > 2 && axes.indexOf(TX_ANT) == 1 && !array.columnMajor()) {
            ends.add("second");
        }
        if (dimensions.length(last) == 2 && (axes.size() <= last || (axes.get(last) != TX && axes.get(last) != RX))) {
            ends.add("last");
        }
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of("if the " + String.join(" or ", ends)
                        + " axis holds real and imaginary parts, name it re-im in --axes");
    }
}
