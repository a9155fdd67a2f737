/** {@code igs verify} and {@code igs vectors}. */
package igs.cli.verify;
