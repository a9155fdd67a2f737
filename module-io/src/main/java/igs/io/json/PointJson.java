package igs.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import igs.model.ComplexCovariance;
import igs.model.ComplexMatrix;
import igs.model.InvalidInputException;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.WidelyLinearMap;
import igs.model.linalg.LowRank;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The users' transmit signals as members of a JSON object, in any of three {@linkplain Form forms}. */
public final class PointJson {
    private static final String CONJUGATE = "conjugatePrecoders";

    /** A way to give the signals. Of several in one object, the first in this order is the point. */
    public enum Form {
        /** The real 2N_T×2N_T covariances. */
        COVARIANCES("covariances"),
        /** Each user's {@code covariance} and optional {@code pseudoCovariance}. */
        COMPLEX("complex"),
        /** The N_T×d matrices A of x = A s + B s*, with the optional B in {@code conjugatePrecoders}. */
        PRECODERS("precoders");

        private final String key;

        Form(String key) {
            this.key = key;
        }
    }

    private PointJson() {}

    /** Returns whether an object has any of the forms. */
    public static boolean isIn(Field object) {
        return Arrays.stream(Form.values())
                .anyMatch(form -> object.find(form.key).isPresent());
    }

    /** Reads every form that an object has, in the shapes of a network. Other members are passed over. */
    public static StatedPoint read(Field object, Network network) {
        Map<String, List<RealMatrix>> forms = new LinkedHashMap<>();
        for (Form form : Form.values()) {
            object.find(form.key).ifPresent(list -> forms.put(form.key, read(form, list, object, network)));
        }
        if (forms.isEmpty()) {
            throw missing(object);
        }
        if (object.find(Form.PRECODERS.key).isPresent()) {
            refuseMisspeltConjugate(object);
        }
        return StatedPoint.of(forms, network);
    }

    /** Adds some forms of the real covariances to an object, and returns it. */
    public static ObjectNode write(ObjectNode object, List<RealMatrix> covariances, Set<Form> forms) {
        return write(object, covariances, forms, Supplier::get);
    }

    /** As {@link #write}, for an object that only {@link Json#write} will read: it makes one user's numbers at a time. */
    public static ObjectNode defer(ObjectNode object, List<RealMatrix> covariances, Set<Form> forms) {
        return write(object, covariances, forms, Json::deferred);
    }

    /** Adds some forms, and hands each user's covariance to a function that may {@linkplain Json#deferred defer} it. */
    private static ObjectNode write(
            ObjectNode object,
            List<RealMatrix> covariances,
            Set<Form> forms,
            Function<Supplier<JsonNode>, JsonNode> make) {
        if (forms.contains(Form.COVARIANCES)) {
            object.set(Form.COVARIANCES.key, Json.array(covariances, p -> make.apply(() -> MatrixJson.write(p))));
        }
        if (forms.contains(Form.COMPLEX)) {
            object.set(
                    Form.COMPLEX.key,
                    Json.array(covariances, p -> make.apply(() -> write(ComplexCovariance.ofReal(p)))));
        }
        if (forms.contains(Form.PRECODERS)) {
            List<WidelyLinearMap> precoders =
                    covariances.stream().map(LowRank::precoder).toList();
            object.set(Form.PRECODERS.key, Json.array(precoders, map -> MatrixJson.write(map.linear())));
            object.set(CONJUGATE, Json.array(precoders, map -> MatrixJson.write(map.conjugate())));
        }
        return object;
    }

    private static List<RealMatrix> read(Form form, Field list, Field object, Network network) {
        List<Field> users = list.list(network.users(), "user");
        Optional<List<Field>> conjugates = object.find(CONJUGATE)
                .filter(given -> form == Form.PRECODERS)
                .map(given -> given.list(network.users(), "user"));
        return IntStream.range(0, users.size())
                .mapToObj(k -> {
                    int antennas = network.txAntennasOf(k);
                    return switch (form) {
                        case COVARIANCES -> MatrixJson.real(users.get(k), 2 * antennas, 2 * antennas);
                        case COMPLEX -> complex(users.get(k), antennas);
                        case PRECODERS -> precoded(users.get(k), conjugates.map(all -> all.get(k)), antennas);
                    };
                })
                .toList();
    }

    private static RealMatrix complex(Field user, int antennas) {
        user.allowing("covariance", "pseudoCovariance");
        ComplexMatrix covariance = MatrixJson.complex(user.get("covariance"), antennas, antennas);
        ComplexMatrix pseudoCovariance = user.find("pseudoCovariance")
                .map(field -> MatrixJson.complex(field, antennas, antennas))
                .orElseGet(() -> zeros(antennas, antennas));
        return new ComplexCovariance(covariance, pseudoCovariance).toReal();
    }

    private static RealMatrix precoded(Field linear, Optional<Field> conjugate, int antennas) {
        ComplexMatrix a = precoder(linear, antennas);
        ComplexMatrix b = conjugate
                .filter(field -> !isEmpty(field.node()))
                .map(field -> MatrixJson.complex(field, antennas, a.columns()))
                .orElseGet(() -> zeros(antennas, a.columns()));
        return new WidelyLinearMap(a, b).covariance();
    }

    /** A flat list is a row for one antenna, and otherwise a column. A user without streams has an empty matrix. */
    private static ComplexMatrix precoder(Field field, int antennas) {
        if (isEmpty(field.node())) {
            return zeros(antennas, 1);
        }
        ComplexMatrix written = MatrixJson.complex(field);
        boolean flat = MatrixJson.isFlat(MatrixJson.realPart(field).node());
        if (flat && antennas == 1) {
            return MatrixJson.complex(field, 1, written.rows());
        }
        if (written.rows() != antennas) {
            throw new InvalidInputException(
                    field.path(),
                    "is " + (flat ? "a flat list of " + written.rows() : written.rows() + "x" + written.columns())
                            + ", expected " + antennas + "xd: a row per transmit antenna and a column per stream"
                            + (!flat && written.columns() == antennas ? "; is it transposed?" : ""));
        }
        return written;
    }

    private static boolean isEmpty(JsonNode matrix) {
        if (matrix.isObject()) {
            return isEmpty(matrix.path("re")) && isEmpty(matrix.path("im"));
        }
        return matrix.isArray()
                && IntStream.range(0, matrix.size())
                        .allMatch(r -> matrix.get(r).isArray() && matrix.get(r).isEmpty());
    }

    private static ComplexMatrix zeros(int rows, int columns) {
        return ComplexMatrix.ofReal(RealMatrix.zeros(rows, columns));
    }

    /** To pass over this key like any other would turn an improper signal into a proper one. */
    private static void refuseMisspeltConjugate(Field object) {
        for (String key : object.keys()) {
            if (!key.equalsIgnoreCase(CONJUGATE) && key.matches("(?is)(?=.*conj).*precod.*")) {
                throw new InvalidInputException(
                        Field.join(object.path(), key), "is an unknown key; did you mean \"" + CONJUGATE + "\"?");
            }
        }
    }

    private static InvalidInputException missing(Field object) {
        List<String> keys = Arrays.stream(Form.values()).map(form -> form.key).toList();
        String hint = object.keys().stream()
                .flatMap(key -> Spelling.suggest(key, keys).stream()
                        .map(near -> "; is " + Field.join("", key) + " meant to be \"" + near + "\"?"))
                .findFirst()
                .orElse("");
        return new InvalidInputException(
                Field.join(object.path(), Form.COVARIANCES.key),
                "is missing, expected \"covariances\", \"complex\" or \"precoders\"" + hint);
    }

    private static ObjectNode write(ComplexCovariance statistics) {
        ObjectNode object = Json.object();
        object.set("covariance", MatrixJson.write(statistics.covariance()));
        object.set("pseudoCovariance", MatrixJson.write(statistics.pseudoCovariance()));
        return object;
    }
}
