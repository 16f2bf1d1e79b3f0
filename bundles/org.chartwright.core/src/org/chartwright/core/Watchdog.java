package org.chartwright.core;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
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
    private static final long POLL_MILLIS = 50;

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
        long patience = Long.getLong("chartwright.patience", 10) * 1000 / POLL_MILLIS;
        FutureTask<R> task = new FutureTask<>(work::get);
        Worker worker = new Worker();
        worker.work = task;
        worker.start();
        while (true) {
            try {
                return task.get(POLL_MILLIS, java.util.concurrent.TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                Contribution<?> suspect = worker.current;
                if (suspect != null && worker.silentPolls.incrementAndGet() > patience) {
                    suspect.disable("it did not answer within " + patience * POLL_MILLIS / 1000 + " s", null);
                    worker.abandoned = true;
                    worker.interrupt();
                    return run(work);
                }
            } catch (InterruptedException e) {
                worker.abandoned = true;
                Thread.currentThread().interrupt();
                throw new OperationCanceledException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) requireNonNull(e.getCause());
            }
        }
    }
}
