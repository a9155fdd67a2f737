package igs.optim.lowrank;

import igs.model.PowerLimits;
import igs.model.RealMatrix;
import igs.model.linalg.Spectrum;
import java.util.Arrays;
import java.util.List;

/** The points at which runs begin. */
final class FirstPoint {
    /** The share of a budget that is left spare. With none, no step could ever leave power unused. */
    private static final double SPARE = 0.05;

    /** An eigenvalue of a received covariance below this share of the greatest is round-off. */
    private static final double UNHEARD = 1e-13;

    /** A beam with less than this share of its length outside a user's others adds no stream. */
    private static final double PARALLEL = 1e-7;

    /** The amplitudes are halved for as long as that raises the objective by this share. */
    private static final double WORTH_DIMMING = 0.1;

    private FirstPoint() {}

    /**
     * Returns regularised zero forcing with equal power on each stream. Matched filters would drown the weak users at a
     * high SNR, and the streams that those then give up take hundreds of steps to win back.
     */
    static Beams zeroForcing(Links links, Team team) {
        double[][][] beams = new double[links.users][][];
        team.each(links.transmitters.length, links.work(links.outputs()) * links.transmitters.length, t -> {
            Transmitter transmitter = links.transmitters[t];
            int sharing = links.sharing[transmitter.budget];
            double[] shifts = new double[transmitter.size];
            Arrays.fill(shifts, (double) links.outputs(transmitter.users[0]) * sharing);
            double[][] rows = Arrays.copyOf(transmitter.channel.rows(), links.outputs());
            Inverse leakage = new Inverse(shifts, rows, links.proper);
            for (int i : transmitter.users) {
                Subspace streams = new Subspace(transmitter.size, links.proper, PARALLEL);
                for (double[] row : links.link(i, i)) {
                    if (streams.basis().length < links.outputs(i)) {
                        streams.extend(leakage.times(row));
                    }
                }
                beams[i] = Products.scaled(Math.sqrt((1 - SPARE) / sharing / streams.basis().length), streams.basis());
            }
        });
        return withSpare(beams, links, SPARE);
    }

    /**
     * Returns the point for some covariances, moved a share of the way to even power on each user's own channel. Of
     * each P it keeps P Gᵀ (G P Gᵀ)⁺ G P, which gives the user's receiver the same signal and is nowhere greater.
     */
    static Beams of(Links links, List<RealMatrix> covariances, double share) {
        double[][][] beams = new double[links.users][][];
        for (int i = 0; i < links.users; i++) {
            Transmitter transmitter = links.of(i);
            double[][] link = links.proper ? Proper.part(links.link(i, i)) : links.link(i, i);
            double[][] images = Products.sum(
                    share / links.outputs(i) / links.sharing[transmitter.budget],
                    link,
                    (1 - share) / transmitter.power,
                    transmitter.beams(times(covariances.get(i), transmitter.factor(link))));
            beams[i] = heard(link, images, transmitter.size);
        }
        return Ranks.sorted(withSpare(beams, links, share * SPARE), links);
    }

    /** Turns each transmitter down by the most that it exceeds a further limit. */
    static Reception withinLimits(Reception at, PowerLimits limits) {
        Links links = at.links;
        if (limits.rows().isEmpty()) {
            return at;
        }
        double[][][] beams = new double[links.users][][];
        for (Transmitter transmitter : links.transmitters) {
            double load = transmitter
                    .taps
                    .meters()
                    .filter(s -> s >= links.distortions)
                    .mapToDouble(s -> at.readings.meters()[s]
                            / limits.rows().get(s - links.distortions).bound())
                    .reduce(1, Math::max);
            for (int i : transmitter.users) {
                beams[i] = Products.scaled(1 / Math.sqrt(load), at.beams.of()[i]);
            }
        }
        return at.at(withSpare(beams, links, 0));
    }

    /** Turns all power down while that pays, since an energy efficiency can peak far below the budget. */
    static Reception dimmed(Reception start, Rows rows) {
        Reception at = start;
        while (rows.countsPower()) {
            Reception next = at.at(withSpare(at.beams.times(0.5).of(), at.links, 0));
            double value = rows.value(at.readings);
            if (!(rows.value(next.readings) > value + WORTH_DIMMING * Math.abs(value)
                    && rows.meetsFloors(next.readings))) {
                break;
            }
            at = next;
        }
        return at;
    }

    private static Beams withSpare(double[][][] beams, Links links, double least) {
        Beams point = new Beams(beams, new double[links.budgets]);
        double[] used = point.dots(point, links);
        Arrays.setAll(point.spare(), b -> Math.sqrt(Math.max(1 - used[b], least)));
        return point;
    }

    /** Returns P X without forming P, if that is kept as a factor. */
    private static RealMatrix times(RealMatrix covariance, RealMatrix x) {
        return covariance
                .factor()
                .map(factor -> factor.times(factor.transpose().times(x)))
                .orElseGet(() -> covariance.times(x));
    }

    /** Returns (G P Gᵀ)^(−1/2) G P, given G and G P. */
    private static double[][] heard(double[][] link, double[][] images, int size) {
        Spectrum received = Spectrum.of(RealMatrix.of(Products.timesTransposed(link, images)));
        double least = UNHEARD * received.max();
        RealMatrix root = received.map(power -> power > least ? 1 / Math.sqrt(power) : 0);
        return Products.times(root.toArray(), images, size);
    }
}
