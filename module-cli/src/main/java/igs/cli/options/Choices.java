package igs.cli.options;

import igs.model.Keyed;
import igs.model.Method;
import igs.model.Objective;
import igs.model.Signaling;
import java.util.Arrays;
import java.util.Iterator;

/** The spellings of a closed choice, for an option's {@code completionCandidates}. */
public abstract class Choices implements Iterable<String> {
    /** The schemes. */
    public static final class Signalings extends Choices {
        Signalings() {
            super(Signaling.values());
        }
    }

    /** The methods. */
    public static final class Methods extends Choices {
        Methods() {
            super(Method.values());
        }
    }

    /** The objectives. */
    public static final class Objectives extends Choices {
        Objectives() {
            super(Objective.values());
        }
    }

    private final Keyed[] constants;

    private Choices(Keyed[] constants) {
        this.constants = constants;
    }

    @Override
    public Iterator<String> iterator() {
        return Arrays.stream(constants).map(Keyed::key).iterator();
    }
}
