/** When an iteration ends, and what that makes of its point. Every solver here takes its rules from this package. */
package igs.optim.stop;
