package igs.optim.lowrank;

import igs.optim.kernel.Dense;

/** One receiver at one point: its rate, and the matrices that the rate's derivatives are made of. */
final class Receiver {
    /** Turns a natural log-determinant of the real form into bits per complex channel use. */
    static final double BITS = 1 / (2 * StrictMath.log(2));

    /**
     * The first-order change of a receiver.
     *
     * @param rate that of the rate
     * @param harm that of Q⁻¹ − S⁻¹
     * @param gain that of S⁻¹
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
    record Change(double rate, double[][] harm, double[][] gain) {}

    /** NaN if round-off has left a covariance indefinite. */
    final double rate;

    /** W = Q⁻¹ − S⁻¹: interference lowers ln det S − ln det Q at this slope. */
    final double[][] harm;

    /** S⁻¹: the signal raises it at this slope. */
    final double[][] gain;

    /** U with W = UᵀU, one row for each beam. These are WMMSE's receive filters, times the root of their weights. */
    final double[][] filters;

    /** V with W Q W = VᵀV, the part of W that is no curvature to the receiver's own user. */
    final double[][] ownFilters;

    private final int size;
    private final double[][] cross;
    private final double[][] own;
    private final double[][] shapes;
    private final double[][] inverse;

    /** Takes the arrivals at this receiver, its shapes of distortion, and the powers that those are multiplied by. */
    Receiver(double[][] cross, double[][] own, double[][] shapes, double[] distortions) {
        this.cross = cross;
        this.own = own;
        this.shapes = shapes;
        size = cross.length;
        double[][] q = Products.lowerGram(cross);
        addDistortion(q, distortions);
        double[][] s = Products.sum(1, q, 1, Products.square(own, size));
        double[][] root = inverseRoot(q);
        inverse = Products.square(root, size);
        gain = own.length == 0 ? inverse : Products.square(inverseRoot(s), size);
        // Going through the beams' own I + Aᵀ Q⁻¹ A keeps a small rate, and a small W, from cancelling.
        double[][] white = Products.timesTransposed(own, root);
        double[][] streams = Products.lowerGram(white);
        rate = BITS * Dense.factorIdentityPlus(streams, own.length);
        double[][] weighted = Products.whitened(streams, white, size);
        filters = Products.times(weighted, root, size);
        harm = Products.square(filters, size);
        ownFilters = Products.times(Products.transposed(weighted, size), filters, size);
    }

    /** Returns the change when the arrivals and the powers of distortion change. */
    Change change(double[][] crossChange, double[][] ownChange, double[] distortions) {
        if (own.length == 0) {
            return new Change(0, harm, harm);
        }
        double[][] q = symmetrized(Products.timesTransposed(crossChange, cross));
        addDistortion(q, distortions);
        double[][] signal = symmetrized(Products.times(Products.transposed(ownChange, size), own, size));
        double[][] gainChange = between(gain, Products.sum(-1, q, -1, signal));
        return new Change(
                BITS * (Products.inner(gain, signal) - Products.inner(harm, q)),
                Products.sum(-1, between(inverse, q), -1, gainChange),
                gainChange);
    }

    /** Returns aᵀ S⁻¹ a for a beam that arrives as a. For one of the point's own, that is SINR/(1 + SINR). */
    double share(double[] arrival) {
        return Products.dot(arrival, Products.dots(arrival, gain, size));
    }

    private void addDistortion(double[][] q, double[] distortions) {
        if (distortions.length > 0) {
            double[] entries = Products.dots(distortions, shapes, shapes.length);
            for (int entry = 0; entry < entries.length; entry++) {
                q[entry / size][entry % size] += entries[entry];
            }
        }
    }

    /** Returns L⁻¹ for I + A = L Lᵀ, or NaN if there is none, and overwrites A. */
    private double[][] inverseRoot(double[][] a) {
        return Double.isNaN(Dense.factorIdentityPlus(a, size))
                ? Products.scaled(Double.NaN, a)
                : Products.whitened(a, Products.identity(size), size);
    }

    private double[][] between(double[][] outer, double[][] middle) {
        return Products.times(Products.times(outer, middle, size), outer, size);
    }

    /** Overwrites A with A + Aᵀ. */
    private static double[][] symmetrized(double[][] a) {
        for (int r = 0; r < a.length; r++) {
            for (int c = 0; c <= r; c++) {
                a[r][c] += a[c][r];
                a[c][r] = a[r][c];
            }
        }
        return a;
    }
}
