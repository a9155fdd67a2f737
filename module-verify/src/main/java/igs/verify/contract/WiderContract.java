package igs.verify.contract;

import igs.verify.Extension;
import igs.verify.Scope;
import java.util.EnumSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The {@link Contract} with one more property for each {@link Extension}. Override {@link #scope} to have fewer. */
@SuppressWarnings("exports") // Only jqwik needs the generators, and it finds them by reflection.
public interface WiderContract extends Contract {
    @Override
    default Scope scope() {
        return Scope.DEFAULT.with(EnumSet.allOf(Extension.class));
    }

    /** A further user of a transmitter changes no rate while it is silent: transmit noise counts once. */
    @Property
    default void silentUser(@ForAll(supplier = Examples.Any.class) Example example) {
        WiderLaws.silentUser(
                new Probe(subject(), scope()), example.within(scope()).with(Extension.SERVING));
    }

    /** With distortion, no power lifts a rate above N log₂(1 + 1/κ). */
    @Property
    default void distortionCeiling(@ForAll(supplier = Examples.Any.class) Example example) {
        WiderLaws.distortionCeiling(
                new Probe(subject(), scope()), example.within(scope()).with(Extension.DISTORTION));
    }

    /** A solution keeps the limits on the antennas and on the total. */
    @Property(tries = 6)
    default void limitsKept(@ForAll(supplier = Examples.Small.class) Example example) {
        WiderLaws.limitsKept(
                new Probe(subject(), scope()), example.within(scope()).with(Extension.LIMITS));
    }
}
