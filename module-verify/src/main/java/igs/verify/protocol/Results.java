package igs.verify.protocol;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.io.json.Field;
import igs.io.json.Json;
import igs.io.json.MatrixJson;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.WidelyLinearMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The {@code result} of each operation as JSON, and the lists of matrices in it. */
public final class Results {
    private Results() {}

    /** Returns the result of {@code widely-linear}. */
    public static ObjectNode links(List<List<WidelyLinearMap>> links) {
        ObjectNode result = Json.object();
        result.set("h1", Json.array(links, row -> Json.array(row, link -> MatrixJson.write(link.linear()))));
        return result.set("h2", Json.array(links, row -> Json.array(row, link -> MatrixJson.write(link.conjugate()))));
    }

    /** Returns the result of {@code real-model}. */
    public static ObjectNode model(RealModel model) {
        ObjectNode result = Json.object().set("channels", Json.array(model.channels(), Results::write));
        return result.set("noise", write(model.noise()));
    }

    /** Returns the result of {@code to-real} and {@code proper-part}. */
    public static ObjectNode real(RealMatrix real) {
        return Json.object().set("real", MatrixJson.write(real));
    }

    /** Returns the result of {@code minorant}; that of {@code rates} may add {@code value}. */
    public static ObjectNode rates(List<Double> rates) {
        return Json.object().set("rates", Json.numbers(rates));
    }

    /** Returns the reply to a request for gradients. */
    public static ObjectNode gradients(List<List<RealMatrix>> gradients) {
        return Json.object().set("gradients", Json.array(gradients, Results::write));
    }

    /** Returns the result of {@code mm-step}; that of {@code solve} may add {@code rates}. */
    public static ObjectNode covariances(List<RealMatrix> covariances) {
        return Json.object().set("covariances", write(covariances));
    }

    /** Reads a list of real matrices in which no list is dropped. */
    public static List<RealMatrix> matrices(Field list) {
        return list.list().stream().map(MatrixJson::real).toList();
    }

    /** Returns one item per link, at {@code [k][i]}. */
    public static <T> List<List<T>> perLink(int users, BiFunction<Integer, Integer, T> item) {
        return perLink(users, users, item);
    }

    /** Returns one item per receiver and transmitter, at {@code [k][b]}. */
    public static <T> List<List<T>> perLink(int receivers, int transmitters, BiFunction<Integer, Integer, T> item) {
        return IntStream.range(0, receivers)
                .mapToObj(k -> IntStream.range(0, transmitters)
                        .mapToObj(b -> item.apply(k, b))
                        .toList())
                .toList();
    }

    static ArrayNode write(List<RealMatrix> matrices) {
        return Json.array(matrices, MatrixJson::write);
    }
}
