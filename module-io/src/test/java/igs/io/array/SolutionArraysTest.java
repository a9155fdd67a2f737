package igs.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.io.array.format.Format;
import igs.io.array.format.Value;
import igs.io.array.format.Workspace;
import igs.io.batch.SolutionWriter;
import igs.io.json.StatedSolution;
import igs.model.Method;
import igs.model.Multipliers;
import igs.model.Network;
import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.model.Solution;
import igs.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionArraysTest {
    private static final Network NETWORK = Samples.network(1, 2);

    /** An improper scalar, and the proper covariance [4, -2j; 2j, 6]. */
    private static final List<RealMatrix> COVARIANCES = List.of(
            RealMatrix.of(new double[][] {{3, 1}, {1, 2}}),
            RealMatrix.of(new double[][] {{2, 0, 0, 1}, {0, 3, -1, 0}, {0, -1, 2, 0}, {1, 0, 0, 3}}));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"solution-1.mat", "solution-1.npz"})
    void theStoredFormatStaysReadableAndWritten(String name) throws IOException {
        for (Path file : List.of(Samples.saved(name), write(name, false, solution(1)))) {
            assertThat(SolutionFile.read(file, SolutionSelection.SINGLE).draw(0, NETWORK))
                    .isEqualTo(stated(1));
        }
        assertThat(workspace(folder.resolve(name)).variables().keySet())
                .containsAll(workspace(Samples.saved(name)).variables().keySet());
    }

    @ParameterizedTest
    @CsvSource({
        "a.mat, false, 4x4x2, 2x1",
        "a.mat, true, 4x4x2, 2x1",
        "a.npz, false, 2x4x4, 2",
        "a.npz, true, 1x2x4x4, 1x2"
    })
    void eachFormatHasItsOwnOrderOfAxes(String name, boolean batch, String covariances, String rates)
            throws IOException {
        Workspace saved = workspace(write(name, batch, solution(1)));
        assertThat(saved.variables().get("covariances").summary()).isEqualTo(covariances + " real");
        assertThat(saved.variables().get("rates").summary()).isEqualTo(rates + " real");
    }

    @ParameterizedTest
    @CsvSource({"a.mat, 6", "a.npz, 5"})
    void theComplexFormsDescribeTheSameSignal(String name, int secondUsersUpperRight) throws IOException {
        Path file = write(name, false, solution(1));
        Workspace saved = workspace(file);
        assertThat(entry(saved, "covariance", 0)).containsExactly(new double[] {5, 0}, within(1e-14));
        assertThat(entry(saved, "pseudoCovariance", 0)).containsExactly(new double[] {1, 2}, within(1e-14));
        assertThat(entry(saved, "covariance", secondUsersUpperRight))
                .containsExactly(new double[] {0, -2}, within(1e-14));

        // x = a s + b s* has the covariance |a|² + |b|² and the pseudo-covariance 2ab.
        double[] a = entry(saved, "precoder", 0);
        double[] b = entry(saved, "conjugatePrecoder", 0);
        assertThat(new double[] {
                    a[0] * a[0] + a[1] * a[1] + b[0] * b[0] + b[1] * b[1],
                    2 * (a[0] * b[0] - a[1] * b[1]),
                    2 * (a[0] * b[1] + a[1] * b[0])
                })
                .containsExactly(new double[] {5, 1, 2}, within(1e-13));

        List<RealMatrix> read = SolutionFile.read(file, Samples.solutions("covariance", "", "", 1))
                .draw(0, NETWORK)
                .covariances();
        assertThat(read.get(0).minus(COVARIANCES.get(0)).maxAbs()).isLessThan(1e-14);
        assertThat(read.get(1).minus(COVARIANCES.get(1)).maxAbs()).isLessThan(1e-14);
    }

    /** Two draws of two users make the tables of rates square. */
    @ParameterizedTest
    @CsvSource({"a.mat, 2", "a.npz, 2", "a.mat, 4", "a.npz, 4"})
    void aBatchIsReadBackDrawByDraw(String name, int draws) throws IOException {
        Solution[] solutions = new Solution[draws];
        Arrays.setAll(solutions, d -> solution(d + 1));
        SolutionFile file = SolutionFile.read(write(name, true, solutions), Samples.solutions("", "", "", draws));
        assertThat(file.count(NETWORK)).isEqualTo(draws);
        for (int d = 0; d < draws; d++) {
            assertThat(file.draw(d, NETWORK)).isEqualTo(stated(d + 1));
        }
        assertThatThrownBy(() -> file.draw(0, Samples.network(2, 2)))
                .hasMessageContaining("txAntennas: is [1, 2], but the scenario has [2, 2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mat", "a.npz"})
    void anUnsolvedDrawKeepsItsPlace(String name) throws IOException {
        Path path = folder.resolve(name);
        try (SolutionWriter writer = new SolutionWriter(path, true)) {
            writer.addUnsolved(Status.NO_FEASIBLE_POINT, "größe");
            writer.add(solution(1));
            writer.commit();
        }
        SolutionFile file = SolutionFile.read(path, Samples.solutions("", "", "", 2));
        assertThatThrownBy(() -> file.draw(0, NETWORK)).hasMessageContaining("this draw was not solved");
        assertThat(file.draw(1, NETWORK)).isEqualTo(stated(1));
        if (workspace(path).variables().get("status") instanceof Value.Cells statuses) {
            assertThat(List.of(statuses.entry(0), statuses.entry(1)))
                    .containsExactly(new Value.Characters("no-feasible-point"), new Value.Characters("stationary"));
        }
    }

    private Path write(String name, boolean batch, Solution... solutions) {
        Path path = folder.resolve(name);
        try (SolutionWriter writer = new SolutionWriter(path, batch)) {
            List.of(solutions).forEach(writer::add);
            writer.commit();
        }
        return path;
    }

    private static Workspace workspace(Path file) throws IOException {
        return Format.list(file);
    }

    private static double[] entry(Workspace workspace, String name, int position) {
        Value.Numbers numbers = (Value.Numbers) workspace.variables().get(name);
        return new double[] {numbers.real(position), numbers.imaginary(position)};
    }

    private static Solution solution(double scale) {
        StatedSolution stated = stated(scale);
        return new Solution(
                Signaling.IGS,
                Method.MM,
                Status.STATIONARY,
                3 * scale,
                stated.rates().orElseThrow(),
                stated.covariances(),
                new Multipliers(List.of(0.5, 1.5), List.of(0.0, 0.0)),
                1e-7,
                List.of(1.0, 3 * scale),
                new Solution.Effort(1, 10, 1, 1),
                "");
    }

    private static StatedSolution stated(double scale) {
        return new StatedSolution(
                COVARIANCES.stream().map(p -> p.times(scale)).toList(),
                Optional.of(Signaling.IGS),
                Optional.of(List.of(1.5 * scale, 1.75 * scale)),
                Optional.of(List.of(5 * scale, 10 * scale)),
                Optional.of(3 * scale));
    }
}
