/** {@code igs audit}. */
package igs.cli.audit;
