package igs.verify.protocol;

import static igs.verify.protocol.ResultForm.both;
import static igs.verify.protocol.ResultForm.complex;
import static igs.verify.protocol.ResultForm.grid;
import static igs.verify.protocol.ResultForm.isSet;
import static igs.verify.protocol.ResultForm.list;
import static igs.verify.protocol.ResultForm.matrix;
import static igs.verify.protocol.ResultForm.member;
import static igs.verify.protocol.ResultForm.number;
import static igs.verify.protocol.ResultForm.numbers;
import static igs.verify.protocol.ResultForm.optional;
import static igs.verify.protocol.ResultForm.square;

import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.PointJson;
import igs.io.json.StatedPoint;
import igs.model.InvalidInputException;
import igs.model.Network;

/** The form of each operation's result. */
final class ResultForms implements Request.Visitor<ResultForm> {
    private static final String RATES = "rates";

    @Override
    public ResultForm widelyLinear(Request.WidelyLinear request) {
        Network network = request.scenario().network();
        ResultForm links =
                grid(network.users(), (k, i) -> complex(network.rx().get(k).antennas(), network.txAntennasOf(i)));
        return both(member("h1", links), member("h2", links));
    }

    @Override
    public ResultForm realModel(Request.RealForm request) {
        Network network = request.scenario().network();
        ResultForm channels = grid(
                network.users(), (k, i) -> matrix(2 * network.rx().get(k).antennas(), 2 * network.txAntennasOf(i)));
        ResultForm noise =
                list(network.rx().stream().map(rx -> square(2 * rx.antennas())).toList());
        return both(member("channels", channels), member("noise", noise));
    }

    @Override
    public ResultForm toReal(Request.ToReal request) {
        return member("real", square(2 * request.complex().covariance().rows()));
    }

    @Override
    public ResultForm properPart(Request.ProperPart request) {
        return member("real", square(request.real().rows()));
    }

    @Override
    public ResultForm rates(Request.Rates request) {
        return both(member(RATES, perUser(request)), optional("value", number()));
    }

    @Override
    public ResultForm gradient(Request.Gradient request) {
        Network network = request.scenario().network();
        return member("gradients", grid(network.users(), (k, i) -> square(2 * network.txAntennasOf(i))));
    }

    @Override
    public ResultForm minorant(Request.Minorants request) {
        return member(RATES, perUser(request));
    }

    @Override
    public ResultForm mmStep(Request.MmStep request) {
        return signals(request.scenario().network());
    }

    @Override
    public ResultForm solve(Request.Solve request) {
        return both(signals(request.scenario().network()), optional(RATES, perUser(request)));
    }

    private static ResultForm perUser(Request.OnScenario request) {
        return numbers(request.scenario().network().users());
    }

    private static ResultForm signals(Network network) {
        return result -> {
            ObjectNode given = Json.object();
            result.keys().stream()
                    .filter(key -> isSet(result, key))
                    .forEach(key -> given.set(key, result.node().get(key)));
            StatedPoint point = PointJson.read(new Field(result.path(), given), network);
            if (!point.conflicts().isEmpty()) {
                throw new InvalidInputException(result.path(), point.conflicts().get(0));
            }
            return Results.covariances(point.covariances());
        };
    }
}
