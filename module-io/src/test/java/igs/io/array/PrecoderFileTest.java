package igs.io.array;

import static igs.io.array.Samples.network;
import static igs.io.array.Samples.octave;
import static igs.io.array.Samples.octaveCells;
import static igs.io.array.Samples.octaveFilled;
import static igs.io.array.Samples.shape;
import static igs.io.array.Samples.solutions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.io.json.StatedSolution;
import igs.model.ComplexCovariance;
import igs.model.Network;
import igs.model.RealMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Precoders and powers that users save themselves. */
class PrecoderFileTest {
    @TempDir
    private Path folder;

    /** Each stream of user k in draw d is (1 + k + 10 d)·[1, j, 0, 0]. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4x2x3   | tx-ant,stream,user      | 1 | 2
            3x4x2   | user,tx-ant,stream      | 1 | 2
            4x7x3x5 | tx-ant,stream,user,draw | 5 | 7
            5x3x4x2 | draw,user,tx-ant,stream | 5 | 2
            4x3     | tx-ant,user             | 1 | 1
            3x4     | user,tx-ant             | 1 | 1
            4x3x3   | tx-ant,stream,user      | 1 | 3
            4x3x3   | tx-ant,user,draw        | 3 | 1
            5x3x4   | draw,user,tx-ant        | 5 | 1
            5x4x3   | draw,tx-ant,user        | 5 | 1
            """)
    void matricesThatAreNotSquareArePrecoders(String dimensions, String order, int draws, int streams)
            throws IOException {
        List<String> axes = List.of(order.split(","));
        ToDoubleBiFunction<int[], Integer> entry = (index, antenna) -> index[axes.indexOf("tx-ant")] != antenna
                ? 0
                : 1 + index[axes.indexOf("user")] + (axes.contains("draw") ? 10 * index[axes.indexOf("draw")] : 0);
        Path path = Samples.array(
                folder, shape(dimensions), n -> entry.applyAsDouble(n, 0), n -> entry.applyAsDouble(n, 1));
        for (String named : List.of("", order)) {
            List<RealMatrix> found = SolutionFile.read(path, solutions("", "", named, draws))
                    .draw(draws - 1, network(4, 4, 4))
                    .covariances();
            for (int k = 0; k < 3; k++) {
                double power = streams * Math.pow(1 + k + 10 * (draws - 1), 2);
                ComplexCovariance signal = ComplexCovariance.ofReal(found.get(k));
                assertThat(found.get(k).trace()).isCloseTo(2 * power, within(1e-9));
                assertThat(signal.covariance().im().get(1, 0)).isCloseTo(power, within(1e-9));
                assertThat(signal.impropriety()).isLessThan(1e-12);
            }
        }
    }

    @Test
    void aNameOrTheFlagMakesHermitianMatricesPrecoders() throws IOException {
        assertThat(powers(read(octave("Q", "1x1x2", 2, 3), "", "", 1, 1))).containsExactly(2, 3);
        assertThat(powers(read(octave("txBeams", "1x1x2", 2, 3), "", "", 1, 1))).containsExactly(4, 9);
        assertThat(powers(read(octave("Q", "1x1x2", 2, 3), "", "precoders", 1, 1)))
                .containsExactly(4, 9);
        assertThatThrownBy(() -> read(octave("precoder", "1x1x2", 2, 3), "", "covariances", 1, 1))
                .hasMessageContaining("precoder is named as precoders");
    }

    @Test
    void powersUnderAPrecodersLetterGetAWarning() throws IOException {
        Path path = Files.writeString(folder.resolve("v.mat"), octave("v", "2x1", 2, 3));
        assertThat(SolutionFile.read(path, SolutionSelection.SINGLE).warnings(network(1, 1)))
                .anyMatch(warning -> warning.contains("--solution-as precoders"));
    }

    /** 4×4×3 could also be four draws of three beams. */
    @Test
    void oneSetOfCovariancesMayStartAsManyScenariosAsThereAreAntennas() throws IOException {
        Path path = Samples.array(folder, shape("4x4x3"), n -> n[0] == n[1] ? 1 : 0, n -> 0);
        SolutionFile file = SolutionFile.read(path, solutions("", "", "", 4));
        assertThat(file.count(network(4, 4, 4))).isOne();
        assertThat(powers(file.draw(0, network(4, 4, 4)))).containsExactly(4, 4, 4);
    }

    @Test
    void squareMatricesThatAreNotHermitianNeedTheFlag() throws IOException {
        String square = octave("X", "2x2", 1, 0, 2, 3);
        assertThatThrownBy(() -> read(square, "", "", 2)).hasMessageContainingAll("not Hermitian", "--solution-as");
        assertThat(powers(read(square, "", "precoders", 2))).containsExactly(14);
        assertThat(powers(read(square, "", "covariances", 2))).containsExactly(4);
    }

    @Test
    void cellsMayDifferInStreams() throws IOException {
        String cells =
                octaveCells("V", "1x3", octave("c", "2x1", 1, 2), octave("c", "1x3", 1, 1, 2), octave("c", "2x0"));
        assertThat(powers(read(cells, "", "", 2, 1, 2))).containsExactly(5, 6, 0);
    }

    /** x = s + s* is real, with the variance 2. */
    @Test
    void conjugatePrecodersAreFoundByNameOrChosen() throws IOException {
        String named = octave("precoders", "1x1", 1) + octave("conjugatePrecoders", "1x1", 1);
        String chosen = octave("A", "1x1", 1) + octave("B", "1x1", 1);
        for (StatedSolution stated : List.of(read(named, "", "", 1), read(chosen, "A,B", "precoders", 1))) {
            assertThat(stated.covariances()
                            .get(0)
                            .minus(RealMatrix.diagonal(2, 0))
                            .maxAbs())
                    .isLessThan(1e-15);
        }
    }

    @Test
    void precodersThatContradictTheCovariancesAreTold() throws IOException {
        String covariance = octave("covariance", "1x1", 4);
        assertThat(read(covariance + octave("precoder", "1x1", 2), "", "", 1).conflicts())
                .isEmpty();
        assertThat(read(covariance + octave("precoder", "1x1", 3), "", "", 1).conflicts())
                .hasSize(1);
    }

    @Test
    void theThreeVariablesOfWmmseAreListed() throws IOException {
        String workspace = octaveFilled("H", "2x2x3x3", true)
                + octaveFilled("V", "2x2x3", true)
                + octaveFilled("U", "2x2x3", true)
                + octaveFilled("W", "2x2x3", true);
        assertThatThrownBy(() -> read(workspace, "", "precoders", 2, 2, 2))
                .hasMessageContaining("solution: V (2x2x3 complex), U (2x2x3 complex), W (2x2x3 complex); choose");
        assertThat(read(workspace, "V", "precoders", 2, 2, 2).covariances()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3~4,5,6", "1,4~2,5~3,6"})
    void aTableHoldsThePowersOfEachDraw(String lines) throws IOException {
        Path path = Files.writeString(folder.resolve("p.csv"), lines.replace('~', '\n'));
        SolutionFile file = SolutionFile.read(path, solutions("", "powers", "", 3));
        assertThat(powers(file.draw(1, network(1, 1)))).containsExactly(2, 5);
        assertThat(file.warnings(network(1, 1))).isEmpty();
    }

    @Test
    void aSquareTableHasTheUsersFirstAndAWarning() throws IOException {
        Path path = Files.writeString(folder.resolve("p.csv"), "1,2\n4,5\n");
        Network network = network(1, 1);
        SolutionFile file = SolutionFile.read(path, solutions("", "", "", 2));
        assertThat(powers(file.draw(0, network))).containsExactly(1, 4);
        assertThat(file.warnings(network)).singleElement().asString().contains("--solution-axes draw,user");
        assertThat(powers(SolutionFile.read(path, solutions("", "", "draw,user", 2))
                        .draw(0, network)))
                .containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x4x3 | ''        | precoders 4xdx3
            4x2x2 | precoders | precoders 4xdx3
            3x1   | powers    | expected precoders or covariances for the antennas [4, 4, 4]
            4x2x3 | beams     | expected names from covariances,precoders,powers
            """)
    void aWrongSizeNamesTheRightOne(String dimensions, String form, String cause) {
        assertThatThrownBy(() -> read(octaveFilled("V", dimensions, true), "", form, 4, 4, 4))
                .hasMessageContaining(cause);
    }

    private StatedSolution read(String octaveText, String variable, String form, Integer... antennas)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "", ".mat"), octaveText);
        return SolutionFile.read(file, solutions(variable, form, "", 1)).draw(0, network(antennas));
    }

    /** Rounds off the error of the square root of 1/2. */
    private static double[] powers(StatedSolution stated) {
        return stated.covariances().stream().mapToDouble(p -> (float) p.trace()).toArray();
    }
}
