package igs.cli.serve;

import igs.io.file.Text;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.InvalidInputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Translates a caller's keywords into a command's flags, and the command's messages back. */
final class Keywords {
    /** The flags that a call sets itself, or that would replace its results with other output. */
    private static final Set<String> RESERVED = Set.of(
            "--help",
            "--version",
            "--json",
            "--precoders",
            "--covariances",
            "--impl",
            "--answers",
            "--write-requests",
            "--properties");

    /** A flag, and the next word if that could be its value. */
    private static final Pattern FLAG =
            Pattern.compile("(?<![\\w/-])(--[a-z]+(?:-[a-z]+)*)( [a-z]+(?:[,-][a-z]+)*\\b)?");

    /** The flags whose values messages suggest, and the words that follow them in a sentence instead. */
    private static final Pattern SUGGESTED = Pattern.compile("--(.*axes|assume|with|entries|solution-as|signaling|"
            + "objective|method) (?!(is|are|and|or|to|for|with|if|has|names|says|of|in|as|again)$).*");

    /** What a report says that only a user of the command line could follow. */
    private static final Pattern FOR_THE_SHELL =
            Pattern.compile("; --json lists all| --write-requests requests\\.jsonl|igs verify (?=--)");

    private final CommandSpec command;
    private final List<String> names;
    private final String pair;

    /**
     * Takes the caller's words.
     *
     * @param names the temporary files, each followed by its name for the caller
     * @param pair the format of a keyword with a text as its value
     */
    Keywords(CommandSpec command, List<String> names, String pair) {
        this.command = command;
        this.names = names;
        this.pair = pair;
    }

    /** Returns the flags, each in one word with its value, so that no value is taken for a flag. */
    List<String> flags(Field options, String directory) {
        List<String> flags = new ArrayList<>();
        options.node().properties().forEach(given -> {
            OptionSpec option = option(given.getKey());
            Field value = new Field(given.getKey(), given.getValue());
            List<String> words = value.list().stream().map(Field::text).toList();
            String word = String.join(",", words);
            String flag = option.longestName();
            if (option.typeInfo().isBoolean()) {
                if (isSet(value, word)) {
                    flags.add(flag);
                }
            } else if (option.isMultiValue()) {
                words.forEach(each -> flags.add(flag + "=" + each));
            } else {
                boolean relative = option.type() == Path.class && !word.isEmpty() && !new File(word).isAbsolute();
                flags.add(flag + "=" + (relative ? directory + File.separator + word : word));
            }
        });
        return flags;
    }

    /** Returns a message with keywords for the flags, and the caller's names for the temporary files. */
    String reworded(String message) {
        String text = message;
        for (int n = 0; n < names.size(); n += 2) {
            text = text.replace(Text.printable(names.get(n)), names.get(n + 1));
        }
        return FLAG.matcher(FOR_THE_SHELL.matcher(text).replaceAll(""))
                .replaceAll(found -> Matcher.quoteReplacement(offered(found.group(1))
                        .map(option -> withValue(keyword(option), found))
                        .orElse(found.group())));
    }

    private String withValue(String keyword, MatchResult flag) {
        String rest = flag.group().substring(flag.group(1).length());
        return SUGGESTED.matcher(flag.group()).matches() ? String.format(pair, keyword, rest.strip()) : keyword + rest;
    }

    /** Python cannot have the keyword {@code with}, so an underscore at the end is passed over. */
    private OptionSpec option(String keyword) {
        String name = keyword.endsWith("_") ? keyword.substring(0, keyword.length() - 1) : keyword;
        return offered("--" + name.toLowerCase(Locale.ROOT).replace('_', '-')).orElseGet(() -> {
            Field.root(Json.object().putNull(keyword))
                    .allowing(command.options().stream()
                            .filter(option -> !RESERVED.contains(option.longestName()))
                            .map(Keywords::keyword)
                            .toArray(String[]::new));
            throw new IllegalStateException(keyword + " is offered and has no flag");
        });
    }

    private Optional<OptionSpec> offered(String flag) {
        return Optional.ofNullable(command.optionsMap().get(flag)).filter(option -> !RESERVED.contains(flag));
    }

    private static String keyword(OptionSpec option) {
        return option.longestName().substring(2).replace('-', '_');
    }

    /** MATLAB's users write 1 and 0 as well. */
    private static boolean isSet(Field value, String word) {
        return switch (word) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new InvalidInputException(value.path(), "is " + Text.quote(word) + ", expected true or false");
        };
    }
}
