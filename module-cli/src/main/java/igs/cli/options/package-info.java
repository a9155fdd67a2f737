/** The flags that several commands share, and how their values are read. */
package igs.cli.options;
