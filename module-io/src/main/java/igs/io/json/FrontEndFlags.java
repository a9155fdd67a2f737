package igs.io.json;

import igs.model.Hardware;
import igs.model.InvalidInputException;
import igs.model.Iqimbal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameters of the front ends at one end of the links, and how they override what a file states. */
record FrontEndFlags(
        String key,
        String owner,
        Parameter amplitude,
        Parameter phaseDeg,
        Parameter iqimbalDb,
        Parameter iqimbalDeg,
        Parameter noise,
        Parameter distortion) {
    static final FrontEndFlags TX = new FrontEndFlags(
            "tx",
            "transmitter",
            Parameter.TX_AMPLITUDE,
            Parameter.TX_PHASE_DEG,
            Parameter.TX_IQIMBAL_DB,
            Parameter.TX_IQIMBAL_DEG,
            Parameter.TX_NOISE,
            Parameter.TX_DISTORTION);

    static final FrontEndFlags RX = new FrontEndFlags(
            "rx",
            "user",
            Parameter.RX_AMPLITUDE,
            Parameter.RX_PHASE_DEG,
            Parameter.RX_IQIMBAL_DB,
            Parameter.RX_IQIMBAL_DEG,
            Parameter.RX_NOISE,
            Parameter.RX_DISTORTION);

    /** Returns the front ends with the values that are set. */
    List<Hardware> apply(List<Hardware> stated, Overrides overrides) {
        if (Stream.of(amplitude, phaseDeg, iqimbalDb, iqimbalDeg, noise, distortion)
                .noneMatch(overrides.values()::containsKey)) {
            return stated;
        }
        return IntStream.range(0, stated.size())
                .mapToObj(k -> apply(stated.get(k), k, parameter -> overrides.perAntenna(parameter, stated, k, owner)))
                .toList();
    }

    private Hardware apply(Hardware old, int index, Function<Parameter, Optional<List<Double>>> given) {
        boolean paperForm = old.iqimbal().isEmpty();
        boolean ideal = paperForm
                && old.amplitude().stream().allMatch(a -> a == 1)
                && old.phaseDeg().stream().allMatch(phase -> phase == 0);
        Hardware base = old;
        Optional<Iqimbal> iqimbal = old.iqimbal();
        if (isSet(given, iqimbalDb, iqimbalDeg)) {
            if (paperForm && !ideal) {
                requireBoth(given, iqimbalDb, iqimbalDeg, index, "an amplitude and a phaseDeg");
            }
            Iqimbal before = iqimbal.orElseGet(() -> Iqimbal.uniform(old.antennas(), 0, 0));
            base = old.withIdealIq();
            iqimbal = Optional.of(new Iqimbal(
                    given.apply(iqimbalDb).orElse(before.amplitudeDb()),
                    given.apply(iqimbalDeg).orElse(before.phaseDeg())));
        } else if (isSet(given, amplitude, phaseDeg) && !paperForm) {
            requireBoth(given, amplitude, phaseDeg, index, "an iqimbal");
            iqimbal = Optional.empty();
        }
        return new Hardware(
                given.apply(amplitude).orElse(base.amplitude()),
                given.apply(phaseDeg).orElse(base.phaseDeg()),
                given.apply(noise).map(HardwareJson::diagonal).orElse(old.noise()),
                given.apply(distortion).orElse(old.distortion()),
                iqimbal);
    }

    private static boolean isSet(Function<Parameter, Optional<List<Double>>> given, Parameter one, Parameter other) {
        return given.apply(one).isPresent() || given.apply(other).isPresent();
    }

    /** Half of one form cannot be joined to half of the other. */
    private void requireBoth(
            Function<Parameter, Optional<List<Double>>> given,
            Parameter one,
            Parameter other,
            int index,
            String stated) {
        for (Parameter missing : List.of(one, other)) {
            if (given.apply(missing).isEmpty()) {
                throw new InvalidInputException(
                        key + "[" + index + "]",
                        "has " + stated + ", which " + (missing == one ? other : one).flag()
                                + " can replace only together with " + missing.flag());
            }
        }
    }
}
