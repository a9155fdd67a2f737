package igs.verify.runner;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks ids by globs, in which {@code *} is any text and {@code ?} any character. A group's name picks all of it. */
public final class Selection implements Predicate<String> {
    private final List<String> wanted;
    private final List<Pattern> only;
    private final List<Pattern> skip;

    /** Picks what matches one of {@code only}, or anything if that is empty, and none of {@code skip}. */
    public Selection(List<String> only, List<String> skip) {
        wanted = List.copyOf(only);
        this.only = only.stream().map(Selection::compile).toList();
        this.skip = skip.stream().map(Selection::compile).toList();
    }

    @Override
    public boolean test(String id) {
        return (only.isEmpty() || matches(only, id)) && !matches(skip, id);
    }

    /** Returns whether a glob of {@code only} spells out a group. */
    boolean asksFor(String group) {
        return wanted.stream().anyMatch(glob -> glob.startsWith(group));
    }

    private static boolean matches(List<Pattern> globs, String id) {
        return globs.stream().anyMatch(glob -> glob.matcher(id).matches());
    }

    private static Pattern compile(String glob) {
        return Pattern.compile(glob.replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining("", "", "(/.*)?")));
    }
}
