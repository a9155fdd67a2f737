package igs.optim.lowrank;

/**
 * All that a program and its limits can see of a point; or a change of that, or a price for each.
 *
 * @param rates each user's rate, in bits
 * @param powers each user's tr P, in the unit of the covariances
 * @param meters each meter's power
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and it does not leave this package.
record Readings(double[] rates, double[] powers, double[] meters) {}
