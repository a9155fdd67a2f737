package igs.io.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * What is known about a file of solutions before it is read. The scenario's antennas settle the rest.
 *
 * @param variable {@code --solution-var}: its variable, perhaps followed by a comma and that of the pseudo-covariances
 *     or the conjugate precoders
 * @param form {@code --solution-as}: {@code covariances}, {@code precoders} or {@code powers}
 * @param axes {@code --solution-axes}: its axes in order, from {@code draw,user,tx-ant,stream,re-im}
 * @param scenarios counts the scenarios, unless they come from a pipe; this tells draws from other axes
 */
public record SolutionSelection(
        Optional<String> variable, Optional<String> form, Optional<String> axes, Supplier<OptionalLong> scenarios) {
    /** Leaves everything about a single scenario's solution to inference. */
    public static final SolutionSelection SINGLE =
            new SolutionSelection(Optional.empty(), Optional.empty(), Optional.empty(), () -> OptionalLong.of(1));

    /** Checks the names. */
    public SolutionSelection {
        form.ifPresent(SolutionSelection::parseForm);
        axes.ifPresent(SolutionSelection::parseAxes);
    }

    static SolutionForm parseForm(String name) {
        return Word.parse("--solution-as", name, List.of(SolutionForm.values()));
    }

    static List<Axis> parseAxes(String names) {
        return Axis.parse("--solution-axes", names, Axis.OF_SOLUTIONS);
    }
}
