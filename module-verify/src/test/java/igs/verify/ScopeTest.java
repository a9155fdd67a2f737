package igs.verify;

import static igs.fixtures.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            classic, Sum-Rate                                             | --assume classic,sum-rate
            no-floors,equal-users,uniform-hardware,equal-antennas,proper  | --assume paper,proper
            paper,classic                                                 | --assume classic,equal-users
            global-ee,miso,rate-profile                                   | --assume miso,rate-profile,global-ee
            downlink                                                      | --assume downlink --with serving
            """)
    void isSpeltInItsShortestWords(String words, String flags) {
        assertThat(Scope.assuming(words).flags()).isEqualTo(flags);
    }

    @Test
    void refusesBadWordsByName() {
        assertRefused("--assume", "\"clasic\", expected some of classic, paper", () -> Scope.assuming("proper,clasic"));
        assertRefused("--assume", "unknown word \"\"", () -> Scope.assuming("classic,"));
        assertRefused("--assume", "miso and siso", () -> Scope.of(List.of("siso", "miso"), List.of()));
        assertRefused("--assume", "a word of --with", () -> Scope.assuming("serving"));
        assertRefused("--with", "a word of --assume", () -> Scope.of(List.of(), List.of("proper")));
    }
}
