package igs.verify.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.io.json.PointJson;
import igs.io.json.ScenarioJson;
import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.verify.Assumption;
import igs.verify.Scope;
import java.util.List;
import java.util.Set;

/**
 * Requests as JSON, without their ids.
 *
 * @param json the object that a visit adds the arguments to
 */
record RequestJson(Scope scope, ObjectNode json) implements Request.Visitor<ObjectNode> {
    private static final String COVARIANCES = "covariances";
    private static final String ANCHOR = "anchor";
    private static final String SIGNALING = "signaling";

    static Request read(Field request) {
        Field name = request.get("op");
        return switch (Op.withKey(name.text()).orElseThrow(() -> name.expected("an operation of the protocol"))) {
            case WIDELY_LINEAR -> new Request.WidelyLinear(scenario(request));
            case REAL_MODEL -> new Request.RealForm(scenario(request));
            case TO_REAL ->
                new Request.ToReal(new ComplexCovariance(
                        MatrixJson.complex(request.get("covariance")),
                        MatrixJson.complex(request.get("pseudoCovariance"))));
            case PROPER_PART -> new Request.ProperPart(MatrixJson.real(request.get("real")));
            case RATES -> new Request.Rates(scenario(request), matrices(request, COVARIANCES));
            case GRADIENT -> new Request.Gradient(scenario(request), matrices(request, COVARIANCES));
            case MINORANT ->
                new Request.Minorants(scenario(request), matrices(request, ANCHOR), matrices(request, COVARIANCES));
            case MM_STEP -> new Request.MmStep(scenario(request), signaling(request), matrices(request, ANCHOR));
            case SOLVE -> new Request.Solve(scenario(request), signaling(request));
        };
    }

    @Override
    public ObjectNode widelyLinear(Request.WidelyLinear request) {
        return about(request);
    }

    @Override
    public ObjectNode realModel(Request.RealForm request) {
        return about(request);
    }

    @Override
    public ObjectNode toReal(Request.ToReal request) {
        json.set("covariance", MatrixJson.write(request.complex().covariance()));
        return json.set("pseudoCovariance", MatrixJson.write(request.complex().pseudoCovariance()));
    }

    @Override
    public ObjectNode properPart(Request.ProperPart request) {
        return json.set("real", MatrixJson.write(request.real()));
    }

    @Override
    public ObjectNode rates(Request.Rates request) {
        return about(request).setAll(signals(request.covariances()));
    }

    @Override
    public ObjectNode gradient(Request.Gradient request) {
        return about(request).setAll(signals(request.covariances()));
    }

    @Override
    public ObjectNode minorant(Request.Minorants request) {
        about(request).set(ANCHOR, Results.write(request.anchor()));
        return json.setAll(signals(request.covariances()));
    }

    @Override
    public ObjectNode mmStep(Request.MmStep request) {
        return about(request).put(SIGNALING, request.signaling().key()).set(ANCHOR, Results.write(request.anchor()));
    }

    @Override
    public ObjectNode solve(Request.Solve request) {
        return about(request).put(SIGNALING, request.signaling().key());
    }

    private ObjectNode about(Request.OnScenario request) {
        return json.set("scenario", ScenarioJson.write(request.scenario()));
    }

    private ObjectNode signals(List<RealMatrix> covariances) {
        ObjectNode forms = Results.covariances(covariances);
        if (scope.isNarrow()) {
            PointJson.write(forms, covariances, Set.of(PointJson.Form.COMPLEX));
        }
        if (scope.assumes(Assumption.PROPER)) {
            forms.set("precoders", Json.array(Precoders.of(covariances), MatrixJson::write));
        }
        return forms;
    }

    private static Scenario scenario(Field request) {
        return ScenarioJson.read(request.get("scenario"));
    }

    private static Signaling signaling(Field request) {
        return request.get(SIGNALING).choice(Signaling.class);
    }

    private static List<RealMatrix> matrices(Field request, String key) {
        return Results.matrices(request.get(key));
    }
}
