package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.model.LinearForm;
import igs.model.Program;
import igs.model.Ratio;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.model.Signaling;
import igs.model.linalg.Spectrum;
import igs.verify.Implementation;
import igs.verify.adapter.JavaResponder;
import igs.verify.convergence.Convergence;
import igs.verify.convergence.Wmmse;
import igs.verify.mistakes.MistakenImplementation;
import igs.verify.oracle.Tolerance;
import igs.verify.protocol.Op;
import igs.verify.protocol.Request;
import java.util.List;
import java.util.stream.Stream;

/** A part of an answer that a suspected implementation either would give, or would not. */
sealed interface Clue {
    /** Returns the members of the result that this is about. Clues of one stage and subject are weighed together. */
    List<String> subject();

    /** Returns the operation whose formulas decide this clue. */
    Op formula();

    /** Returns the fewest wrong answers of this kind that a suspect must reproduce for chance to be ruled out. */
    int witnessesNeeded();

    /** Returns whether answers agree only roughly, so that one mistake alone must reproduce all that are wrong. */
    default boolean isBlunt() {
        return false;
    }

    /**
     * Returns whether a suspect would give this answer.
     *
     * @throws igs.verify.SkippedException if what it would give is not definite
     */
    boolean fits(MistakenImplementation suspect);

    /** Some members of a closed-form answer. */
    record Entries(Request request, JsonNode answer, List<String> subject) implements Clue {
        /** Loose enough for six printed digits, and for a mistake that worsens the conditioning. */
        private static final double AGREEMENT = 1e-5;

        @Override
        public Op formula() {
            return request.op();
        }

        @Override
        public int witnessesNeeded() {
            return 1;
        }

        @Override
        public boolean fits(MistakenImplementation suspect) {
            return fit(suspect);
        }

        boolean fit(Implementation implementation) {
            JsonNode predicted = new JavaResponder(implementation).answer(request);
            return Tolerance.relative(predicted, subject, AGREEMENT).admits(predicted, answer);
        }
    }

    /** Covariances that are meant to maximise a minorant program of one row, whose gap needs no multipliers. */
    record Maximizer(Scenario scenario, Signaling signaling, List<RealMatrix> anchor, List<RealMatrix> point)
            implements Clue {
        /** A gap is of the first order in the point's error, so a conic solver leaves one far above its accuracy. */
        private static final double GAP = 1e-3;

        @Override
        public List<String> subject() {
            return List.of("covariances");
        }

        @Override
        public Op formula() {
            return Op.MM_STEP;
        }

        /** A corner, such as full power for all, maximises many programs. */
        @Override
        public int witnessesNeeded() {
            return 3;
        }

        @Override
        public boolean fits(MistakenImplementation suspect) {
            double[] rates = suspect.minorant(scenario, anchor, point).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double[] powers = Program.powers(point);
            Ratio row = scenario.problem().program().objective().get(0);
            double achieved = row.numerator().at(rates, powers);
            LinearForm lagrangian = row.numerator()
                    .plus(row.denominator().times(-achieved / row.denominator().at(rates, powers)));
            List<List<RealMatrix>> gradients = suspect.minorantGradient(scenario, anchor, point);
            double gap = 0;
            for (int i = 0; i < point.size(); i++) {
                double budget = scenario.network().power().get(i);
                RealMatrix p = point.get(i);
                if (allowed(suspect, p).minus(p).maxAbs() > GAP * budget) {
                    return false;
                }
                RealMatrix slope = allowed(suspect, lagrangian.derivative(gradients, i));
                gap += Math.abs(budget * Math.max(0, Spectrum.of(slope).max()) - slope.inner(p));
            }
            return gap <= GAP * achieved;
        }

        private RealMatrix allowed(MistakenImplementation suspect, RealMatrix matrix) {
            return signaling.isProper() ? suspect.properPart(matrix) : matrix;
        }
    }

    /** Covariances at which a hasty method for the sum rate has stopped. Their gap is too large to tell anything. */
    record Halt(Scenario scenario, Signaling signaling, List<RealMatrix> point) implements Clue {
        /** Enough for a problem that settles. */
        private static final int ITERATIONS = 10;

        @Override
        public List<String> subject() {
            return List.of("precoders");
        }

        @Override
        public Op formula() {
            return Op.SOLVE;
        }

        @Override
        public int witnessesNeeded() {
            return 5;
        }

        @Override
        public boolean isBlunt() {
            return true;
        }

        @Override
        public boolean fits(MistakenImplementation suspect) {
            Wmmse wmmse = new Wmmse(scenario, suspect.rateModel(scenario), signaling);
            double enough = wmmse.value(point) * (1 + Convergence.SHORTFALL);
            return Stream.iterate(point, wmmse::step)
                    .limit(ITERATIONS + 1)
                    .allMatch(further -> wmmse.value(further) <= enough);
        }
    }
}
