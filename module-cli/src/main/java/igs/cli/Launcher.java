package igs.cli;

import igs.cli.console.ExitCode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * The script that started this JVM, if one did. It stays to tell a failed check from a failed JVM, which exits with 1
 * too. So it names another code for the check in {@code igs.failed}, and its own process in {@code igs.launcher}.
 */
final class Launcher {
    /** Less than a JVM takes to start, so that a killed sweep has let go of its journal before the next asks for it. */
    private static final Duration POLL = Duration.ofMillis(50);

    private Launcher() {}

    /** Returns what the process exits with, so that its caller gets the given {@link ExitCode}. */
    static int status(int code) {
        return code == ExitCode.FAILED ? Integer.getInteger("igs.failed", code) : code;
    }

    /** Runs the action once the script is gone, as after SIGKILL, which it cannot pass on. */
    static void whenKilled(Runnable action) {
        Long pid = Long.getLong("igs.launcher");
        if (pid != null) {
            Thread watch = new Thread(() -> watch(pid, action), "launcher-watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    /** Only a script that was seen and then plainly lost counts: a JVM in a container of its own never sees it. */
    private static void watch(long pid, Runnable action) {
        if (leadsTo(pid, ProcessHandle.current().parent())) {
            Optional<ProcessHandle> parent;
            do {
                LockSupport.parkNanos(POLL.toNanos());
                parent = ProcessHandle.current().parent();
            } while (parent.isEmpty() || leadsTo(pid, parent));
            action.run();
        }
    }

    /** A killed process counts as alive until its caller waits for it, but it loses its children at once. */
    private static boolean leadsTo(long pid, Optional<ProcessHandle> parent) {
        Optional<ProcessHandle> above = parent;
        while (above.isPresent() && above.get().pid() != pid) {
            above = above.get().parent();
        }
        return above.isPresent();
    }
}
