/** The commands that write problems and solve none: {@code igs generate} and {@code igs export}. */
package igs.cli.scenario;
