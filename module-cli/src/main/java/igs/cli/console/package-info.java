/** What every command shares of the process: its streams, messages, progress and exit codes. */
package igs.cli.console;
