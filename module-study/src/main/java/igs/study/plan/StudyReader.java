package igs.study.plan;

import igs.io.array.ArraySelection;
import igs.io.file.Text;
import igs.io.json.Field;
import igs.model.InvalidInputException;
import igs.model.Keyed;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Signaling;
import igs.optim.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the format {@code igs-study/1}. */
public final class StudyReader {
    private static final int DEFAULT_DRAWS = 100;
    private static final int LONGEST_TITLE = 200;

    private static final List<String> CHOICES = List.of("signaling", "method");
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "channels",
            "draws",
            "seed",
            "objective",
            "vary",
            "iterations",
            "starts",
            "effort",
            "tolerance",
            "plots");

    private StudyReader() {}

    /** Reads a study. Without {@code draws} it has 100, and without {@code objective} it is about the fairness rate. */
    public static Study read(Field study) {
        return read(study, DEFAULT_DRAWS, Objective.RATE_PROFILE);
    }

    /** Reads a study whose channel file supplies the defaults. */
    static Study read(Field study, int draws, Objective objective) {
        study.checkFormat(StudyJson.FORMAT);
        study.allowing(
                keys(Stream.concat(KEYS.stream(), Arrays.stream(Factor.values()).map(Factor::key))));
        Optional<Study.Channels> channels = study.find("channels").map(StudyReader::channels);
        if (channels.isPresent() && study.find("seed").isPresent()) {
            throw new InvalidInputException("seed", "is given with channels, expected one of the two");
        }
        if (study.find("starts").isPresent() && study.find("effort").isPresent()) {
            throw new InvalidInputException("effort", "is given with starts, expected one of the two");
        }
        return new Study(
                presentation(study),
                channels,
                study.find("draws")
                        .map(field -> field.integer(1, Integer.MAX_VALUE))
                        .orElse(draws),
                study.find("seed").map(Field::integer).orElse(0L),
                study.find("objective")
                        .map(field -> field.choice(Objective.class))
                        .orElse(objective),
                fixed(study),
                new Grid(
                        study.find("vary").map(StudyReader::axes).orElse(List.of()),
                        choices(
                                study,
                                "method",
                                Method.class,
                                List.of(Settings.defaults().method())),
                        choices(study, "signaling", Signaling.class, List.of(Signaling.values()))),
                new Study.Stopping(
                        count(study, "iterations", 0),
                        study.find("tolerance")
                                .map(Field::number)
                                .orElse(Settings.defaults().tolerance()),
                        count(study, "starts", 0),
                        study.find("effort").stream().mapToDouble(Field::number).findFirst()));
    }

    private static String[] keys(Stream<String> beside) {
        return Stream.concat(beside, CHOICES.stream()).toArray(String[]::new);
    }

    private static Study.Channels channels(Field channels) {
        if (channels.node().isTextual()) {
            return new Study.Channels(channels.text(), ArraySelection.NONE);
        }
        if (!channels.node().isObject()) {
            throw channels.expected("the name of a channel file; a study is not a scenario, but may name one");
        }
        channels.allowing("file", "var", "axes", "users", "entries", "conjugate", "rowShape");
        return new Study.Channels(
                channels.get("file").text(),
                new ArraySelection(
                        channels.find("var").map(Field::text),
                        channels.find("axes")
                                .map(axes ->
                                        axes.list().stream().map(Field::text).collect(Collectors.joining(","))),
                        count(channels, "users", 1),
                        channels.find("entries").map(Field::text),
                        channels.find("conjugate").map(Field::bool).orElse(false),
                        channels.find("rowShape")
                                .map(shape -> shape.list().stream()
                                        .map(length ->
                                                length.node().isTextual() ? length.text() : "" + length.integer())
                                        .collect(Collectors.joining(",")))));
    }

    private static Study.Presentation presentation(Field study) {
        String title = study.find("title").map(Field::text).orElse("").strip();
        if (title.length() > LONGEST_TITLE || !title.equals(Text.printable(title))) {
            throw study.get("title").expected("one line of at most " + LONGEST_TITLE + " printable characters");
        }
        List<String> kinds = List.of("mean", "gain");
        List<String> plots = new ArrayList<>(study.find("plots").isPresent() ? List.of() : kinds);
        for (Field plot : study.find("plots").map(Field::list).orElse(List.of())) {
            plots.add(plot.text().strip().toLowerCase(Locale.ROOT));
            if (!kinds.containsAll(plots)) {
                throw plot.expected("\"mean\" or \"gain\"");
            }
        }
        return new Study.Presentation(title, plots.contains("mean"), plots.contains("gain"));
    }

    private static Map<Factor, List<Double>> fixed(Field study) {
        Map<Factor, List<Double>> fixed = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            study.find(factor.key()).ifPresent(field -> {
                boolean several = field.node().isObject() || field.numbers().size() != 1;
                if (several
                        && (!factor.isPerUser()
                                || field.node().isObject()
                                || field.node().isEmpty())) {
                    throw field.expected("a number; to sweep it, move it under \"vary\"");
                }
                field.numbers().forEach(value -> factor.check(field.path(), value));
                fixed.put(factor, field.numbers());
            });
        }
        return fixed;
    }

    private static List<Grid.Axis> axes(Field vary) {
        List<Factor> variable =
                Arrays.stream(Factor.values()).filter(Factor::isVariable).toList();
        vary.allowing(keys(variable.stream().map(Factor::key)));
        return vary.keys().stream()
                .flatMap(key -> variable.stream().filter(factor -> factor.key().equalsIgnoreCase(key)))
                .map(factor -> new Grid.Axis(factor, values(vary.get(factor.key()))))
                .toList();
    }

    /** A list, or a range. Ranges are counted in decimal, so three steps of 0.1 are 0.3 and the end is not missed. */
    private static List<Double> values(Field axis) {
        if (!axis.node().isObject()) {
            return axis.numbers();
        }
        axis.allowing("from", "to", "step");
        BigDecimal from = BigDecimal.valueOf(axis.get("from").number());
        BigDecimal to = BigDecimal.valueOf(axis.get("to").number());
        BigDecimal step =
                BigDecimal.valueOf(axis.find("step").map(Field::number).orElse(1.0));
        double steps = step.signum() == 0
                ? -1
                : to.subtract(from).divide(step, MathContext.DECIMAL64).doubleValue();
        if (steps < 0 || steps >= Grid.MOST_POINTS) {
            throw new InvalidInputException(
                    axis.path() + ".step",
                    "is " + step + ", expected one that leads from " + from + " to " + to + " in fewer than "
                            + Grid.MOST_POINTS + " steps");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(n -> from.add(step.multiply(BigDecimal.valueOf(n))).doubleValue())
                .toList();
    }

    /** Schemes and methods are compared at every point, so they mean the same at the top and under {@code vary}. */
    private static <E extends Enum<E> & Keyed> List<E> choices(
            Field study, String key, Class<E> type, List<E> fallback) {
        Optional<Field> varied = study.find("vary").flatMap(vary -> vary.find(key));
        if (varied.isPresent() && study.find(key).isPresent()) {
            throw new InvalidInputException(key, "is both fixed and varied, expected one of the two");
        }
        return varied.or(() -> study.find(key))
                .map(field -> field.list().stream().map(one -> one.choice(type)).toList())
                .orElse(fallback);
    }

    private static OptionalInt count(Field parent, String key, int least) {
        return parent.find(key)
                .map(field -> OptionalInt.of(field.integer(least, Integer.MAX_VALUE)))
                .orElse(OptionalInt.empty());
    }
}
