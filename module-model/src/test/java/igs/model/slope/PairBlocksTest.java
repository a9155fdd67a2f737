package igs.model.slope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import igs.model.PowerMeter.Tap;
import org.junit.jupiter.api.Test;

class PairBlocksTest {
    @Test
    void onlyATapWithinOneAntennaIsTaken() {
        PairBlocks blocks = new PairBlocks(2);
        assertThat(blocks.add(Tap.of(1, 1, 0, 0), 1)).isFalse();
        assertThat(blocks.add(Tap.of(0, 0, 0, 0), 1)).isTrue();
        assertThat(blocks.isZero()).isTrue();
        assertThat(blocks.add(Tap.of(0, 0, 0, 3), 1)).isTrue();
        assertThat(blocks.isZero()).isFalse();
    }

    /** The second antenna has the block [5 2; 2 8], with the eigenvalues 4 and 9. The first has 0, diag(3, 9), diag(7, 9). */
    @Test
    void theLeastEigenvalueIsThatOfTheWeakestBlock() {
        PairBlocks blocks = new PairBlocks(2);
        blocks.add(Tap.of(0, 1, 0, 2), 1);
        blocks.add(Tap.of(0, 1, 0, 0), 4);
        blocks.add(Tap.of(0, 0, 0, 2), 1);
        assertThat(blocks.leastEigenvalue()).isZero();
        blocks.add(Tap.of(1, 0, 0, 0), 3);
        blocks.add(Tap.of(0, 0, 3, 0), 1);
        assertThat(blocks.leastEigenvalue()).isCloseTo(3, within(1e-15));
        blocks.add(Tap.of(2, 0, 0, 0), 1);
        assertThat(blocks.leastEigenvalue()).isCloseTo(4, within(1e-15));
    }
}
