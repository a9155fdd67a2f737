/**
 * Newton's method for large networks. Each covariance is kept as a few beams, P = Σ f fᵀ, in the span of its channels,
 * and the Hessian is only ever multiplied by.
 *
 * <p>A matrix here is an array of its rows. Transmit coordinates have real and imaginary parts alternating, noise is
 * whitened to I, and each budget is scaled to 1.
 */
package igs.optim.lowrank;
