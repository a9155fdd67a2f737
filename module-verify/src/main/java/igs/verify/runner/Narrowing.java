package igs.verify.runner;

import igs.model.InvalidInputException;
import igs.model.Objective;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import igs.verify.vectors.TestVector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A narrower scope that the replies point to: inside it none is wrong or skipped, and outside it few are right.
 *
 * @param omitted the parts of the model that the wrong answers lack, for a reader
 * @param reproduced how many wrong answers are those of a model without these parts
 * @param refused the further parts on which the implementation fails or skips
 */
record Narrowing(Scope scope, List<String> omitted, long reproduced, List<String> refused) {
    /** An answer can be right although its request breaks an assumption, as on a link that carries nothing. */
    private static final double LUCKY_SHARE = 0.1;

    /** One way to narrow a scope, and what it leaves out. */
    private record Step(String leftOut, UnaryOperator<Scope> narrow) {}

    /** The requests of one operation, as code with the omissions sees them, by whether it answered them rightly. */
    private record Replies(List<Request> right, List<Request> others) {}

    static Optional<Narrowing> of(Scope scope, List<Judgement> judgements) {
        List<Judgement> valid = judgements.stream()
                .filter(each -> !each.vector().group().equals(TestVector.INVALID))
                .toList();
        if (valid.stream().allMatch(Judgement::passed)) {
            return Optional.empty();
        }
        Scope omitting = Omissions.find(scope, valid);
        List<Judgement> right = valid.stream()
                .filter(each -> each.passed() || (!omitting.equals(scope) && Omissions.explains(omitting, each)))
                .toList();
        List<Replies> operations = Stream.of(Op.values())
                .map(op -> new Replies(
                        seen(omitting, right.stream().filter(each -> each.isOf(op))),
                        seen(omitting, valid.stream().filter(each -> each.isOf(op) && !right.contains(each)))))
                .filter(replies -> !replies.right().isEmpty())
                .toList();
        List<Step> steps = needed(steps(omitting, operations), omitting, operations);
        Scope narrow = omitting;
        for (Step step : steps) {
            narrow = step.narrow().apply(narrow);
        }
        // An operation without any right answer says nothing for or against a setting.
        Set<String> telling = right.stream().map(each -> each.vector().group()).collect(Collectors.toSet());
        if (narrow.equals(scope)
                || valid.stream()
                        .filter(each ->
                                !each.passed() && telling.contains(each.vector().group()))
                        .map(each -> each.vector().request())
                        .anyMatch(new Confinement(narrow)::contains)) {
            return Optional.empty();
        }
        return Optional.of(new Narrowing(
                narrow,
                leftOut(scope, omitting),
                right.stream().filter(each -> !each.passed()).count(),
                steps.stream().map(Step::leftOut).toList()));
    }

    /** Returns what was found, and the command to run with the given further arguments. */
    String text(String arguments) {
        List<String> lines = new ArrayList<>(List.of("The code seems to be for a narrower setting."));
        if (!omitted.isEmpty()) {
            lines.add("  " + reproduced + " wrong answers are right for a model without " + String.join(", ", omitted)
                    + ".");
        }
        if (!refused.isEmpty()) {
            lines.add("  Its right answers are exactly those to requests without " + String.join(", ", refused) + ".");
        }
        lines.add("  If that is meant, a whole suite inside that setting is:");
        lines.add("    "
                + Stream.of("igs verify", scope.flags(), arguments)
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(" ")));
        return String.join("\n", lines);
    }

    private static List<Request> seen(Scope scope, Stream<Judgement> judgements) {
        return judgements
                .map(each -> each.vector().request())
                .map(request -> {
                    try {
                        return request.accept(new Confinement(scope));
                    } catch (InvalidInputException e) {
                        return request;
                    }
                })
                .toList();
    }

    private static List<Step> steps(Scope scope, List<Replies> operations) {
        List<Step> steps = new ArrayList<>();
        for (Extension part : scope.extensions()) {
            steps.add(new Step(part.subject(), wider -> Omissions.without(wider, part)));
        }
        for (Assumption assumption : Assumption.values()) {
            if (assumption != Assumption.DOWNLINK || scope.extensions().contains(Extension.SERVING)) {
                steps.add(new Step(assumption.excluded(), wider -> wider.and(assumption)));
            }
        }
        Set<Objective> solved = operations.stream()
                .flatMap(replies -> replies.right().stream())
                .filter(request -> request.op().optimizes())
                .map(request ->
                        ((Request.OnScenario) request).scenario().problem().objective())
                .collect(Collectors.toSet());
        if (!solved.isEmpty()) {
            steps.add(new Step("other objectives", wider -> wider.only(solved)));
        }
        return steps;
    }

    /** Returns few steps that account for as many requests without a right answer as all steps do. */
    private static List<Step> needed(List<Step> steps, Scope scope, List<Replies> operations) {
        Map<Step, Set<Request>> accounted = new LinkedHashMap<>();
        for (Step step : steps) {
            Predicate<Request> outside =
                    Predicate.not(new Confinement(step.narrow().apply(scope))::contains);
            Set<Request> requests = new HashSet<>();
            for (Replies replies : operations) {
                List<Request> others = replies.others().stream().filter(outside).toList();
                if (!others.isEmpty()
                        && replies.right().stream().filter(outside).count()
                                <= LUCKY_SHARE
                                        * Math.min(
                                                others.size(), replies.right().size())) {
                    requests.addAll(others);
                }
            }
            // The steps that leave out least come first.
            if (!union(accounted.values()).containsAll(requests)) {
                accounted.put(step, requests);
            }
        }
        Set<Request> all = union(accounted.values());
        for (Step step : List.copyOf(accounted.keySet())) {
            Map<Step, Set<Request>> rest = new LinkedHashMap<>(accounted);
            rest.remove(step);
            if (union(rest.values()).equals(all)) {
                accounted.remove(step);
            }
        }
        return List.copyOf(accounted.keySet());
    }

    private static Set<Request> union(Collection<Set<Request>> sets) {
        return sets.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    private static List<String> leftOut(Scope wide, Scope narrow) {
        return Stream.of(
                        narrow.assumptions().stream()
                                .filter(assumption -> !wide.assumes(assumption))
                                .map(Assumption::excluded),
                        wide.extensions().stream()
                                .filter(part -> !narrow.extensions().contains(part))
                                .map(Extension::subject),
                        Stream.of("objectives other than "
                                        + narrow.allowedObjectives().get(0).key())
                                .filter(words -> !narrow.objectives().equals(wide.objectives())))
                .flatMap(Function.identity())
                .toList();
    }
}
