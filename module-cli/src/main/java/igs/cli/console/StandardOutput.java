package igs.cli.console;

import igs.io.file.FileFault;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Standard output whose failures stop the command, where {@code System.out} would swallow them. The exception is a pipe
 * whose reader has had enough, as {@code head} does: that only sets {@link java.io.PrintWriter#checkError}, so that a
 * command which streams can stop, and a verdict keeps its exit code.
 */
public final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives the cause only as text.
            if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw e;
            }
            throw FileFault.unwritable("standard output", e);
        }
    }
}
