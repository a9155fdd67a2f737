package igs.io.cbf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import igs.io.ScenarioFiles;
import igs.model.ComplexCovariance;
import igs.model.Minorant;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Spectrum;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbfExportTest {
    private static final double[] BUDGETS = {2, 5};
    private static final int[] TX = {2, 1};
    private static final int[] RX = {1, 2};
    private static final double MU = 0.3;

    /** With G = I, C = I/2 and P° = 3.5·I, S° is 4·I: so M = I/8 + 4X, and the rate is 3 + Σu / (2 ln 2). */
    @Test
    void oneLinkGivesTheFileWorkedOutByHand() throws IOException {
        Scenario link = ScenarioFiles.parse("{\"channels\": [[[[1]]]], \"power\": 16}");
        String text =
                text(new CbfExport(link, Signaling.PGS, List.of(RealMatrix.diagonal(3.5, 3.5)), Optional.empty()));
        assertThat(text).startsWith("# igs-cbf/1\n").contains("""

                        VER
                        3

                        OBJSENSE
                        MAX

                        VAR
                        7 1
                        F 7

                        PSDCON
                        2
                        2
                        4

                        CON
                        8 3
                        L+ 2
                        EXP 3
                        EXP 3

                        OBJACOORD
                        1
                        0 1.0
                        """);
        CbfFile file = new CbfFile(text);
        double[] x = {10, 0.25, 20, 30, 40, 50, 60};
        double[] rows = new double[8];
        Arrays.setAll(rows, row -> file.row(row, x));
        assertThat(rows)
                .containsExactly(new double[] {3 + 50 / Math.log(4) - 10, 0.5, 40, 1, 20, 60, 1, 30}, within(1e-13));
        RealMatrix logDet =
                RealMatrix.of(new double[][] {{1.125, 0, 40, 0}, {0, 1.125, 50, 60}, {40, 50, 40, 0}, {0, 60, 0, 60}});
        assertThat(file.matrix(1, x).minus(logDet).maxAbs()).isLessThan(1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "rate-profile, IGS",
        "rate-profile, I_PGS",
        "sum-rate, PGS",
        "ee-profile, IGS",
        "ee-profile, PGS",
        "global-ee, IGS"
    })
    void theRowsAreTheMinorantProgramsAtAnyPoint(String objective, Signaling signaling) throws IOException {
        Random random = new Random(1);
        Scenario scenario = scenario(objective);
        List<RealMatrix> anchor = covariances(random, signaling);
        List<RealMatrix> point = covariances(random, signaling);
        Optional<Double> level = Optional.of(MU).filter(mu -> objective.contains("ee"));
        CbfFile file = new CbfFile(text(new CbfExport(scenario, signaling, anchor, level)));
        double t = 0.7;
        double[] x = variables(file, t, point, signaling.isProper());

        RealModel model =
                (signaling == Signaling.I_PGS ? scenario.network().withIdealIq() : scenario.network()).realModel();
        double[] r = new Minorant(model, anchor).rates(point);
        double[] p = {point.get(0).trace(), point.get(1).trace()};
        double[] d = {2 * p[0] + 0.5, 2 * p[1] + 0.5};
        List<Double> expected = new ArrayList<>(
                switch (objective) {
                    case "rate-profile" -> List.of(r[0] - 0.25 * t, r[1] - 0.75 * t);
                    case "sum-rate" -> List.of(2 * r[0] + r[1] - t);
                    case "ee-profile" -> List.of(r[0] - 0.25 * (MU * d[0] + t), r[1] - 0.75 * (MU * d[1] + t));
                    default -> List.of(r[0] + r[1] - MU * (d[0] + d[1]) - t);
                });
        expected.addAll(List.of(r[1] - 0.1, 1 - p[0] / BUDGETS[0], 1 - p[1] / BUDGETS[1]));
        for (int row = 0; row < expected.size(); row++) {
            assertThat(file.row(row, x)).as("row %d", row).isCloseTo(expected.get(row), within(1e-12));
        }
        for (int i = 0; i < 2; i++) {
            assertThat(file.matrix(i, x).times(BUDGETS[i]).minus(point.get(i)).maxAbs())
                    .isLessThan(1e-14);
        }
    }

    @Test
    void aDownlinkSharesItsBudgetAndHasARowForEachFurtherLimit() throws IOException {
        Scenario downlink = ScenarioFiles.parse("""
                {"channels": [[{"re": [[1, 0.4]], "im": [[0.2, -0.7]]}], [{"re": [[0.3, 0.1]], "im": [[0.6, -0.3]]}]],
                 "serving": [0, 0], "power": 4, "antennaPower": [[2, 3]], "totalPower": 5,
                 "tx": {"amplitude": 0.6, "distortion": [0.1, 0.2]}, "rx": {"phaseDeg": 9, "distortion": 0.3}}
                """);
        List<RealMatrix> anchor = List.of(RealMatrix.identity(4).times(0.2), RealMatrix.diagonal(0.1, 0.5, 0.3, 0.2));
        List<RealMatrix> point =
                List.of(RealMatrix.diagonal(0.1, 0.2, 0.3, 0.4), RealMatrix.diagonal(0.5, 0, 0.1, 0.2));
        CbfFile file = new CbfFile(text(new CbfExport(downlink, Signaling.IGS, anchor, Optional.empty())));
        double[] x = new double[file.variables()];
        for (int i = 0; i < 2; i++) {
            for (int r = 0; r < 4; r++) {
                x[1 + 10 * i + r * (r + 3) / 2] = point.get(i).get(r, r) / 4;
            }
        }
        for (int k = 0; k < 2; k++) {
            x[21 + 5 * k] = Spectrum.of(RealMatrix.of(2, 2, file.matrix(2 + k, x)::get))
                    .map(Math::log)
                    .trace();
        }

        double[] r = new Minorant(downlink.network().realModel(), anchor).rates(point);
        double[] rows = new double[6];
        Arrays.setAll(rows, row -> file.row(row, x));
        assertThat(rows)
                .containsExactly(
                        new double[] {r[0], r[1], 1 - 1.8 / 4, 1 - 1.0 / 2, 1 - 0.8 / 3, 1 - 1.8 / 5}, within(1e-12));
    }

    @Test
    void badAnchorsAndLevelsAreRefused() {
        List<RealMatrix> good = covariances(new Random(1), Signaling.IGS);
        List<RealMatrix> indefinite = List.of(good.get(0), RealMatrix.diagonal(1, -0.1));
        assertThatThrownBy(() -> new CbfExport(scenario("sum-rate"), Signaling.IGS, indefinite, Optional.empty()))
                .hasMessageContainingAll("covariances[1]", "positive semidefinite");
        assertThatThrownBy(() -> new CbfExport(scenario("sum-rate"), Signaling.IGS, good, Optional.of(1.0)))
                .hasMessageContaining("--mu: is for the energy efficiency problems");
        assertThatThrownBy(() -> new CbfExport(scenario("global-ee"), Signaling.IGS, good, Optional.of(-1.0)))
                .hasMessageContaining("--mu: is -1.0");
    }

    /** Lays out the variables as docs/mosek.md does, with each Σu at its bound ln det M. */
    private static double[] variables(CbfFile file, double t, List<RealMatrix> point, boolean proper) {
        double[] x = new double[file.variables()];
        int next = 0;
        x[next++] = t;
        for (int i = 0; i < 2; i++) {
            for (int r = 0; r < (proper ? TX[i] : 2 * TX[i]); r++) {
                for (int c = 0; c <= r; c++) {
                    x[next++] = point.get(i).get(r, c) / BUDGETS[i];
                }
            }
            if (proper && TX[i] == 2) {
                x[next++] = point.get(i).get(3, 0) / BUDGETS[i];
            }
        }
        for (int k = 0; k < 2; k++) {
            int size = 2 * RX[k];
            RealMatrix m = RealMatrix.of(size, size, file.matrix(2 + k, x)::get);
            x[next] = Spectrum.of(m).map(Math::log).trace();
            next += size + size * (size + 1) / 2;
        }
        assertThat(next).isEqualTo(x.length);
        return x;
    }

    private static List<RealMatrix> covariances(Random random, Signaling signaling) {
        return Stream.of(2 * TX[0], 2 * TX[1])
                .map(size -> RealMatrix.of(size, size, (r, c) -> random.nextGaussian() / 3))
                .map(root -> root.times(root.transpose()))
                .map(p -> signaling.isProper() ? ComplexCovariance.properPart(p) : p)
                .toList();
    }

    private static Scenario scenario(String objective) {
        return ScenarioFiles.parse("""
                {"channels": [[{"re": [[1, 0.4]], "im": [[0.2, -0.7]]}, {"re": [[0.7]], "im": [[-0.4]]}],
                              [{"re": [[0.3, 0], [0.1, 0.5]], "im": [[0.6, 0.2], [0, -0.3]]}, [[0.9], [1.1]]]],
                 "power": [2, 5],
                 "tx": {"amplitude": 0.6, "phaseDeg": 5, "noise": 0.2},
                 "problem": {"objective": "OBJECTIVE", "profile": [1, 3], "weights": [2, 1], "minRate": [0, 0.1],
                             "eta": 2, "circuitPower": 0.5}}
                """.replace("OBJECTIVE", objective));
    }

    private static String text(CbfExport export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.writeTo(out);
        return out.toString(US_ASCII);
    }
}
