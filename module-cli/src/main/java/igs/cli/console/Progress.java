package igs.cli.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/**
 * A progress bar with the time left, on standard error. A terminal has it redrawn in place. A log gets a line every ten
 * seconds at first and ever more rarely, so a short run leaves nothing in it. Any thread may report.
 */
public final class Progress implements AutoCloseable {
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    private static final long LOG_NANOS = Duration.ofSeconds(10).toNanos();
    private static final long PATIENCE_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int BAR = 24;

    private final PrintWriter err;
    private final String unit;
    private final boolean terminal;
    private final LongSupplier nanos;
    private final long began;
    private OptionalLong total;
    private long done;
    private long doneBefore = -1;
    private long shownAt;
    private int shownWidth;
    private String state = "";

    /** Starts a bar that counts a {@code unit}, such as "scenarios", up to a total that may be unknown. */
    public Progress(PrintWriter err, String unit, OptionalLong total) {
        this(err, unit, total, isTerminal(), System::nanoTime);
    }

    public Progress(PrintWriter err, String unit, OptionalLong total, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.unit = unit;
        this.total = total;
        this.terminal = terminal;
        this.nanos = nanos;
        began = nanos.getAsLong();
    }

    /** Java 17 cannot tell whether standard error alone is a terminal, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull") // Only the Windows launcher leaves it to the console.
    private static boolean isTerminal() {
        return Boolean.parseBoolean(System.getProperty("igs.terminal", String.valueOf(System.console() != null)));
    }

    /** Counts one more. */
    public synchronized void step() {
        doneBefore = Math.max(doneBefore, 0);
        done++;
        state = "";
        show();
    }

    /** Sets the count and the total. What the first call reports was done earlier, and does not enter the time left. */
    public synchronized void update(long count, long of) {
        doneBefore = doneBefore < 0 ? count : doneBefore;
        done = count;
        total = OptionalLong.of(of);
        show();
    }

    /** Sets the count, and some words on the work that is under way. */
    public synchronized void describe(long count, String words) {
        doneBefore = Math.max(doneBefore, 0);
        done = count;
        state = "; " + words;
        show();
    }

    /** Says what one long piece of work is doing, in place of the bar. Only a terminal sees it, after a second. */
    public synchronized void describe(String activity) {
        long elapsed = nanos.getAsLong() - began;
        if (terminal && elapsed >= PATIENCE_NANOS && elapsed - shownAt >= REDRAW_NANOS) {
            draw(clock((double) elapsed) + "  " + activity, elapsed);
        }
    }

    /** Takes the bar off the terminal, so that other output starts on a clean line. The next report redraws it. */
    public synchronized void clear() {
        if (shownWidth > 0) {
            err.print("\r" + " ".repeat(shownWidth) + "\r");
            err.flush();
            shownWidth = 0;
        }
    }

    @Override
    public void close() {
        clear();
    }

    private void show() {
        long elapsed = nanos.getAsLong() - began;
        if (terminal && (shownWidth == 0 || elapsed - shownAt >= REDRAW_NANOS)) {
            draw(line(elapsed) + state, elapsed);
        } else if (!terminal && elapsed - shownAt >= Math.max(LOG_NANOS, elapsed / 10)) {
            err.println(line(elapsed) + state);
            shownAt = elapsed;
        }
    }

    private void draw(String line, long elapsed) {
        err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())));
        err.flush();
        shownWidth = line.length();
        shownAt = elapsed;
    }

    private String line(long elapsed) {
        if (total.isEmpty()) {
            return done + " " + unit + " in " + clock((double) elapsed);
        }
        long all = Math.max(total.getAsLong(), Math.max(done, 1));
        int filled = (int) (BAR * done / all);
        String left =
                done > doneBefore ? ", " + clock((double) elapsed * (all - done) / (done - doneBefore)) + " left" : "";
        return "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + all + " " + unit + left;
    }

    private static String clock(double nanoseconds) {
        long seconds = Math.round(nanoseconds / 1e9);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
