package igs.optim.local;

import igs.model.Multipliers;
import igs.model.RealMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a solve tells of one of its phases. A row costs a certificate, so it is computed only if somebody reads rows.
 *
 * @param rows takes every row, in order
 * @param progress takes a few words on what is running, from any thread
 * @param phase the name that both carry
 */
public record Log(Optional<Reader> rows, Optional<Consumer<String>> progress, String phase) {
    /** Tells nobody. */
    public static final Log SILENT = new Log(Optional.empty(), Optional.empty(), "");

    /** Takes the rows of a log. */
    @FunctionalInterface
    public interface Reader {
        /** Takes the objective and the gap after a numbered iteration, and the Newton steps that it took. */
        void add(String phase, int number, double value, double gap, int newtonSteps);
    }

    /** Returns whether anybody listens. */
    public boolean isOn() {
        return rows.isPresent() || progress.isPresent();
    }

    /** Returns the log of a part of this phase. */
    public Log within(String part) {
        return new Log(rows, progress, phase.isEmpty() ? part : phase + " " + part);
    }

    /** Returns a log that shows progress only, and so may be used by any thread. */
    public Log withoutRows() {
        return new Log(Optional.empty(), progress, phase);
    }

    /** Shows that an iteration is under way. */
    public void working(int number) {
        progress.ifPresent(reader -> reader.accept(phase + ", iteration " + number));
    }

    /** Logs a row. */
    public void row(int number, double value, double gap, int newtonSteps) {
        rows.ifPresent(reader -> reader.add(phase, number, value, gap, newtonSteps));
    }

    /** Logs a point with the gap that its multipliers prove; NaN while it breaks a constraint. */
    public void point(
            int number, Instance instance, Supplier<List<RealMatrix>> point, Supplier<Multipliers> proof, int steps) {
        working(number);
        if (rows.isPresent()) {
            List<RealMatrix> covariances = point.get();
            double gap = instance.isFeasible(instance.model(), covariances)
                    ? instance.certificate(instance.model(), covariances, proof.get())
                            .gap()
                    : Double.NaN;
            row(number, instance.value(instance.model(), covariances), gap, steps);
        }
    }
}
