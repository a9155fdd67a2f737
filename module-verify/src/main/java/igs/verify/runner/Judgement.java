package igs.verify.runner;

import com.fasterxml.jackson.databind.JsonNode;
import igs.verify.oracle.Tolerance.Deviation;
import igs.verify.protocol.Op;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import igs.verify.vectors.TestVector;
import java.time.Duration;
import java.util.Optional;

/**
 * How the reply to one vector was judged.
 *
 * @param answer the reply's result, if it has the right form, with every list spelt out
 * @param worst the entry of a closed-form answer that is furthest outside its tolerance
 */
record Judgement(TestVector vector, Check check, Optional<JsonNode> answer, Optional<Deviation> worst) {
    /** Returns whether the vector is a valid request for an operation. */
    boolean isOf(Op op) {
        return vector.group().equals(op.key());
    }

    boolean passed() {
        return check.verdict() == Verdict.PASSED;
    }

    Judgement withTime(Duration taken) {
        return new Judgement(vector, check.withTime(taken), answer, worst);
    }
}
