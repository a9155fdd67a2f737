package igs.verify.properties;

import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.contract.Contract;
import igs.verify.contract.Counterexample;
import igs.verify.contract.WiderContract;
import igs.verify.protocol.OutOfScopeException;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the properties of {@link Contract} on jqwik's engine. It prints nothing and writes no file. */
public final class PropertyRunner {
    /** The engine makes the test instance itself, on the calling thread, and has no way to pass it arguments. */
    private static final ThreadLocal<Run> CURRENT = new ThreadLocal<>();

    /** The engine announces at every start that it keeps no database. A logger that nobody holds forgets its level. */
    private static final Logger ENGINE_LOG = Logger.getLogger("net.jqwik.engine");

    private record Run(Implementation subject, Scope scope, long seed) {}

    /** The contract of the run in progress. */
    static final class CurrentContract implements WiderContract {
        private final Run run = Objects.requireNonNull(CURRENT.get());

        @Override
        public Implementation subject() {
            return run.subject();
        }

        @Override
        public Scope scope() {
            return run.scope();
        }

        @Override
        public long seed() {
            return run.seed();
        }
    }

    private PropertyRunner() {}

    /** Returns the id of every property, {@code property/NAME}, in the order in which they run. */
    public static List<String> ids(Scope scope) {
        return properties(scope).map(PropertyRunner::id).toList();
    }

    /**
     * Returns one check per selected property that has something to say inside the scope. The details of a failure are
     * the shrunk counterexample's request lines.
     */
    public static List<Check> run(Implementation subject, Scope scope, long seed, Predicate<String> selected) {
        ENGINE_LOG.setLevel(Level.WARNING);
        CURRENT.set(new Run(subject, scope, seed));
        try {
            return properties(scope)
                    .filter(property -> selected.test(id(property)))
                    .flatMap(property -> check(property).stream())
                    .toList();
        } finally {
            CURRENT.remove();
        }
    }

    private static Stream<Method> properties(Scope scope) {
        return Arrays.stream((scope.extensions().isEmpty() ? Contract.class : WiderContract.class).getMethods())
                .filter(method -> method.isAnnotationPresent(Property.class))
                .sorted(Comparator.comparing(Method::getName));
    }

    private static String id(Method property) {
        return "property/" + property.getName().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    private static TestExecutionResult execute(Method property) {
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectMethod(CurrentContract.class, property))
                .filters(EngineFilter.includeEngines("jqwik"))
                .enableImplicitConfigurationParameters(false)
                .configurationParameter("jqwik.database", "")
                // Reports then go to the listener, which drops them, and not to standard output.
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build();
        List<TestExecutionResult> results = new ArrayList<>();
        LauncherFactory.create().execute(request, new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest() || result.getStatus() == TestExecutionResult.Status.FAILED) {
                    results.add(result);
                }
            }
        });
        return results.stream().findFirst().orElseThrow(() -> new IllegalStateException(id(property) + " did not run"));
    }

    private static Optional<Check> check(Method property) {
        long start = System.nanoTime();
        TestExecutionResult result = execute(property);
        return result.getThrowable().orElse(null) instanceof OutOfScopeException
                ? Optional.empty()
                : Optional.of(check(id(property), result).withTime(Duration.ofNanos(System.nanoTime() - start)));
    }

    private static Check check(String id, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElse(null);
        if (thrown == null) {
            return new Check(id, Verdict.PASSED, "");
        }
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            return new Check(id, Verdict.SKIPPED, Objects.toString(thrown.getMessage(), ""));
        }
        if (thrown instanceof Counterexample found) {
            Verdict verdict = found.getCause() == null ? Verdict.FAILED : Verdict.ERRORED;
            return new Check(id, verdict, found.complaint(), found.requests());
        }
        throw new IllegalStateException(id + " could not be checked", thrown);
    }
}
