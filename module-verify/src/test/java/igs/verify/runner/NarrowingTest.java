package igs.verify.runner;

import static org.assertj.core.api.Assertions.assertThat;

import igs.io.json.Field;
import igs.verify.Implementation;
import igs.verify.Scope;
import igs.verify.adapter.JavaResponder;
import igs.verify.protocol.Reply;
import igs.verify.protocol.Request;
import igs.verify.protocol.Responder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Right code for a narrower setting is told which, and wrong code is not. */
class NarrowingTest {
    private static final Responder RIGHT = new JavaResponder(Implementation.reference());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ideal-iq                              | --assume ideal-iq
            ideal-iq no-distortion assumed-proper | --assume ideal-iq,no-tx-noise,proper
            """)
    void anOmittedImpairmentIsNamedWithALineThatPasses(String omissions, String flags) {
        Textbook code = Textbook.with(omissions.split(" ", -1));
        Verification run = Runs.of(code, "rates");
        assertThat(run.passed()).isFalse();
        assertThat(run.text("--impl x")).contains("right for a model without", "igs verify " + flags + " --impl x");
        Plan suggested = Runs.plan(Scope.assuming(flags.substring("--assume ".length())), 0, "rates");
        assertThat(Runs.of(suggested, new JavaResponder(code)).passed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"equal-antennas, true", "miso, false", "siso, true", "'ideal-iq,proper', false"})
    void aSettingIsReadFromWhatIsSkippedOrRefused(String words, boolean skips) {
        Confinement known = new Confinement(Scope.assuming(words));
        Verification run = Runs.answeredBy(
                (id, request) -> known.contains(Request.read(Field.root(request)))
                        ? RIGHT.ask(id, request)
                        : skips ? new Reply.Skip("not my setting") : new Reply.Rejection("index out of range"),
                "rates");
        assertThat(run.passed()).isEqualTo(skips);
        assertThat(run.text()).endsWith("try --assume " + words + "\n");
    }

    @Test
    void aSolverIsToldItsObjective() {
        Verification run = Runs.answeredBy(Researcher.with(), "solve");
        assertThat(run.text())
                .endsWith("try --assume ideal-iq,no-tx-noise,proper,uniform-hardware,no-floors,sum-rate\n");
    }

    @Test
    void aMissingExtensionIsTakenBack() {
        Plan plan = Runs.plan(Scope.of(List.of("classic"), List.of("distortion")), 0, "rates/*-1", "rates/dist*");
        assertThat(Runs.of(plan, Researcher.with()).text())
                .contains("without distortion")
                .endsWith("try --assume classic\n");
    }

    @Test
    void codeThatSkipsAllButDownlinksIsToldSo() {
        Verification run = Runs.of(
                Runs.plan(Scope.of(List.of("classic"), List.of("serving")), 0, "rates"),
                (id, request) -> request.at("/scenario/tx").size() == 1
                        ? Researcher.with().ask(id, request)
                        : new Reply.Skip("one base station only"));
        assertThat(run.text()).endsWith("so that proves little; try --assume classic,downlink --with serving\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"uncorrelated", "regularised", "gamma-sign"})
    void aMistakeIsNotTakenForASetting(String bug) {
        assertThat(Runs.of(Textbook.with(bug), "rates").text()).doesNotContain("narrower setting", "try --assume");
    }
}
