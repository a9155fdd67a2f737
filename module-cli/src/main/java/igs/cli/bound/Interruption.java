package igs.cli.bound;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Holds back the end of the JVM after Ctrl-C or SIGTERM, until the command has reported what it has. The command asks
 * for itself: interrupting its thread would close the file that it writes.
 */
final class Interruption implements AutoCloseable {
    /** A command that has not asked within this time is waiting for input. */
    private static final long SECONDS_TO_NOTICE = 2;

    /** One that has not finished within this time has a reader that takes nothing. */
    private static final long SECONDS_TO_REPORT = 20;

    private final CountDownLatch noticed = new CountDownLatch(1);
    private final CountDownLatch reported = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdBack, "bound-interruption");
    private volatile boolean requested;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns whether the command should report and end. */
    boolean isRequested() {
        if (requested) {
            noticed.countDown();
            return true;
        }
        return false;
    }

    @Override
    public void close() {
        noticed.countDown();
        reported.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been let go.
        }
    }

    private void holdBack() {
        requested = true;
        try {
            if (noticed.await(SECONDS_TO_NOTICE, TimeUnit.SECONDS)) {
                var unused = reported.await(SECONDS_TO_REPORT, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
