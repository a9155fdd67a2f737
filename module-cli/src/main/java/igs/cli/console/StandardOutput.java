package igs.cli.console;

import igs.io.file.FileFault;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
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
            if (isClosedPipe(String.valueOf(e.getMessage()))) {
                throw e;
            }
            throw FileFault.unwritable("standard output", e);
        }
    }

    /** Java gives the cause only as text in the user's language, so the words are learnt by breaking a pipe. */
    private static boolean isClosedPipe(String cause) {
        if (File.separatorChar == '\\') {
            // On Windows a Pipe is a pair of sockets, which fail in other words.
            return cause.toLowerCase(Locale.ROOT).contains("pipe");
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return cause.equals(broken.getMessage());
        }
    }
}
