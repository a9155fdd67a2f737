package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.InvalidInputException;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.convergence.Convergence;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the parts of the model that an implementation overlooks, by overlooking them too and comparing the answers. */
final class Omissions {
    /** What code can leave out and still answer. */
    private static final List<UnaryOperator<Scope>> IMPAIRMENTS = List.of(
            scope -> scope.and(Assumption.IDEAL_IQ),
            scope -> scope.and(Assumption.NO_TX_NOISE),
            scope -> scope.and(Assumption.PROPER),
            scope -> scope.and(Assumption.UNIFORM_HARDWARE),
            scope -> without(scope, Extension.DISTORTION));

    /** Fewer answers could agree by chance, on networks that are made to be simple. */
    private static final int WITNESSES = 3;

    /** The stored problems are not chosen for hasty methods, so this is twice what those may lack elsewhere. */
    private static final double GAIN = 2 * Convergence.SHORTFALL;

    /** Each solution that is tried costs an audit and a solve. */
    private static final int SOLUTIONS_TRIED = 8;

    private Omissions() {}

    /** Returns the widest scope whose model gives most of the wrong answers; the given one if none does. */
    static Scope find(Scope scope, List<Judgement> judgements) {
        Scope found = scope;
        for (Op op : Op.values()) {
            List<Judgement> answered = judgements.stream()
                    .filter(each -> each.isOf(op) && each.answer().isPresent())
                    .toList();
            List<Judgement> wrong =
                    answered.stream().filter(each -> !each.passed()).toList();
            if (wrong.size() >= WITNESSES && !op.optimizes()) {
                // Where the omissions so far explain most, the search is spared.
                boolean explained = 2 * count(found, wrong) > wrong.size();
                found = explained ? found : inFormulas(found, wrong, answered);
            } else if (wrong.size() >= WITNESSES && op == Op.SOLVE) {
                found = inSolutions(found, wrong);
            }
        }
        return found;
    }

    /** Returns whether an answer is the right one to its request as code for a scope sees it. */
    static boolean explains(Scope scope, Judgement judgement) {
        Request request = judgement.vector().request();
        Confinement confinement = new Confinement(scope);
        if (judgement.answer().isEmpty() || confinement.contains(request)) {
            return judgement.passed();
        }
        JsonNode answer = judgement.answer().get();
        try {
            Request seen = request.accept(confinement);
            if (seen instanceof Request.Solve solve) {
                return Convergence.gainsLittle(
                        solve.scenario(), solve.signaling(), Judge.claim(answer).covariances(), GAIN);
            }
            return !seen.op().optimizes()
                    && seen.accept(new Clues(answer, false)).stream()
                            .allMatch(clue ->
                                    clue instanceof Clue.Entries entries && entries.fit(Implementation.reference()));
        } catch (InvalidInputException e) {
            // The scenario that such code sees is not a valid one.
            return false;
        }
    }

    static Scope without(Scope scope, Extension part) {
        return scope.with(
                scope.extensions().stream().filter(other -> other != part).collect(Collectors.toSet()));
    }

    private static Scope inFormulas(Scope known, List<Judgement> wrong, List<Judgement> answered) {
        Set<Scope> candidates = new LinkedHashSet<>(List.of(known));
        IMPAIRMENTS.forEach(omit -> List.copyOf(candidates).forEach(scope -> candidates.add(omit.apply(scope))));
        Scope best = best(List.copyOf(candidates), wrong, WITNESSES);
        return answered.stream().filter(Judgement::passed).allMatch(each -> explains(best, each)) ? best : known;
    }

    /** A solver that is given no choice of objective solves its own, and knows no floors. */
    private static Scope inSolutions(Scope known, List<Judgement> wrong) {
        Scope textbook = known.and(Assumption.IDEAL_IQ)
                .and(Assumption.NO_TX_NOISE)
                .and(Assumption.PROPER)
                .and(Assumption.UNIFORM_HARDWARE);
        Set<Scope> candidates = new LinkedHashSet<>();
        for (Scope scope : List.of(known, without(known, Extension.LIMITS), textbook)) {
            candidates.add(scope);
            scope.allowedObjectives()
                    .forEach(objective ->
                            candidates.add(scope.only(Set.of(objective)).and(Assumption.NO_FLOORS)));
        }
        int size = Math.min(wrong.size(), SOLUTIONS_TRIED);
        List<Judgement> sample = IntStream.range(0, size)
                .mapToObj(n -> wrong.get(n * wrong.size() / size))
                .toList();
        return best(List.copyOf(candidates), sample, Math.max(WITNESSES, size / 2 + 1));
    }

    /** Returns the first candidate that explains the most answers, or the very first if they are too few. */
    private static Scope best(List<Scope> candidates, List<Judgement> wrong, int least) {
        List<Long> counts =
                candidates.parallelStream().map(scope -> count(scope, wrong)).toList();
        long most = Collections.max(counts);
        return candidates.get(most < least ? 0 : counts.indexOf(most));
    }

    private static long count(Scope scope, List<Judgement> wrong) {
        return wrong.stream().filter(each -> explains(scope, each)).count();
    }
}
