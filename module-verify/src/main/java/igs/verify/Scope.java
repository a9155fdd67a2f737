package igs.verify;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import igs.model.Objective;
import igs.model.Scenario;
import igs.verify.variants.Variants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The part of the model that an implementation is checked on.
 *
 * <pre>{@code Scope.of(List.of("classic", "sum-rate"), List.of("serving"))}</pre>
 *
 * @param assumptions what it takes for granted
 * @param objectives the objectives that it is asked about; all four if none is named
 * @param extensions what it has beyond the paper's model
 */
public record Scope(Set<Assumption> assumptions, Set<Objective> objectives, Set<Extension> extensions) {
    /** The paper's whole model, and nothing else. */
    public static final Scope DEFAULT = new Scope(Set.of(), Set.of(), Set.of());

    private static final String ASSUME = "--assume";
    private static final String WITH = "--with";

    /** The longer one comes first, and so is preferred in {@link #flags}. */
    private static final Map<String, Set<Assumption>> SHORTHANDS = new TreeMap<>(Map.of(
            "classic",
            EnumSet.of(
                    Assumption.IDEAL_IQ,
                    Assumption.NO_TX_NOISE,
                    Assumption.PROPER,
                    Assumption.EQUAL_ANTENNAS,
                    Assumption.UNIFORM_HARDWARE,
                    Assumption.NO_FLOORS),
            "paper",
            EnumSet.of(
                    Assumption.EQUAL_ANTENNAS,
                    Assumption.UNIFORM_HARDWARE,
                    Assumption.EQUAL_USERS,
                    Assumption.NO_FLOORS)));

    /** Copies the sets in their natural order. A downlink has {@link Extension#SERVING}. */
    public Scope {
        assumptions = sorted(assumptions.stream());
        objectives = sorted(objectives.stream());
        extensions = sorted(Stream.concat(
                extensions.stream(),
                assumptions.contains(Assumption.DOWNLINK) ? Stream.of(Extension.SERVING) : Stream.empty()));
    }

    /** Returns the scope of the words of {@code --assume}, such as {@code "classic,sum-rate"}. */
    public static Scope assuming(String words) {
        return of(List.of(words), List.of());
    }

    /**
     * Returns the scope of the words of {@code --assume} and {@code --with}. An entry may hold several, with commas.
     *
     * @throws InvalidInputException naming a word that is unknown, or two that contradict each other
     */
    public static Scope of(List<String> assume, List<String> with) {
        Map<String, Scope> assumable = new LinkedHashMap<>();
        SHORTHANDS.forEach((word, meaning) -> assumable.put(word, new Scope(meaning, Set.of(), Set.of())));
        Stream.of(Assumption.values()).forEach(each -> assumable.put(each.key(), DEFAULT.and(each)));
        Stream.of(Objective.values()).forEach(each -> assumable.put(each.key(), DEFAULT.only(Set.of(each))));
        Map<String, Scope> addable = new LinkedHashMap<>();
        Stream.of(Extension.values()).forEach(each -> addable.put(each.key(), DEFAULT.with(Set.of(each))));
        Scope scope = Stream.concat(
                        words(assume).map(word -> meaning(word, ASSUME, assumable, WITH, addable)),
                        words(with).map(word -> meaning(word, WITH, addable, ASSUME, assumable)))
                .reduce(DEFAULT, Scope::joined);
        if (scope.assumes(Assumption.MISO) && scope.assumes(Assumption.SISO)) {
            throw new InvalidInputException(
                    ASSUME,
                    "has miso and siso, which contradict each other: miso allows any number of transmit antennas, and"
                            + " siso only one; expected one of the two");
        }
        return scope;
    }

    /** Returns whether anything is taken for granted. */
    public boolean isNarrow() {
        return !assumptions.isEmpty() || !objectives.isEmpty();
    }

    /** Returns whether this is taken for granted. */
    public boolean assumes(Assumption assumption) {
        return assumptions.contains(assumption);
    }

    /** Returns the objectives that are asked about: at least one. */
    public List<Objective> allowedObjectives() {
        return objectives.isEmpty() ? List.of(Objective.values()) : List.copyOf(objectives);
    }

    /** Returns this scope with one more assumption. {@code siso} takes the place of {@code miso}. */
    public Scope and(Assumption assumption) {
        Set<Assumption> more = EnumSet.of(assumption);
        more.addAll(assumptions);
        if (more.contains(Assumption.SISO)) {
            more.remove(Assumption.MISO);
        }
        return new Scope(more, objectives, extensions);
    }

    /** Returns this scope with other objectives. */
    public Scope only(Set<Objective> allowed) {
        return new Scope(assumptions, allowed, extensions);
    }

    /** Returns this scope with other extensions. */
    public Scope with(Set<Extension> parts) {
        return new Scope(assumptions, objectives, parts);
    }

    /** Returns whether a scenario is inside. {@link Assumption#PROPER} is about signals, and so rules none out. */
    public boolean contains(Scenario scenario) {
        return allowedObjectives().contains(scenario.problem().objective())
                && Stream.of(Extension.values())
                        .allMatch(part -> extensions.contains(part) || !part.isIn(scenario.network()))
                && assumptions.stream().allMatch(assumption -> assumption.holdsFor(scenario));
    }

    /**
     * Returns a scenario as code for this scope sees it: without the impairments, differences, floors and limits that
     * are outside, and with the first allowed objective if its own is not. No matrix changes its shape.
     */
    public Scenario confine(Scenario scenario) {
        Scenario seen = scenario;
        for (Extension part : Extension.values()) {
            seen = extensions.contains(part) ? seen : part.drop(seen);
        }
        for (Assumption assumption : assumptions) {
            seen = assumption.confine(seen);
        }
        List<Objective> allowed = allowedObjectives();
        return allowed.contains(seen.problem().objective()) ? seen : Variants.withObjective(seen, allowed.get(0));
    }

    /** Returns the flags that select this scope, such as {@code --assume classic,sum-rate}; empty for the default. */
    public String flags() {
        List<String> words = new ArrayList<>();
        Set<Assumption> unsaid = new LinkedHashSet<>(assumptions);
        SHORTHANDS.forEach((word, meaning) -> {
            if (unsaid.containsAll(meaning)) {
                words.add(word);
                unsaid.removeAll(meaning);
            }
        });
        unsaid.forEach(assumption -> words.add(assumption.key()));
        objectives.forEach(objective -> words.add(objective.key()));
        List<String> parts = extensions.stream().map(Extension::key).toList();
        return (flag(ASSUME, words) + flag(WITH, parts)).strip();
    }

    private static String flag(String name, List<String> words) {
        return words.isEmpty() ? "" : " " + name + " " + String.join(",", words);
    }

    private static Stream<String> words(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(word -> word.strip().toLowerCase(Locale.ROOT));
    }

    private static Scope meaning(
            String word, String flag, Map<String, Scope> known, String otherFlag, Map<String, Scope> others) {
        Scope meaning = known.get(word);
        if (meaning != null) {
            return meaning;
        }
        String hint = others.containsKey(word) ? "; it is a word of " + otherFlag : "";
        throw new InvalidInputException(
                flag,
                "has the unknown word " + Text.quote(word) + ", expected some of " + String.join(", ", known.keySet())
                        + hint);
    }

    private Scope joined(Scope other) {
        return new Scope(
                sorted(Stream.concat(assumptions.stream(), other.assumptions.stream())),
                sorted(Stream.concat(objectives.stream(), other.objectives.stream())),
                sorted(Stream.concat(extensions.stream(), other.extensions.stream())));
    }

    private static <E extends Enum<E>> Set<E> sorted(Stream<E> constants) {
        return Collections.unmodifiableSet(
                new LinkedHashSet<>(constants.sorted().toList()));
    }
}
