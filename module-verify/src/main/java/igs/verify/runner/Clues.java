package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.verify.Extension;
import igs.verify.audit.Claim;
import igs.verify.convergence.Convergence;
import igs.verify.convergence.Settling;
import igs.verify.convergence.Wmmse;
import igs.verify.protocol.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the clues in an answer of the right form.
 *
 * @param hasty whether a solver may have stopped at a usual threshold
 */
record Clues(JsonNode answer, boolean hasty) implements Request.Visitor<List<Clue>> {
    @Override
    public List<Clue> widelyLinear(Request.WidelyLinear request) {
        return List.of(new Clue.Entries(request, answer, List.of("h1", "h2")));
    }

    @Override
    public List<Clue> realModel(Request.RealForm request) {
        return List.of(entries(request, "channels"), entries(request, "noise"));
    }

    @Override
    public List<Clue> toReal(Request.ToReal request) {
        return List.of(entries(request, "real"));
    }

    @Override
    public List<Clue> properPart(Request.ProperPart request) {
        return List.of(entries(request, "real"));
    }

    @Override
    public List<Clue> rates(Request.Rates request) {
        return List.of(entries(request, "rates"));
    }

    @Override
    public List<Clue> gradient(Request.Gradient request) {
        return List.of(entries(request, "gradients"));
    }

    @Override
    public List<Clue> minorant(Request.Minorants request) {
        return List.of(entries(request, "rates"));
    }

    @Override
    public List<Clue> mmStep(Request.MmStep request) {
        List<RealMatrix> point = Judge.claim(answer).covariances();
        return needsNoMultipliers(request.scenario())
                ? List.of(new Clue.Maximizer(request.scenario(), request.signaling(), request.anchor(), point))
                : List.of();
    }

    @Override
    public List<Clue> solve(Request.Solve request) {
        Claim claim = Judge.claim(answer);
        List<RealMatrix> point = claim.covariances();
        Scenario design = Settling.of(request.scenario(), request.signaling()).design();
        List<Clue> clues = new ArrayList<>();
        if (claim.rates().isPresent()) {
            clues.add(entries(new Request.Rates(request.scenario(), point), "rates"));
        }
        if (hasty && Wmmse.solves(design)) {
            if (Convergence.breaches(design, request.signaling(), Claim.of(point))
                    .isEmpty()) {
                clues.add(new Clue.Halt(design, request.signaling(), point));
            }
        } else if (needsNoMultipliers(design)) {
            // MM ends at a point that maximises its own minorant.
            clues.add(new Clue.Maximizer(design, request.signaling(), point, point));
        }
        return clues;
    }

    private Clue entries(Request request, String member) {
        return new Clue.Entries(request, answer, List.of(member));
    }

    private static boolean needsNoMultipliers(Scenario scenario) {
        return !scenario.problem().objective().isProfile()
                && Collections.max(scenario.problem().minRate()) == 0
                && Stream.of(Extension.values()).noneMatch(part -> part.isIn(scenario.network()));
    }
}
