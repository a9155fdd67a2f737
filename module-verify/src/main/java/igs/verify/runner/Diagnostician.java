package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.verify.mistakes.Mistake;
import igs.verify.mistakes.Slip;
import igs.verify.protocol.Op;
import igs.verify.report.Verdict;
import igs.verify.vectors.Expectation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names mistakes by making them. Stage by stage, it looks for the fewest slips that reproduce the most wrong answers. If
 * several explanations do that equally well, the mistakes of all are named, unless another stage tells them apart.
 */
final class Diagnostician {
    /** The most mistakes that are looked for at one stage, beside those of the earlier stages. */
    private static final int NEW_MISTAKES = 3;

    /** The same if one of them is a convention. There are too many of those to try in threes. */
    private static final int NEW_WITH_CONVENTION = 2;

    private final List<Judgement> judgements;
    private final Map<Mistake, Diagnosis> diagnoses = new LinkedHashMap<>();
    private final Map<Mistake, Slip> established = new EnumMap<>(Mistake.class);

    private Diagnostician(List<Judgement> judgements) {
        this.judgements = judgements;
    }

    static List<Diagnosis> diagnose(List<Judgement> judgements) {
        Diagnostician diagnostician = new Diagnostician(judgements);
        for (Op stage : Op.values()) {
            diagnostician.evidence(stage).forEach(evidence -> diagnostician.explain(stage, evidence));
        }
        return List.copyOf(diagnostician.diagnoses.values());
    }

    private List<Evidence> evidence(Op stage) {
        List<Judgement> answered = answered(stage);
        if (answered.stream().noneMatch(judgement -> judgement.check().verdict() == Verdict.FAILED)) {
            return List.of();
        }
        Map<List<String>, Evidence> bySubject = new LinkedHashMap<>();
        for (Judgement judgement : answered) {
            boolean hasty = judgement.vector().expectation() instanceof Expectation.Converged;
            for (Clue clue : judgement
                    .vector()
                    .request()
                    .accept(new Clues(judgement.answer().orElseThrow(), hasty))) {
                bySubject
                        .computeIfAbsent(clue.subject(), subject -> new Evidence())
                        .add(clue, judgement.passed());
            }
        }
        return bySubject.values().stream()
                .filter(evidence -> !evidence.wrong().isEmpty())
                .toList();
    }

    private void explain(Op stage, Evidence evidence) {
        Op formula = evidence.wrong().get(0).formula();
        int most = 0;
        List<Set<Slip>> best = List.of();
        for (List<Set<Slip>> ofOneSize :
                suspects(mistake -> mistake.showsIn(formula) && !isLookalike(mistake, stage))) {
            Map<Integer, List<Set<Slip>>> byCount =
                    ofOneSize.parallelStream().collect(Collectors.groupingBy(evidence::explainedBy));
            for (Map.Entry<Integer, List<Set<Slip>>> group : byCount.entrySet()) {
                if (group.getKey() > most) {
                    most = group.getKey();
                    best = group.getValue();
                }
            }
            if (most == evidence.wrong().size()) {
                break;
            }
        }
        name(stage, best, most, evidence.wrong().size());
    }

    private void name(Op stage, List<Set<Slip>> best, int reproduced, int wrong) {
        List<Set<Mistake>> explanations = best.stream()
                .map(slips -> slips.stream().map(Slip::mistake).collect(Collectors.toSet()))
                .toList();
        Set<Mistake> named = EnumSet.noneOf(Mistake.class);
        explanations.forEach(named::addAll);
        diagnoses
                .values()
                .removeIf(earlier -> !named.contains(earlier.mistake())
                        && earlier.mistake().showsIn(stage)
                        && earlier.rivals().stream().anyMatch(named::contains));
        for (Mistake mistake : named) {
            List<Mistake> rivals = named.stream()
                    .filter(other -> explanations.stream().noneMatch(each -> each.containsAll(List.of(mistake, other))))
                    .toList();
            Diagnosis diagnosis = new Diagnosis(mistake, stage, reproduced, wrong, rivals);
            diagnoses.merge(mistake, diagnosis, (earlier, later) -> earlier.withRivalsAmong(later.rivals()));
        }
        for (Slip slip : best.isEmpty() ? Set.<Slip>of() : best.get(0)) {
            established.put(slip.mistake(), slip);
        }
    }

    /**
     * Three mistakes are a plain factor of 2, which has other causes too. Halved covariances give the rates of doubled
     * noise, halved noise those of doubled covariances, and a derivative is doubled by counting symmetric entries twice.
     * So the stage where such a mistake is made overrules the later ones.
     */
    private boolean isLookalike(Mistake mistake, Op stage) {
        if (diagnoses.containsKey(mistake)) {
            return false;
        }
        return switch (mistake) {
            case NOISE_HALF ->
                stage != Op.REAL_MODEL && !answered(Op.REAL_MODEL).isEmpty();
            case RATE_HALF -> stage == Op.GRADIENT && !answered(Op.RATES).isEmpty();
            case COVARIANCE_HALF ->
                stage != Op.TO_REAL
                        && !answered(Op.REAL_MODEL).stream().allMatch(Judgement::passed)
                        && diagnoses.values().stream()
                                .noneMatch(found -> found.stage().compareTo(Op.REAL_MODEL) <= 0);
            default -> false;
        };
    }

    /** Returns the sets of slips to try, by size: a few alone, and a few on top of or in place of those established. */
    private List<List<Set<Slip>>> suspects(Predicate<Mistake> possible) {
        List<Set<Slip>> few = new ArrayList<>(List.of(EnumSet.noneOf(Slip.class)));
        for (Mistake mistake : Arrays.stream(Mistake.values()).filter(possible).toList()) {
            for (Set<Slip> smaller : List.copyOf(few)) {
                // The conventions come last, so a set that has one is extended by conventions alone.
                if (smaller.size() < (mistake.isConvention() ? NEW_WITH_CONVENTION : NEW_MISTAKES)) {
                    Slip.of(mistake).forEach(slip -> few.add(joined(Set.of(slip), smaller)));
                }
            }
        }
        Set<Slip> earlier = established.values().stream()
                .filter(slip -> possible.test(slip.mistake()))
                .collect(Collectors.toSet());
        return List.copyOf(few.stream()
                .flatMap(slips -> Stream.of(slips, joined(slips, earlier)))
                .filter(slips -> !slips.isEmpty())
                .distinct()
                .collect(Collectors.groupingBy(Set::size, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** Returns some slips, and those of the others whose mistake is not among them. */
    private static Set<Slip> joined(Set<Slip> slips, Set<Slip> others) {
        Set<Slip> all = EnumSet.noneOf(Slip.class);
        all.addAll(slips);
        others.stream()
                .filter(other -> slips.stream().noneMatch(slip -> slip.mistake() == other.mistake()))
                .forEach(all::add);
        return all;
    }

    private static int size(JsonNode value) {
        int size = 1;
        for (JsonNode part : value) {
            size += size(part);
        }
        return size;
    }

    private List<Judgement> answered(Op stage) {
        return judgements.stream()
                .filter(judgement -> judgement.isOf(stage) && judgement.answer().isPresent())
                .sorted(Comparator.comparingInt(
                        judgement -> size(judgement.vector().json())))
                .toList();
    }
}
