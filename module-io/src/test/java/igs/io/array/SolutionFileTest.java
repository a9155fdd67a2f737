package igs.io.array;

import static igs.io.array.Samples.octave;
import static igs.io.array.Samples.octaveCells;
import static igs.io.array.Samples.shape;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import igs.io.json.StatedSolution;
import igs.model.RealMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Covariances that users save themselves. */
class SolutionFileTest {
    @TempDir
    private Path folder;

    /** User k sends (k + 1)·[2, j; -j, 2]. With two users, both orders of the axes have one shape. */
    @ParameterizedTest
    @CsvSource({"2x2x3, 0, 2, 3", "3x2x2, 1, 0, 3", "2x2x2, 0, 2, 2", "2x2x2, 1, 0, 2"})
    void complexCovariancesHaveTheUsersLastOrFirst(String shape, int row, int user, int users) throws IOException {
        Path file = Samples.array(
                folder,
                shape(shape),
                n -> n[row] == n[row + 1] ? 2 * (n[user] + 1) : 0,
                n -> (n[row + 1] - n[row]) * (n[user] + 1));
        RealMatrix first =
                RealMatrix.of(new double[][] {{1, 0, 0, -0.5}, {0, 1, 0.5, 0}, {0, 0.5, 1, 0}, {-0.5, 0, 0, 1}});
        List<RealMatrix> found = SolutionFile.read(file, SolutionSelection.SINGLE)
                .draw(0, Samples.network(Collections.nCopies(users, 2).toArray(Integer[]::new)))
                .covariances();
        assertThat(found).hasSize(users);
        for (int k = 0; k < users; k++) {
            assertThat(found.get(k).minus(first.times(k + 1)).maxAbs()).isZero();
        }
    }

    @Test
    void pseudoCovariancesAreFoundByNameOrChosen() throws IOException {
        String covariances = octave("Q", "1x1x2", 4, 6);
        assertThat(variances(read(covariances + octave("Qpseudo", "1x1x2", 2, -6), "")))
                .containsExactly(3, 1, 0, 6);
        String unnamed = covariances + octave("T", "1x1x2", 2, -6);
        assertThatThrownBy(() -> read(unnamed, "")).hasMessageContainingAll("Q (1x1x2 real), T", "NAME,PSEUDO");
        assertThat(variances(read(unnamed, "Q, T"))).containsExactly(3, 1, 0, 6);
        assertThat(variances(read(unnamed, "Q"))).containsExactly(2, 2, 3, 3);
    }

    @Test
    void cellsAndVectorsHoldOneCovariancePerUser() throws IOException {
        String cells = octaveCells("P", "1x2", octave("c", "2x2", 1, 0, 0, 2), octave("c", "2x2", 3, 0, 0, 4));
        assertThat(variances(read(cells, ""))).containsExactly(1, 2, 3, 4);
        assertThat(variances(read(octave("p", "2x1", 4, 6), ""))).containsExactly(2, 2, 3, 3);
    }

    @Test
    void statedRatesGoWithTheCovariances() throws IOException {
        StatedSolution stated = read(octave("Q", "1x1x2", 4, 6) + octave("rates", "1x2", 0.5, 0.25), "");
        assertThat(stated.rates()).contains(List.of(0.5, 0.25));
    }

    @Test
    void aMisfitNamesItsCause() {
        assertThatThrownBy(() -> read(octave("Q", "1x1x3", 1, 2, 3) + octave("x", "1x1", 1), ""))
                .hasMessageContaining("expected covariances for the transmit antennas [1, 1]: complex 1x1x2 or real");
        assertThatThrownBy(() -> read(octave("Q", "1x1x2", 1, Double.NaN), ""))
                .hasMessageContaining("the matrix of user 2 has NaN");
        assertThatThrownBy(() -> read(
                        octave("Q", "1x1x2", 1, 2)
                                + "# name: format\n# type: string\n# elements: 1\n# length: 14\nigs-solution/2\n",
                        ""))
                .hasMessageContaining("expected igs-solution/1");
    }

    private StatedSolution read(String octaveText, String variable) throws IOException {
        Path file = Files.writeString(folder.resolve("own.mat"), octaveText);
        return SolutionFile.read(file, Samples.solutions(variable, "", "", 1)).draw(0, Samples.network(1, 1));
    }

    /** Returns the variances of each user's real and imaginary part. */
    private static double[] variances(StatedSolution stated) {
        return stated.covariances().stream()
                .flatMapToDouble(p -> DoubleStream.of(p.get(0, 0), p.get(1, 1)))
                .toArray();
    }
}
