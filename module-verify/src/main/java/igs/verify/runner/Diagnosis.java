package igs.verify.runner;

import igs.verify.mistakes.Mistake;
import igs.verify.protocol.Op;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A known mistake that an implementation's answers show.
 *
 * @param stage the first operation that shows it
 * @param reproduced how many wrong answers the mistake reproduces there, with the others that are diagnosed
 * @param wrong how many wrong answers it was tried on
 * @param rivals the mistakes that give the same answers in its place
 */
public record Diagnosis(Mistake mistake, Op stage, int reproduced, int wrong, List<Mistake> rivals) {
    /** Copies the rivals. */
    public Diagnosis {
        rivals = List.copyOf(rivals);
    }

    Diagnosis withRivalsAmong(List<Mistake> remaining) {
        return new Diagnosis(
                mistake,
                stage,
                reproduced,
                wrong,
                rivals.stream().filter(remaining::contains).toList());
    }

    /** Returns the name, the evidence and the fix, on four lines. */
    public String text() {
        String alike = rivals.isEmpty()
                ? ""
                : rivals.stream().map(Mistake::key).collect(Collectors.joining(" or ", " So does ", " in its place."));
        return String.join(
                "\n",
                "Diagnosis: " + mistake.key(),
                "  " + mistake.description(),
                "  Fix: " + mistake.fix(),
                "  Evidence: " + (mistake.isConvention() ? "this convention" : "making this mistake") + " reproduces "
                        + reproduced + " of " + wrong + " wrong " + stage.key() + " answers." + alike);
    }
}
