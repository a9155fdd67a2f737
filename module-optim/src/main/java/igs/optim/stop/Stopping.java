package igs.optim.stop;

import igs.model.Status;
import java.util.concurrent.CancellationException;

/**
 * The rules by which an iteration ends.
 *
 * @param tolerance the relative gap at which a point counts as stationary
 * @param cap the most steps or iterations
 * @param rival a value that has been reached already, or −∞. A run must not end just short of it only because of its
 *     barrier.
 * @param leader a value that a run gives up on once it is out of reach, or −∞
 */
public record Stopping(double tolerance, int cap, double rival, double leader) {
    /** The paper's cap on the MM iterations of one phase. */
    public static final int MM_ITERATIONS = 40;

    /** Most Newton runs take 15 to 100 steps. Near 50 dB, one in a thousand follows a curved valley for thousands. */
    public static final int NEWTON_STEPS = 5000;

    /** The cap on one of many runs. The one that leads in the end may go on. */
    public static final int SCOUTING_STEPS = 300;

    /**
     * A centred run may still gain this many times its barrier's gap. In a concave program 1 would be a proof; here a
     * run that a lower factor stops too often turns out to be the best.
     */
    private static final double HOPE = 6;

    /** No gap below this can be told from round-off. */
    private static final double FINEST_GAP = 1e-13;

    /** A value that is a difference is measured against this share of its parts, once it is smaller than that. */
    private static final double LEAST_SHARE_OF_PARTS = 1e-4;

    /** A gap is the sum of a few terms, each with its own round-off. */
    private static final double ROUND_OFF_TERMS = 4;

    /** A step that promises less than this share of the barrier's gap stands on the very centre. */
    private static final double IDLE_RISE = 1e-6;

    /** After so many idle steps in a row, it is round-off that withholds the proof. */
    private static final int IDLE_STEPS = 8;

    /** Dinkelbach's level is renewed once a round has made this share of the rise that is still to come. */
    private static final double ROUND_RISE = 1.0 / 3;

    /** Returns rules without a rival. */
    public static Stopping of(double tolerance, int cap) {
        return new Stopping(tolerance, cap, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** Returns these rules with another cap. */
    public Stopping withCap(int value) {
        return new Stopping(tolerance, value, rival, leader);
    }

    /** Returns these rules with another rival. */
    public Stopping against(double value) {
        return new Stopping(tolerance, cap, value, leader);
    }

    /** Returns these rules with another leader. */
    public Stopping behind(double value) {
        return new Stopping(tolerance, cap, rival, value);
    }

    /** Returns these rules with a share of the tolerance. */
    public Stopping scaled(double share) {
        return new Stopping(share * tolerance, cap, rival, leader);
    }

    /** Returns whether the tolerance is still above round-off. */
    public boolean canBeFiner() {
        return tolerance > FINEST_GAP;
    }

    /** Returns whether a relative gap is within the tolerance. NaN is not. */
    public boolean isMet(double gap) {
        return gap <= tolerance;
    }

    /**
     * Returns whether the cap allows no more. Every iteration asks this, so it is also where an interrupt takes effect.
     *
     * @throws CancellationException if the thread has been interrupted
     */
    public boolean isSpent(int taken) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solver's thread was interrupted");
        }
        return taken >= cap;
    }

    /** Returns whether a run that is centred at a value should give up. */
    public boolean isOutrun(double value, double barrierGap) {
        return !reaches(value + HOPE * barrierGap, leader);
    }

    /** Returns the status of a feasible point. Only its gap makes it stationary, never the exit. */
    public Status status(double gap, Exit exit) {
        if (isMet(gap)) {
            return Status.STATIONARY;
        }
        return exit == Exit.CAPPED ? Status.ITERATION_LIMIT : Status.STALLED;
    }

    /** Returns whether a value is as high as another, given that either may be off by the tolerance. */
    public boolean reaches(double value, double other) {
        return value >= other - 2 * tolerance * Math.abs(other);
    }

    /** Returns whether a value is below the rival by so little that a closer solve may pass it. */
    public boolean isJustShort(double value) {
        return value < rival && reaches(value, rival);
    }

    /** Returns the absolute gap that is allowed at a value, whose parts have a size before they cancel. */
    public double allowedGap(double value, double size) {
        return tolerance * Math.max(Math.abs(value), LEAST_SHARE_OF_PARTS * size);
    }

    /** Returns the least absolute gap that can be proved for a value with some round-off. */
    public static double provableGap(double roundOff) {
        return ROUND_OFF_TERMS * roundOff;
    }

    /** Returns the number of idle steps in a row, after one more step that promises a rise. */
    public static int idleAfter(int idle, double rise, double barrierGap) {
        return rise < IDLE_RISE * barrierGap ? idle + 1 : 0;
    }

    /** Returns whether so many idle steps in a row mean a stall. */
    public static boolean hasStalled(int idle) {
        return idle > IDLE_STEPS;
    }

    /** Returns whether a round of Dinkelbach's iteration has risen enough to renew its level. */
    public static boolean endsRound(double risen, double toCome) {
        return risen > ROUND_RISE * toCome;
    }
}
