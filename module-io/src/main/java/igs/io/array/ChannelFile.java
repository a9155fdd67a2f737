package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Format;
import igs.io.array.format.Value;
import igs.io.array.format.Workspace;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The channels in an array file. The variable and its layout are inferred only where exactly one fits. */
public final class ChannelFile {
    private final Layout layout;
    private final Entries entries;
    private final boolean conjugate;
    private final List<String> description = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ChannelFile(Path path, ArraySelection selection, List<Integer> serving) throws IOException {
        Workspace workspace = Format.list(path);
        Variables variables = new Variables(workspace);
        Layouts layouts = new Layouts(
                selection.axes().map(ArraySelection::parseAxes),
                workspace.labelledAxes().map(ArraySelection::parseAxes),
                selection.rowShape().map(ArraySelection::parseRow),
                new Headcount(selection.users(), serving));
        ChannelChoice choice = selection
                .variable()
                .map(name -> new ChannelChoice(variables.require("--var", name), List.of()))
                .orElseGet(() -> ChannelChoice.of(variables.all(), layouts));
        Variable variable = choice.chosen();
        // A large table takes seconds to parse, so its size is judged first. In other files, damage is told first.
        boolean table = variable.name().equals(Workspace.UNNAMED) && variable.value() instanceof Value.Numbers;
        layout = onlyLayout(table ? variable : variable.load(), layouts);
        variable.load();

        // Only a long table's head is sure to be about the numbers under it.
        boolean labelled = layouts.labelled().isPresent();
        Optional<Entries> stated = selection
                .entries()
                .map(ArraySelection::parseEntries)
                .or(() -> Entries.namedIn(labelled ? variable.name() : ""));
        entries = stated.orElse(Entries.AMPLITUDE);
        conjugate = selection.conjugate();

        double[] real = Doubts.realEntries(layout);
        warnings.addAll(workspace.warnings());
        warnings.addAll(Doubts.ofChoice(choice, variables));
        warnings.addAll(Doubts.ofLayout(layout, layouts, real));
        if (stated.isEmpty()) {
            Doubts.ofEntries(real, variable.stem() + " " + workspace.caption(), labelled)
                    .ifPresent(warnings::add);
        }
        description.add("read " + variable.describe() + " as " + layout.describe() + " (" + options(selection) + ")");
        description.addAll(workspace.remarks());
        if (labelled && stated.isEmpty() && real.length > 0) {
            description.add("the entries are amplitudes h, unless --entries says otherwise");
        }
        if (selection.users().isEmpty() && mayHoldAntennas()) {
            description.add("if it is a stacked matrix or one user's, give --users; if "
                    + (layout.isBatch() ? "the draws are antennas" : "it is a downlink") + ", give --axes");
        }
    }

    /**
     * Reads a file.
     *
     * @param serving each user's transmitter, or one for all, if the user gave that
     * @throws InvalidInputException if it is damaged or past the limits, or if no reading or several fit
     */
    public static ChannelFile read(Path path, ArraySelection selection, List<Integer> serving) {
        return ArrayFile.withinHeap(() -> new ChannelFile(path, selection, serving));
    }

    /** Reads a file in which user k has transmitter k, or one transmitter serves all. */
    public static ChannelFile read(Path path, ArraySelection selection) {
        return read(path, selection, List.of());
    }

    /** Returns the number of draws; 1 without an axis of draws. */
    public int count() {
        return layout.count();
    }

    /** Returns whether there is an axis of draws. */
    public boolean isBatch() {
        return layout.isBatch();
    }

    /**
     * Returns H_kb at {@code [k][b]} for a draw, counted from 0. Any thread may call this.
     *
     * @throws InvalidInputException if a cell of this draw does not hold a link, or an entry is not of its kind
     */
    public List<List<ComplexMatrix>> draw(int index) {
        return layout.draw(Objects.checkIndex(index, count())).stream()
                .map(row -> row.stream()
                        .map(stored -> entries.channel(conjugate ? stored.conjugate() : stored))
                        .toList())
                .toList();
    }

    /** Returns a sentence that says which variable and layout were taken. */
    public String description() {
        return String.join("; ", description);
    }

    /** Returns a sentence for each other reading that is likely, with the flag that selects it. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private String options(ArraySelection selection) {
        return layout.options()
                + selection.rowShape().map(row -> " --row-shape " + row.strip()).orElse("")
                + (entries == Entries.AMPLITUDE ? "" : " --entries " + entries.key())
                + (conjugate ? " --conjugate" : "");
    }

    private boolean mayHoldAntennas() {
        return layout instanceof DenseLayout
                && layout.users() > 1
                && !layout.axes().contains(Axis.RX_ANT)
                && !layout.axes().contains(Axis.TX_ANT);
    }

    private static Layout onlyLayout(Variable variable, Layouts layouts) {
        Value value = variable.value();
        if (!(value.innermost() instanceof Value.Numbers) || value.dimensions().size() == 0) {
            throw new InvalidInputException("", variable.describe() + " holds no numbers, expected the channels");
        }
        List<Layout> fitting = layouts.of(variable);
        if (fitting.size() == 1) {
            return checked(fitting.get(0), layouts.named().isEmpty() ? Doubts.advice(value) : List.of());
        }
        List<String> choices = new ArrayList<>();
        fitting.forEach(layout -> choices.add(layout.options() + " for " + layout.describe()));
        if (fitting.isEmpty() && value instanceof Value.Numbers) {
            choices.addAll(axesAdvice(value.dimensions(), layouts.headcount()));
        }
        choices.addAll(Doubts.advice(value));
        throw new InvalidInputException(
                "",
                variable.describe()
                        + (fitting.isEmpty() ? " fits no known layout; " : " is ambiguous; choose one of: ")
                        + String.join("; ", choices));
    }

    /** Too many antennas are more often draws that were misread. */
    private static Layout checked(Layout layout, List<String> advice) {
        try {
            return layout.checked();
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(
                    fault.field(),
                    Stream.concat(Stream.of(fault.reason()), advice.stream()).collect(Collectors.joining("; ")));
        }
    }

    private static List<String> axesAdvice(Dimensions dimensions, Headcount headcount) {
        List<String> advice = new ArrayList<>();
        headcount
                .users()
                .ifPresent(users -> advice.add("--users " + users + " expects that many receivers, or a"
                        + " stacked matrix whose rows and columns are multiples of " + users));
        advice.add("name its axes in order with --axes, from " + Word.join(Axis.OF_CHANNELS)
                + ", where rx and tx have equal lengths unless --serving is given");
        Layouts.FULL.stream()
                .filter(known -> known.axes().size() == dimensions.rank())
                .forEach(known -> advice.add(known.name() + " is --axes " + Word.join(known.axes())));
        return advice;
    }
}
