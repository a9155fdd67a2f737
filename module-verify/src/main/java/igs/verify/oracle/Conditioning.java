package igs.verify.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Json;
import igs.model.Program;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Spectrum;
import igs.verify.protocol.Request;
import igs.verify.protocol.Results;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far a correct double-precision answer may be from the exact one, as a {@link Tolerance} tree.
 *
 * <p>Each matrix or number gets 1e-9 of its own size, so that a reply needs only ten digits. What passes through an
 * inverse or a determinant also gets 8 u κ, where u = 2⁻⁵³ and κ is the first-order effect of an error of size M in Q_k
 * and S_k. M = ‖C_k‖ + Σ_i ‖G_ki‖² ‖P_i‖ bounds their terms before any cancellation. Norms are Frobenius norms.
 */
public final class Conditioning implements Request.Visitor<JsonNode> {
    private static final double PRINTED = 1e-9;
    private static final double ROUND_OFF = 8 * 0x1p-53;
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    private final JsonNode result;

    private Conditioning(JsonNode result) {
        this.result = result;
    }

    /**
     * Returns the tolerances of a closed-form result.
     *
     * @param result the exact result
     */
    public static Tolerance of(Request request, JsonNode result) {
        return new Tolerance(request.accept(new Conditioning(result)));
    }

    @Override
    public JsonNode widelyLinear(Request.WidelyLinear request) {
        // H2 is a difference of terms as large as H1.
        JsonNode both = grid(result.get("h1").size(), (k, i) -> PRINTED * Math.max(size("h1", k, i), size("h2", k, i)));
        return Json.object().<ObjectNode>set("h1", both).set("h2", both);
    }

    @Override
    public JsonNode realModel(Request.RealForm request) {
        JsonNode noise = result.get("noise");
        return Json.object()
                .<ObjectNode>set("channels", grid(noise.size(), (k, i) -> PRINTED * size("channels", k, i)))
                .set("noise", Json.numbers(each(noise.size(), k -> PRINTED * Tolerance.size(noise.get(k)))));
    }

    @Override
    public JsonNode toReal(Request.ToReal request) {
        return real();
    }

    @Override
    public JsonNode properPart(Request.ProperPart request) {
        return real();
    }

    @Override
    public JsonNode rates(Request.Rates request) {
        double[] each = logDeterminants(model(request), request.covariances(), request.covariances());
        Program program = request.scenario().problem().program();
        // The objective grows with the rates, and its rows are homogeneous in them.
        double value = program.objective().stream()
                .filter(row -> !row.isAbsent())
                .mapToDouble(
                        row -> new Program(List.of(row), List.of()).value(each, Program.powers(request.covariances())))
                .max()
                .orElseThrow();
        return Json.object().<ObjectNode>set("rates", Json.numbers(each)).put("value", up(value));
    }

    @Override
    public JsonNode gradient(Request.Gradient request) {
        return Json.object().set("gradients", gradients(model(request), request.covariances()));
    }

    @Override
    public JsonNode minorant(Request.Minorants request) {
        return Json.object()
                .set("rates", Json.numbers(logDeterminants(model(request), request.anchor(), request.covariances())));
    }

    @Override
    public JsonNode mmStep(Request.MmStep request) {
        throw new IllegalArgumentException("mm-step has no closed form");
    }

    @Override
    public JsonNode solve(Request.Solve request) {
        throw new IllegalArgumentException("solve has no closed form");
    }

    private JsonNode real() {
        return Json.object().put("real", up(PRINTED * Tolerance.size(result.get("real"))));
    }

    /** A log-determinant moves by tr(Q⁻¹ δQ), and the tangent by tr(Q°⁻¹ δQ° Q°⁻¹ Q) more. */
    private double[] logDeterminants(RealModel model, List<RealMatrix> anchor, List<RealMatrix> at) {
        return each(model.users(), k -> {
            RealMatrix q = model.interference(k, at);
            RealMatrix anchored = model.interference(k, anchor);
            RealMatrix inverse = inverse(anchored);
            double effect = magnitude(model, k, at) * (inverse(q).trace() + inverse.trace())
                    + magnitude(model, k, anchor) * inverse.congruence(q).trace();
            double logarithms = Arrays.stream(Spectrum.of(anchored).values())
                    .map(x -> 2 * Math.abs(StrictMath.log(x)))
                    .sum();
            return PRINTED * Tolerance.size(result.get("rates").get(k)) + ROUND_OFF * (effect + logarithms);
        });
    }

    /** An explicit inverse X⁻¹ is off by X⁻¹ δX X⁻¹, with another δX in each column, so only one factor meets G. */
    private JsonNode gradients(RealModel model, List<RealMatrix> at) {
        return grid(model.users(), (k, i) -> {
            RealMatrix g = model.channel(k, i);
            RealMatrix q = model.interference(k, at);
            RealMatrix s = q.plus(model.channel(k, k).congruence(at.get(k)));
            double whitened = norm(inverse(s).times(g))
                    + (i.equals(k) && model.distortions().isEmpty()
                            ? 0
                            : norm(inverse(q).times(g)));
            double effect = magnitude(model, k, at) * norm(inverse(q)) * norm(g) * whitened;
            return PRINTED * size("gradients", k, i) + ROUND_OFF * effect;
        });
    }

    private static RealModel model(Request.OnScenario request) {
        return request.scenario().network().realModel();
    }

    private static double magnitude(RealModel model, int k, List<RealMatrix> covariances) {
        return norm(model.noise().get(k))
                + IntStream.range(0, model.users())
                        .mapToDouble(i -> model.channel(k, i).inner(model.channel(k, i)) * norm(covariances.get(i)))
                        .sum();
    }

    private static RealMatrix inverse(RealMatrix symmetric) {
        return Spectrum.of(symmetric).map(x -> 1 / x);
    }

    private static double norm(RealMatrix matrix) {
        return Math.sqrt(matrix.inner(matrix));
    }

    private double size(String key, int k, int i) {
        return Tolerance.size(result.get(key).get(k).get(i));
    }

    private static double[] each(int users, IntToDoubleFunction tolerance) {
        return IntStream.range(0, users)
                .mapToDouble(k -> up(tolerance.applyAsDouble(k)))
                .toArray();
    }

    private static JsonNode grid(int users, BiFunction<Integer, Integer, Double> tolerance) {
        return Json.array(Results.perLink(users, tolerance.andThen(Conditioning::up)), Json::numbers);
    }

    /** Rounds twice, so that the last bits of a round number do not decide its second digit. */
    private static double up(double tolerance) {
        return Double.isFinite(tolerance)
                ? new BigDecimal(tolerance, new MathContext(4))
                        .round(TWO_DIGITS_UP)
                        .doubleValue()
                : Double.NaN;
    }
}
