package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import igs.io.json.Json;
import igs.model.Hardware;
import igs.model.Objective;
import igs.model.Scenario;
import igs.verify.Assumption;
import igs.verify.Extension;
import igs.verify.Scope;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import igs.verify.variants.Variants;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the vectors that passed have shown, and what they have not. It is read from their requests, so it holds for
 * whatever was selected or skipped.
 *
 * @param operations those with a vector that passed
 * @param parts the parts of the model that one of those vectors has
 * @param missingParts the other parts
 * @param gaps for an operation, the parts that only other operations were checked on
 */
record Coverage(List<Op> operations, List<String> parts, List<String> missingParts, Map<Op, List<String>> gaps) {
    private static final Scope WIDEST = Scope.DEFAULT.with(EnumSet.allOf(Extension.class));
    private static final Set<Op> DESIGNS = EnumSet.of(Op.MM_STEP, Op.SOLVE);
    private static final Set<Op> ON_RATES = EnumSet.range(Op.RATES, Op.SOLVE);

    /** A part of the model, the operations whose answers it can change, and whether a passed vector has it. */
    private record Part(String name, Set<Op> changes, BiPredicate<Request, JsonNode> isIn) {}

    static Coverage of(List<Judgement> judgements, Scope scope) {
        Map<Op, Map<Request, JsonNode>> passed = new EnumMap<>(Op.class);
        for (Judgement each : judgements) {
            if (each.passed() && each.answer().isPresent()) {
                Request request = each.vector().request();
                passed.computeIfAbsent(request.op(), op -> new LinkedHashMap<>())
                        .put(request, each.answer().get());
            }
        }
        List<String> shown = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Map<Op, List<String>> gaps = new EnumMap<>(Op.class);
        for (Part part : parts(scope)) {
            Map<Boolean, List<Op>> having = passed.keySet().stream()
                    .filter(part.changes()::contains)
                    .collect(Collectors.partitioningBy(op -> passed.getOrDefault(op, Map.of()).entrySet().stream()
                            .anyMatch(asked -> part.isIn().test(asked.getKey(), asked.getValue()))));
            if (having.getOrDefault(true, List.of()).isEmpty()) {
                missing.add(part.name());
            } else {
                shown.add(part.name());
                having.getOrDefault(false, List.of())
                        .forEach(op -> gaps.computeIfAbsent(op, key -> new ArrayList<>())
                                .add(part.name()));
            }
        }
        return new Coverage(List.copyOf(passed.keySet()), shown, missing, gaps);
    }

    List<Op> missingOperations() {
        return Stream.of(Op.values()).filter(op -> !operations.contains(op)).toList();
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        json.set("operations", Json.array(operations, op -> TextNode.valueOf(op.key())));
        json.set("missingOperations", Json.array(missingOperations(), op -> TextNode.valueOf(op.key())));
        json.set("parts", Json.array(parts, TextNode::valueOf));
        json.set("missingParts", Json.array(missingParts, TextNode::valueOf));
        ObjectNode byOperation = json.putObject("gaps");
        gaps.forEach((op, names) -> byOperation.set(op.key(), Json.array(names, TextNode::valueOf)));
        return json;
    }

    private static List<Part> parts(Scope scope) {
        List<Part> parts = new ArrayList<>();
        for (Assumption assumption : Assumption.values()) {
            // The paper's model always has several transmitters, and never an antenna limit.
            boolean told =
                    switch (assumption) {
                        case DOWNLINK -> scope.extensions().contains(Extension.SERVING);
                        case NO_ANTENNA_LIMITS -> scope.extensions().contains(Extension.LIMITS);
                        default -> true;
                    };
            if (told) {
                parts.add(new Part(
                        assumption.excluded(),
                        changedBy(assumption),
                        (request, answer) -> breaks(request, assumption)));
            }
        }
        for (Extension extension : Extension.values()) {
            parts.add(new Part(
                    extension.subject(),
                    extension == Extension.LIMITS ? DESIGNS : ON_RATES,
                    (request, answer) -> extension.isIn(scenario(request).network())));
        }
        for (Objective objective : Objective.values()) {
            BiPredicate<Request, JsonNode> asked =
                    (request, answer) -> scenario(request).problem().objective() == objective;
            parts.add(new Part("maximising " + objective.key(), DESIGNS, asked));
        }
        parts.add(new Part("the value of the objective", Set.of(Op.RATES), (request, answer) -> answer.has("value")));
        return parts;
    }

    private static Set<Op> changedBy(Assumption assumption) {
        Set<Op> onNetworks = EnumSet.complementOf(EnumSet.of(Op.TO_REAL, Op.PROPER_PART));
        return switch (assumption) {
            case IDEAL_IQ, EQUAL_ANTENNAS, UNIFORM_HARDWARE, MISO, SISO, DOWNLINK -> onNetworks;
            case NO_TX_NOISE -> EnumSet.complementOf(EnumSet.of(Op.WIDELY_LINEAR, Op.TO_REAL, Op.PROPER_PART));
            case PROPER -> EnumSet.range(Op.TO_REAL, Op.SOLVE);
            case EQUAL_USERS, NO_FLOORS, NO_ANTENNA_LIMITS -> DESIGNS;
        };
    }

    private static boolean breaks(Request request, Assumption assumption) {
        if (assumption == Assumption.SISO) {
            return scenario(request).network().tx().stream().anyMatch(tx -> tx.antennas() > 1);
        }
        if (assumption == Assumption.IDEAL_IQ && ON_RATES.contains(request.op())) {
            // A receiver's imbalance changes no rate, and so shows nothing.
            return !WIDEST.and(assumption)
                    .contains(Variants.withHardware(scenario(request), tx -> tx, Hardware::withIdealIq));
        }
        return !new Confinement(WIDEST.and(assumption)).contains(request);
    }

    private static Scenario scenario(Request request) {
        return ((Request.OnScenario) request).scenario();
    }
}
