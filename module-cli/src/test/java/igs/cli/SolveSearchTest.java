package igs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What {@code igs solve} says of limits, of a hopeless link, of its effort and of a slow method. */
class SolveSearchTest {
    /** One transmitter reaches each user from an antenna of its own. The limits leave them the powers 1 and 3. */
    private static final String DOWNLINK = """
            {"channels": [[[[1, 0]]], [[[0, 1]]]], "serving": [0, 0], "power": 10, "antennaPower": [[1, 8]],
             "totalPower": 4, "problem": {"objective": "sum-rate"}}""";

    @Test
    void theTableOfADownlinkShowsWhichLimitsBind() {
        Run run = Run.withInput(DOWNLINK, "solve", "-");

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsPattern("impropriety +transmitter\\R +1 +(1\\.0000|0\\.9999)\\d+ .* 1\\R")
                .containsPattern("budget +antennas at their limit\\R +1 +2 +(4\\.0000|3\\.9999)\\d +10\\.0000 +1 of 2")
                .containsPattern("power +\\S+ of 4\\.00000 in total")
                .containsPattern("sum-rate = (3\\.0000|2\\.9999)");
    }

    @Test
    void aUserWithoutALinkIsNamed() {
        Run run = Run.withInput("{\"channels\": [[1, 1], [1, 0]], \"power\": 3}", "solve", "-");

        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("the own link is zero for user 2 (channels[1][1])", "share of 0");
    }

    @Test
    void theEffortSetsTheStarts() {
        String scenario = Run.of("generate", "--users", 5, "--rx-antennas", 2, "--tx-antennas", 2, "--snr-db", 30)
                .out();

        assertThat(starts(scenario, 0)).isEqualTo(3);
        assertThat(starts(scenario, 1)).isGreaterThan(7).isLessThan(starts(scenario, 3));
        assertThat(Run.withInput(scenario, "solve", "-", "--effort", -1).err()).contains("--effort: is -1");
        assertThat(Run.withInput(scenario, "solve", "-", "--effort", 2, "--starts", 2)
                        .code())
                .isEqualTo(2);
    }

    /** The size is then refused, so the test does not wait for it. */
    @Test
    void theRecipeWarnsOfItsTimeBeforeItBegins() {
        String scenario = Run.of("generate", "--users", 17, "--rx-antennas", 4, "--tx-antennas", 64)
                .out();

        assertThat(Run.withInput(scenario, "solve", "-", "--method", "mm").err())
                .containsPattern("warning: mm has 140352 unknowns here, and may take \\d+ hours; .* newton");
    }

    private static int starts(String scenario, double effort) {
        return Run.withInput(scenario, "solve", "-", "--json", "--effort", effort)
                .json()
                .findValue("starts")
                .intValue();
    }
}
