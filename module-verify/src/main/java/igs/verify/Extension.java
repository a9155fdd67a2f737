package igs.verify;

import igs.model.Hardware;
import igs.model.Network;
import igs.model.Scenario;
import igs.verify.variants.Variants;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A part of the model beyond the paper's: a word of {@code igs verify --with}. */
public enum Extension {
    /** Transmitters with several users, or none: a downlink, or several cells. */
    SERVING("shared transmitters"),
    /** Noise that grows with the signal, at either end. */
    DISTORTION("distortion"),
    /** Limits on each antenna's power and on the total. */
    LIMITS("antenna or total limits");

    private final String subject;

    Extension(String subject) {
        this.subject = subject;
    }

    /** Returns the word, such as {@code serving}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what this adds, for a reader. */
    public String subject() {
        return subject;
    }

    /** Returns whether a network has this part. */
    public boolean isIn(Network network) {
        return switch (this) {
            case SERVING -> !network.isPaired();
            case DISTORTION ->
                Stream.concat(network.tx().stream(), network.rx().stream())
                        .anyMatch(end -> Collections.max(end.distortion()) > 0);
            case LIMITS ->
                !network.antennaPower().isEmpty() || network.totalPower().isPresent();
        };
    }

    /** Returns the scenario as code without this part sees it. Who serves whom cannot be overlooked. */
    Scenario drop(Scenario scenario) {
        Network network = scenario.network();
        UnaryOperator<Hardware> clean = end -> end.withDistortion(Collections.nCopies(end.antennas(), 0.0));
        return switch (this) {
            case SERVING -> scenario;
            case DISTORTION -> Variants.withHardware(scenario, clean, clean);
            case LIMITS ->
                new Scenario(
                        Variants.withLimits(network, network.power(), List.of(), OptionalDouble.empty()),
                        scenario.problem());
        };
    }
}
