package igs.verify.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.ComplexCovariance;
import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.Scope;
import igs.verify.audit.Audit;
import igs.verify.audit.Finding;
import java.util.Collections;
import java.util.List;

/** One question to an implementation. Covariances and anchors are real, one 2N_T×2N_T matrix per user. */
public sealed interface Request {
    /** One method per operation, so that a new one does not compile until every visitor handles it. */
    interface Visitor<T> {
        T widelyLinear(WidelyLinear request);

        T realModel(RealForm request);

        T toReal(ToReal request);

        T properPart(ProperPart request);

        T rates(Rates request);

        T gradient(Gradient request);

        T minorant(Minorants request);

        T mmStep(MmStep request);

        T solve(Solve request);
    }

    /** A request about a network. */
    sealed interface OnScenario extends Request {
        /** Returns the network and its problem. */
        Scenario scenario();
    }

    /** Asks for {@code h1} and {@code h2} of Lemma 1. */
    record WidelyLinear(Scenario scenario) implements OnScenario {
        @Override
        public Op op() {
            return Op.WIDELY_LINEAR;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.widelyLinear(this);
        }
    }

    /** Asks for the {@code channels} and {@code noise} of Lemma 2. */
    record RealForm(Scenario scenario) implements OnScenario {
        @Override
        public Op op() {
            return Op.REAL_MODEL;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.realModel(this);
        }
    }

    /** Asks for the {@code real} covariance of a complex signal. */
    record ToReal(ComplexCovariance complex) implements Request {
        @Override
        public Op op() {
            return Op.TO_REAL;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.toReal(this);
        }
    }

    /** Asks for the proper part of a covariance, as {@code real}. */
    record ProperPart(RealMatrix real) implements Request {
        @Override
        public Op op() {
            return Op.PROPER_PART;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.properPart(this);
        }
    }

    /** Asks for the {@code rates} and optionally the objective's {@code value}. */
    record Rates(Scenario scenario, List<RealMatrix> covariances) implements OnScenario {
        @Override
        public Op op() {
            return Op.RATES;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.rates(this);
        }
    }

    /** Asks for the {@code gradients} of the rates. */
    record Gradient(Scenario scenario, List<RealMatrix> covariances) implements OnScenario {
        @Override
        public Op op() {
            return Op.GRADIENT;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.gradient(this);
        }
    }

    /** Asks for the minorants of Lemma 5, as {@code rates}. */
    record Minorants(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) implements OnScenario {
        @Override
        public Op op() {
            return Op.MINORANT;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.minorant(this);
        }
    }

    /** Asks for {@code covariances} that solve one MM iteration. */
    record MmStep(Scenario scenario, Signaling signaling, List<RealMatrix> anchor) implements OnScenario {
        @Override
        public Op op() {
            return Op.MM_STEP;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.mmStep(this);
        }

        /** Returns why covariances are not within the scheme and the limits. The floors are not looked at. */
        public List<String> breaches(List<RealMatrix> covariances) {
            Problem withoutFloors = scenario.problem().withMinRate(Collections.nCopies(covariances.size(), 0.0));
            return Audit.of(new Scenario(scenario.network(), withoutFloors), signaling, covariances).findings().stream()
                    .filter(finding -> finding.criterion().isConstraint())
                    .map(Finding::message)
                    .toList();
        }
    }

    /** Asks for {@code covariances} that solve the problem, and optionally their {@code rates}. */
    record Solve(Scenario scenario, Signaling signaling) implements OnScenario {
        @Override
        public Op op() {
            return Op.SOLVE;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.solve(this);
        }
    }

    /**
     * Reads {@code op} and its arguments.
     *
     * @throws igs.model.InvalidInputException if an implementation should reject the request
     */
    static Request read(Field request) {
        return RequestJson.read(request);
    }

    /** Returns the line, without its end, that sends {@code op} and its arguments under an id. */
    static String line(String id, ObjectNode request) {
        return Json.write(Json.object().put("id", id).setAll(request));
    }

    /** Returns the operation. */
    Op op();

    /** Returns what a visitor makes of this request. */
    <T> T accept(Visitor<T> visitor);

    /** Returns {@code op} and its arguments, with the scenario in canonical form. */
    default ObjectNode json() {
        return json(Scope.DEFAULT);
    }

    /** Returns the same with the covariances also in the forms that code for a narrow scope works with. */
    default ObjectNode json(Scope scope) {
        return accept(new RequestJson(scope, Json.object().put("op", op().key())));
    }

    /**
     * Returns a reply's {@code result} with every list that MATLAB's {@code jsonencode} dropped put back, and
     * signals of any form as real {@code covariances}.
     *
     * @throws igs.model.InvalidInputException if it has the wrong shape, or an entry that is not a finite number
     */
    default JsonNode conform(JsonNode result) {
        return accept(new ResultForms()).conform(new Field("result", result));
    }
}
