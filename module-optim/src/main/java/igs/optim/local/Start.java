package igs.optim.local;

import igs.model.RealMatrix;
import java.util.List;

/**
 * Where a local run begins.
 *
 * @param name what the log calls it
 * @param covariances a point within the limits, which may miss the constraints; empty for the solver's own start
 * @param towardsCentre the share of the way to the centre that it is moved, to lie inside the cone
 * @param barrier the relative gap of the first point of the central path to aim at; a large one forgets the start
 */
public record Start(String name, List<RealMatrix> covariances, double towardsCentre, double barrier) {
    /** The solver's own start. A barrier that outweighs the objective puts the analytic centre on the central path. */
    public static final Start CENTRE = new Start("centre", List.of(), 1, 12);

    /** Returns a guess, of which only the rough shape counts. */
    public static Start rough(String name, List<RealMatrix> covariances) {
        return new Start(name, covariances, 0.02, 0.1);
    }

    /** Returns a point in which a silent user should stay silent, unless it gains much by speaking. */
    public static Start sparse(String name, List<RealMatrix> covariances) {
        return new Start(name, covariances, 1e-4, 0.03);
    }

    /** Returns a good point, to be driven on to the stationary point that it is near. */
    public static Start near(String name, List<RealMatrix> covariances) {
        return new Start(name, covariances, 1e-6, 1e-3);
    }

    /** Returns a point to be continued from with a barrier too low to lead away from it. */
    public static Start at(String name, List<RealMatrix> covariances) {
        return new Start(name, covariances, 1e-10, 1e-6);
    }
}
