package org.chartwright.cli;

import java.io.PrintStream;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** One line on a terminal that says what a long run is doing. Quick runs never show it. */
final class Progress extends NullProgressMonitor implements AutoCloseable {
    private static final long QUIET_MILLIS = 1500;
    private static final long TICK_MILLIS = 250;

    private final PrintStream err;
    private final long start = System.nanoTime();
    private final Optional<Timer> timer;
    private String task = "";
    private int shown;

    Progress(PrintStream err, boolean terminal) {
        this.err = err;
        timer = terminal ? Optional.of(new Timer("Chartwright progress", true)) : Optional.empty();
        timer.ifPresent(clock -> clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show();
                    }
                },
                QUIET_MILLIS,
                TICK_MILLIS));
    }

    @Override
    public synchronized void subTask(@Nullable String name) {
        task = String.valueOf(name).replaceAll("\\p{Cc}", " ");
    }

    private synchronized void show() {
        if (!task.isEmpty()) {
            String line = task.substring(0, Math.min(task.length(), 60)) + "… "
                    + (System.nanoTime() - start) / 1_000_000_000 + " s";
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = Math.max(shown, line.length());
        }
    }

    /** Wipes the line until the next step starts. */
    synchronized void clear() {
        err.print(shown > 0 ? "\r" + " ".repeat(shown) + "\r" : "");
        shown = 0;
        task = "";
    }

    @Override
    public void close() {
        timer.ifPresent(Timer::cancel);
        clear();
    }
}
