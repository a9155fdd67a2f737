package igs.verify.audit.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import igs.model.RealMatrix;
import igs.verify.audit.search.GapFunction.Group;
import igs.verify.audit.search.GapFunction.Remainder;
import igs.verify.audit.search.PlantedGap.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierSearchTest {
    private static SmoothGap minimise(List<Term> terms, double value, double accuracy, Goal goal) {
        return search(terms, value, accuracy, goal).orElseThrow();
    }

    private static Optional<SmoothGap> search(List<Term> terms, double value, double accuracy, Goal goal) {
        GapFunction gap = PlantedGap.function(terms, value);
        return BarrierSearch.minimise(gap, gap.firstGuess(), accuracy, goal);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 0, 10", "3, 2, 3, 10", "6, 4, 6, 2", "10, 8, 0, 1"})
    void findsAPlantedMinimum(int users, int size, int constraints, int draws) {
        for (int seed = 0; seed < draws; seed++) {
            for (double spread : new double[] {1, 1e5}) {
                for (double minimum : new double[] {1e-8, 1e-2}) {
                    List<Term> terms = PlantedGap.of(seed, users, size, constraints, spread, minimum);
                    assertThat(PlantedGap.evaluate(
                                    terms,
                                    minimise(terms, 1, 1e-7, Goal.under(0)).multipliers()))
                            .isCloseTo(minimum, within(1e-7 * minimum + 1e-13 * spread));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-40, 1e40})
    void theScaleOfARowAndOfTheObjectiveDoNotMatter(double factor) {
        List<Term> terms = new ArrayList<>();
        for (Term term : PlantedGap.of(0, 3, 2, 2, 1, 1e-8)) {
            double scale = terms.size() % 2 == 0 ? factor : 1;
            terms.add(new Term(
                    term.unit() * scale / factor,
                    term.cost() * scale,
                    term.slopes().stream().map(a -> a.times(scale)).toList()));
        }
        double[] y = minimise(terms, factor, 1e-7, Goal.under(0)).multipliers();
        assertThat(PlantedGap.evaluate(terms, y) / factor).isCloseTo(1e-8, within(1e-13));
        assertThat(IntStream.range(0, y.length)
                        .mapToDouble(j -> y[j] * terms.get(j).unit())
                        .sum())
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void theSearchEndsAtItsGoalOrItsAccuracy() {
        List<Term> tiny = PlantedGap.of(0, 3, 2, 2, 1, 1e-8);
        List<Term> large = PlantedGap.of(0, 3, 2, 2, 1, 1e-2);

        assertThat(minimise(tiny, -100, 1e-7, Goal.under(1e-5)).exact()).isBetween(1e-5, 1e-3);
        assertThat(minimise(tiny, 0, 1e-7, Goal.under(1e-3)).exact()).isBetween(1e-5, 1e-3);
        assertThat(minimise(tiny, 100, 1e-7, new Goal(0, 2e-10)).exact()).isLessThan(1.01e-8);
        assertThat(search(large, 100, 1e-7, new Goal(0, 0.9e-4))).isEmpty();
        assertThat(minimise(large, 1, 1e-2, Goal.under(0)).exact())
                .isBetween(minimise(large, 1, 1e-4, Goal.under(0)).exact() * (1 + 1e-6), 1.01e-2);
    }

    private static Term scalar(double unit, double cost, double slope) {
        return new Term(unit, cost, List.of(RealMatrix.diagonal(slope)));
    }

    @Test
    void theFirstGuessAndTheBarrierTermsByHand() {
        // Per unit the ratios have the sizes 2 and 4, and the constraints have the sizes 6 and 0.
        GapFunction gap =
                PlantedGap.function(List.of(scalar(2, -1, 3), scalar(0.5, 1, 1), scalar(0, 2, -4), scalar(0, 0, 0)), 1);
        assertThat(gap.firstGuess()).containsExactly(0.25, 1, 0.25, 0.5);
        assertThat(gap.barrierTerms()).isEqualTo(6);
    }

    @Test
    void theNewtonDecrementIsTheSlopeAndTheCurvatureAlongTheStep() {
        Random random = new Random(0);
        GapFunction planted = PlantedGap.function(PlantedGap.of(0, 3, 2, 4, 1, 1e-2), 1);
        List<Group> groups = new ArrayList<>();
        for (List<Integer> members : List.of(List.of(0, 1, 2, 3, 4), List.of(0, 1, 2, 5, 6))) {
            List<Pencil> users = IntStream.of(2, 3)
                    .mapToObj(size -> new Pencil(members.stream()
                            .map(j -> PlantedGap.gaussian(random, size))
                            .toList()))
                    .toList();
            Remainder remainder = new Remainder(
                    RealMatrix.gram(PlantedGap.gaussian(random, 5)),
                    RealMatrix.of(1, 5, (r, c) -> random.nextDouble()));
            groups.add(new Group(members, users, Optional.of(remainder)));
        }
        GapFunction gap = new GapFunction(planted.rows(), groups, 1);
        SmoothGap at = new SmoothGap(gap, gap.firstGuess(), gap.firstGuess(), 0.3);
        SmoothGap.Step step = at.newtonStep().orElseThrow();
        double h = 1e-4;
        double ahead = at.moved(step, h).smooth();
        double behind = at.moved(step, -h).smooth();
        assertThat((behind - ahead) / (2 * h)).isCloseTo(step.decrease(), withinPercentage(1e-4));
        assertThat((ahead - 2 * at.smooth() + behind) / (h * h)).isCloseTo(step.decrease(), withinPercentage(1e-2));
    }

    @Test
    void aStepStopsShortOfMakingAMultiplierNegative() {
        // The second row is so slack that the full step would take its multiplier far under 0.
        GapFunction gap = PlantedGap.function(List.of(scalar(1, 0, -1), scalar(1, 100, -1)), 1);
        SmoothGap from = new SmoothGap(gap, new double[] {0.5, 0.5}, new double[] {0.5, 0.5}, 1e-3);
        assertThat(BarrierSearch.lineSearch(from, from.newtonStep().orElseThrow())
                        .orElseThrow()
                        .multipliers())
                .containsExactly(new double[] {0.95, 0.05}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 1, 2, -3, -9, -2, 60", "2, 1, 0, 1, -2, -3, 4, 38, 75", "1, 0, 0, 0, 2, -3, 0, -5, 53"})
    void aNewtonStepByHand(
            double n0, double n1, double n2, double d0, double d1, double d2, double g0, double g1, double g2) {
        // With μ = 1, H = [4 2 -2; 2 10 5; -2 5 21] takes the step d to -gradient, up to a multiple of the normal.
        NewtonSystem system = new NewtonSystem(List.of(List.of(0, 1, 2)), new double[] {n0, n1, n2}, 1);
        system.add(0, RealMatrix.of(new double[][] {{3, 2, -2}, {2, 9, 5}, {-2, 5, 20}})::get);
        assertThat(system.step(new double[] {g0, g1, g2}).orElseThrow())
                .containsExactly(new double[] {d0, d1, d2}, within(1e-12));
    }

    @Test
    void aNewtonStepSurvivesAHessianThatRoundsToIndefiniteButNotOneThatIsNotFinite() {
        double[] gradient = {0, 1, 1};
        RealMatrix rounded = RealMatrix.of(new double[][] {{1, 0, 0}, {0, 1, 1 + 1e-12}, {0, 1 + 1e-12, 1}});
        for (double[] normal : new double[][] {{1, 0, 0}, {1, 1e-30, 1e-30}}) {
            NewtonSystem system = new NewtonSystem(List.of(List.of(0, 1, 2)), normal, 1e-30);
            system.add(0, rounded::get);
            assertThat(system.step(gradient).orElseThrow()).containsExactly(new double[] {0, -0.5, -0.5}, within(1e-4));

            NewtonSystem broken = new NewtonSystem(List.of(List.of(0, 1, 2)), normal, 1);
            broken.add(0, RealMatrix.diagonal(1, 1, Double.NaN)::get);
            assertThat(broken.step(gradient)).isEmpty();
        }
    }

    @Test
    void theSoftMaximumOfZeroByHand() {
        // Four eigenvalues of 0, with the added one, put ν at 4 μ.
        double[] one = {1};
        Pencil zero = new Pencil(List.of(RealMatrix.zeros(1, 1)));
        SoftMaximum soft = new SoftMaximum(List.of(zero, new Pencil(List.of(RealMatrix.zeros(2, 2)))), one, 0.5);
        assertThat(soft.smooth()).isCloseTo(2 - 2 * Math.log(4), within(1e-14));
        assertThat(new SoftMaximum(List.of(new Pencil(List.of(RealMatrix.diagonal(-1, -2)))), one, 0.5).exact())
                .isZero();
    }

    @Test
    void aGoalIncludesItsEnds() {
        assertThat(new Goal(1, 2).isReachedAt(4, 4)).isTrue();
        assertThat(new Goal(1, 2).isMissedAt(8, 4)).isFalse();
    }

    @Test
    void aNewtonStepIsExactWhereOnlyTheConstraintMakesItUnique() {
        NewtonSystem system = new NewtonSystem(List.of(List.of(0, 1)), new double[] {0.3, 0.7}, 1e-30);
        system.add(0, (r, c) -> r == c ? 1 : -1);

        // Along d = (0.7, -0.3) the slope is -1 and the curvature 1.
        assertThat(system.step(new double[] {-0.7, 1.7}).orElseThrow())
                .containsExactly(new double[] {0.7, -0.3}, within(1e-12));
    }

    @Test
    void thousandsOfTransmittersWithTheirOwnMultipliersNeedNoLargeMatrix() {
        int count = 4000;
        double[] normal = new double[count + 1];
        normal[0] = 1;
        NewtonSystem system = new NewtonSystem(
                IntStream.rangeClosed(1, count).mapToObj(j -> List.of(0, j)).toList(), normal, 1);
        IntStream.range(0, count).forEach(group -> system.add(group, (r, c) -> 1));

        double[] step = system.step(
                        IntStream.rangeClosed(0, count).asDoubleStream().toArray())
                .orElseThrow();

        assertThat(step[count]).isCloseTo(-count / 2.0, within(1e-6));
    }
}
