package org.chartwright.core;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;

/** One entry of an extension point. Its class loads on first use, and its failures are named after it. */
public final class Contribution<T> {
    private final IConfigurationElement element;
    private final Class<T> type;
    private final Map<String, String> logged = new ConcurrentHashMap<>();
    private volatile @Nullable T instance;
    private volatile @Nullable ContributionException broken;

    Contribution(IConfigurationElement element, Class<T> type) {
        this.element = element;
        this.type = type;
    }

    public String id() {
        return declaration().find("id").orElse("");
    }

    public String name() {
        return declaration().find("name").orElse(id());
    }

    /** The symbolic name of the bundle that contributes it. */
    public String bundle() {
        return element.getContributor().getName();
    }

    public Declaration declaration() {
        return new Declaration(element);
    }

    /**
     * Calls the contribution. Errors meant for the user and cancellation pass through.
     *
     * @throws ContributionException if it cannot be loaded, throws anything else, returns null, or hung before
     */
    public <R> R call(Function<T, R> action) {
        ContributionException known = broken;
        if (known != null) {
            throw known;
        }
        Runnable leave = Watchdog.enter(this);
        try {
            return requireNonNull(action.apply(load()), "it returned null");
        } catch (DataException | UsageException | OperationCanceledException | ContributionException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("it failed", e);
        } finally {
            leave.run();
        }
    }

    /** The exception to throw when the caller finds the contribution's answer unusable. */
    public ContributionException fault(String reason) {
        return failure(reason, null);
    }

    ContributionException disable(String reason, @Nullable Throwable cause) {
        ContributionException fault = failure(reason, cause);
        broken = fault;
        return fault;
    }

    /** Logs each reason once, since a faulty contribution may be asked of thousands of charts. */
    private ContributionException failure(String reason, @Nullable Throwable cause) {
        String details = logged.computeIfAbsent(
                reason + (cause == null ? "" : cause.getClass().getName()),
                key -> Log.failure(
                        bundle(), describe(reason), cause == null ? new IllegalStateException(reason) : cause));
        return new ContributionException(describe(reason + (cause == null ? "" : details)), cause);
    }

    String describe(String reason) {
        return "Left out the " + element.getName() + " \"" + id() + "\" of bundle " + bundle() + ": "
                + reason.lines().findFirst().orElse("") + ".";
    }

    private T load() {
        @Nullable T loaded = instance;
        if (loaded != null) {
            return loaded;
        }
        try {
            T created = requireNonNull(type.cast(element.createExecutableExtension("class")));
            instance = created;
            return created;
        } catch (CoreException | ClassCastException | LinkageError e) {
            throw disable(
                    "its class " + element.getAttribute("class") + " is missing or is no " + type.getSimpleName(), e);
        }
    }
}
