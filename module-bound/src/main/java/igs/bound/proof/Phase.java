package igs.bound.proof;

import igs.model.Distortion;
import igs.model.PowerLimits;
import igs.model.PowerMeter;
import igs.model.RealMatrix;
import igs.model.RealModel;
import igs.model.linalg.Columns;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out whether all signals can be turned by one phase without changing a rate or a power, as with ideal transmit
 * I/Q. Each optimum is then one of a whole circle, which would take the search dozens of times as long to cover.
 */
final class Phase {
    /** A difference of this share is round-off, and far within the precision of a proof. */
    private static final double NEGLIGIBLE = 1e-14;

    private Phase() {}

    /** Returns whether the phase is free, and turns each whitened Q_k, which is 2×2, through the same angle. */
    static boolean isFree(RealModel model, PowerLimits limits, List<RealMatrix> whitening) {
        List<PowerMeter> meters = Stream.concat(
                        model.distortions().stream().map(Distortion::meter),
                        limits.rows().stream().map(PowerLimits.Row::meter))
                .toList();
        return IntStream.range(0, model.users())
                .allMatch(k -> whitening.get(k).rows() == 2
                        && turnsAlong(model, k, whitening.get(k))
                        && meters.stream()
                                .flatMap(meter -> Taps.of(model, meter, k).directions().stream())
                                .allMatch(taps -> commutes(taps, 1)));
    }

    /** The receiver's imbalance may have mirrored the plane, so Q_k may turn either way. */
    private static boolean turnsAlong(RealModel model, int k, RealMatrix white) {
        List<RealMatrix> links =
                model.channels().get(k).stream().map(white::times).toList();
        return IntStream.of(1, -1).anyMatch(sense -> links.stream().allMatch(link -> commutes(link, sense)))
                && model.distortions().stream()
                        .flatMap(distortion ->
                                Stream.ofNullable(distortion.noise().get(k)))
                        .allMatch(shape -> commutes(white.congruence(shape), 1));
    }

    /** Returns whether J G = sense · G J. */
    private static boolean commutes(RealMatrix link, int sense) {
        RealMatrix negated = Columns.turned(link.transpose()).transpose();
        return link.rows() % 2 == 0 && Columns.turned(link).plus(sense, negated).maxAbs() <= NEGLIGIBLE * link.maxAbs();
    }
}
