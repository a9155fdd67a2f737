package igs.verify.runner;

import igs.verify.Scope;
import igs.verify.properties.PropertyRunner;
import igs.verify.vectors.Suite;
import igs.verify.vectors.TestVector;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a verification runs.
 *
 * @param seed of the vectors and of the properties' examples
 * @param properties whether the properties run after the vectors
 * @param strict whether a skip fails the run
 */
public record Plan(Scope scope, long seed, Selection selection, boolean properties, boolean strict) {
    /** Returns the selected vectors. Code for a narrow scope seldom checks its input, so it is asked to only by name. */
    public Suite suite() {
        boolean invalid = !scope.isNarrow() || selection.asksFor(TestVector.INVALID);
        return Suite.of(scope, seed, selection.and(id -> invalid || !id.startsWith(TestVector.INVALID + "/")));
    }

    /** Returns every id that a selection can pick from. */
    public List<String> ids() {
        return Stream.concat(
                        Suite.ids(scope).stream(), properties ? PropertyRunner.ids(scope).stream() : Stream.empty())
                .toList();
    }
}
