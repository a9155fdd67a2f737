package igs.verify.contract;

import igs.verify.Implementation;
import igs.verify.Scope;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * An {@link Implementation} that tests itself. A test class inherits every property by implementing this interface:
 *
 * <pre>{@code class MyModelTest extends MyModel implements Contract {}}</pre>
 *
 * <p>A property whose operation is not offered is skipped. One that fails throws a {@link Counterexample}, shrunk to a
 * small network.
 */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.FULL, edgeCases = EdgeCasesMode.NONE)
@AddLifecycleHook(value = Tries.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@SuppressWarnings("exports") // Only jqwik needs the generators, and it finds them by reflection.
public interface Contract extends Implementation {
    /** Returns what is tested: this object, unless overridden. */
    default Implementation subject() {
        return this;
    }

    /**
     * Returns the part of the model that the examples are drawn from, such as {@code Scope.assuming("classic,sum-rate")}.
     * A property that has nothing to say there is skipped.
     */
    default Scope scope() {
        return Scope.DEFAULT;
    }

    /** Returns the seed of the examples. The same seed gives the same examples. */
    default long seed() {
        return 0;
    }

    /** Lemma 1: H1 x + H2 x* is what the transmitter's mixer, the channel and the receiver's mixer make of x. */
    @Property
    default void lemma1Stages(@ForAll(supplier = Examples.Any.class) Example example) {
        SignalLaws.lemma1Stages(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 2: G_ki and C_k are what those stages make of a real vector, and of every source of noise. */
    @Property
    default void lemma2Stages(@ForAll(supplier = Examples.Any.class) Example example) {
        SignalLaws.lemma2Stages(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The real covariance of some signals follows from their covariance and pseudo-covariance. */
    @Property
    default void realCovariance(@ForAll(supplier = Examples.Any.class) Example example) {
        SignalLaws.realCovariance(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The proper part is the covariance of x and jx mixed evenly. */
    @Property
    default void properPart(@ForAll(supplier = Examples.Any.class) Example example) {
        SignalLaws.properPart(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The rates are those of augmented complex covariances, taken stage by stage without either lemma. */
    @Property
    default void complexRates(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.complexRates(new Probe(subject(), scope()), example.within(scope()));
    }

    /** With ideal hardware and proper signals, the rates are the textbook complex log-det rates. */
    @Property
    default void textbookRates(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.textbookRates(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Receiver imbalance changes no rate: it acts on signal and noise alike. */
    @Property
    default void receiverImbalance(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.receiverImbalance(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Scaling the channels by c and the receiver noise by c² changes no rate. */
    @Property
    default void scaledUnits(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.scaledUnits(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Permuting the users permutes the rates. */
    @Property
    default void permutedUsers(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.permutedUsers(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The value is the problem's objective of the rates and powers. */
    @Property
    default void objectiveValue(@ForAll(supplier = Examples.Any.class) Example example) {
        RateLaws.objectiveValue(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The gradients are symmetric, and agree with central differences of the rates. */
    @Property
    default void gradientDifferences(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.gradientDifferences(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 3, first condition: at its anchor a minorant equals the rate. */
    @Property
    default void minorantTouches(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.minorantTouches(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 3, second condition: at its anchor a minorant has the slope of the rate. */
    @Property
    default void minorantTangent(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.minorantTangent(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 3, third condition, and Lemma 5: a minorant is nowhere above the rate. */
    @Property
    default void minorantBelow(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.minorantBelow(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 5: a minorant is concave. */
    @Property
    default void minorantConcave(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.minorantConcave(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Lemma 4: a rate exceeds its minorant by just what the tangent overstates ln det Q_k by. */
    @Property
    default void lemma4Excess(@ForAll(supplier = Examples.Any.class) Example example) {
        MinorantLaws.lemma4Excess(new Probe(subject(), scope()), example.within(scope()));
    }

    /** MM steps on a rate problem stay feasible and never lower the objective. */
    @Property(tries = 12)
    default void mmMonotone(@ForAll(supplier = Examples.Small.class) Example example) {
        StepLaws.mmMonotone(new Probe(subject(), scope()), example.within(scope()));
    }

    /** MM steps on an energy efficiency, each a Dinkelbach iteration, stay feasible and never lower it. */
    @Property(tries = 12)
    default void dinkelbachMonotone(@ForAll(supplier = Examples.Small.class) Example example) {
        StepLaws.dinkelbachMonotone(new Probe(subject(), scope()), example.within(scope()));
    }

    /** The optimal value of an MM step is unique, whatever maximiser is found. */
    @Property(tries = 12)
    default void stepValue(@ForAll(supplier = Examples.Small.class) Example example) {
        StepLaws.stepValue(new Probe(subject(), scope()), example.within(scope()));
    }

    /** An MM step for PGS is proper and feasible. */
    @Property(tries = 12)
    default void pgsStep(@ForAll(supplier = Examples.Small.class) Example example) {
        StepLaws.pgsStep(new Probe(subject(), scope()), example.within(scope()));
    }

    /** A solution for PGS or I-PGS is proper, feasible and truly reported. */
    @Property(tries = 6)
    default void pgsSolution(@ForAll(supplier = Examples.Small.class) Example example) {
        SolutionLaws.pgsSolution(new Probe(subject(), scope()), example.within(scope()));
    }

    /** A solution is a KKT point, or no further from one than the paper's 40 iterations leave it. */
    @Property(tries = 6)
    default void kktStationarity(@ForAll(supplier = Examples.Small.class) Example example) {
        SolutionLaws.kktStationarity(new Probe(subject(), scope()), example.within(scope()));
    }

    /** IGS achieves at least what PGS does. */
    @Property(tries = 6)
    default void igsAbovePgs(@ForAll(supplier = Examples.Small.class) Example example) {
        SolutionLaws.igsAbovePgs(new Probe(subject(), scope()), example.within(scope()));
    }

    /** Without cross links, the IGS optimum is water-filling on each whitened real channel. */
    @Property(tries = 6)
    default void waterFilling(@ForAll(supplier = Examples.Small.class) Example example) {
        SolutionLaws.waterFilling(new Probe(subject(), scope()), example.within(scope()));
    }
}
