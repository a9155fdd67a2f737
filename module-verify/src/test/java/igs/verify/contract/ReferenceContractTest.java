package igs.verify.contract;

import static org.assertj.core.api.Assertions.assertThat;

import igs.model.RealMatrix;
import igs.model.Signaling;
import igs.verify.Implementation;
import igs.verify.audit.Audit;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** igs itself under the contract, inherited as a user inherits it. */
class ReferenceContractTest implements Contract {
    @Override
    public Implementation subject() {
        return Implementation.reference();
    }

    /** The contract must let the paper's 40 iterations pass; our default solver owes more. */
    @Property(tries = 12)
    void ourSolutionsPassTheAudit(@ForAll(supplier = Examples.Small.class) Example example) {
        Signaling signaling = example.signaling();
        List<RealMatrix> found = subject().solve(example.scenario(), signaling).covariances();
        assertThat(Audit.of(example.scenario(), signaling, found).findings()).isEmpty();
    }
}
