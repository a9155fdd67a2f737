package igs.verify.contract;

import igs.verify.SkippedException;
import igs.verify.protocol.OutOfScopeException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.Store;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.jspecify.annotations.Nullable;

/** Seeds each property, passes over the examples that are declined, and bounds the time spent on shrinking. */
final class Tries implements AroundPropertyHook, AroundTryHook {
    /** jqwik's own bound leaves a thread behind, which would go on talking to an outside program. */
    private static final Duration SHRINKING = Duration.ofSeconds(20);

    /** What has happened in one property. */
    private static final class Progress {
        private boolean answered;
        private @Nullable Throwable declined;
        private OptionalLong shrinkUntil = OptionalLong.empty();
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        if (context.attributes().seed().isEmpty()) {
            long seed = ((Contract) context.testInstance()).seed();
            context.attributes()
                    .setSeed(Long.toString(seed * 0x9e3779b97f4a7c15L
                            + context.targetMethod().getName().hashCode()));
        }
        Progress progress = progress();
        PropertyExecutionResult result = property.execute();
        return progress.answered || progress.declined == null ? result : result.mapToAborted(progress.declined);
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor attempt, List<Object> parameters) {
        Progress progress = progress();
        long now = System.nanoTime();
        if (now - progress.shrinkUntil.orElse(now) > 0) {
            return TryExecutionResult.satisfied();
        }
        TryExecutionResult result = attempt.execute(parameters);
        Throwable thrown = result.throwable().orElse(null);
        if (thrown instanceof SkippedException || thrown instanceof OutOfScopeException) {
            // A skip is the implementation's doing, and is what is reported.
            progress.declined = progress.declined instanceof SkippedException ? progress.declined : thrown;
            return TryExecutionResult.satisfied();
        }
        progress.answered = true;
        if (result.isFalsified() && progress.shrinkUntil.isEmpty()) {
            boolean futile = thrown instanceof Counterexample found && !found.shrinks();
            progress.shrinkUntil = OptionalLong.of(now + (futile ? 0 : SHRINKING.toNanos()));
        }
        return result;
    }

    private static Progress progress() {
        return Store.getOrCreate(Progress.class, Lifespan.PROPERTY, Progress::new)
                .get();
    }
}
