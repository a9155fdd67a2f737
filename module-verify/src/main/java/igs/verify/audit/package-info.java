/**
 * Judges anyone's covariances, without their multipliers. Start at {@link igs.verify.audit.Audit}. Every verdict is
 * computed with the model's plain code; only {@link igs.verify.audit.Continuation} runs the solver, and checks what it returns.
 */
package igs.verify.audit;
