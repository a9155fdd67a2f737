package igs.io.array;

import igs.io.array.format.Dimensions;
import igs.io.array.format.Value;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the variables {@code h11}, {@code h12}, … or {@code H_1_2} into cells, receiver first. */
final class LinkVariables {
    private static final Pattern LINK = Pattern.compile("([hHgG])_?(?:(\\d)(\\d)|(\\d{1,3})_(\\d{1,3}))");

    private record Link(Variable variable, int receiver, int transmitter) {}

    private LinkVariables() {}

    /** Replaces each such family by one variable, named like {@code h11..h33}. */
    static void gather(Map<String, Variable> variables) {
        Map<String, List<Link>> families = new LinkedHashMap<>();
        for (Variable variable : variables.values()) {
            Matcher name = LINK.matcher(variable.stem());
            if (name.matches()) {
                int group = name.group(2) == null ? 4 : 2;
                families.computeIfAbsent(variable.struct() + name.group(1), family -> new ArrayList<>())
                        .add(new Link(
                                variable,
                                Integer.parseInt(name.group(group)),
                                Integer.parseInt(name.group(group + 1))));
            }
        }
        families.forEach((family, links) -> gather(family, links, variables));
    }

    private static void gather(String family, List<Link> links, Map<String, Variable> variables) {
        IntSummaryStatistics rx = links.stream().mapToInt(Link::receiver).summaryStatistics();
        IntSummaryStatistics tx = links.stream().mapToInt(Link::transmitter).summaryStatistics();
        int from = rx.getMin();
        // Names such as H10, H20 or H16, H32 count something else.
        if (from > 1 || tx.getMin() != from || rx.getMax() == from || tx.getMax() == from) {
            return;
        }
        int rows = rx.getMax() - from + 1;
        Variable[] cells = new Variable[rows * (tx.getMax() - from + 1)];
        links.forEach(link -> cells[link.receiver - from + rows * (link.transmitter - from)] = link.variable);
        if (cells[0] == null) {
            return;
        }
        Value value = new Value.Cells(Dimensions.of(rows, cells.length / rows), n -> cells[n].value());
        for (int n = cells.length - 1; n >= 0; n--) {
            if (cells[n] == null) {
                value = new Value.Unreadable("has no link to receiver " + (from + n % rows) + " from transmitter "
                        + (from + n / rows) + "; save zeros for an absent link");
            }
        }
        if (links.size() > cells.length) {
            value = new Value.Unreadable("names a link in two ways; keep one");
        }
        String letter = family.substring(family.length() - 1);
        Variable last = Stream.of(cells).filter(Objects::nonNull).reduce(cells[0], (earlier, later) -> later);
        String name = cells[0].struct() + cells[0].stem() + ".." + last.stem();
        links.forEach(link -> variables.remove(link.variable.name()));
        variables.put(name, new Variable(name, cells[0].struct(), letter, value, true));
    }
}
