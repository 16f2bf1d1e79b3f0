package org.chartwright.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Spreads work over the machine's cores, each part under its own {@link Watchdog}. */
public final class Parallel {
    private static final int MAX_THREADS = 4;
    static final long POLL_MILLIS = 50;

    private Parallel() {}

    /**
     * The function's results in the order of the items. If it throws, the rest is skipped and that is thrown here.
     *
     * @param batch how many neighbouring items one thread takes at a time, since neighbours often share work
     */
    public static <T, R> List<R> map(List<T> items, int batch, Function<T, R> function, IProgressMonitor monitor) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        List<FutureTask<Boolean>> tasks = new ArrayList<>();
        for (int i = 0;
                i
                        < Math.min(
                                (items.size() + batch - 1) / batch,
                                Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
                i++) {
            // After a hang the watchdog runs this again, which goes on with the item that hung.
            AtomicInteger at = new AtomicInteger(next.getAndAdd(batch));
            tasks.add(new FutureTask<>(() -> Watchdog.run(() -> {
                for (int item = at.get(); item < items.size() && next.get() >= 0; item = at.get()) {
                    R result = function.apply(items.get(item));
                    Watchdog.check(monitor);
                    results.set(item, result);
                    at.set((item + 1) % batch == 0 ? next.getAndAdd(batch) : item + 1);
                }
                return true;
            })));
        }
        try {
            for (FutureTask<Boolean> task : tasks) {
                Thread thread = new Thread(task, "Chartwright parallel");
                thread.setDaemon(true);
                thread.start();
            }
            tasks.forEach(task -> await(task, monitor));
        } finally {
            next.set(Integer.MIN_VALUE);
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    /** Waits for a result from another thread, with an eye on the monitor, and throws what that thread threw. */
    public static <R> R await(Future<R> task, IProgressMonitor monitor) {
        return await(task, () -> Watchdog.check(monitor));
    }

    static <R> R await(Future<R> task, Runnable poll) {
        while (true) {
            try {
                return task.get(POLL_MILLIS, java.util.concurrent.TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                poll.run();
            } catch (InterruptedException e) {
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
