package igs.verify.adapter;

import igs.io.json.Field;
import igs.io.json.MatrixJson;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.WidelyLinearMap;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.SkippedException;
import igs.verify.protocol.NoAnswerException;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Request;
import igs.verify.protocol.Responder;
import igs.verify.protocol.Results;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * An implementation that sends each call through the protocol. An answer has the right shape and finite entries. A
 * {@code skip} raises {@link SkippedException}, and anything else {@link NoAnswerException}.
 */
public final class ProtocolImplementation implements Implementation {
    private final Responder responder;
    private final Scope scope;
    private final AtomicLong calls = new AtomicLong();

    /** Asks a responder, which the caller closes, in the forms of a scope. */
    public ProtocolImplementation(Responder responder, Scope scope) {
        this.scope = scope;
        this.responder = responder;
    }

    @Override
    public List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        Field result = ask(new Request.WidelyLinear(scenario));
        return Results.perLink(
                scenario.network().users(),
                (k, i) -> new WidelyLinearMap(link(result.get("h1"), k, i), link(result.get("h2"), k, i)));
    }

    @Override
    public RealModel realModel(Scenario scenario) {
        Field result = ask(new Request.RealForm(scenario));
        return new RealModel(grid(result.get("channels")), Results.matrices(result.get("noise")));
    }

    @Override
    public RealMatrix toReal(ComplexCovariance complex) {
        return MatrixJson.real(ask(new Request.ToReal(complex)).get("real"));
    }

    @Override
    public RealMatrix properPart(RealMatrix real) {
        return MatrixJson.real(ask(new Request.ProperPart(real)).get("real"));
    }

    @Override
    public Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        Field result = ask(new Request.Rates(scenario, covariances));
        return new Evaluation(
                result.get("rates").numbers(),
                result.find("value").map(Field::number).orElse(Double.NaN));
    }

    @Override
    public List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        return grid(ask(new Request.Gradient(scenario, covariances)).get("gradients"));
    }

    @Override
    public List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        return ask(new Request.Minorants(scenario, anchor, covariances))
                .get("rates")
                .numbers();
    }

    @Override
    public List<RealMatrix> mmStep(Scenario scenario, Signaling signaling, List<RealMatrix> anchor) {
        return Results.matrices(
                ask(new Request.MmStep(scenario, signaling, anchor)).get("covariances"));
    }

    @Override
    public Design solve(Scenario scenario, Signaling signaling) {
        Field result = ask(new Request.Solve(scenario, signaling));
        return new Design(
                Results.matrices(result.get("covariances")),
                result.find("rates").map(Field::numbers));
    }

    private Field ask(Request request) {
        Reply reply = responder.ask(request.op().key() + "/call-" + calls.incrementAndGet(), request.json(scope));
        if (reply instanceof Reply.Result answer) {
            try {
                return Field.root(request.conform(answer.result()));
            } catch (InvalidInputException e) {
                throw new NoAnswerException(String.valueOf(e.getMessage()));
            }
        }
        if (reply instanceof Reply.Skip skip) {
            throw new SkippedException(skip.reason());
        }
        if (reply instanceof Reply.Rejection rejection) {
            throw new NoAnswerException("the reply is an error: " + rejection.reason());
        }
        if (reply instanceof Reply.Missing missing) {
            String said = String.join(" | ", missing.lastWords());
            throw new NoAnswerException(missing.reason() + (said.isEmpty() ? "" : "; it last printed: " + said));
        }
        throw new NoAnswerException(((Reply.Unreadable) reply).reason());
    }

    private static ComplexMatrix link(Field links, int k, int i) {
        return MatrixJson.complex(links.list().get(k).list().get(i));
    }

    private static List<List<RealMatrix>> grid(Field rows) {
        return rows.list().stream().map(Results::matrices).toList();
    }
}
