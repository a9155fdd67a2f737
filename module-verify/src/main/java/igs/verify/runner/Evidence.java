package igs.verify.runner;

import igs.model.InvalidInputException;
import igs.verify.SkippedException;
import igs.verify.mistakes.MistakenImplementation;
import igs.verify.mistakes.Slip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The clues of one stage and subject, such as the noise of {@code real-model}, sorted into right and wrong. */
final class Evidence {
    /**
     * Slips that reproduce most wrong answers reproduce one of a few, so the others are spared the whole test.
     * The few are taken from the first half, since clues are added from the smallest request up.
     */
    private static final int PROBES = 4;

    /** A probe passes over so many answers on which the slips have no definite effect. */
    private static final int LOOK_AHEAD = 8;

    private static final int SEVERAL = 3;

    private final List<Clue> right = new ArrayList<>();
    private final List<Clue> wrong = new ArrayList<>();

    /** Adds a clue, unless it is too blunt to agree with the verdict that its vector passed. */
    void add(Clue clue, boolean passed) {
        fit(Set.of(), clue).ifPresent(fits -> {
            if (fits) {
                right.add(clue);
            } else if (!passed) {
                wrong.add(clue);
            }
        });
    }

    /** Returns the clues that a correct implementation would not give. */
    List<Clue> wrong() {
        return wrong;
    }

    /**
     * Returns how many wrong answers some slips reproduce, or 0 if they do not fit. To fit, they must change no right
     * answer and reproduce more than half of the wrong ones. The rest may be those of a rarer, unknown mistake. Slips
     * that have no definite effect on most requests must reproduce several answers, and all on which they have one.
     */
    int explainedBy(Set<Slip> slips) {
        Clue first = wrong.get(0);
        if (first.isBlunt() && slips.size() > 1) {
            return 0;
        }
        boolean promising = IntStream.range(0, PROBES)
                .map(n -> (2 * n + 1) * wrong.size() / (4 * PROBES))
                .distinct()
                .anyMatch(n -> fitsFirstDefinite(slips, wrong.subList(n, wrong.size())));
        if (!promising || !right.stream().allMatch(clue -> fit(slips, clue).orElse(true))) {
            return 0;
        }
        List<Boolean> definite =
                wrong.stream().flatMap(clue -> fit(slips, clue).stream()).toList();
        int count = Collections.frequency(definite, true);
        boolean most = 2 * count > wrong.size() && !first.isBlunt();
        boolean all = count == definite.size() && count >= SEVERAL;
        return (most || all) && count >= first.witnessesNeeded() ? count : 0;
    }

    private static boolean fitsFirstDefinite(Set<Slip> slips, List<Clue> clues) {
        for (Clue clue : clues.subList(0, Math.min(clues.size(), LOOK_AHEAD))) {
            Optional<Boolean> fits = fit(slips, clue);
            if (fits.isPresent()) {
                return fits.get();
            }
        }
        return false;
    }

    /** Returns whether code with some slips would give an answer; nothing if what it would give is not definite. */
    private static Optional<Boolean> fit(Set<Slip> slips, Clue clue) {
        try {
            return Optional.of(clue.fits(new MistakenImplementation(slips)));
        } catch (SkippedException | InvalidInputException e) {
            return Optional.empty();
        }
    }
}
