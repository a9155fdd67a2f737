/**
 * The program's end of the Python and MATLAB clients. A call runs the command of the same name, on files that the client
 * has written, so the clients have every flag and every reader that the command line has.
 *
 * <p>The exchange is private to a release. A request is one line of JSON, described at {@link igs.cli.serve.Call}, and
 * its reply is a run of {@linkplain igs.cli.serve.Frame frames}.
 */
package igs.cli.serve;
