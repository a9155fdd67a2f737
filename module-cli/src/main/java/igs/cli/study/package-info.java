/** The commands that run many solves: sweeps, regions and figures. */
package igs.cli.study;
