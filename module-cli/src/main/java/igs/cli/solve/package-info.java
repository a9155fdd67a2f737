/** {@code igs solve}. */
package igs.cli.solve;
