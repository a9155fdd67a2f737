/** {@code igs bound}. */
package igs.cli.bound;
