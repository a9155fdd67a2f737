package igs.optim.lowrank;

import igs.optim.kernel.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of what a beam costs: H_i = its price of power + Σ_k w_k G_kiᵀ W_k G_ki. That is WMMSE's matrix, which
 * the users of a transmitter share. Each user then takes its own receiver's term out again. That term overstates the
 * curvature by the SINR, which is why WMMSE crawls where the SINR is high.
 */
final class Preconditioner {
    /** Where power is free, it counts as costing this share of what it earns, which keeps a step within the sphere. */
    private static final double LEAST_PRICE = 0.05;

    /** The price of power for silent users, as a share of the objective's size. */
    private static final double SILENT_PRICE = 1e-12;

    /**
     * The most that a step may move along a sphere. A user whose row has room to spare has next to no weight, and would
     * otherwise spend the trust region on leaps that are several times as long as its beams.
     */
    private static final double LONGEST_MOVE = 0.5;

    /** Taking out all of the own term would cancel at an SINR above the inverse of this. */
    private static final double OWN_TERM_KEPT = 1e-8;

    /** Prices of power within this factor of each other make nearly the same preconditioner. */
    private static final double ALIKE = 2;

    private final Reception at;
    private final Links links;
    private final Inverse[] shared;

    /** For each user, Y with H_i⁻¹ = H⁻¹ + YᵀY. */
    private final double[][][] own;

    private final double[] spare;
    private final Beams normal;
    private final double[] normalSizes;

    /** Takes the radius of the trust region, if that is likely to bind. */
    Preconditioner(Expansion model, double radius) {
        double size = model.merit.size();
        double damping = model.merit.penalty.rows().hasRivals() ? radius * radius / (LONGEST_MOVE * LONGEST_MOVE) : 0;
        at = model.at;
        links = at.links;
        spare = new double[links.budgets];
        double[] least = new double[links.budgets];
        for (int b = 0; b < least.length; b++) {
            least[b] = LEAST_PRICE * model.earnings[b] + (SILENT_PRICE + damping) * size;
            spare[b] = 1 / Math.max(Math.abs(model.budgetPrices[b]), least[b]);
        }
        shared = new Inverse[links.users];
        double work = links.work(at.beams.count());
        int transmitters = links.transmitters.length;
        at.team.each(transmitters, work * transmitters, t -> invert(model, t, least[links.transmitters[t].budget]));
        own = new double[links.users][][];
        at.team.each(links.users, 2 * work, i -> own[i] = correction(i, model.weight(i)));
        normal = solve(at.beams);
        normalSizes = normal.dots(at.beams, links);
    }

    /** Takes over the matrices of a point nearby. Inverting them costs more than the rest of a step. */
    Preconditioner(Preconditioner nearby, Reception at) {
        this.at = at;
        links = nearby.links;
        shared = nearby.shared;
        own = nearby.own;
        spare = nearby.spare;
        normal = solve(at.beams);
        normalSizes = normal.dots(at.beams, links);
    }

    /**
     * A residual without its part that only the spheres resist, and the direction along them that it asks for.
     *
     * @param size their dot product
     */
    record Preconditioned(Beams residual, Beams direction, double size) {}

    Preconditioned apply(Beams residual) {
        double[] prices = normal.dots(residual, links);
        for (int b = 0; b < prices.length; b++) {
            prices[b] /= -normalSizes[b];
        }
        Beams tangent = residual.sum(1, prices, at.beams, links);
        Beams direction = solve(tangent);
        return new Preconditioned(tangent, direction, tangent.dot(direction));
    }

    /** Returns H_i⁻¹ times a vector. */
    double[] solve(int i, double[] vector) {
        double[] out = shared[i].times(vector);
        Products.addCombination(out, Products.dots(vector, own[i], own[i].length), own[i]);
        return out;
    }

    private Beams solve(Beams vector) {
        double[][][] out = new double[links.users][][];
        at.team.each(links.users, 2 * links.work(vector.count()), i -> {
            double[][] beams = vector.of()[i];
            out[i] = new double[beams.length][];
            for (int c = 0; c < beams.length; c++) {
                out[i][c] = links.proper && c % 2 == 1 ? Proper.turned(out[i][c - 1]) : solve(i, beams[c]);
            }
        });
        double[] rest = vector.spare().clone();
        for (int b = 0; b < rest.length; b++) {
            rest[b] *= spare[b];
        }
        return new Beams(out, rest);
    }

    /** Sets the inverses of a transmitter's users. Those whose power costs about the same share one. */
    private void invert(Expansion model, int t, double least) {
        Transmitter transmitter = links.transmitters[t];
        double[][] rows = rows(model, transmitter);
        double[] antennas = model.slope.antennas[t][0];
        double common = Math.max(model.budgetPrices[transmitter.budget], 0);
        double mean = Math.max(common - Arrays.stream(antennas).average().orElse(0), least);
        for (int first : transmitter.users) {
            if (shared[first] != null) {
                continue;
            }
            double power = model.slope.powers[first];
            double[] shifts = new double[transmitter.size];
            Arrays.setAll(shifts, x -> Math.max(common - power - antennas[x], least));
            Inverse inverse = new Inverse(shifts, rows, links.proper);
            for (int i : transmitter.users) {
                double ratio = (mean + Math.abs(model.slope.powers[i])) / (mean + Math.abs(power));
                if (shared[i] == null && !(Math.max(ratio, 1 / ratio) > ALIKE)) {
                    shared[i] = inverse;
                }
            }
        }
    }

    /** Returns B with BᵀB the harm that the transmitter does at the receivers and wide taps. */
    private double[][] rows(Expansion model, Transmitter transmitter) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < links.users; k++) {
            if (at.receivers[k].filters.length > 0) {
                double[][] link = links.link(k, transmitter.users[0]);
                rows.addAll(List.of(Products.times(model.filters[k], link, transmitter.size)));
            }
        }
        int[] meters = transmitter.taps.wideMeters();
        for (int t = 0; t < meters.length; t++) {
            double price = -model.slope.meters[meters[t]];
            if (price > 0) {
                rows.add(Products.scaled(Math.sqrt(price), transmitter.channel.rows()[links.outputs() + t]));
            }
        }
        return rows.toArray(double[][]::new);
    }

    private double[][] correction(int i, double weight) {
        if (at.beams.of()[i].length == 0) {
            return new double[0][];
        }
        int size = links.of(i).size;
        double[][] filters = Products.scaled(Math.sqrt((1 - OWN_TERM_KEPT) * weight), at.receivers[i].ownFilters);
        double[][] plain = Products.times(filters, links.link(i, i), size);
        double[][] rows = links.proper ? Proper.part(plain) : plain;
        double[][] solved = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            solved[r] = links.proper && r % 2 == 1 ? Proper.turned(solved[r - 1]) : shared[i].times(rows[r]);
        }
        double[][] core = Products.scaled(-1, Products.timesTransposed(rows, solved));
        return Double.isNaN(Dense.factorIdentityPlus(core, rows.length))
                ? new double[0][]
                : Products.whitened(core, solved, size);
    }
}
