package org.chartwright.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs work that calls contributions, and survives one that hangs.
 *
 * <p>A contribution hangs when it neither returns nor asks its monitor about cancellation for ten seconds (the system
 * property {@code chartwright.patience}). Queries ask, so waiting for one is no hang. Java cannot stop a thread: the
 * stuck one is abandoned, the contribution is disabled, and the work starts again without it.
 */
public final class Watchdog {

    private Watchdog() {}

    private static final class Worker extends Thread {
        private volatile @Nullable Contribution<?> current;
        private final AtomicInteger silentPolls = new AtomicInteger();
        private volatile boolean abandoned;
        private Runnable work = () -> {};

        Worker() {
            super("Chartwright worker");
            setDaemon(true);
        }

        @Override
        public void run() {
            work.run();
        }
    }

    static Runnable enter(Contribution<?> contribution) {
        if (!(Thread.currentThread() instanceof Worker worker)) {
            return () -> {};
        }
        Contribution<?> outer = worker.current;
        worker.current = contribution;
        worker.silentPolls.set(0);
        return () -> {
            worker.current = outer;
            worker.silentPolls.set(0);
        };
    }

    /** Ends the work with {@link OperationCanceledException} if the user cancelled it. Long loops call this. */
    public static void check(IProgressMonitor monitor) {
        boolean abandoned = false;
        if (Thread.currentThread() instanceof Worker worker) {
            worker.silentPolls.set(0);
            abandoned = worker.abandoned;
        }
        if (abandoned || monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    /** Runs the work under watch and returns its result, or throws what it threw. */
    public static <R> R run(Supplier<R> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        // Silence is counted in polls, not by the clock, so that a suspended machine is no hang.
        long seconds = Long.getLong("chartwright.patience", 10);
        FutureTask<R> task = new FutureTask<>(work::get);
        Worker worker = new Worker();
        worker.work = task;
        worker.start();
        try {
            return Parallel.await(task, () -> {
                Contribution<?> suspect = worker.current;
                if (suspect != null && worker.silentPolls.incrementAndGet() > seconds * 1000 / Parallel.POLL_MILLIS) {
                    Throwable stuck = new IllegalStateException("It was here");
                    stuck.setStackTrace(worker.getStackTrace());
                    suspect.disable("it did not answer within " + seconds + " s", stuck);
                    task.cancel(true);
                }
            });
        } catch (CancellationException e) {
            worker.abandoned = true;
            return run(work);
        } finally {
            worker.abandoned = true;
        }
    }
}
