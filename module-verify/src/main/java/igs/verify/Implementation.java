package igs.verify;

import igs.model.ComplexCovariance;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.WidelyLinearMap;
import java.util.List;
import java.util.Optional;

/**
 * A version of the paper that is to be checked: one method per operation of the conformance protocol. Override those
 * you have; the others throw {@link SkippedException}.
 *
 * <p>A real vector is {@code [Re x; Im x]}, so user i's real covariance P_i is 2N_T×2N_T. Rates are in bits per complex
 * channel use. The index {@code [k][i]} means receiver k and transmitter i.
 */
public interface Implementation {
    /**
     * The answer to {@link #rates}.
     *
     * @param rates each user's rate
     * @param value the objective t of the scenario's problem, whether or not the minimum rates are met; NaN for none
     */
    record Evaluation(List<Double> rates, double value) {
        /** Copies the rates. */
        public Evaluation {
            rates = List.copyOf(rates);
        }

        /** Makes the answer of code that has no objective. */
        public Evaluation(List<Double> rates) {
            this(rates, Double.NaN);
        }
    }

    /**
     * The answer to {@link #solve}.
     *
     * @param covariances each user's real covariance
     * @param rates the rates claimed for them on the true hardware, if any
     */
    record Design(List<RealMatrix> covariances, Optional<List<Double>> rates) {
        /** Copies the lists. */
        public Design {
            covariances = List.copyOf(covariances);
            rates = rates.map(List::copyOf);
        }
    }

    /** Returns the model and the solver of igs itself. */
    static Implementation reference() {
        return new ReferenceImplementation();
    }

    /** Returns Lemma 1 at {@code [k][i]}: the N_R×N_T matrices of y = H1 x + H2 x*. */
    default List<List<WidelyLinearMap>> widelyLinear(Scenario scenario) {
        throw notOffered("widely-linear");
    }

    /** Returns Lemma 2: the 2N_R×2N_T real channels G_ki and the 2N_R×2N_R noise covariances C_k. */
    default RealModel realModel(Scenario scenario) {
        throw notOffered("real-model");
    }

    /** Returns the real 2N×2N covariance of a signal with the given covariance and pseudo-covariance. */
    default RealMatrix toReal(ComplexCovariance complex) {
        throw notOffered("to-real");
    }

    /** Returns the proper part (P + J P Jᵀ)/2 of a real covariance. */
    default RealMatrix properPart(RealMatrix real) {
        throw notOffered("proper-part");
    }

    /** Returns the rates and the objective at the given covariances. */
    default Evaluation rates(Scenario scenario, List<RealMatrix> covariances) {
        throw notOffered("rates");
    }

    /** Returns the symmetric derivative ∂R_k/∂P_i at {@code [k][i]}. */
    default List<List<RealMatrix>> gradient(Scenario scenario, List<RealMatrix> covariances) {
        throw notOffered("gradient");
    }

    /** Returns each user's minorant of Lemma 5, which touches the rate at the anchor, at the given covariances. */
    default List<Double> minorant(Scenario scenario, List<RealMatrix> anchor, List<RealMatrix> covariances) {
        throw notOffered("minorant");
    }

    /**
     * Returns covariances that maximise the scenario's problem with every rate replaced by its minorant at the anchor.
     * For energy efficiency that is the end of Dinkelbach's iteration. The scheme is IGS or PGS.
     */
    default List<RealMatrix> mmStep(Scenario scenario, Signaling signaling, List<RealMatrix> anchor) {
        throw notOffered("mm-step");
    }

    /** Returns a solution of the scenario's problem under a scheme. */
    default Design solve(Scenario scenario, Signaling signaling) {
        throw notOffered("solve");
    }

    private static SkippedException notOffered(String op) {
        return new SkippedException(op + " is not implemented");
    }
}
