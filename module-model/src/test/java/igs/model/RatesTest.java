package igs.model;

import static igs.fixtures.Matrices.assertClose;
import static igs.fixtures.Matrices.proper;
import static igs.fixtures.Networks.scalar;
import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RatesTest {
    private static final double LN2 = Math.log(2);

    /** With powers 3 and 1, the SINRs are 4·3 / (1 + 1) = 6 and 1 / (1 + 9·3). */
    private final RealModel model =
            scalar(4, new double[] {2, 1}, new double[] {3, 1}).realModel();

    @Test
    void properSignalsGiveTheTextbookRates() {
        assertThat(model.rates(proper(3, 1)))
                .containsExactly(new double[] {Math.log(7) / LN2, Math.log(29.0 / 28) / LN2}, within(1e-14));
    }

    @Test
    void realAndImaginarySignalsDoNotInterfere() {
        assertThat(model.rates(List.of(RealMatrix.diagonal(1.875, 0), RealMatrix.diagonal(0, 1.5))))
                .containsExactly(new double[] {2, 1}, within(1e-14));
    }

    @Test
    void aTinyRateKeepsItsDigits() {
        assertThat(model.rates(proper(1e-20, 0))[0] * LN2).isCloseTo(4e-20, within(1e-33));
    }

    @Test
    void theGradientsAreTheDerivativesOfTheTextbookRate() {
        List<RealMatrix> first = model.gradients(proper(3, 1)).get(0);
        assertClose(first.get(0), RealMatrix.identity(2).times(4 / 14.0 / LN2));
        assertClose(first.get(1), RealMatrix.identity(2).times((1 / 14.0 - 1 / 2.0) / LN2));
    }

    @Test
    void theMinorantReplacesTheInterferenceByItsTangent() {
        Minorant minorant = new Minorant(model, proper(3, 1));
        // At powers 1 and 4, receiver 0 has S = 9 and Q = 5, and had Q = 2 at the anchor.
        assertThat(minorant.rates(proper(1, 4))[0]).isCloseTo((Math.log(9 / 2.0) - 3 / 2.0) / LN2, within(1e-14));
        List<RealMatrix> first = minorant.gradients(proper(1, 4)).get(0);
        assertClose(first.get(0), RealMatrix.identity(2).times(4 / 9.0 / LN2));
        assertClose(first.get(1), RealMatrix.identity(2).times((1 / 9.0 - 1 / 2.0) / LN2));
    }

    @Test
    void negativeDefiniteInputHasNoRateThoughItsDeterminantIsPositive() {
        List<RealMatrix> negative = proper(-5, 1);
        assertThat(Arrays.stream(model.rates(negative))).allMatch(rate -> rate.isNaN());
        assertThat(new Minorant(model, proper(3, 1)).rates(negative)[1]).isNaN();
        assertRefused("covariances", "not positive definite", () -> model.gradients(negative));
    }

    @Test
    void covariancesAreChecked() {
        RealMatrix fine = RealMatrix.identity(2);
        Minorant minorant = new Minorant(model, proper(1, 1));
        assertRefused("covariances", "has 1 entries, expected 2", () -> model.rates(proper(1)));
        assertRefused(
                "covariances[1]", "2x4, expected 2x2", () -> model.gradients(List.of(fine, RealMatrix.zeros(2, 4))));
        assertRefused("covariances[0]", "4x2", () -> minorant.gradients(List.of(RealMatrix.zeros(4, 2), fine)));
        assertRefused("anchor[1]", "NaN", () -> new Minorant(model, proper(1, Double.NaN)));
        assertRefused("noise", "has 1", () -> new RealModel(model.channels(), List.of(fine)));
    }
}
