package igs.io.array;

import igs.io.file.Text;
import igs.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One of the words that a flag for array files takes, spelt in lower case with hyphens. */
sealed interface Word permits Axis, Entries, SolutionForm {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <W extends Word> W parse(String option, String text, List<W> choices) {
        return choices.stream()
                .filter(choice -> choice.key().equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        option, "has " + Text.quote(text.strip()) + ", expected names from " + join(choices)));
    }

    static String join(List<? extends Word> words) {
        return words.stream().map(word -> word.key()).collect(Collectors.joining(","));
    }
}
