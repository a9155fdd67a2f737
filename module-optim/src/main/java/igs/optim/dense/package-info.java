/** The solvers with one unknown per entry of a covariance, MM and Newton's method, on the interior-point kernels. */
package igs.optim.dense;
