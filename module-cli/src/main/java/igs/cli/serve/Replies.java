package igs.cli.serve;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The stream of frames to a client. Any thread may send. */
final class Replies {
    /** What a pipe holds on Linux. */
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;

    Replies(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER);
    }

    synchronized void send(Frame frame) {
        try {
            frame.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
