package igs.verify.properties;

import static org.assertj.core.api.Assertions.assertThat;

import igs.io.json.Field;
import igs.io.json.Json;
import igs.model.RealMatrix;
import igs.model.Scenario;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.SkippedException;
import igs.verify.protocol.Request;
import igs.verify.report.Check;
import igs.verify.report.Verdict;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PropertyRunnerTest {
    static List<String> ids() {
        return PropertyRunner.ids(Scope.DEFAULT);
    }

    private static Check run(Implementation subject, long seed, String id) {
        List<Check> checks = PropertyRunner.run(subject, Scope.DEFAULT, seed, id::equals);
        assertThat(checks).extracting(Check::id).containsExactly(id);
        return checks.get(0);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyPropertyCanFail(String id) {
        Check check = run(Mistaken.forProperty(id.substring("property/".length())), 0, id);
        assertThat(check.verdict()).as(check.message()).isEqualTo(Verdict.FAILED);
        assertThat(check.details()).isNotEmpty().allSatisfy(line -> Request.read(Field.root(Json.parse(line))));
    }

    @Test
    void aCounterexampleIsShrunkToTheLeastNetworkThatShowsTheMistake() {
        Implementation wrong = Mistaken.forProperty("permuted-users");
        Check check = run(wrong, 0, "property/complex-rates");
        Request.Rates request = (Request.Rates)
                Request.read(Field.root(Json.parse(check.details().get(0))));
        assertThat(request.covariances()).extracting(RealMatrix::rows).containsExactly(2, 2);
        assertThat(wrong.rates(request.scenario(), request.covariances()).rates())
                .isNotEqualTo(Implementation.reference()
                        .rates(request.scenario(), request.covariances())
                        .rates());
    }

    @Test
    void thePapersFortyIterationsAreStationaryEnough() {
        Implementation faithful = Mistaken.solver((scenario, scheme) -> Mistaken.recipe(scenario, scheme, 40));
        assertThat(run(faithful, 0, "property/kkt-stationarity").verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void theSeedDecidesTheExamples() {
        assertThat(seen(1)).hasSize(40).isEqualTo(seen(1)).isNotEqualTo(seen(2));
    }

    private static List<Scenario> seen(long seed) {
        List<Scenario> seen = new ArrayList<>();
        Implementation spy = Mistaken.rates((scenario, p) -> {
            seen.add(scenario);
            return Implementation.reference().rates(scenario, p).rates();
        });
        run(spy, seed, "property/complex-rates");
        return seen;
    }

    @Test
    void aRunLogsNothing() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Handler listener = new StreamHandler(log, new SimpleFormatter());
        Logger.getLogger("").addHandler(listener);
        try {
            run(Mistaken.forProperty("proper-part"), 0, "property/proper-part");
        } finally {
            Logger.getLogger("").removeHandler(listener);
            listener.close();
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void whatIsNotOfferedIsSkipped() {
        assertThat(PropertyRunner.run(new Implementation() {}, Scope.DEFAULT, 0, id -> true))
                .hasSameSizeAs(ids())
                .allSatisfy(check -> {
                    assertThat(check.verdict()).isEqualTo(Verdict.SKIPPED);
                    assertThat(check.message()).endsWith("is not implemented");
                });
    }

    @Test
    void decliningSomeExamplesHidesNoFailureOnOthers() {
        Implementation picky = Mistaken.rates((scenario, p) -> {
            if (p.size() != 2) {
                throw new SkippedException("two users only");
            }
            return List.of(1.0, 1.0);
        });
        assertThat(run(picky, 0, "property/complex-rates").verdict()).isEqualTo(Verdict.FAILED);
    }

    @Test
    void anExceptionIsAnErrorAndNanOrAWrongShapeIsAFailure() {
        String id = "property/complex-rates";
        Check thrown = run(
                Mistaken.rates((s, p) -> {
                    throw new IllegalStateException("singular");
                }),
                0,
                id);
        assertThat(thrown.verdict()).isEqualTo(Verdict.ERRORED);
        assertThat(thrown.message()).contains("singular");
        assertThat(thrown.details()).hasSize(1);
        assertThat(run(Mistaken.rates((s, p) -> Collections.nCopies(p.size(), Double.NaN)), 0, id)
                        .message())
                .contains("is NaN");
        assertThat(run(Mistaken.rates((s, p) -> List.of()), 0, id).message())
                .isEqualTo("rates has 0 entries, expected 1");
    }
}
