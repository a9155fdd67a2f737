package igs.verify.adapter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.InvalidInputException;
import igs.verify.Implementation;
import igs.verify.SkippedException;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Request;
import igs.verify.protocol.Responder;
import igs.verify.protocol.Results;

/**
 * Answers the protocol with Java code. Only {@link InvalidInputException} counts as rejecting a request; any other
 * exception is a crash.
 *
 * @param implementation the code that is asked
 */
public record JavaResponder(Implementation implementation) implements Responder, Request.Visitor<ObjectNode> {
    @Override
    public Reply ask(String id, ObjectNode request) {
        try {
            return new Reply.Result(answer(Request.read(Field.root(request))));
        } catch (SkippedException e) {
            return new Reply.Skip(String.valueOf(e.getMessage()));
        } catch (InvalidInputException e) {
            return new Reply.Rejection(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return new Reply.Missing("the implementation threw " + e);
        }
    }

    /** Returns the {@code result} of a request, and lets the implementation's exceptions through. */
    public ObjectNode answer(Request request) {
        return request.accept(this);
    }

    @Override
    public ObjectNode widelyLinear(Request.WidelyLinear request) {
        return Results.links(implementation.widelyLinear(request.scenario()));
    }

    @Override
    public ObjectNode realModel(Request.RealForm request) {
        return Results.model(implementation.realModel(request.scenario()));
    }

    @Override
    public ObjectNode toReal(Request.ToReal request) {
        return Results.real(implementation.toReal(request.complex()));
    }

    @Override
    public ObjectNode properPart(Request.ProperPart request) {
        return Results.real(implementation.properPart(request.real()));
    }

    @Override
    public ObjectNode rates(Request.Rates request) {
        Implementation.Evaluation evaluation = implementation.rates(request.scenario(), request.covariances());
        ObjectNode result = Results.rates(evaluation.rates());
        return Double.isNaN(evaluation.value()) ? result : result.put("value", evaluation.value());
    }

    @Override
    public ObjectNode gradient(Request.Gradient request) {
        return Results.gradients(implementation.gradient(request.scenario(), request.covariances()));
    }

    @Override
    public ObjectNode minorant(Request.Minorants request) {
        return Results.rates(implementation.minorant(request.scenario(), request.anchor(), request.covariances()));
    }

    @Override
    public ObjectNode mmStep(Request.MmStep request) {
        return Results.covariances(implementation.mmStep(request.scenario(), request.signaling(), request.anchor()));
    }

    @Override
    public ObjectNode solve(Request.Solve request) {
        Implementation.Design design = implementation.solve(request.scenario(), request.signaling());
        ObjectNode result = Results.covariances(design.covariances());
        design.rates().ifPresent(rates -> result.set("rates", Json.numbers(rates)));
        return result;
    }
}
