package igs.cli.audit;

import igs.bound.BoundSettings;
import igs.bound.Bounds;
import igs.model.InvalidInputException;
import igs.model.Signaling;
import igs.verify.audit.batch.AuditOutcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --bound} and its limits. */
final class BoundOptions {
    @Option(
            names = "--bound",
            description = "Also prove how far at most each feasible solution is below the global optimum, as igs bound"
                    + " does. The verdict stays the same.")
    private boolean wanted;

    @Option(names = "--bound-gap", paramLabel = "X", description = "The --gap of that search; implies --bound.")
    private @Nullable Double gap;

    @Option(names = "--bound-seconds", paramLabel = "S", description = "The --seconds of that search; implies --bound.")
    private @Nullable Double seconds;

    boolean isWanted() {
        return wanted || gap != null || seconds != null;
    }

    BoundSettings settings() {
        try {
            BoundSettings settings = BoundSettings.defaults();
            settings = gap == null ? settings : settings.withGap(gap);
            return seconds == null ? settings : settings.withSeconds(seconds);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--bound-" + e.field(), e.reason());
        }
    }

    /** Bounds the optimum, if that is wanted and the solution is feasible. I-PGS is held to the best proper signals. */
    Optional<GlobalGap> measure(AuditOutcome outcome, BoundSettings limits) {
        if (isWanted()
                && outcome instanceof AuditOutcome.Audited audited
                && audited.audit().feasible()) {
            BoundSettings settings = limits.withStart(audited.claim().covariances())
                    .withSignaling(audited.audit().signaling().isProper() ? Signaling.PGS : Signaling.IGS);
            return Optional.of(new GlobalGap(
                    Bounds.of(audited.scenario(), settings), audited.audit().value()));
        }
        return Optional.empty();
    }
}
