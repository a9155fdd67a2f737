package igs.optim.kernel;

/** What a solver shows of where it stands. */
public sealed interface PrimalDual permits InteriorPoint, MinorantSolver {
    /** Returns the present point. The next step overwrites it. */
    Point point();

    /** Returns the program's objective at the present point. */
    double value();

    /** Returns whether the present point meets the constraints and limits. */
    boolean isFeasible();

    /** Returns the multiplier of a row in the certificate's scale, Σ y u = 1. */
    double multiplier(int row);

    /** Returns the steps taken so far, over all runs. */
    int steps();
}
