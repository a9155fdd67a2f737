/**
 * The interior-point core, on plain arrays. Workspaces are allocated once, so a step allocates nothing; no object here
 * may be shared between threads, except a {@link igs.optim.kernel.ScaledInstance} and its parts, which nothing changes.
 */
package igs.optim.kernel;
