package igs.cli.serve;

import java.io.PrintWriter;
import java.time.Duration;

/** What the caller should see while a call is at work. A short call shows no progress. */
final class Notices {
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final Duration REDRAW = Duration.ofMillis(200);

    /** MATLAB's window cannot redraw a line. */
    private static final Duration REPRINT = Duration.ofSeconds(3);

    @FunctionalInterface
    private interface Screen {
        void show(String kind, String line);
    }

    private final Screen screen;
    private final Duration pause;
    private long due = System.nanoTime() + QUIET.toNanos();

    private Notices(Screen screen, Duration pause) {
        this.screen = screen;
        this.pause = pause;
    }

    /** Returns notices that go to the client, as frames with {@code progress} or {@code log}. */
    static Notices sentTo(Replies replies) {
        return new Notices(
                (kind, line) -> {
                    Frame frame = new Frame();
                    frame.fields().put(kind, line);
                    replies.send(frame);
                    replies.flush();
                },
                REDRAW);
    }

    /** Returns notices that are printed, for a client that reads its reply only at the end. */
    static Notices printedTo(PrintWriter err) {
        return new Notices((kind, line) -> err.println(line), REPRINT);
    }

    void progress(String bar) {
        long now = System.nanoTime();
        if (now - due >= 0) {
            due = now + pause.toNanos();
            screen.show("progress", bar);
        }
    }

    void log(String line) {
        screen.show("log", line);
    }
}
