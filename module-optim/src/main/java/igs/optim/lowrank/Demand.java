package igs.optim.lowrank;

import igs.model.PowerLimits.Budget;
import igs.model.RealMatrix;
import igs.optim.local.Instance;

/**
 * What a run takes, estimated before anything is allocated.
 *
 * @param unknowns the entries of all beams
 * @param bytes the most memory, with the scaled channels
 * @param seconds the time of a typical run on an ordinary core
 */
record Demand(double unknowns, double bytes, double seconds) {
    /** Arrivals held at once: those of three points, and the wider ones of a search for new beams. */
    private static final int ARRIVALS = 8;

    /** Copies of the beams: those of the points, of conjugate gradients, and the results of other runs. */
    private static final int BEAMS = 24;

    /** Matrices of a channel's size: the model's, its span, the scaled one both ways, and a preconditioner's. */
    private static final int CHANNELS = 8;

    /** A whole run takes about this long for each multiply-add of one product with the Hessian. */
    private static final double SECONDS_PER_WORK = 4e-8;

    /** Rows whose multipliers must be found make a run so many times longer. */
    private static final double WITH_ROWS = 3;

    static Demand of(Instance instance) {
        double outputs =
                instance.model().noise().stream().mapToInt(RealMatrix::rows).sum();
        double width = instance.signaling().isProper() ? 2 : 1;
        boolean spanned = instance.model().distortions().isEmpty()
                && instance.limits().rows().size() <= 1;
        double beams = 0;
        double unknowns = 0;
        double channels = 0;
        double work = 0;
        for (Budget budget : instance.limits().budgets()) {
            int antennas = instance.size(budget.users().get(0));
            channels += outputs * antennas;
            for (int i : budget.users()) {
                int heard = instance.model().noise().get(i).rows();
                int rank = Math.min(heard, antennas);
                double size = spanned ? Math.min(antennas, width * outputs) : antennas;
                beams += rank;
                unknowns += (double) rank * antennas;
                // Out and back through the channel and through the preconditioner, and three times through a receiver.
                work += rank * (2 * size * (outputs + Math.min(size, outputs)) + 3 * outputs * heard);
            }
        }
        double shapes = outputs
                * outputs
                / instance.users()
                * instance.model().distortions().size();
        double doubles = ARRIVALS * outputs * beams + BEAMS * unknowns + CHANNELS * channels + shapes;
        boolean rows = instance.hasConstraints()
                || instance.program().objective().size()
                                + instance.limits().rows().size()
                        > 1;
        return new Demand(unknowns, Double.BYTES * doubles, work * SECONDS_PER_WORK * (rows ? WITH_ROWS : 1));
    }
}
