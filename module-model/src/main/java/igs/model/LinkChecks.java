package igs.model;

import java.util.Collections;
import java.util.List;

/** Refuses receivers and links whose rates could not be computed in double precision. */
final class LinkChecks {
    /** Closer to 90°, the receiver's two branches are so alike that rates lose their tenth digit. */
    private static final double LEAST_PHASE_COSINE = 1e-3;

    /** Past this ratio of two powers, the smaller is lost in the round-off of the larger. */
    private static final double DYNAMIC_RANGE = 1e15;

    private LinkChecks() {}

    /** Checks every receiver, and every link's shape and strength. */
    static void check(List<List<ComplexMatrix>> channels, List<Double> power, List<Hardware> tx, List<Hardware> rx) {
        double[] sent = new double[tx.size()];
        for (int b = 0; b < sent.length; b++) {
            Hardware from = tx.get(b);
            double gain = from.mixers().stream().mapToDouble(Mixer::powerGain).reduce(1, Math::max);
            sent[b] = power.get(b) * gain * withDistortion(from)
                    + from.noise().re().trace();
        }
        for (int k = 0; k < rx.size(); k++) {
            Range.checkSize("channels[" + k + "]", channels.get(k), tx.size(), "transmitter");
            double noiseFloor = checkReceiver("rx[" + k + "]", rx.get(k)) / withDistortion(rx.get(k));
            for (int b = 0; b < sent.length; b++) {
                String field = "channels[" + k + "][" + b + "]";
                checkShape(field, channels.get(k).get(b), tx.get(b), rx.get(k));
                checkStrength(field, channels.get(k).get(b), sent[b], noiseFloor);
            }
        }
    }

    /** Returns the most that distortion multiplies a power by. */
    private static double withDistortion(Hardware hardware) {
        return 1 + Collections.max(hardware.distortion());
    }

    /** Returns the least eigenvalue of the receiver's noise. */
    private static double checkReceiver(String field, Hardware receiver) {
        List<Double> phases = receiver.iqimbal().map(Iqimbal::phaseDeg).orElse(receiver.phaseDeg());
        for (int n = 0; n < receiver.antennas(); n++) {
            Range.POSITIVE.check(
                    field + ".amplitude[" + n + "]", receiver.amplitude().get(n));
            if (Math.abs(Math.cos(Math.toRadians(phases.get(n)))) < LEAST_PHASE_COSINE) {
                throw new InvalidInputException(
                        field + (receiver.iqimbal().isPresent() ? ".iqimbal" : "") + ".phaseDeg[" + n + "]",
                        "is " + phases.get(n) + ", expected a phase away from 90 degrees, where I and Q coincide");
            }
        }
        double[] noise = Hardware.eigenvalues(receiver.noise());
        if (!(noise[0] > noise[noise.length - 1] / DYNAMIC_RANGE)) {
            throw new InvalidInputException(
                    field + ".noise",
                    "has the eigenvalue " + noise[0] + ", expected a variance > 0 or a positive definite matrix");
        }
        return noise[0];
    }

    private static void checkShape(String field, ComplexMatrix h, Hardware from, Hardware to) {
        if (h.rows() != to.antennas() || h.columns() != from.antennas()) {
            throw new InvalidInputException(
                    field,
                    "is " + h.re().shape() + ", expected " + to.antennas() + "x" + from.antennas()
                            + " (receive by transmit antennas)");
        }
        Range.checkFinite(field, h);
    }

    private static void checkStrength(String field, ComplexMatrix h, double sent, double noiseFloor) {
        double ratio = (h.re().inner(h.re()) + h.im().inner(h.im())) * sent / noiseFloor;
        if (!(ratio <= DYNAMIC_RANGE)) {
            throw new InvalidInputException(
                    field,
                    "delivers " + ratio + " times the receiver's noise, expected at most " + DYNAMIC_RANGE
                            + " (150 dB); check the units of channels, power and noise");
        }
    }
}
