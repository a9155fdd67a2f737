package igs.model;

import java.util.Collections;
import java.util.List;

/**
 * An I/Q imbalance as MATLAB's {@code iqimbal} states it: y = g Re x + j Im x / g with g = 10^(A/40) e^{−jP/2}. It is
 * split over both branches, so no amplitude ratio and phase of the paper give the same map.
 *
 * @param amplitudeDb A for each antenna, in decibels; 0 is ideal
 * @param phaseDeg P for each antenna, in degrees; 0 is ideal
 */
public record Iqimbal(List<Double> amplitudeDb, List<Double> phaseDeg) {
    /** Checks every field. */
    public Iqimbal {
        int antennas = amplitudeDb.size();
        amplitudeDb = Range.DECIBELS.copy("amplitudeDb", amplitudeDb, antennas, "antenna");
        phaseDeg = Range.FINITE.copy("phaseDeg", phaseDeg, antennas, "antenna");
    }

    /** Returns the same imbalance on every antenna. */
    public static Iqimbal uniform(int antennas, double amplitudeDb, double phaseDeg) {
        return new Iqimbal(Collections.nCopies(antennas, amplitudeDb), Collections.nCopies(antennas, phaseDeg));
    }
}
