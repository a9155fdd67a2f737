/**
 * Tells a local method that has stopped at a usual threshold from one whose update is wrong. On most problems nothing
 * can, so {@link igs.verify.convergence.Settling} picks those on which a right method ends close to the optimum, and
 * {@link igs.verify.convergence.Convergence} holds an answer to that.
 */
package igs.verify.convergence;
