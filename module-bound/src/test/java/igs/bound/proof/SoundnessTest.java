package igs.bound.proof;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SoundnessTest {
    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void noSampledOrSolvedPointExceedsABound(@ForAll long seed) {
        new Soundness().accept(seed);
    }
}
