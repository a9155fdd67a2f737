package igs.verify.adapter;

import igs.model.Problem;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.optim.Backend;
import igs.optim.BackendException;
import igs.optim.MinorantProgram;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.SkippedException;
import igs.verify.protocol.Adapter;
import igs.verify.protocol.NoAnswerException;
import igs.verify.report.Check;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Hands each MM iteration to an outside program as an {@code mm-step} request. One process serves all iterations, and
 * threads take turns. The answer's shape is checked here, and its worth by the solver.
 */
public final class CommandBackend implements Backend, AutoCloseable {
    private final Adapter adapter;
    private final Implementation program;

    /**
     * Prepares to run a shell command; it starts at the first iteration.
     *
     * @param timeout the wait for each answer; 300 s by default
     */
    public CommandBackend(String command, Optional<Duration> timeout) {
        adapter = new Adapter(command, timeout);
        program = new ProtocolImplementation(adapter, Scope.DEFAULT);
    }

    @Override
    public List<RealMatrix> maximize(MinorantProgram step) {
        Problem problem = step.problem()
                .orElseThrow(() -> new BackendException("mm-step can state only the four named problems"));
        try {
            return program.mmStep(new Scenario(step.network(), problem), step.signaling(), step.anchor());
        } catch (SkippedException e) {
            throw new BackendException(Check.printable("mm-step was skipped: " + e.getMessage()));
        } catch (NoAnswerException e) {
            throw new BackendException(Check.printable("mm-step has no answer: " + e.getMessage()));
        }
    }

    /** Ends the program. */
    @Override
    public void close() {
        adapter.close();
    }
}
