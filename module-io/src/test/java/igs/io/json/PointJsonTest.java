package igs.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.json.PointJson.Form;
import igs.model.ComplexMatrix;
import igs.model.Network;
import igs.model.RealMatrix;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointJsonTest {
    /** The first user has two transmit antennas, and the second has one. */
    private static final Network NETWORK = Overrides.paper()
            .scenario(List.of(List.of(ones(2), ones(1)), List.of(ones(2), ones(1))))
            .network();

    /** x = (2, 2j) s has the parts (2 Re s, −2 Im s, 2 Im s, 2 Re s), and each part of s has the variance 1/2. */
    private static final RealMatrix BEAM =
            RealMatrix.of(new double[][] {{2, 0, 0, 2}, {0, 2, -2, 0}, {0, -2, 2, 0}, {2, 0, 0, 2}});

    private static final String BEAM_JSON = "{'re': [2, 0], 'im': [0, 2]}";

    private static ComplexMatrix ones(int columns) {
        return ComplexMatrix.ofReal(RealMatrix.of(1, columns, (r, c) -> 1));
    }

    private static StatedPoint read(String json) {
        return PointJson.read(Field.root(Json.parse(json.replace('\'', '"'))), NETWORK);
    }

    private static void assertGives(StatedPoint point, RealMatrix... expected) {
        assertThat(point.conflicts()).isEmpty();
        for (int k = 0; k < expected.length; k++) {
            assertThat(point.covariances().get(k).minus(expected[k]).maxAbs()).isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BEAM_JSON + ", [3, 4]",
                "{'re': [[2], [0]], 'im': [[0], [2]]}, [[3, 4]]",
                "{'re': [[0, 2, 0], [0, 0, 0]], 'im': [[0, 0, 0], [0, 2, 0]]}, {'re': 3, 'im': 4}"
            })
    void precodersHaveAnyWidth(String users) {
        assertGives(read("{'precoders': [" + users + "]}"), BEAM, RealMatrix.diagonal(12.5, 12.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[[], []]", "{'re': [[], []], 'im': [[], []]}"})
    void aUserWithoutStreamsIsSilent(String empty) {
        assertGives(
                read("{'precoders': [" + empty + ", 2], 'conjugatePrecoders': [" + empty + ", 0]}"),
                RealMatrix.zeros(4, 4),
                RealMatrix.diagonal(2, 2));
    }

    @Test
    void conjugatePrecodersMakeASignalImproper() {
        // s + j s* = (1 + j)(Re s + Im s)
        assertGives(
                read("{'precoders': [" + BEAM_JSON + ", 1], 'conjugatePrecoders': [[0, 0], {'re': 0, 'im': 1}]}"),
                BEAM,
                RealMatrix.of(2, 2, (r, c) -> 1));
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void eachFormIsReadAsItIsWritten(Form form) {
        RealMatrix improper = RealMatrix.of(new double[][] {{3, 0.5}, {0.5, 1}});

        assertGives(
                read(Json.write(PointJson.write(Json.object(), List.of(BEAM, improper), Set.of(form)))),
                BEAM,
                improper);
    }

    @Test
    void formsThatDisagreeAreNamedAndTheFirstIsTaken() {
        String complex = "'complex': [{'covariance': [[0, 0], [0, 0]]}, {'covariance': 4}]";

        StatedPoint point = read("{'precoders': [[0, 0], 2.0001], " + complex + "}");

        assertThat(point.covariances().get(1)).isEqualTo(RealMatrix.diagonal(2, 2));
        assertThat(point.conflicts())
                .containsExactly("precoders[1] and complex[1] give covariances that differ by 0.000200,"
                        + " expected one signal; complex is used");
        assertThat(read("{'precoders': [[1e-4, 0], 2.0000001], " + complex + "}")
                        .conflicts())
                .isEmpty();
    }

    @Test
    void wrongShapesAreRefusedByName() {
        assertThatThrownBy(() -> read("{'precoders': [[[1, 2]], 1]}"))
                .hasMessageStartingWith("precoders[0]: is 1x2, expected 2xd")
                .hasMessageEndingWith("is it transposed?");
        assertThatThrownBy(() -> read("{'precoders': [[1, 2, 3], 1]}"))
                .hasMessageStartingWith("precoders[0]: is a flat list of 3, expected 2xd");
        assertThatThrownBy(() -> read("{'precoders': [[1, 2]]}"))
                .hasMessage("precoders: is a list of 1, expected a list of 2 (one per user)");
        assertThatThrownBy(() -> read("{'precoders': [[1, 2], 1], 'conjugatePrecoders': [[[1, 0], [0, 1]], 1]}"))
                .hasMessageStartingWith("conjugatePrecoders[0]: is 2x2, expected 2x1");
    }

    @Test
    void misspeltKeysAreNotPassedOver() {
        assertThatThrownBy(() -> read("{'precoder': [[1, 2], 1]}"))
                .hasMessageEndingWith("is precoder meant to be \"precoders\"?");
        assertThatThrownBy(() -> read("{'precoders': [[1, 2], 1], 'conjugate_precoders': [[1, 2], 1]}"))
                .hasMessage("conjugate_precoders: is an unknown key; did you mean \"conjugatePrecoders\"?");
    }
}
