package igs.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A noise that grows with the signals: it adds m(P) N_k to the covariance at each receiver k that it reaches.
 *
 * @param meter the power m that it is proportional to
 * @param noise the positive semidefinite 2N_R×2N_R matrix N_k, by receiver
 */
public record Distortion(PowerMeter meter, SortedMap<Integer, RealMatrix> noise) {
    /** Copies the map. */
    public Distortion {
        noise = Collections.unmodifiableSortedMap(new TreeMap<>(noise));
    }
}
