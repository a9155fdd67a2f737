package igs.study.plan;

import igs.io.json.RayleighScenarios;
import igs.model.RayleighFading;
import igs.model.Scenario;
import java.util.function.Function;

/** The scenarios of {@code igs generate}: seeded Rayleigh channels with the paper's hardware, unless overridden. */
final class RayleighDraws implements Draws {
    private final RayleighFading fading;
    private long position;

    RayleighDraws(long seed) {
        fading = new RayleighFading(seed);
    }

    @Override
    public Function<Setup, Scenario> next() {
        long draw = position++;
        return setup -> new RayleighScenarios(
                        setup.size(Factor.USERS),
                        setup.transmitters(),
                        setup.size(Factor.RX_ANTENNAS),
                        setup.size(Factor.TX_ANTENNAS),
                        setup.overrides())
                .draw(fading, draw);
    }

    @Override
    public void close() {
        // Nothing is open.
    }
}
