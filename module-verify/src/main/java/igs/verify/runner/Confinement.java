package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.verify.Assumption;
import igs.verify.Scope;
import igs.verify.protocol.Request;
import java.util.Comparator;
import java.util.List;

/** A request as code for a scope sees it. */
record Confinement(Scope scope) implements Request.Visitor<Request> {
    /** Returns whether a request is inside the scope. */
    boolean contains(Request request) {
        if (request instanceof Request.OnScenario about && !scope.contains(about.scenario())) {
            return false;
        }
        // Unlike equals, this takes −0 for 0.
        Comparator<JsonNode> byValue =
                (a, b) -> a.equals(b) || (a.isNumber() && a.doubleValue() == b.doubleValue()) ? 0 : 1;
        return !isProper()
                || request.json().equals(byValue, request.accept(this).json());
    }

    @Override
    public Request widelyLinear(Request.WidelyLinear request) {
        return new Request.WidelyLinear(scope.confine(request.scenario()));
    }

    @Override
    public Request realModel(Request.RealForm request) {
        return new Request.RealForm(scope.confine(request.scenario()));
    }

    @Override
    public Request toReal(Request.ToReal request) {
        ComplexCovariance complex = request.complex();
        return new Request.ToReal(new ComplexCovariance(
                complex.covariance(), complex.pseudoCovariance().times(isProper() ? 0 : 1)));
    }

    @Override
    public Request properPart(Request.ProperPart request) {
        return new Request.ProperPart(signals(List.of(request.real())).get(0));
    }

    @Override
    public Request rates(Request.Rates request) {
        return new Request.Rates(scope.confine(request.scenario()), signals(request.covariances()));
    }

    @Override
    public Request gradient(Request.Gradient request) {
        return new Request.Gradient(scope.confine(request.scenario()), signals(request.covariances()));
    }

    @Override
    public Request minorant(Request.Minorants request) {
        return new Request.Minorants(
                scope.confine(request.scenario()), signals(request.anchor()), signals(request.covariances()));
    }

    @Override
    public Request mmStep(Request.MmStep request) {
        return new Request.MmStep(
                scope.confine(request.scenario()), scheme(request.signaling()), signals(request.anchor()));
    }

    @Override
    public Request.Solve solve(Request.Solve request) {
        return new Request.Solve(scope.confine(request.scenario()), scheme(request.signaling()));
    }

    private List<RealMatrix> signals(List<RealMatrix> covariances) {
        return isProper()
                ? covariances.stream().map(ComplexCovariance::properPart).toList()
                : covariances;
    }

    private Signaling scheme(Signaling asked) {
        return isProper() ? Signaling.PGS : asked;
    }

    private boolean isProper() {
        return scope.assumes(Assumption.PROPER);
    }
}
